// Package ocaml is the front end of core OCaml: it parses a program, resolves
// its names, infers its types, and translates it to the language of package core.
package ocaml

import (
	"sync"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/check"
	"github.com/notional-machines/notional/analysis/ocaml/internal/index"
	"github.com/notional-machines/notional/analysis/ocaml/internal/sugar"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/ocaml/catalog"
	"github.com/notional-machines/notional/internal/ocaml/core"
)

// Language is the [analysis.Language] of OCaml.
type Language struct {
	catalog func() *check.Catalog
}

// New returns the front end for programs that use a library, which it asks for
// only when it first needs it.
func New(library func() []*catalog.Module) *Language {
	return &Language{sync.OnceValue(func() *check.Catalog { return check.NewCatalog(library()) })}
}

// ID is "ocaml".
func (*Language) ID() string { return "ocaml" }

// Extensions is ".ml".
func (*Language) Extensions() []string { return []string{".ml"} }

// Analyze reads a program and the files that it needs. The result is a [*Program].
func (l *Language) Analyze(file *analysis.File, files analysis.Files) analysis.Program {
	p := &Program{file: file, checker: check.New(l.catalog())}
	p.tree, p.phrases, p.diagnostics = p.checker.Read(file.Whole(), files)
	diagnose.SortInTextOrder(p.diagnostics, file, nil)
	return p
}

// A Program is an analysed OCaml file.
type Program struct {
	file        *analysis.File
	tree        *syntax.File
	phrases     []*core.Phrase
	diagnostics []analysis.Diagnostic

	// lock guards the checker and the index, which read the library's types as they are needed.
	lock    sync.Mutex
	checker *check.Checker
	index   *index.Builder
}

// File is the file that was analysed.
func (p *Program) File() *analysis.File { return p.file }

// Diagnostics lists the findings in the order of the text.
func (p *Program) Diagnostics() []analysis.Diagnostic { return p.diagnostics }

// Phrases is the program for the machine to run, the sibling files that it needs
// first. It is sound only if there is no error.
func (p *Program) Phrases() []*core.Phrase { return p.phrases }

// Translate writes the program without its sugar. The levels are the same.
func (p *Program) Translate(analysis.Level) analysis.Translation {
	return sugar.New(p.tree, p.file).File()
}

// Expression checks an expression in a debugger's frame, whose variables are
// given with the outermost first. It returns the expression and its type, or nil
// if there is an error. A variable of a polymorphic function can be used at any
// type, so the machine may meet an operand of the wrong one.
func (p *Program) Expression(piece analysis.Span, environment []*core.Variable) (core.Expression, string, []analysis.Diagnostic) {
	p.lock.Lock()
	defer p.lock.Unlock()
	return p.checker.Expression(piece, environment)
}
