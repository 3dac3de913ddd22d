package engine

// This file has the rules, apart from those of calls, operators and arrays. A
// rule that fails leaves the machine as it was.

import (
	"fmt"
	"slices"

	"github.com/notional-machines/notional/internal/source/tree"
	"github.com/notional-machines/notional/interp/source/internal/library"
	"github.com/notional-machines/notional/interp/source/internal/value"
)

// step applies the rule of the agenda's top.
func (m *Machine) step() (err error) {
	top := m.agenda[len(m.agenda)-1]
	m.agenda = m.agenda[:len(m.agenda)-1]
	switch it := top.item; it.rule {
	case ruleLiteral:
		m.push(it.value)
	case ruleName:
		err = m.name(it)
	case ruleOperator:
		err = m.operate(it)
	case rulePop:
		m.drop(1)
	case ruleBranch:
		err = m.branch(it)
	case ruleBlock:
		m.block(it)
	case ruleAssign:
		err = m.assign(it)
	case ruleLambda:
		m.made.closures++
		m.push(&Closure{it.function, m.environment, m.made.closures})
	case ruleCall:
		err = m.call(it)
	case ruleReset:
		m.reset(m.peek(0))
	case ruleMarker:
		m.stash = append(m.stash[:top.height], value.Undefined)
	case ruleRestore:
		if m.environment = top.saved; len(m.agenda) == 0 && len(m.below) > 0 {
			m.leaveSegment()
		}
	case ruleLoop:
		m.loop(it)
	case ruleWhile:
		err = m.while(it)
	case ruleCopy:
		m.copyFrame()
	case ruleBreak, ruleContinue:
		m.jump(it)
	case ruleCollect:
		m.replace(it.count, m.NewArray(slices.Clone(m.stash[len(m.stash)-it.count:])))
	case ruleGet:
		err = m.get()
	case ruleSet:
		err = m.set()
	default:
		m.schedule(it.parts)
	}
	if err != nil {
		m.agenda = append(m.agenda, top)
	}
	return err
}

func (m *Machine) push(v value.Value) { m.stash = append(m.stash, v) }

// peek returns the value that has some others above it on the stash.
func (m *Machine) peek(above int) value.Value { return m.stash[len(m.stash)-1-above] }

func (m *Machine) drop(count int) { m.stash = m.stash[:len(m.stash)-count] }

func (m *Machine) replace(count int, v value.Value) {
	m.stash = append(m.stash[:len(m.stash)-count], v)
}

func (m *Machine) frameOf(it *item) *Frame {
	frame := m.environment
	for range it.hops {
		frame = frame.Parent
	}
	return frame
}

func (m *Machine) name(it *item) error {
	v := it.value
	if v == nil {
		if v = m.frameOf(it).Values[it.variable.Index]; v == nil {
			return unassigned(it.variable)
		}
	}
	m.push(v)
	return nil
}

func unassigned(variable *tree.Variable) error {
	if variable.Role == tree.Imported {
		return &library.Fault{Code: "unsupported", Message: variable.Name + " is imported, and Notional has no modules"}
	}
	return &library.Fault{Code: "unassigned", Message: fmt.Sprintf(
		"%s has no value yet: its declaration on line %d has not run", variable.Name, variable.Declaration.Span().Line())}
}

func (m *Machine) assign(it *item) error {
	frame, index := m.frameOf(it), it.variable.Index
	if frame.Values[index] == nil && !it.declares {
		return unassigned(it.variable)
	}
	if m.mindful {
		if err := m.mind(Cell{Number: frame.Origin, Index: index}, frame, m.peek(0)); err != nil {
			return err
		}
	}
	frame.Values[index] = m.peek(0)
	return nil
}

func (m *Machine) condition() (bool, error) {
	holds, ok := m.peek(0).(bool)
	if !ok {
		return false, &library.Fault{Code: "type", Message: "a condition must be true or false, but this is " + value.Describe(m.peek(0))}
	}
	m.drop(1)
	return holds, nil
}

func (m *Machine) branch(it *item) error {
	holds, err := m.condition()
	if holds {
		m.schedule(it.parts)
	} else if err == nil {
		m.schedule(it.otherwise)
	}
	return err
}

// newFrame makes a frame of unassigned names. Most take one allocation.
func (m *Machine) newFrame(parent *Frame, scope *tree.Scope) (frame *Frame) {
	if size := len(scope.Variables); size <= 2 {
		small := new(struct {
			Frame
			values [2]value.Value
		})
		frame, small.Values = &small.Frame, small.values[:size]
	} else {
		frame = &Frame{Values: make([]value.Value, size)}
		m.fuel -= size
	}
	m.made.frames++
	frame.Parent, frame.Scope, frame.Number, frame.Origin = parent, scope, m.made.frames, m.made.frames
	frame.depth, frame.blame = m.environment.depth, m.environment.blame
	return frame
}

// needsRestore reports whether anything on the agenda runs in the current environment.
func (m *Machine) needsRestore() bool {
	return len(m.agenda) > 0 && m.agenda[len(m.agenda)-1].rule != ruleRestore
}

func (m *Machine) block(it *item) {
	if m.needsRestore() {
		m.agenda = append(m.agenda, entry{item: it.restore, saved: m.environment})
	}
	if m.environment = m.newFrame(m.environment, it.scope); it.scope == m.programScope {
		m.top = m.environment
	}
	m.schedule(it.parts)
}

// loop puts the loop's value so far on the stash, and goes to the test.
func (m *Machine) loop(it *item) {
	while, test := it.parts[0], it.parts[1]
	m.agenda = append(m.agenda, entry{item: while, saved: m.environment, height: len(m.stash)}, entry{item: test})
	m.push(value.Undefined)
}

// while starts another pass, whose value replaces that of the last.
func (m *Machine) while(it *item) error {
	again, err := m.condition()
	if again {
		m.drop(1)
		m.agenda = append(m.agenda, entry{item: it, saved: m.environment, height: len(m.stash)})
		m.schedule(it.parts)
	}
	return err
}

// copyFrame gives the next pass of a for loop its own control variable.
func (m *Machine) copyFrame() {
	old := m.environment
	m.environment = m.newFrame(old.Parent, old.Scope)
	m.environment.Origin, m.environment.Values[0] = old.Origin, old.Values[0]
}

// jump drops the rest of the pass, or for break the rest of the loop.
func (m *Machine) jump(it *item) {
	at := m.nearest(ruleWhile)
	while := m.agenda[at]
	if it.rule == ruleContinue {
		at += 1 + while.count
	}
	if m.agenda, m.environment = m.agenda[:at], while.saved; len(m.stash) == while.height {
		m.push(value.Undefined)
	}
	m.replace(len(m.stash)-while.height, m.peek(0))
}
