package resolve

// This file checks calls: their nesting markers, and their arity where the callee is known.

import (
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/oz/catalog"
)

// markersIn lists the `$`s in phrases and in the records among them.
func markersIn(nodes ...syntax.Node) (markers []syntax.Node) {
	for _, node := range nodes {
		syntax.Leaves(node, func(leaf syntax.Node) {
			if isDollar(leaf) {
				markers = append(markers, leaf)
			}
		})
	}
	return markers
}

func (r *resolver) call(n *syntax.Call, at position) {
	markers := markersIn(n.Arguments...)
	switch {
	case !at.value && len(markers) > 0:
		r.report(problem.MisplacedMarker, markers[0], "$ makes this call an expression, but nothing uses its value: write a variable or _ here")
	case len(markers) > 1:
		r.report(problem.MisplacedMarker, markers[1], "a call can have only one $, since it has one result")
	}
	r.expressions(n, n.Callee)
	for _, argument := range n.Arguments {
		r.phrase(argument, position{value: true, owner: n, marker: true})
	}
	if _, ok := n.Callee.(*syntax.Self); ok && (len(n.Arguments) != 1 || at.value && len(markers) == 0) {
		r.report(problem.Arity, n, "an object takes one message: write {self name(X Y)}, with $ in place of a result")
	}
	if callee, known := SignatureOf(n.Callee); known && !r.tree.Damaged[callee.Definition] && !r.blamed[callee.Definition] && !r.blamed[at.whole] {
		r.checkArity(n, callee, at, at.value && len(markers) == 0)
	}
}

// A wrongCall is a way to call a procedure of the program that has been reported.
type wrongCall struct {
	callee   Signature
	given    int
	implicit bool
}

const mostNotes = 4

// checkArity takes whether the call passes its result as a last, unwritten argument.
func (r *resolver) checkArity(n *syntax.Call, callee Signature, at position, implicit bool) {
	given, name := len(n.Arguments), quote(n.Callee)
	wanted := callee.Arity
	if implicit {
		wanted--
	}
	// Mozart compiles a wrong call of a module's field, and courses have working programs with one.
	kind := func(known *diagnose.Kind) *diagnose.Kind {
		if isFromModule(n.Callee) {
			return problem.ModuleArity
		}
		return known
	}
	var report *diagnose.Report
	same := wrongCall{callee, given, implicit}
	switch first := r.wrongCalls[same]; {
	case given == wanted:
		return
	case first != nil: // it may well be the definition that is wrong
		if len(first.Notes) < mostNotes {
			first.Note(n.Span(), "%s is called in the same way here", name)
		}
		return
	case given > wanted && r.explainArguments(n), given < wanted && r.explainMinus(n):
		return
	case implicit && !callee.Function && given == callee.Arity:
		r.blamed[at.whole] = true
		report = r.report(kind(problem.NoResult), n, "%s is a procedure and gives no result, but %s", name, reason(at))
		r.offerProc(report, at)
	case !at.value && callee.Function && given == wanted-1:
		r.blamed[at.whole] = true
		report = r.report(kind(problem.UnusedResult), n, "%s is a function, and nothing uses its result", name).
			Help("bind it with X = %s, show it, or drop it with _ = %[1]s", quote(n)).
			Fix("Drop the result with _ =", diagnose.Before(n.Span(), "_ = "))
		if owner, isLast := at.owner.(*syntax.Procedure); isLast {
			r.blamed[owner] = true
			report.Note(owner.Head.Span(), "if this is meant to give that result, write fun for proc")
		}
	case !at.value && callee.Function:
		report = r.report(kind(problem.Arity), n, "%s takes %s and gives a result, but this call has %d", name, diagnose.Count(wanted-1, "argument"), given)
	case implicit && !callee.Function && given > callee.Arity:
		report = r.report(kind(problem.Arity), n, "%s takes %s and gives no result, but this call has %d", name, diagnose.Count(callee.Arity, "argument"), given)
	case implicit && !callee.Function:
		report = r.report(kind(problem.Arity), n, "%s is a procedure of %s, so as an expression it takes %d, but this call has %d",
			name, diagnose.Count(callee.Arity, "argument"), wanted, given)
	default:
		report = r.report(kind(problem.Arity), n, "%s takes %s, but this call has %d", name, diagnose.Count(wanted, "argument"), given)
	}
	if callee.Definition != nil {
		r.wrongCalls[same] = report
		report.Note(callee.Definition.Head.Span(), "%s is defined here", name)
	} else {
		report.Help("it is called as %s", callee.usage(name))
		if callee.Entry.Kind == catalog.Procedure && callee.Arity == 1 && given > 1 {
			report.Help("to make several values one, join them with #, as in {%s X#Y}", name)
		}
	}
}

// checkStaticCall checks `Class,message`, and reports whether the message may hold a `$`.
func (r *resolver) checkStaticCall(n *syntax.Binary, at position) bool {
	_, onSelf := n.Left.(*syntax.Self)
	switch {
	case at.value && len(markersIn(n.Right)) != 1:
		r.report(problem.Comma, n.OperatorAt, "Oz separates things with spaces, not with commas").
			Help("a comma is only for Class,message in a method, which needs a $ to be an expression")
	case onSelf:
		r.report(problem.Comma, n.OperatorAt, "a class goes before the comma: to send a message to self, write {self %s}", quote(n.Right))
	}
	return at.value
}

// isFromModule reports whether a callee is selected from a module, or imported from one.
func isFromModule(callee syntax.Node) bool {
	variable, ok := callee.(*syntax.Variable)
	return EntryOf(callee) != nil && (!ok || variable.Symbol.Kind == syntax.Imported)
}
