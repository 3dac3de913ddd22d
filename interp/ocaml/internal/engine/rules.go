package engine

// This file has the transitions of the machine. In stepped code, each is one
// step of the derivation.

import (
	"slices"

	"github.com/notional-machines/notional/internal/ocaml/core"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

// A term is the machine's state: a focus, inside the frames around it.
type term struct {
	focus       focus
	node        *node        // that is being evaluated
	environment *Environment // of that node
	value       Value        // that is being given or raised
	// depth counts the student's calls that the focus is in, last calls included.
	depth  int
	frames []frame
	// values has those of the parts that the frames have evaluated.
	values []Value
	fault  fault
	arena  arena
	// costly is a builtin that took long to fail in a shortcut. No shortcut tries
	// another until the rules have come to it.
	costly *Builtin
}

type focus uint8

const (
	resting    focus = iota // between phrases
	evaluating              // Eval(node, environment)
	giving                  // Val value
	raising                 // Raise value
)

// A frame is an expression with a hole in it.
type frame struct {
	node        *node
	environment *Environment
	depth       int
	hole        hole
	// base is where the frame's own values begin.
	base int32
	// used is how much of the arena was when the frame was made.
	used uint32
}

// A hole is the index of one of a node's parts, or one of these.
type hole int32

const (
	inBody     hole = -1 - iota // of a loop; the values are the counter and the limit
	inGuard                     // the values are the subject, the case and the guard's environment
	inPattern                   // a `lazy` one; the values are the subject and the case
	inFunction                  // of an application; the values are its arguments
	inLazy                      // that is being forced, which is the value
	inLibrary                   // a call of the library's function, which is the value
	inCallback                  // a builtin's; the value is the builtin that goes on
)

func (m *Machine) evaluate(n *node, env *Environment) {
	m.focus, m.node, m.environment = evaluating, n, env
}

func (m *Machine) give(v Value) { m.focus, m.value = giving, v }

func (m *Machine) push(n *node, env *Environment, at hole, values ...Value) {
	m.frames = append(m.frames, frame{n, env, m.depth, at, int32(len(m.values)), m.arena.used})
	m.values = append(m.values, values...)
}

// enter begins on Eval(n, env).
func (m *Machine) enter(n *node, env *Environment) {
	for n.op == opIf && n.otherwise != nil && n.parts[0].shortcut != 0 {
		condition, done := m.shortcut(n.parts[0], env)
		if !done {
			break
		}
		if condition.Bool() {
			n = n.body
		} else {
			n = n.otherwise
		}
	}
	if n.shortcut != 0 {
		if v, done := m.shortcut(n, env); done {
			m.give(v)
			return
		}
	}
	if n.op == opLetRec {
		env = m.open(n, env)
	}
	m.advance(n, env, 0, len(m.values))
}

// advance marks a node's next part with Eval or, if all have their values, combines those.
func (m *Machine) advance(n *node, env *Environment, next, base int) {
	for ; next < len(n.parts); next++ {
		part := n.parts[next]
		if part.shortcut != 0 {
			if part.op == opLocal {
				m.values = append(m.values, env.at(part.index))
				continue
			}
			if v, done := m.shortcut(part, env); done {
				m.values = append(m.values, v)
				continue
			}
		}
		m.frames = append(m.frames, frame{n, env, m.depth, hole(next), int32(base), m.arena.used})
		m.evaluate(part, env)
		return
	}
	switch n.op {
	case opApply:
		function := m.values[len(m.values)-1]
		m.values = m.values[:len(m.values)-1]
		m.apply(n, env, function, base)
	case opInfix:
		function, _ := m.shortcut(n.body, env)
		m.apply(n, env, function, base)
	case opOperator:
		if n.inline == 0 || !m.values[base].IsInt() {
			m.callBuiltin(n, env, n.builtin, base)
			return
		}
		m.give(n.inline.apply(m.values[base+1].Int(), m.values[base].Int()))
		m.values = m.values[:base]
	case opCons:
		m.give(value.Cons(m.values[base+1], m.values[base]))
		m.values = m.values[:base]
	default:
		parts := m.values[base:]
		m.values = m.values[:base]
		m.combine(n, env, parts)
	}
}

// combine is a node's own rule. The parts are good until a value is pushed.
func (m *Machine) combine(n *node, env *Environment, parts []Value) {
	switch n.op {
	case opIf:
		switch {
		case parts[0].Bool():
			m.evaluate(n.body, env)
		case n.otherwise != nil:
			m.evaluate(n.otherwise, env)
		default:
			m.give(value.Unit)
		}
	case opAnd, opOr:
		if parts[0].Bool() == (n.op == opOr) {
			m.give(parts[0])
		} else {
			m.evaluate(n.body, env)
		}
	case opSequence:
		m.evaluate(n.body, env)
	case opLet, opMatch:
		subject := parts[0]
		if len(parts) > 1 {
			subject = value.Tuple(slices.Clone(parts)...)
		}
		m.choose(n, env, subject, 0, false)
	case opLetRec:
		m.tie(n, env, parts)
	case opTry:
		m.give(parts[0])
	case opWhile:
		if m.give(value.Unit); parts[0].Bool() {
			m.push(n, env, inBody)
			m.evaluate(n.body, env)
		}
	case opFor:
		if m.give(value.Unit); (parts[1].Int()-parts[0].Int())*int64(n.index) >= 0 {
			m.pass(n, env, parts[0], parts[1])
		}
	case opSetField:
		if m.give(value.Unit); m.Assign(parts[1], n.index, parts[0]) != nil {
			m.fail(n, env, errEffect)
		}
	case opAssert:
		if m.give(value.Unit); !parts[0].Bool() {
			m.raise(n, env, m.located("Assert_failure", n))
		}
	case opUnsupported:
		m.fail(n, env, Raise("Failure", n.constant))
	case opConstant, opLocal, opFar, opGlobal, opFunction, opLazy:
		v, made := m.shortcut(n, env)
		if m.give(v); !made {
			m.fail(n, env, Failure(n.source.(*core.Use).Name+" has no value, as its definition has not finished"))
		}
	default:
		m.give(m.build(n, parts))
	}
}

// pass begins one pass of a `for`.
func (m *Machine) pass(n *node, env *Environment, counter, limit Value) {
	m.push(n, env, inBody, counter, limit)
	m.evaluate(n.body, m.extend(n, env, n.variables, []Value{counter}))
}

// resume fills the innermost frame's hole with the value of the focus.
func (m *Machine) resume() {
	f := m.frames[len(m.frames)-1]
	m.frames, m.depth, m.arena.used = m.frames[:len(m.frames)-1], f.depth, f.used
	n, env, base := f.node, f.environment, int(f.base)
	switch {
	case f.hole >= 0:
		m.values = append(m.values, m.value)
		m.advance(n, env, int(f.hole)+1, base)
		return
	case f.hole == inFunction:
		m.apply(n, env, m.value, base)
		return
	}
	own := m.values[base:]
	m.values = m.values[:base]
	switch f.hole {
	case inBody:
		if m.fuel -= int64(n.cost); n.op == opWhile {
			m.evaluate(n, env)
		} else if m.give(value.Unit); own[0] != own[1] {
			m.pass(n, env, value.Int(own[0].Int()+int64(n.index)), own[1])
		}
	case inGuard, inPattern:
		index := int(own[1].Int())
		switch k := &n.cases[index]; {
		case f.hole == inPattern:
			m.choose(n, env, own[0], index, k.exception)
		case m.value.Bool():
			m.evaluate(k.body, guardEnvironment(own))
		default:
			m.choose(n, env, own[0], index+1, k.exception)
		}
	case inLazy:
		*own[0].Lazy() = value.Lazy{Value: m.value, Finished: true}
	case inCallback:
		rest := own[0]
		m.values = append(m.values, m.value)
		m.apply(n, env, rest, base)
	}
}

func guardEnvironment(own []Value) *Environment {
	return value.Unbox[closure](own[2], value.KindAbstract).environment
}
