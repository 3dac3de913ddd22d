package ocaml

// This file shows the machine to a debugger as one thread with a stack of calls.

import (
	"cmp"
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/ocaml/internal/engine"
)

func (*machine) Pending(int) interp.List[string] { return interp.ListOf[string](nil) }
func (*machine) Waits(int) []interp.Wait         { return nil }
func (*machine) Track(interp.Place)              {}

func (m *machine) Threads() interp.List[interp.Thread] {
	if !m.Busy() {
		return interp.List[interp.Thread]{}
	}
	return interp.ListOf([]interp.Thread{m.Thread(engine.Thread)})
}

func (m *machine) Thread(id int) interp.Thread {
	if id != engine.Thread || !m.Busy() {
		return interp.Thread{ID: id, Status: interp.Terminated}
	}
	return interp.Thread{ID: id, Status: interp.Runnable, Span: m.Span()}
}

func (m *machine) Frames(thread int) (frames interp.List[interp.Frame]) {
	if thread != engine.Thread {
		return frames
	}
	for range m.Calls() {
		frames.Len++
	}
	frames.Slice = func(start, end int) (page []interp.Frame) {
		index := 0
		for call := range m.Calls() {
			if index >= start {
				page = append(page, m.frame(index, call))
			}
			if index++; index >= end {
				break
			}
		}
		return page
	}
	return frames
}

func (m *machine) Innermost(thread int) interp.Frame {
	index := 0
	for call := range m.Calls() {
		if thread == engine.Thread && call.Span.File != nil {
			return m.frame(index, call)
		}
		index++
	}
	return m.frame(0, engine.Call{Environment: m.Top()})
}

func (m *machine) frame(index int, call engine.Call) interp.Frame {
	return interp.Frame{Name: cmp.Or(call.Name, "the top level"), Span: call.Span, Index: index, Depth: call.Depth, Context: context{m, call}}
}

func (m *machine) Exception() (exception interp.Item, causes []interp.Item) {
	if focus := m.Focus(); focus.Raised {
		exception = m.item("exception", "", *focus.Value)
	}
	return exception, nil
}

func (m *machine) Changes() (changes []interp.Item, known bool) {
	doings, known := m.Doings()
	for _, d := range doings {
		t := thing{d.Binding.In, d.Whole}
		item := interp.Item{Name: m.name(t), Value: m.line().definition(t)}
		// Of the bindings of one update, the last has them all.
		changes = append(slices.DeleteFunc(changes, func(other interp.Item) bool { return other.Name == item.Name }), item)
	}
	return changes, known
}

// A context is the machine as one call sees it.
type context struct {
	*machine
	call engine.Call
}

// Translated is nowhere, since the machine steps the source itself.
func (context) Translated() analysis.Span { return analysis.Span{} }
