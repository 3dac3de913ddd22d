package engine

// This file matches values against patterns.

import (
	"slices"

	"github.com/notional-machines/notional/internal/ocaml/core"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

type test uint8

const (
	anything  test = iota
	identical      // to the constant
	equal          // to the constant, a float or a string
	within         // the range of characters
	nonEmpty       // a list whose head and tail match the parts
	made           // by the constructor, and as for shaped
	shaped         // it has as many parts, and they match
	listed         // a list of the parts
	either         // of the parts
	forced         // a lazy value whose result matches the part
)

// A pattern that is nil matches anything.
type pattern struct {
	test      test
	low, high byte
	// slot, unless it is -1, is where the value is put for a variable.
	slot        int
	constant    Value
	constructor *core.Constructor
	parts       []*pattern
}

// slots numbers the variables of one pattern.
type slots struct {
	variables []*core.Variable
	// known has the slots of those in or-patterns, which each alternative binds again.
	known map[*core.Variable]int
}

func (s *slots) of(v *core.Variable) int {
	slot, again := s.known[v]
	if !again {
		if slot, s.variables = len(s.variables), append(s.variables, v); s.known != nil {
			s.known[v] = slot
		}
	}
	return slot
}

func (s *slots) compile(source core.Pattern) *pattern {
	p := &pattern{slot: -1}
	var parts []core.Pattern
	switch source := source.(type) {
	case *core.Bind:
		if source.Pattern != nil {
			p.test, p.parts = either, []*pattern{s.compile(source.Pattern)}
		}
		p.slot = s.of(source.Variable)
	case *core.Constant:
		p.test, p.constant = identical, value.Constant(source)
		if kind := p.constant.Kind(); kind == value.KindFloat || kind == value.KindString {
			p.test = equal
		}
	case *core.RangePattern:
		p.test, p.low, p.high = within, source.Low, source.High
	case *core.ConstructPattern:
		if p.test, p.constructor, parts = made, source.Constructor, source.Arguments; source.Constructor == core.Cons {
			p.test = nonEmpty
		} else if len(parts) == 0 {
			p.test, p.constant = identical, value.Construct(source.Constructor)
		}
	case *core.TuplePattern:
		p.test, parts = shaped, source.Elements
	case *core.ArrayPattern:
		p.test, parts = shaped, source.Elements
	case *core.RecordPattern:
		p.test, parts = shaped, source.Fields
	case *core.ListPattern:
		p.test, parts = listed, source.Elements
	case *core.OrPattern:
		if p.test, parts = either, source.Alternatives; s.known == nil {
			s.known = map[*core.Variable]int{}
		}
	case *core.LazyPattern:
		p.test, parts = forced, []core.Pattern{source.Pattern}
	default:
		return nil
	}
	for _, part := range parts {
		p.parts = append(p.parts, s.compile(part))
	}
	return p
}

// matches fills the slots. If the answer depends on a lazy value that has yet
// to be forced, it notes that one in m.unforced.
func (m *Machine) matches(p *pattern, v Value) bool {
	if p == nil {
		return true
	}
	if p.slot >= 0 {
		m.slots[p.slot] = v
	}
	switch p.test {
	case identical:
		return v == p.constant
	case equal:
		order, _, _ := value.Compare(v, p.constant, false)
		return order == 0
	case within:
		return p.low <= v.Char() && v.Char() <= p.high
	case nonEmpty:
		cell := v.Cell()
		return cell != nil && m.matches(p.parts[0], cell[0]) && m.matches(p.parts[1], cell[1])
	case made:
		return v.Constructor() == p.constructor && m.matchesAll(p.parts, v.Parts())
	case shaped:
		return m.matchesAll(p.parts, v.Parts())
	case listed:
		return m.matchesList(p.parts, v)
	case either:
		return slices.ContainsFunc(p.parts, func(alternative *pattern) bool { return m.matches(alternative, v) })
	case forced:
		lazy := v.Lazy()
		if lazy.Finished && !lazy.Failed {
			return m.matches(p.parts[0], lazy.Value)
		}
		if m.unforced == nil {
			m.unforced = lazy
		}
		return false
	}
	return true
}

func (m *Machine) matchesAll(patterns []*pattern, values []Value) bool {
	if len(patterns) != len(values) {
		return false
	}
	for i, p := range patterns {
		if !m.matches(p, values[i]) {
			return false
		}
	}
	return true
}

func (m *Machine) matchesList(patterns []*pattern, list Value) bool {
	for _, p := range patterns {
		cell := list.Cell()
		if cell == nil || !m.matches(p, cell[0]) {
			return false
		}
		list = cell[1]
	}
	return list.Cell() == nil
}

// choose goes on with the first case of a node, from an index on, that fits a
// value or an exception.
func (m *Machine) choose(n *node, env *Environment, v Value, from int, exception bool) {
	for i := from; i < len(n.cases); i++ {
		k := &n.cases[i]
		if k.exception != exception {
			continue
		}
		fits := m.matches(k.pattern, v)
		if lazy := m.unforced; lazy != nil {
			m.unforced = nil
			m.push(n, env, inPattern, v, value.Int(i))
			m.force(n, env, lazy)
			return
		}
		if !fits {
			continue
		}
		switch inner := m.extend(n, env, k.variables, m.slots); {
		case k.guard != nil:
			m.push(n, env, inGuard, v, value.Int(i), value.Box(value.KindAbstract, &closure{environment: inner}))
			m.evaluate(k.guard, inner)
		case n.phrase != nil:
			m.define(n, inner, v)
		default:
			m.evaluate(k.body, inner)
		}
		return
	}
	if exception {
		m.propagate(v)
		return
	}
	m.raise(n, env, m.located("Match_failure", n))
	m.fault.unmatched = new(v)
}

// extend returns {variables → values} + env.
func (m *Machine) extend(n *node, env *Environment, variables []int32, values []Value) *Environment {
	for i, variable := range variables {
		env = m.bind(n, env, variable, values[i], n.transient, i == 0)
	}
	return env
}

// bind adds one binding, which is the first of its update or else joins the last.
func (m *Machine) bind(n *node, outer *Environment, variable int32, v Value, transient, first bool) *Environment {
	if transient {
		env := m.arena.allocate()
		env.value, env.outer = v, outer
		return env
	}
	env := &Environment{v, outer, variable, 0}
	if !n.library {
		if first {
			m.environments++
		}
		if env.number = m.environments; m.noting {
			m.noteBinding(env)
		}
	}
	return env
}
