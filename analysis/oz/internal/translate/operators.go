package translate

// This file translates operators. Each stands for a procedure of the library.

import (
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

// operatorModules gives the module in which an operator is a field.
var operatorModules = map[string]string{
	"+": "Number", "-": "Number", "*": "Number", "~": "Number", "/": "Float", "div": "Int", "mod": "Int",
	"==": "Value", `\=`: "Value", "<": "Value", "=<": "Value", ">": "Value", ">=": "Value", ".": "Value", "!!": "Value",
}

func (t *translator) operator(u *unit, n syntax.Node, target kernel.Operand, symbol, field string, operands ...kernel.Operand) {
	module, ok := operatorModules[symbol]
	if !ok {
		module = "Value"
	}
	u.add(&kernel.Operator{
		Origin: from(n), Target: target, Symbol: symbol, Operands: operands, Entry: t.library.Field(module, field),
	})
}

func (t *translator) unary(u *unit, n *syntax.Unary, target kernel.Operand) {
	switch {
	case n.Operator != "@":
		// A variable even for a constant, since `~` before a digit is its sign.
		t.operator(u, n, target, n.Operator, n.Operator, t.variableFor(u, n.Operand))
	case t.self != nil:
		t.into(u, t.call(n.At, "Object", "access", &syntax.Self{At: n.At}, n.Operand), target)
	default:
		t.operator(u, n, target, "@", "catAccess", t.operand(u, n.Operand))
	}
}

func (t *translator) binary(u *unit, n *syntax.Binary, target kernel.Operand) {
	switch n.Operator {
	case "=":
		t.equation(u, n, target)
	case "andthen", "orelse":
		t.shortCircuit(u, n, wanted(u, target))
	case ":=", "<-":
		t.assignment(u, n, target)
	case ",":
		t.into(u, t.call(n.At, "Object", "callAs", &syntax.Self{At: n.At}, n.Left, n.Right), target)
	case ".":
		t.selection(u, n, wanted(u, target))
	default:
		if operatorModules[n.Operator] == "" {
			t.into(u, t.unsupported(n.At, "constraints"), nil)
			return
		}
		left, right := t.operand(u, n.Left), t.operand(u, n.Right)
		t.operator(u, n, wanted(u, target), n.Operator, n.Operator, left, right)
	}
}

// selection gives a variable to any constant that would run into the dot.
func (t *translator) selection(u *unit, n *syntax.Binary, target kernel.Operand) {
	record, feature := t.variableFor(u, n.Left), t.operand
	if is[*syntax.Float](n.Right) {
		feature = t.variableFor
	}
	t.operator(u, n, target, ".", ".", record, feature(u, n.Right))
}

// assignment translates `:=` and `<-`. As an expression, each gives the old content.
func (t *translator) assignment(u *unit, n *syntax.Binary, target kernel.Operand) {
	dotted, attribute, cell := "dotAssign", "assign", "catAssign"
	if target != nil {
		dotted, attribute, cell = "dotExchange", "exchange", "catExchange"
	}
	switch dot, ok := n.Left.(*syntax.Binary); {
	case ok && dot.Operator == "." && n.Operator == ":=":
		t.into(u, t.call(n.At, "Value", dotted, dot.Left, dot.Right, n.Right), target)
	case t.self != nil:
		t.into(u, t.call(n.At, "Object", attribute, &syntax.Self{At: n.At}, n.Left, n.Right), target)
	default:
		left, right := t.operand(u, n.Left), t.operand(u, n.Right)
		t.operator(u, n, target, ":=", cell, left, right)
	}
}
