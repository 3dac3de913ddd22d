package engine

// This file notes what a step binds or assigns, for a debugger. A place is named
// by numbers that are the same in every replay, so that none needs tracking.

import (
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

type watcher struct {
	noting bool
	// changes has those of the goal's watches that are still to be reported.
	changes []interp.Change
	// marked is the step whose doings are kept.
	marked int64
	doings []Doing
}

// A Doing is a binding that a step has made, or else a part that it has assigned.
type Doing struct {
	Binding Binding
	Whole   Value
	Index   int
}

// A BindingKey is the key of a variable's place.
type BindingKey struct {
	Environment uint32
	Name        string
}

// A PartKey is the key of a field's or an element's place.
type PartKey struct {
	Location uint32
	Index    int
}

// maxDoings is the most that are kept of one step.
const maxDoings = 100

// Mark makes the machine keep what the next step does.
func (m *Machine) Mark() { m.marked, m.doings = m.steps+1, nil }

// Doings returns what the last step did, if it was marked.
func (m *Machine) Doings() (doings []Doing, known bool) {
	return m.doings, m.marked == m.steps && m.steps > 0
}

func (m *Machine) noteBinding(env *Environment) {
	b := m.binding(env)
	m.note(b.Key(), env.value, Doing{Binding: b})
}

func (m *Machine) noteAssignment(whole Value, index int) {
	m.note(PartKey{whole.Number(), index}, whole.Parts()[index], Doing{Whole: whole, Index: index})
}

func (m *Machine) note(key any, v Value, doing Doing) {
	if m.marked == m.steps && len(m.doings) < maxDoings {
		m.doings = append(m.doings, doing)
	}
	for _, place := range m.goal.Watches {
		if place.Key == key {
			text := value.Printer{Limit: 20}.Print(v)
			m.changes = append(m.changes, interp.Change{Place: place, Value: text, Thread: Thread, Span: m.sites[m.site].Span})
		}
	}
}
