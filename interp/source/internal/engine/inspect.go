package engine

// This file shows the parts of a machine.

import (
	"cmp"
	"iter"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/source/internal/value"
)

// A Call is a call that has not returned, or the program itself.
type Call struct {
	Name        string
	Environment *Frame
	// Span is the code that runs next, or the call that is waited for. It is nowhere in the library.
	Span         analysis.Span
	Index, Depth int
}

// Calls goes through the calls, the innermost first. A last call has replaced its
// caller, unless it is into the library. All that one such call does counts as one.
func (m *Machine) Calls() iter.Seq[Call] {
	return func(yield func(Call) bool) {
		var blame *item // of the call before
		index := 0
		next := func(environment *Frame, at *item) bool {
			if environment == nil || blame != nil && environment.blame == blame {
				return true
			}
			blame, index = environment.blame, index+1
			return yield(callOf(environment, at, index-1))
		}
		if len(m.agenda) == 0 || !next(m.environment, m.agenda[len(m.agenda)-1].item) {
			return
		}
		pass := func(e *entry) bool { return (blame == nil || next(e.handing, blame)) && next(e.waiting, e.item) }
		for e := range m.entries(0) {
			if !pass(e) {
				return
			}
		}
		pass(&m.bottom)
	}
}

func callOf(environment *Frame, at *item, index int) Call {
	call := Call{Name: "the program", Environment: environment, Index: index, Depth: environment.depth}
	if environment.InLibrary() {
		call.Name = calleeOf(environment.blame)
		return call
	}
	if scope := environment.Scope; scope != nil && scope.Function != nil {
		call.Name = cmp.Or(scope.Function.Name, "a lambda")
	}
	if !at.library {
		call.Span = at.span
	}
	return call
}

// Innermost returns the innermost call of the student's code, or else the top level.
func (m *Machine) Innermost() Call {
	for call := range m.Calls() {
		if !call.Environment.InLibrary() {
			return call
		}
	}
	return Call{Name: "the program", Environment: m.top}
}

// Environment is the current frame.
func (m *Machine) Environment() *Frame { return m.environment }

// Recent lists the latest frames, live or dead, and in a traced run all of them.
func (m *Machine) Recent() []*Frame { return m.recent }

// Stash returns the values, the top last.
func (m *Machine) Stash() []value.Value { return m.stash }

// An AgendaItem is an entry as it is shown.
type AgendaItem struct {
	Text, Rule string
	Span       analysis.Span
	// Saved is the frame that a restore goes back to.
	Saved *Frame
}

// Agenda lists the items, the top first.
func (m *Machine) Agenda() interp.List[AgendaItem] {
	return interp.List[AgendaItem]{Len: m.buried + len(m.agenda), Slice: func(start, end int) (items []AgendaItem) {
		for e := range m.entries(start) {
			if len(items) == end-start {
				break
			}
			shown := AgendaItem{Text: e.text(), Rule: ruleNames[e.rule]}
			if !e.library {
				shown.Span = e.span
			}
			if e.rule == ruleRestore {
				shown.Text, shown.Saved = "restore "+e.saved.Name(), e.saved
			}
			items = append(items, shown)
		}
		return items
	}}
}
