package resolve

// This file tells statements from expressions.

import (
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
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
	case r.blamed[at.whole]:
	case at.value && isStatement(node):
		r.blamed[at.whole] = true
		r.valueWanted(node, at)
	case !at.value && isExpression(node):
		r.blamed[at.whole] = true
		r.unusedValue(node, at)
	}
}

// reason says why a position wants a value.
func reason(at position) string {
	switch owner := at.owner.(type) {
	case *syntax.Procedure:
		return "a function's body must end with its result"
	case *syntax.Method:
		return "a method with $ must end with its result"
	case *syntax.Call:
		return "an argument must be a value"
	case *syntax.If, *syntax.Clause:
		return "a condition must be a value"
	case *syntax.Binary:
		return "each side of " + owner.Operator + " must be a value"
	}
	return "a value is wanted here"
}

// offerProc notes that a function which gives no result may be meant as a procedure.
func (r *resolver) offerProc(report *diagnose.Report, at position) {
	if function, ok := at.owner.(*syntax.Procedure); ok && function.Function {
		r.blamed[function] = true
		report.Note(function.Head.Span(), "if this is meant to give no result, write proc for fun")
	}
}

func (r *resolver) valueWanted(node syntax.Node, at position) {
	var report *diagnose.Report
	switch n := node.(type) {
	case *syntax.Skip:
		report = r.report(problem.ValueWanted, n, "skip gives no value, but %s", reason(at)).Help("unit is the usual value for nothing in particular")
	case *syntax.For:
		report = r.report(problem.ValueWanted, n.Head, "this for loop gives no value, but %s", reason(at)).
			Help("a loop gives a list if it has collect:C, and its body calls {C X}")
	default:
		name := syntax.NameOf(n)
		report = r.report(problem.ValueWanted, name, "%s makes this a named definition, which is a statement, but %s", quote(name), reason(at)).
			Help("a definition that is a value has $ for its name, as in fun {$ X} X+1 end")
		if _, isResult := at.owner.(*syntax.Procedure); isResult {
			report.Help("or keep the name, and follow the definition with in and the result")
		}
		return
	}
	r.offerProc(report, at)
}
