// Package lint warns of what is valid Oz but will surely fail or block.
//
// It walks a resolved tree in the order of execution and keeps what is certain
// of each variable. Since a variable is bound only once, what was certain before
// a branch, a procedure or a thread is still certain inside it. Where anything
// is in doubt it keeps quiet: a false warning costs a beginner more than a missing one.
package lint

import (
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
)

// File returns the warnings and hints for the blocks that have no error.
func File(tree *syntax.File) []analysis.Diagnostic {
	l := &linter{variables: map[*syntax.Symbol]*variable{}, explained: map[string]bool{}, classes: map[*syntax.Class]*class{}}
	for _, block := range tree.Blocks {
		l.block, l.flow = block, &flow{topLevel: true}
		l.quiet = block.Faulty
		l.body(block.Body)
	}
	l.quiet = false
	l.checkHiding()
	l.checkWaits()
	l.checkAttributes()
	l.checkUnused()
	return l.list.Diagnostics()
}

type linter struct {
	list diagnose.List
	// quiet is set in a block with errors, and where a failure is caught on purpose.
	quiet bool
	// explained holds the atoms already reported as identifiers in small letters.
	explained map[string]bool
	searches  int

	block *syntax.Block
	flow  *flow
	depth int    // counts the branches around the current phrase
	class *class // around the current method

	variables map[*syntax.Symbol]*variable
	order     []*variable // as they were met
	bound     []*variable // those with a known value, oldest first
	waits     []wait
	hiders    []hider
	classes   map[*syntax.Class]*class
	strays    []strayAttribute
}

// A flow is code that runs from top to bottom, once: a block, or the body of a
// procedure, thread or loop.
type flow struct {
	topLevel    bool
	inProcedure bool
	blocked     bool // it has been reported to block
}

func (l *linter) report(kind *diagnose.Kind, at syntax.Node, format string, arguments ...any) *diagnose.Report {
	if l.quiet {
		return nil
	}
	return l.list.Add(kind, at.Span(), format, arguments...)
}

func quote(node syntax.Node) string { return diagnose.Excerpt(node.Span().Text()) }

// quietly walks code that has had its warning, or needs none.
func (l *linter) quietly(walk func()) {
	quiet := l.quiet
	l.quiet = true
	walk()
	l.quiet = quiet
}

// branch walks code that may not run, and forgets what it bound.
func (l *linter) branch(walk func()) {
	count := len(l.bound)
	l.depth++
	walk()
	l.depth--
	for _, v := range l.bound[count:] {
		v.value = value{}
	}
	l.bound = l.bound[:count]
}

// apart walks code that runs at another time, or more than once.
func (l *linter) apart(isProcedure bool, walk func()) {
	outer := l.flow
	l.flow = &flow{inProcedure: outer.inProcedure || isProcedure}
	l.branch(walk)
	l.flow = outer
}

func (l *linter) body(body *syntax.Body) (last value) {
	if body == nil {
		return last
	}
	for _, symbol := range body.Declared {
		l.variable(symbol).flow = l.flow
	}
	for _, declaration := range body.Declarations {
		if _, alone := declaration.(*syntax.Variable); !alone {
			l.declaration(declaration)
			l.phrase(declaration)
		}
	}
	for _, phrase := range body.Phrases {
		last = l.phrase(phrase)
	}
	return last
}

// phrase walks a phrase that may bind any variable in it, and returns what is known of its value.
func (l *linter) phrase(node syntax.Node) value {
	switch n := node.(type) {
	case nil:
	case *syntax.Variable:
		l.touch(n)
		return l.valueOf(n)
	case *syntax.Paren:
		return l.phrase(n.Inner)
	case *syntax.Local:
		return l.body(n.Body)
	case *syntax.Unary:
		return l.unary(n)
	case *syntax.Binary:
		return l.binary(n)
	case *syntax.Call:
		return l.call(n)
	case *syntax.Record:
		return l.record(n)
	case *syntax.List:
		l.checkElements(n)
		l.parts(n)
	default:
		l.control(n)
	}
	return constant(node)
}

func (l *linter) control(node syntax.Node) {
	switch n := node.(type) {
	case *syntax.Procedure:
		l.definition(n)
		l.apart(true, func() {
			l.checkParameters(n)
			for _, parameter := range n.Parameters {
				l.pattern(parameter)
			}
			l.body(n.Body)
		})
	case *syntax.Class:
		l.definition(n)
		l.classBody(n)
	case *syntax.Functor:
		l.definition(n)
		l.apart(true, func() { l.functor(n) })
	case *syntax.If:
		l.condition(n.Condition)
		l.branches(n.Then, n.Else)
	case *syntax.Case:
		l.match(n)
	case *syntax.Try:
		if len(n.Clauses) > 0 {
			l.quietly(func() { l.branches(n.Body) })
		} else {
			l.branches(n.Body)
		}
		l.clauses(n.Clauses, nil)
		l.branch(func() { l.body(n.Finally) })
	case *syntax.For:
		l.loop(n)
	case *syntax.Thread, *syntax.Comprehension:
		l.apart(false, func() { l.parts(n) })
	case *syntax.Search:
		// Failure is how a search goes on.
		l.quietly(func() { l.apart(true, func() { l.parts(n) }) })
	case *syntax.Body:
		l.body(n)
	default:
		l.parts(n)
	}
}

func (l *linter) branches(nodes ...syntax.Node) {
	for _, node := range nodes {
		l.branch(func() { l.phrase(node) })
	}
}

// parts walks the parts of a node that needs no care of its own.
func (l *linter) parts(node syntax.Node) {
	syntax.Inspect(node, func(part syntax.Node) bool {
		if part != node {
			l.phrase(part)
		}
		return part == node
	})
}

func (l *linter) functor(n *syntax.Functor) {
	for _, item := range slices.Concat(n.Requires, n.Imports) {
		if len(item.Fields) == 0 {
			l.pattern(item.Variable)
		}
	}
	for _, export := range n.Exports {
		l.touch(export.Variable)
	}
	l.body(n.Prepare)
	l.body(n.Define)
}
