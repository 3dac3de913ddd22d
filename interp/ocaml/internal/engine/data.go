package engine

// This file builds and changes data.

import (
	"slices"

	"github.com/notional-machines/notional/internal/ocaml/core"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

// build combines the values of a node's parts, in the order of their evaluation.
func (m *Machine) build(n *node, parts []Value) Value {
	switch n.op {
	case opCons:
		return value.Cons(parts[1], parts[0])
	case opField:
		return parts[0].Parts()[n.index]
	case opList:
		list := value.Nil
		for _, element := range parts {
			list = value.Cons(element, list)
		}
		return list
	case opRecord:
		return m.record(n.source.(*core.Record), parts)
	}
	var v Value
	switch n.op {
	case opConstruct:
		v = value.Construct(n.source.(*core.Construct).Constructor)
	case opArray:
		v = m.NewArray(make([]Value, len(parts)))
	default:
		v = value.Tuple(make([]Value, len(parts))...)
	}
	own := v.Parts()
	if copy(own, parts); !n.leftToRight {
		slices.Reverse(own)
	}
	return v
}

func (m *Machine) record(e *core.Record, parts []Value) Value {
	v := m.NewRecord(e.Type)
	fields := v.Parts()
	if e.Base != nil {
		copy(fields, parts[0].Parts())
	}
	for i, field := range e.Fields {
		if field != nil {
			fields[i], parts = parts[len(parts)-1], parts[:len(parts)-1]
		}
	}
	return v
}

// NewRecord returns a record whose fields are yet to be set.
func (m *Machine) NewRecord(t *core.RecordType) Value {
	if slices.ContainsFunc(t.Fields, func(f core.FieldName) bool { return f.Mutable }) {
		return m.locate(value.Record(t))
	}
	return value.Record(t)
}

// NewArray returns an array that shares its elements.
func (m *Machine) NewArray(elements []Value) Value {
	if len(elements) == 0 {
		return value.Array(nil)
	}
	return m.locate(value.Array(elements))
}

// locate gives a mutable value the number that names its place in the store.
func (m *Machine) locate(v Value) Value {
	m.locations = m.locations%value.MaxLength + 1
	return v.Numbered(m.locations)
}

// Assign changes a field of a record or an element of an array.
func (m *Machine) Assign(whole Value, index int, v Value) error {
	if m.guard != nil && whole.Number() <= m.guard.locations {
		return errEffect
	}
	if whole.Parts()[index] = v; m.noting {
		m.noteAssignment(whole, index)
	}
	return nil
}

// tie gives the variables of a `let rec` their values. Data that mentions one of
// them has its binding in that place so far, and now gets the value.
func (m *Machine) tie(n *node, env *Environment, parts []Value) {
	data := slices.Clone(parts)
	for i, binding := len(n.cases)-1, env; i >= 0; i, binding = i-1, binding.outer {
		if function := n.cases[i].body; function != nil {
			binding.value = newClosure(function, env)
		} else {
			binding.value, parts = parts[len(parts)-1], parts[:len(parts)-1]
		}
		if m.noting && !n.library {
			m.noteBinding(binding)
		}
	}
	for seen := map[Value]bool{}; len(data) > 0; {
		own := data[len(data)-1].Parts()
		data = data[:len(data)-1]
		m.Spend(int64(len(own)))
		for i, part := range own {
			if part.Kind() == value.KindUnmade {
				own[i] = value.Unbox[Environment](part, value.KindUnmade).value
			} else if len(part.Parts()) > 0 && !seen[part] {
				seen[part], data = true, append(data, part)
			}
		}
	}
	if n.phrase != nil {
		m.define(n, env, value.Unit)
	} else {
		m.evaluate(n.body, env)
	}
}

// open returns the environment of a `let rec`, in which its variables stand for themselves.
func (m *Machine) open(n *node, env *Environment) *Environment {
	if !n.library {
		m.environments++
	}
	for _, variable := range n.variables {
		env = &Environment{outer: env, variable: variable}
		if env.value = value.Box(value.KindUnmade, env); !n.library {
			env.number = m.environments
		}
	}
	return env
}
