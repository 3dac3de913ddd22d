package oz_test

// These tests hold the editing services against resolution and the machine, at
// every name and statement of the test programs.

import (
	"flag"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/interp"
	machine "github.com/notional-machines/notional/interp/oz"
)

var editedPrograms = flag.String("programs", "../../testdata/oz/language/*.oz", "a `pattern` of the Oz files to edit")

func eachEditedProgram(t *testing.T, test func(*testing.T, *oz.Program)) {
	paths, _ := filepath.Glob(*editedPrograms)
	if len(paths) == 0 {
		t.Fatal("no programs")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			file, err := analysis.Disk{}.Open(path)
			if err != nil {
				t.Fatal(err)
			}
			test(t, machine.New().Analyze(file, analysis.Disk{}).(*oz.Program))
		})
	}
}

func TestEachUsedNameIsInScope(t *testing.T) {
	eachEditedProgram(t, func(t *testing.T, program *oz.Program) {
		index := program.Index(func(string) analysis.Program { return nil })
		for _, use := range index.Occurrences {
			symbol, at := use.Symbol, use.Span
			if symbol == nil || symbol.InLibrary() || symbol.Member || at == symbol.Declaration {
				continue
			}
			// In a head, a name may mean the outer one of two.
			if !slices.ContainsFunc(index.Visible(at.File, at.Start), func(s *analysis.Symbol) bool {
				return s == symbol || s.Name == symbol.Name && s.Declaration.Line() == at.Line()
			}) {
				t.Errorf("line %d: %s is not visible", at.Line(), at.Text())
			}
		}
	})
}

func TestRewritingKeepsTheOutput(t *testing.T) {
	outputOf := func(t *testing.T, program analysis.Program) string {
		var output strings.Builder
		system := interp.System{Folder: t.TempDir(), Output: func(_ interp.Stream, text string) { output.WriteString(text) }}
		running := machine.New().Start(program, interp.Options{Level: analysis.Book, Host: system, Files: analysis.Disk{}})
		for !running.Run(interp.Goal{}).Reason.Final() {
			output.WriteString("(stop)")
		}
		return output.String()
	}
	rewrites := 0
	eachEditedProgram(t, func(t *testing.T, program *oz.Program) {
		file := program.File()
		if strings.Contains(file.Text, "%? slow") {
			t.Skip("it runs for long")
		}
		want, tried := outputOf(t, program), map[analysis.Edit]bool{}
		for i, token := range syntax.Scan(file) {
			// A sample of the tokens, at each level by turns.
			if i%7 != 0 {
				continue
			}
			edit, ok := program.RewriteAt(file, token.Span.Start, []analysis.Level{analysis.Book, analysis.Strict}[i%2])
			if !ok || tried[edit] {
				continue
			}
			tried[edit] = true
			rewrites++
			rewritten := machine.New().Analyze(file.Apply([]analysis.Edit{edit}), analysis.Disk{})
			if analysis.HasErrors(rewritten.Diagnostics()) || outputOf(t, rewritten) != want {
				t.Errorf("line %d: the program changes when\n%s\nbecomes\n%s", edit.Span.Line(), edit.Span.Text(), edit.Text)
			}
		}
	})
	if t.Logf("%d rewrites", rewrites); rewrites == 0 {
		t.Error("nothing was rewritten")
	}
}
