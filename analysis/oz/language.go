// Package oz is the front end of Oz: it parses a program, resolves its names,
// looks for mistakes, and translates it to the kernel language.
//
// The front end needs the catalog of the machine's library, so a [Language]
// comes from package interp/oz. What takes or gives a catalog or a kernel tree
// is here for that package alone.
package oz

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/lint"
	"github.com/notional-machines/notional/analysis/oz/internal/resolve"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/oz/catalog"
)

// Language is the [analysis.Language] of Oz.
type Language struct {
	catalog *catalog.Catalog
}

// New returns the front end for programs that use a library.
func New(library *catalog.Catalog) *Language { return &Language{library} }

// ID is "oz".
func (*Language) ID() string { return "oz" }

// Extensions is ".oz".
func (*Language) Extensions() []string { return []string{".oz"} }

// Analyze reads a program and the files that it inserts. The result is a [*Program].
func (l *Language) Analyze(file *analysis.File, files analysis.Files) analysis.Program {
	tree, diagnostics := syntax.Parse(file, files)
	diagnostics = append(diagnostics, resolve.File(tree, l.catalog)...)
	diagnostics = append(diagnostics, lint.File(tree)...)
	diagnose.SortInTextOrder(diagnostics, file, tree.Inclusions())
	return &Program{file: file, tree: tree, catalog: l.catalog, diagnostics: diagnostics}
}

// A Program is an analysed Oz file.
type Program struct {
	file        *analysis.File
	tree        *syntax.File
	catalog     *catalog.Catalog
	diagnostics []analysis.Diagnostic
}

// File is the file that was analysed.
func (p *Program) File() *analysis.File { return p.file }

// Diagnostics lists the findings in the order of the text.
func (p *Program) Diagnostics() []analysis.Diagnostic { return p.diagnostics }
