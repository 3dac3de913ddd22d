package lint

// This file checks calls, and the records and lists that were meant as something else.

import (
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/resolve"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
)

// A conversion is a library function of one argument, whose types are fixed.
type conversion struct{ from, to kind }

var conversions = map[string]conversion{
	"Int.toFloat": {integer, float}, "Float.toInt": {float, integer}, "List.length": {unknown, integer},
	"Float.sqrt": {float, float}, "Float.exp": {float, float}, "Float.log": {float, float},
	"Float.sin": {float, float}, "Float.cos": {float, float}, "Float.tan": {float, float},
	"Float.floor": {float, float}, "Float.ceil": {float, float}, "Float.round": {float, float},
}

func (l *linter) call(n *syntax.Call) value {
	name := ""
	if entry := resolve.EntryOf(n.Callee); entry != nil {
		name = entry.Module.Name + "." + entry.Field
	}
	callee := l.callee(n)
	walk := l.phrase
	switch _, converts := conversions[name]; {
	case converts && len(n.Arguments) == 1, name == "Value.wait", name == "System.showInfo":
		walk = l.wait
	case name == "System.show", name == "System.print", name == "Browser.browse", name == "Inspector.inspect":
		walk = l.read
	}
	arguments := make([]value, max(2, len(n.Arguments)))
	for i, argument := range n.Arguments {
		arguments[i] = walk(argument)
	}
	if definition, ok := callee.node.(*syntax.Procedure); ok {
		l.checkNumbers(n, definition, arguments)
	}
	l.checkListArguments(name, n, arguments)
	if class, ok := callee.node.(*syntax.Class); ok && callee.kind == object && len(n.Arguments) == 1 {
		l.checkMessage(class, n.Arguments[0])
	}
	return l.libraryCall(name, n, arguments[0], arguments[1])
}

func (l *linter) libraryCall(name string, n *syntax.Call, first, second value) value {
	if c, converts := conversions[name]; converts && len(n.Arguments) == 1 {
		if c.from == unknown || first.kind == c.from || !first.kind.isNumber() {
			return value{kind: c.to}
		}
		l.mixed(n.Arguments[0], quote(n.Callee)+" takes "+string(c.from)+", not "+string(first.kind), n.Arguments[0])
	}
	switch {
	case name == "Cell.new" && len(n.Arguments) == 1:
		return value{cell, first.node}
	case name == "Object.new" && len(n.Arguments) == 2 && first.kind == aClass && !hasMarker(n.Arguments[1]):
		l.checkMessage(first.node.(*syntax.Class), n.Arguments[1])
		return value{object, first.node}
	case name == "Number.pow", name == "Value.max", name == "Value.min":
		if first.kind.isNumber() && second.kind.isNumber() && first.kind != second.kind {
			l.mixed(n.Callee, quote(n.Callee)+" cannot mix an integer and a float", n.Arguments[:2]...)
		}
	}
	return value{}
}

func hasMarker(node syntax.Node) (found bool) {
	syntax.Leaves(node, func(leaf syntax.Node) {
		_, isMarker := leaf.(*syntax.Dollar)
		found = found || isMarker
	})
	return found
}

func (l *linter) callee(n *syntax.Call) value {
	if sign, ok := syntax.SignLike(n.Callee); ok {
		l.report(problem.SubtractedSign, sign, "this - subtracts from %s: a negative number is written with ~", quote(n.Callee.(*syntax.Binary).Left)).Write("~")
		l.quietly(func() { l.phrase(n.Callee) })
		return value{}
	}
	if record, ok := n.Callee.(*syntax.Record); ok && len(n.Arguments) == 0 {
		call := syntax.AsCall(diagnose.Capitalized(record.Label.Span().Text()), record)
		l.report(problem.RecordForCall, record, "a call has braces only, and parentheses build a record: write %s", diagnose.Excerpt(call)).Write(call[1 : len(call)-1])
		l.quietly(func() { l.phrase(record) })
		return value{}
	}
	callee := l.wait(n.Callee)
	operation, _ := n.Callee.(*syntax.Binary)
	switch word, isWord := n.Callee.(*syntax.Atom); {
	case isWord:
		l.lowercase(word, "which cannot be called")
	case operation != nil && (isArithmetic(operation.Operator) || callee.kind == boolean):
		l.report(problem.NotCallable, n, "braces make a call, and %s is no procedure: to group it, write parentheses", quote(operation))
	case callee.kind == aClass:
		l.report(problem.NotCallable, n.Callee, "%s is a class, which cannot be called: make an object with {New %[1]s init}", quote(n.Callee))
	case callee.kind != unknown && callee.kind != procedure && callee.kind != object:
		report := l.report(problem.NotCallable, n.Callee, "%s is %s, which cannot be called", quote(n.Callee), callee.kind)
		if callee.node == n.Callee {
			report.Help("braces make a call; a list is written in brackets, as in [1 2 3]")
		}
	}
	return callee
}

func (l *linter) record(n *syntax.Record) value {
	if l.looksLikeCall(n) {
		call := syntax.AsCall(n.Label.Span().Text(), n)
		l.report(problem.RecordForCall, n, "a call goes in braces, and parentheses build a record: write %s", diagnose.Excerpt(call)).Write(call)
		l.parts(n)
		return value{}
	}
	for _, f := range n.Fields {
		if binding, ok := f.Value.(*syntax.Binary); ok && f.Feature == nil && binding.Operator == "=" && constant(binding.Left).kind == atom {
			l.report(problem.Failure, binding.OperatorAt, "= unifies the atom %s with what follows: a field is written %[1]s:Value", quote(binding.Left)).Write(":")
			l.quietly(func() { l.parts(n) })
			return value{}
		}
	}
	l.parts(n)
	return constant(n)
}

// looksLikeCall reports whether a phrase is a record with a procedure for its label.
func (l *linter) looksLikeCall(node syntax.Node) bool {
	n, ok := node.(*syntax.Record)
	if !ok {
		return false
	}
	label, ok := n.Label.(*syntax.Variable)
	return ok && l.valueOf(label).kind == procedure
}

// checkElements looks for `[1 -2]`, which is a list of one number.
func (l *linter) checkElements(n *syntax.List) {
	for _, element := range n.Elements {
		if sign, ok := syntax.SignLike(element); ok && n.Tail == nil {
			if difference := element.(*syntax.Binary); constant(difference.Left).kind.isNumber() && constant(difference.Right).kind.isNumber() {
				l.report(problem.SubtractedSign, sign, "this - subtracts, so %s is one element: a negative number is written with ~", quote(element)).Write("~")
				return
			}
		}
	}
}
