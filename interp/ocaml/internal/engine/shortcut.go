package engine

// This file evaluates in one go, in plain code, what calls no function and has
// no effect. As nothing has happened until it is done, it can give up at any
// point, and leave an exception to the rules.

import (
	"cmp"

	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

// A shortcut has a bounded height and width, since it uses Go's stack.
const maxShortcutHeight, maxShortcutWidth = 12, 4

// An inline is an operator that a shortcut applies to integers itself.
type inline uint8

const (
	plus inline = iota + 1
	minus
	times
	// A comparison has a bit for each outcome that makes it true.
	ifLess, ifEqual, ifGreater inline = 4, 8, 16
)

var inlined = map[string]inline{
	"+": plus, "-": minus, "*": times,
	"<": ifLess, "<=": ifLess | ifEqual, "=": ifEqual, "<>": ifLess | ifGreater, ">=": ifEqual | ifGreater, ">": ifGreater,
}

func (i inline) apply(a, b int64) Value {
	switch {
	case i == plus:
		return value.Int(a + b)
	case i == minus:
		return value.Int(a - b)
	case i == times:
		return value.Int(a * b)
	case a < b:
		return value.Bool(i&ifLess != 0)
	case a > b:
		return value.Bool(i&ifGreater != 0)
	}
	return value.Bool(i&ifEqual != 0)
}

func (n *node) findShortcut() {
	switch n.op {
	case opConstant, opLocal, opFar, opGlobal, opFunction, opLazy, opAnd, opOr, opIf:
	case opTuple, opList, opArray, opCons, opConstruct, opRecord, opField:
	case opOperator:
		if n.builtin.Effect != Pure {
			return
		}
	default:
		return
	}
	height := uint8(0)
	for _, inner := range append([]*node{n.body, n.otherwise}, n.parts...) {
		if inner != nil {
			height = max(height, cmp.Or(inner.shortcut, maxShortcutHeight))
		}
	}
	if height < maxShortcutHeight && len(n.parts) <= maxShortcutWidth {
		n.shortcut = height + 1
	}
}

// shortcut also is the rule of the nodes that have no parts.
func (m *Machine) shortcut(n *node, env *Environment) (v Value, done bool) {
	switch n.op {
	case opLocal:
		return env.at(n.index), true
	case opFar:
		return m.ladder.at(env, int(n.height), n.index), true
	case opConstant:
		return n.constant, true
	case opGlobal:
		return *n.global, *n.global != value.Unmade
	case opFunction:
		return newClosure(n, env), true
	case opLazy:
		return value.Box(value.KindLazy, &value.Lazy{Value: newClosure(n, env)}), true
	case opIf, opAnd, opOr:
		switch v, done = m.shortcut(n.parts[0], env); {
		case done && v.Bool() != (n.op == opOr):
			return m.shortcut(n.body, env)
		case !done || n.op != opIf:
			return v, done
		case n.otherwise != nil:
			return m.shortcut(n.otherwise, env)
		}
		return value.Unit, true
	}
	if n.inline == 0 {
		return m.shortcutParts(n, env)
	}
	var left Value
	right := n.parts[0].constant
	if n.parts[0].op != opConstant {
		if right, done = m.shortcut(n.parts[0], env); !done {
			return v, false
		}
	}
	if part := n.parts[1]; part.op == opLocal {
		left = env.at(part.index)
	} else if left, done = m.shortcut(part, env); !done {
		return v, false
	}
	if !left.IsInt() || !right.IsInt() {
		return m.tryBuiltin(n.builtin, right, left)
	}
	return n.inline.apply(left.Int(), right.Int()), true
}

func (m *Machine) shortcutParts(n *node, env *Environment) (v Value, done bool) {
	var parts [maxShortcutWidth]Value
	for i, part := range n.parts {
		if parts[i], done = m.shortcut(part, env); !done {
			return v, false
		}
	}
	if n.op == opOperator {
		return m.tryBuiltin(n.builtin, parts[:len(n.parts)]...)
	}
	return m.build(n, parts[:len(n.parts)]), true
}

func (m *Machine) tryBuiltin(b *Builtin, lastFirst ...Value) (v Value, done bool) {
	if m.costly != nil {
		return v, false
	}
	fuel := m.fuel
	v, err := b.Run(m, m.gather(nil, lastFirst))
	if err != nil && fuel-m.fuel >= sliceLength {
		m.costly = b
	}
	return v, err == nil
}
