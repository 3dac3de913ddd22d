package library

import (
	"io/fs"
	"path/filepath"
	"testing"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz"
	"github.com/notional-machines/notional/internal/oz/catalog"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

// Each entry must be in the translation of some program under testdata/oz.
func TestEveryEntryIsTested(t *testing.T) {
	language, used := oz.New(Get().catalog), map[*catalog.Entry]bool{}
	note := func(s kernel.Statement) {
		if operator, ok := s.(*kernel.Operator); ok {
			used[operator.Entry] = true
			module, isModule := operator.Operands[0].(*kernel.Library)
			if field, isAtom := operator.Operands[len(operator.Operands)-1].(kernel.Atom); isModule && isAtom {
				used[Get().catalog.Field(module.Module.Name, string(field))] = true
			}
		}
		for _, use := range kernel.PartsOf(s).Uses {
			if name, ok := (*use).(*kernel.Library); ok {
				used[name.Entry] = true
			}
		}
	}
	err := filepath.WalkDir("../../../../testdata/oz", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".oz" {
			return err
		}
		file, err := analysis.Disk{}.Open(path)
		if err != nil {
			return err
		}
		for _, block := range language.Analyze(file, analysis.Disk{}).(*oz.Program).Kernel(analysis.Book).Blocks {
			kernel.Walk(block.Body, note)
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, m := range Get().catalog.Modules {
		for _, e := range m.Entries {
			if e.Kind != catalog.Unsupported && !used[e] {
				t.Errorf("no test uses %s.%s: add it to a file in testdata/oz/library", m.Name, e.Field)
			}
		}
	}
}
