package oz

// This file offers Oz's services to an editor.

import (
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/complete"
	"github.com/notional-machines/notional/analysis/oz/internal/format"
	"github.com/notional-machines/notional/analysis/oz/internal/index"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

var (
	_ interface {
		analysis.Linker
		analysis.Formatter
		analysis.Prompter
	} = (*Language)(nil)
	_ interface {
		analysis.Indexer
		analysis.Structurer
		analysis.Completer
		analysis.Explainer
		analysis.Rewriter
		analysis.LastCaller
	} = (*Program)(nil)
)

// References implements [analysis.Linker].
func (*Language) References(file *analysis.File, files analysis.Files) []analysis.FileReference {
	for _, sign := range []string{`\insert`, ".ozf", "import", "require"} {
		if strings.Contains(file.Text, sign) {
			tree, _ := syntax.Parse(file, files)
			return index.References(tree, files)
		}
	}
	return nil
}

// Format implements [analysis.Formatter].
func (*Language) Format(file *analysis.File) (edits []analysis.Edit, skipped []analysis.Span) {
	return format.File(file)
}

// FormatTyped implements [analysis.Formatter].
func (*Language) FormatTyped(file *analysis.File, offset int) []analysis.Edit {
	return format.Typed(file, offset)
}

// Triggers implements [analysis.Prompter]. The letters end `end` and `else`.
func (*Language) Triggers() analysis.Triggers {
	return analysis.Triggers{
		Completion: []string{".", "@", ","},
		Signature:  []string{" ", "("},
		Format:     []string{" ", "d", "e", ")", "]", "}"},
	}
}

// Index implements [analysis.Indexer].
func (p *Program) Index(importer analysis.Importer) *analysis.Index {
	names, _ := index.Build(p.tree, func(path string) []*analysis.Symbol {
		imported, ok := importer(path).(*Program)
		if !ok {
			return nil
		}
		// Going no further ends any cycle of imports.
		_, exports := index.Build(imported.tree, nil)
		return exports
	})
	return names
}

// CheckName implements [analysis.Indexer].
func (*Program) CheckName(symbol *analysis.Symbol, name string) error {
	return index.CheckName(symbol, name)
}

// Regions implements [analysis.Structurer].
func (p *Program) Regions(file *analysis.File) []analysis.Region {
	return index.Regions(p.tree, file)
}

// Complete implements [analysis.Completer].
func (p *Program) Complete(names *analysis.Index, file *analysis.File, offset int) (analysis.Span, []analysis.Completion) {
	return complete.At(names, p.catalog, file, offset)
}
