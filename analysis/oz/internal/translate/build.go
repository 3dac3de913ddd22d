package translate

// This file builds phrases, so that a rewrite can say in Oz what a construct
// means and leave the unnesting to the other rewrites.

import (
	"math/big"

	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/catalog"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

// Phrases that only the translation makes.
type (
	// ready is an operand that needs no more translating.
	ready struct {
		syntax.At
		operand kernel.Operand
	}
	// newName is a pattern that declares an identifier.
	newName struct {
		syntax.At
		identifier *kernel.Identifier
	}
	// custom is a phrase that translates itself.
	custom struct {
		syntax.At
		into func(u *unit, target kernel.Operand)
	}
)

func at(n syntax.Node) syntax.At { return syntax.At(n.Span()) }

func integer(n int) kernel.Int { return kernel.Int{Int: big.NewInt(int64(n))} }

func atom(at syntax.At, text string) *syntax.Atom { return &syntax.Atom{At: at, Value: text} }

func binary(at syntax.At, left syntax.Node, operator string, right syntax.Node) syntax.Node {
	return &syntax.Binary{At: at, Operator: operator, Left: left, Right: right}
}

func list(at syntax.At, elements []syntax.Node) syntax.Node {
	if len(elements) == 0 {
		return atom(at, "nil")
	}
	return &syntax.List{At: at, Elements: elements}
}

func field(feature, value syntax.Node) *syntax.Field {
	return &syntax.Field{At: at(value), Feature: feature, Value: value}
}

func record(at syntax.At, label string, fields ...*syntax.Field) syntax.Node {
	return &syntax.Record{At: at, Label: atom(at, label), Fields: fields}
}

// sequence is the phrases one after the other. The last gives the value.
func (t *translator) sequence(at syntax.At, phrases ...syntax.Node) syntax.Node {
	return &custom{at, func(u *unit, target kernel.Operand) {
		for _, phrase := range phrases[:len(phrases)-1] {
			t.into(u, phrase, nil)
		}
		t.into(u, phrases[len(phrases)-1], target)
	}}
}

// scope is `local identifiers in phrases end`.
func (t *translator) scope(at syntax.At, identifiers []*kernel.Identifier, phrases ...syntax.Node) syntax.Node {
	return &custom{at, func(u *unit, target kernel.Operand) {
		u.add(local(from(at), identifiers, t.part(t.sequence(at, phrases...), target)))
	}}
}

// when is `if condition then yes else no end`.
func (t *translator) when(condition, yes, no syntax.Node) syntax.Node {
	return &custom{at(condition), func(u *unit, target kernel.Operand) {
		u.add(&kernel.If{
			Origin: from(condition), Condition: t.condition(u, condition),
			Then: t.part(yes, target), Else: t.part(no, target),
		})
	}}
}

// piece is `proc {$ parameters} body end`, where body is part of the procedure
// being translated. With a result it is `fun {$ parameters} body end`.
func (t *translator) piece(body syntax.Node, result bool, parameters ...*kernel.Identifier) syntax.Node {
	return &custom{at(body), func(u *unit, target kernel.Operand) {
		var value kernel.Operand
		if result {
			last := generated("R")
			parameters, value = append(parameters, last), last
		}
		u.add(&kernel.Procedure{
			Origin: from(body), Target: target, Name: t.procedure, Role: kernel.Piece,
			Parameters: parameters, Body: t.part(body, value),
		})
	}}
}

// call is a call of the library's module.field, by its short name if it has one.
func (t *translator) call(at syntax.At, module, field string, arguments ...syntax.Node) syntax.Node {
	entry := t.library.Field(module, field)
	callee := selected(entry)
	if len(entry.Aliases) > 0 {
		callee.Name, callee.Selected = entry.Aliases[0], false
	}
	return &syntax.Call{At: at, Callee: &ready{at, callee}, Arguments: arguments}
}

// selected is the operand Module.field.
func selected(entry *catalog.Entry) *kernel.Library {
	return &kernel.Library{
		Name: entry.Module.Name, Selected: true,
		Global: catalog.Global{Module: entry.Module, Entry: entry},
	}
}

// named evaluates a phrase now, and returns a phrase that stands for its value.
func (t *translator) named(u *unit, phrase syntax.Node) syntax.Node {
	return &ready{at(phrase), t.operand(u, phrase)}
}
