package engine

// This file applies functions.

import (
	"slices"

	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

// apply applies a function to the values from base on, whose last is the first argument.
func (m *Machine) apply(n *node, env *Environment, function Value, base int) {
	if function.Kind() == value.KindBuiltin {
		m.callBuiltin(n, env, builtinOf(function), base)
		return
	}
	c := closureOf(function)
	f, inner := c.function, c.environment
	if !f.library {
		m.depth++
	}
	if f.library != n.library {
		base = m.cross(n, env, function, base)
	}
	m.release()
	transient := f.arity > 0 && int(f.arity) <= len(m.values)-base
	for {
		last := len(m.values) - 1
		argument, k := m.values[last], &f.cases[0]
		m.values = m.values[:last]
		simple := k.isVariable()
		if simple {
			inner = m.bind(f, inner, k.variables[0], argument, transient, true)
		}
		if last > base {
			if simple && k.body.op == opFunction { // whose closure need not be made
				f = k.body
				continue
			}
			m.frames = append(m.frames, frame{n, env, m.depth, inFunction, int32(base), m.arena.used})
			if !f.library {
				m.frames[len(m.frames)-1].depth--
			}
		}
		if m.fuel -= int64(f.cost); simple {
			m.evaluate(k.body, inner)
		} else {
			m.choose(f, inner, argument, 0, false)
		}
		return
	}
}

// cross is for a call into or out of the library. A frame keeps the student's
// call, to be shown and to be blamed, unless the library's last call leaves it.
// It returns the new base of the arguments.
func (m *Machine) cross(n *node, env *Environment, function Value, base int) int {
	if !n.library {
		m.frames = append(m.frames, frame{n, env, m.depth, inLibrary, int32(base), m.arena.used})
		m.values, m.absorbed = slices.Insert(m.values, base, function), true
		return base + 1
	}
	if last := len(m.frames) - 1; last >= 0 && m.frames[last].hole == inLibrary {
		m.frames, m.values = m.frames[:last], slices.Delete(m.values, base-1, base)
		return base - 1
	}
	return base
}

// gather returns a builtin's arguments in their order. They are good until the next call.
func (m *Machine) gather(given, lastFirst []Value) []Value {
	m.arguments = append(m.arguments[:0], given...)
	for i := len(lastFirst) - 1; i >= 0; i-- {
		m.arguments = append(m.arguments, lastFirst[i])
	}
	return m.arguments
}

func (m *Machine) callBuiltin(n *node, env *Environment, b *Builtin, base int) {
	rest := max(base, len(m.values)-(b.Arity-len(b.Given)))
	arguments := m.gather(b.Given, m.values[rest:])
	if m.values = m.values[:rest]; len(arguments) < b.Arity {
		partial := *b
		partial.Given = slices.Clone(arguments)
		m.give(partial.Value())
		return
	}
	if rest > base {
		m.frames = append(m.frames, frame{n, env, m.depth, inFunction, int32(base), m.arena.used})
	}
	if b == m.costly {
		m.costly = nil
	}
	if m.guard != nil && b.Effect == Acts {
		m.fail(n, env, errEffect)
	} else if result, err := b.Run(m, arguments); err == nil {
		m.give(result)
	} else if m.fail(n, env, err); m.focus == raising && !n.library && b.Effect != Raises {
		m.fault.culprit = b.Name
	}
}

// force gives the result of a lazy value, which is evaluated only once.
func (m *Machine) force(n *node, env *Environment, lazy *value.Lazy) {
	switch {
	case lazy.Failed:
		m.raise(n, env, lazy.Value)
	case lazy.Finished:
		m.give(lazy.Value)
	case lazy.Started:
		m.fail(n, env, Raise("Lazy.Undefined"))
	case m.guard != nil:
		m.fail(n, env, errEffect)
	default:
		lazy.Started = true
		m.push(n, env, inLazy, value.Box(value.KindLazy, lazy))
		m.values = append(m.values, value.Unit)
		m.apply(n, env, lazy.Value, len(m.values)-1)
	}
}
