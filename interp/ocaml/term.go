package ocaml

// This file writes the term, from its focus outwards.

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/internal/ocaml/core"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/ocaml/internal/engine"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

// In a layer's text, hole stands for the rest of the term. No literal has either of these unescaped.
const hole, noBody = "\x00", "\x01"

// term writes at most some number of layers, and reports whether that is all.
func (n notation) term(limit int) (term interp.Term, whole bool) {
	focus := n.Focus()
	term.Redex, whole = n.focus(focus), true
	// A value is no redex. The layer around it is.
	around := focus.Value != nil && !focus.Raised
	var before, after []string
	for layer := range n.Layers(0) {
		if whole = len(before) < limit; !whole {
			before, after = append(before, "… "), append(after, " …")
			break
		}
		left, right, _ := strings.Cut(n.layer(layer), hole)
		if around {
			term.Redex, left, right, around = left+term.Redex+right, "", "", false
		}
		before, after = append(before, left), append(after, right)
	}
	slices.Reverse(before)
	if term.Before, term.After = strings.Join(before, ""), strings.Join(after, ""); !n.Busy() {
		return interp.Term{Before: term.Redex}, true
	}
	return term, whole
}

func (n notation) focus(f engine.Focus) string {
	switch {
	case f.Expression != nil:
		return n.eval(f.Expression, f.Environment, nil, nil)
	case f.Raised:
		return "Raise " + n.printer().Argument(*f.Value)
	case f.Value != nil:
		return n.val(*f.Value)
	case n.Busy():
		return "…"
	}
	return n.environment(n.Top())
}

func (n notation) val(v value.Value) string { return "Val " + n.printer().Argument(v) }

// eval writes Eval(e, ρ), with a hole for one part and values for some others.
func (n notation) eval(e core.Expression, env *engine.Environment, open core.Expression, known map[core.Expression]value.Value) string {
	text := core.Text(e, func(part core.Expression) (string, bool) {
		if part == nil { // the body of a top-level let
			return noBody, true
		}
		if v, has := known[part]; has {
			return n.val(v), true
		}
		return hole, part == open
	})
	before, after, holed := strings.Cut(strings.TrimSuffix(text, " in "+noBody), hole)
	if text = shortened(before, 2*n.code); holed {
		text += hole + shortened(after, 2*n.code)
	}
	return "Eval(" + text + ", " + n.environment(env) + ")"
}

// standIn is an expression that is there only to be written as a mark.
func standIn() core.Expression { return &core.Unsupported{} }

// layer writes a layer, with its hole.
func (n notation) layer(l engine.Layer) string {
	open, known := standIn(), map[core.Expression]value.Value{}
	part := func(v value.Value) core.Expression {
		e := standIn()
		known[e] = v
		return e
	}
	switch l.Form {
	case engine.Defining:
		if len(l.Expression.(*core.Let).Bindings) == 1 && !l.Expression.(*core.Let).Recursive {
			return hole
		}
		return n.eval(l.Expression, l.Environment, l.Hole, l.Known)
	case engine.Marked:
		return n.eval(l.Expression, l.Environment, l.Hole, l.Known)
	case engine.Looping: // what is left of the loop follows the pass
		rest := l.Expression
		if loop, counts := rest.(*core.For); counts {
			next := l.Values[0].Int() + 1
			if loop.Down {
				next -= 2
			}
			rest = &core.For{Variable: loop.Variable, From: part(value.Int(next)), Limit: part(l.Values[1]), Body: loop.Body, Down: loop.Down}
		}
		return n.eval(&core.Sequence{Steps: []core.Expression{open, rest}}, l.Environment, open, known)
	case engine.Guarding:
		cases := l.Cases
		if cases[0].Guard = open; l.Exception {
			return strings.Replace(n.eval(&core.Try{Body: part(l.Values[0]), Handlers: cases}, l.Environment, open, known), "try Val", "try Raise", 1)
		}
		return n.eval(&core.Match{Subject: part(l.Values[0]), Cases: cases}, l.Environment, open, known)
	case engine.Applying:
		call := &core.Apply{Function: open}
		for _, argument := range l.Values {
			call.Arguments = append(call.Arguments, part(argument))
		}
		return n.eval(call, l.Environment, open, known)
	}
	return libraryName(l.Name) + "[" + hole + "]"
}

// purpose says what the term is for: let x, or nothing for a bare expression.
func (m *machine) purpose() string {
	p := m.Phrase()
	if p == nil || p.Definition == nil || len(p.Definition.Bindings) != 1 || p.Definition.Recursive || !m.Busy() {
		return ""
	}
	return "let " + core.PatternText(p.Definition.Bindings[0].Pattern) + " ="
}
