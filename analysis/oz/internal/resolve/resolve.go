// Package resolve ties each identifier of an Oz program to its declaration,
// and reports what the grammar lets pass but the language does not: an
// undeclared name, a statement where a value is wanted, a wrong arity.
//
// One walk does it all. It carries the position of each phrase down the tree,
// and declares a body's identifiers before it enters any phrase of that body.
package resolve

import (
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/oz/catalog"
)

// File fills in the symbols of a tree, and returns what is wrong with it. At
// a top level, earlier has what the pieces before it have declared.
func File(tree *syntax.File, library *catalog.Catalog, earlier ...*syntax.Symbol) []analysis.Diagnostic {
	r := &resolver{
		tree: tree, catalog: library, application: Application(tree),
		visible: map[string]*binding{}, library: map[string]*syntax.Symbol{},
		lines: map[line]*diagnose.Kind{}, warned: map[string]bool{}, blamed: map[syntax.Node]bool{},
		ended: map[string]*syntax.Symbol{}, early: map[string]*diagnose.Report{}, partial: map[*syntax.Symbol]*syntax.Import{},
	}
	r.insertFailed = slices.ContainsFunc(tree.Inserts, func(insert syntax.Insert) bool { return insert.File == nil })
	for _, symbol := range earlier {
		b := &binding{symbol: symbol, index: len(r.trail)}
		r.visible[symbol.Name], r.trail = b, append(r.trail, b)
	}
	for _, block := range tree.Blocks {
		r.current = block
		r.block(block)
	}
	return r.list.Diagnostics()
}

// Application returns the anonymous functor that is a file's only phrase, perhaps
// inside `local`, or nil.
func Application(tree *syntax.File) *syntax.Functor {
	if len(tree.Blocks) != 1 || tree.Blocks[0].Declare || len(tree.Blocks[0].Body.Phrases) != 1 {
		return nil
	}
	if functor, ok := syntax.ValueOf(tree.Blocks[0].Body.Phrases[0]).(*syntax.Functor); ok && isDollar(functor.Name) {
		return functor
	}
	return nil
}

type resolver struct {
	tree        *syntax.File
	catalog     *catalog.Catalog
	application *syntax.Functor

	visible map[string]*binding
	trail   []*binding // the bindings in scope, oldest first
	library map[string]*syntax.Symbol

	// partial holds the imports that list their fields.
	partial map[*syntax.Symbol]*syntax.Import

	current  *syntax.Block
	inMethod bool
	// damaged is set inside a phrase whose tree is a guess.
	damaged bool
	// muted is set after a misspelt keyword, which garbles the rest of its block.
	muted bool
	// insertFailed is set if an inserted file is missing, and with it its declarations.
	insertFailed bool

	list   diagnose.List
	lines  map[line]*diagnose.Kind // the first error on each line
	warned map[string]bool         // the unsupported things already named
	// blamed holds the phrases and procedures already reported for giving a
	// value or none, which each of their branches and calls would show again.
	blamed map[syntax.Node]bool
	// returns is the one report of all the `return`s in the current block.
	returns    *diagnose.Report
	wrongCalls map[wrongCall]*diagnose.Report

	// undeclared holds the names that the current block was told about.
	undeclared map[string]bool
	ended      map[string]*syntax.Symbol   // the last symbol of each name whose scope has closed
	early      map[string]*diagnose.Report // reports that a later `declare` may explain
	guesses    int
}

type line struct {
	file   *analysis.File
	number int
}

func (r *resolver) block(block *syntax.Block) {
	r.undeclared, r.muted, r.returns = map[string]bool{}, false, nil
	r.wrongCalls = map[wrongCall]*diagnose.Report{}
	r.damaged = r.tree.Damaged[block]
	if r.application != nil {
		r.phrase(block.Body.Phrases[0], valueFor(block))
		return
	}
	r.declareBody(block.Body, syntax.Global)
	r.noteLateDeclarations(block.Body.Declared)
	r.declareForgotten(block)
	r.bodyPhrases(block.Body, position{owner: block})
}

// report adds a diagnostic unless it is likely to be an echo of another: one in
// damaged text, or on a line that already has an error.
func (r *resolver) report(kind *diagnose.Kind, at syntax.Node, format string, arguments ...any) *diagnose.Report {
	span := at.Span()
	r.current.Faulty = r.current.Faulty || kind.Severity == analysis.Error
	here := line{span.File, span.Line()}
	if first := r.lines[here]; r.damaged || r.muted || r.tree.FaultyLine(span) || first != nil && (first != kind || kind != problem.Undeclared) {
		return nil
	}
	if kind.Severity == analysis.Error {
		r.lines[here] = kind
	}
	return r.list.Add(kind, span, format, arguments...)
}

// enter mutes the reports inside a damaged node, and returns the state to restore.
func (r *resolver) enter(node syntax.Node) (damaged bool) {
	damaged = r.damaged
	r.damaged = damaged || len(r.tree.Damaged) > 0 && r.tree.Damaged[node]
	return damaged
}

// quote is a node's text as a message shows it.
func quote(node syntax.Node) string { return diagnose.Excerpt(node.Span().Text()) }
