package engine

// This file shows the term: the focus, and the layers around it.

import (
	"iter"
	"slices"

	"github.com/notional-machines/notional/internal/ocaml/core"
)

// A Focus is the innermost part of the term. If it has no Expression and no
// Value, it is the library's work, or there is no term.
type Focus struct {
	// Expression and Environment make Eval(e, ρ).
	Expression  core.Expression
	Environment *Environment
	// Value makes Val v or, if it is Raised, Raise v.
	Value  *Value
	Raised bool
}

// Focus returns the innermost part of the term.
func (m *Machine) Focus() Focus {
	switch {
	case m.focus == resting:
		return Focus{Value: m.result}
	case m.focus != evaluating:
		return Focus{Value: &m.value, Raised: m.focus == raising}
	case m.node.library:
		return Focus{}
	}
	return Focus{Expression: m.node.source, Environment: m.environment}
}

// A Form says what a layer is made of.
type Form int

// The forms.
const (
	// Marked is Eval(Expression, Environment) with the rest of the term in place of Hole.
	Marked Form = iota
	// Defining is the same for the top-level phrase, whose Expression is a `let` without a body.
	Defining
	// Looping is a pass of the loop's body, and Values has a `for`'s counter and limit.
	Looping
	// Guarding is a guard of the first of Cases, and Values has the subject.
	Guarding
	// Applying is a function, and Values has its arguments.
	Applying
	// Within is what the library's function Name waits for.
	Within
)

// A Layer is an expression with a hole in it.
type Layer struct {
	Form        Form
	Expression  core.Expression
	Environment *Environment
	Hole        core.Expression
	// Known has the parts of Expression that have their values.
	Known  map[core.Expression]Value
	Values []Value
	Cases  []core.Case
	// Exception says that Cases are for an exception.
	Exception bool
	Name      string
}

// Layers yields the student's layers from the inside out, after skipping some of all.
func (m *Machine) Layers(skip int) iter.Seq[Layer] {
	return func(yield func(Layer) bool) {
		for i := len(m.frames) - 1 - skip; i >= 0; i-- {
			end := len(m.values)
			if i+1 < len(m.frames) {
				end = int(m.frames[i+1].base)
			}
			if f := m.frames[i]; !f.node.library && !yield(f.layer(m.values[f.base:end])) {
				return
			}
		}
	}
}

func (f frame) layer(own []Value) Layer {
	n := f.node
	l := Layer{Form: Within, Expression: n.source, Environment: f.environment}
	switch f.hole {
	case inBody:
		l.Form, l.Values = Looping, own
	case inGuard:
		l.Form, l.Values, l.Exception = Guarding, own[:1], n.cases[own[1].Int()].exception
		for _, k := range n.cases[own[1].Int():] {
			if k.exception == l.Exception {
				l.Cases = append(l.Cases, k.source)
			}
		}
	case inFunction:
		l.Form, l.Values = Applying, slices.Clone(own)
		slices.Reverse(l.Values)
	case inPattern:
		l.Name = "match"
	case inLazy:
		l.Name = "Lazy.force"
	case inLibrary, inCallback:
		l.Name = FunctionOf(own[0]).Name
	default:
		l.Form, l.Hole, l.Known = Marked, n.parts[f.hole].source, map[core.Expression]Value{}
		for i, v := range own {
			l.Known[n.parts[i].source] = v
		}
		if e, applies := n.source.(*core.Apply); applies && e.Notation == core.Juxtaposed && n.op == opApply && len(n.parts) == 2 {
			l.Expression = &core.Apply{Function: n.parts[1].source, Arguments: []core.Expression{n.parts[0].source}}
		}
		if n.phrase != nil {
			l.Form = Defining
		}
	}
	return l
}
