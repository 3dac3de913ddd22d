package resolve

// This file checks a node whose names are resolved.

import (
	"slices"

	"github.com/notional-machines/notional/analysis/source/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/source/tree"
)

func (r *resolver) check(node tree.Node) {
	switch n := node.(type) {
	case *tree.Return:
		if r.function == nil && !r.faulty {
			r.report(problem.Misplaced, n.Span(), "return belongs in a function: a program's value is that of its last statement")
		}
	case *tree.Command:
		if n.Keyword != "debugger" && !r.inLoop && !r.faulty {
			r.report(problem.Misplaced, n.Span(), "%s belongs in a loop of the same function", n.Keyword)
		}
	case *tree.Block:
		r.checkReachable(n)
	case *tree.Call:
		r.checkArity(n)
	case *tree.If:
		r.checkCondition(n.Test)
	case *tree.While:
		r.checkCondition(n.Test)
	case *tree.For:
		r.checkCondition(n.Test)
	case *tree.Conditional:
		r.checkCondition(n.Test)
	case *tree.Binary:
		r.checkOperands(n)
	}
}

func (r *resolver) checkReachable(b *tree.Block) {
	exit := slices.IndexFunc(b.Statements, func(statement tree.Node) bool {
		_, returns := statement.(*tree.Return)
		return returns || tree.Jumps(statement)
	})
	if last := len(b.Statements) - 1; exit >= 0 && exit < last {
		r.report(problem.Unreachable, b.Statements[exit+1].Span().To(b.Statements[last].Span()), "this never runs")
	}
}

func (r *resolver) checkArity(call *tree.Call) {
	name, ok := call.Function.(*tree.Name)
	if !ok || r.faulty || name.Variable == nil || name.Variable.Signature == nil || name.Variable.Signature.Accepts(len(call.Arguments)) {
		return
	}
	for _, argument := range call.Arguments {
		if _, spread := argument.(*tree.Spread); spread {
			return
		}
	}
	report := r.report(problem.Arity, call.Span(), "%s", name.Variable.Signature.Mismatch(name.Text, len(call.Arguments)))
	if declaration := name.Variable.Declaration; declaration != nil {
		report.Note(declaration.Span(), "this declares %s", name.Text)
	}
}

const (
	aNumber  = "a number"
	aString  = "a string"
	aBoolean = "a boolean"
)

// typeOf names the type that an expression surely has, or returns "".
func typeOf(node tree.Node) string {
	switch n := node.(type) {
	case *tree.Literal:
		switch n.Value.(type) {
		case float64:
			return aNumber
		case bool:
			return aBoolean
		case nil:
			return "null"
		}
		return aString
	case *tree.Unary:
		if n.Operator == "!" {
			return aBoolean
		}
		return aNumber
	case *tree.Binary:
		switch n.Operator {
		case "-", "*", "/", "%":
			return aNumber
		case "===", "!==", "<", ">", "<=", ">=":
			return aBoolean
		}
	case *tree.Assignment:
		return typeOf(n.Value)
	case *tree.Lambda:
		return "a function"
	case *tree.Array:
		return "an array"
	case *tree.Name:
		if n.Variable != nil && n.Variable.Signature != nil {
			return "a function"
		}
	}
	return ""
}

func (r *resolver) checkCondition(test tree.Node) {
	got := typeOf(test)
	if got == "" || got == aBoolean {
		return
	}
	report := r.report(problem.Type, test.Span(), "a condition must be true or false, but this is %s", got)
	if a, ok := test.(*tree.Assignment); ok {
		report.Help("= assigns, and === compares")
		if sign := diagnose.Between(a.Target.Span(), a.Value.Span()); sign.Text() == " = " || sign.Text() == "=" {
			report.Fix("Compare with ===", diagnose.Replace(sign, " === "))
		}
	}
}

func (r *resolver) checkOperands(b *tree.Binary) {
	if b.Logical() {
		r.checkCondition(b.Left)
		return
	}
	if b.Operator == "===" || b.Operator == "!==" {
		return
	}
	needs, takesStrings := "two numbers", b.Operator == "+" || typeOf(b) == aBoolean
	if takesStrings {
		needs += " or two strings"
	}
	left, right := typeOf(b.Left), typeOf(b.Right)
	for _, operand := range []tree.Node{b.Left, b.Right} {
		if got := typeOf(operand); got != "" && got != aNumber && (got != aString || !takesStrings) {
			r.report(problem.Type, operand.Span(), "%s needs %s, but this is %s", b.Operator, needs, got)
			return
		}
	}
	if left != "" && right != "" && left != right {
		r.report(problem.Type, b.Span(), "%s needs %s, but has %s and %s", b.Operator, needs, left, right).
			Help("stringify(x) turns a number into a string")
	}
}
