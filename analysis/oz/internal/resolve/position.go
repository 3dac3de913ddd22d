package resolve

// This file tells statements from expressions.

import (
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

// isExpression reports whether a phrase can only be an expression.
func isExpression(node syntax.Node) bool {
	switch n := node.(type) {
	case *syntax.Variable, *syntax.Escape, *syntax.Wildcard, *syntax.Self, *syntax.Atom, *syntax.Name, *syntax.Int,
		*syntax.Float, *syntax.String, *syntax.Record, *syntax.List, *syntax.Tuple, *syntax.Unary, *syntax.Comprehension:
		return true
	case *syntax.Binary:
		return n.Operator != "=" && n.Operator != ":=" && n.Operator != "<-" && n.Operator != "," && !isConstraint(n.Operator)
	case *syntax.For:
		return accumulates(n)
	}
	return isDollar(syntax.NameOf(node))
}

// isStatement reports whether a phrase can only be a statement.
func isStatement(node syntax.Node) bool {
	switch n := node.(type) {
	case *syntax.Skip:
		return true
	case *syntax.For:
		return !accumulates(n)
	}
	name := syntax.NameOf(node)
	return name != nil && !isDollar(name)
}

func isDollar(node syntax.Node) bool {
	_, ok := node.(*syntax.Dollar)
	return ok
}

func (r *resolver) checkPosition(node syntax.Node, at position) {
	if loop, ok := node.(*syntax.For); ok && !r.checkLoopFeatures(loop) {
		return // it is unclear whether the loop was meant to give a value
	}
	switch {
	case at.value && isStatement(node):
		r.report(problem.ValueWanted, node, "a value is wanted here, but this statement gives none")
	case !at.value && isExpression(node):
		r.report(problem.UnusedValue, node, "this is an expression, and nothing uses its value")
	}
}
