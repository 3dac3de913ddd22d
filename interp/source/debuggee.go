package source

// This file fits the machine, which has one thread that never waits, to a debugger.

import (
	"slices"

	"github.com/notional-machines/notional/analysis/source"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/source/internal/engine"
)

type machine struct {
	*engine.Machine
	language *source.Language
}

func (*machine) Pending(int) interp.List[string] { return interp.ListOf[string](nil) }

func (*machine) Waits(int) []interp.Wait { return nil }

// Choose has no choice.
func (*machine) Choose(int) {}

// Track has nothing to do, since frames and arrays have the same numbers in every replay.
func (*machine) Track(interp.Place) {}

func (m *machine) Thread(id int) interp.Thread {
	if id != 1 || !m.Running() {
		return interp.Thread{ID: id, Status: interp.Terminated}
	}
	return interp.Thread{ID: id, Status: interp.Runnable, Span: m.Span()}
}

func (m *machine) Threads() interp.List[interp.Thread] {
	if !m.Running() {
		return interp.ListOf[interp.Thread](nil)
	}
	return interp.ListOf([]interp.Thread{m.Thread(1)})
}

func (m *machine) Frames(thread int) interp.List[interp.Frame] {
	if m.Thread(thread).Status == interp.Terminated {
		return interp.ListOf[interp.Frame](nil)
	}
	calls := slices.Collect(m.Calls())
	return mapped(len(calls), func(i int) interp.Frame { return m.frame(calls[i]) })
}

func (m *machine) Innermost(thread int) interp.Frame {
	if m.Thread(thread).Status == interp.Terminated {
		return m.frame(engine.Call{Name: "the program", Environment: m.Top()})
	}
	return m.frame(m.Machine.Innermost())
}

func (m *machine) frame(call engine.Call) interp.Frame {
	return interp.Frame{Name: call.Name, Span: call.Span, Index: call.Index, Depth: call.Depth, Context: context{m, call.Environment}}
}

func (m *machine) Exception() (exception interp.Item, causes []interp.Item) {
	if fault := m.Fault(); fault != nil {
		exception = interp.Item{Name: "error", Value: fault.Error()}
	}
	return exception, nil
}

// Changes names the frame or array that the last step made or assigned in.
func (m *machine) Changes() (changes []interp.Item, known bool) {
	owners, known := m.Written()
	if frame := m.MadeFrame(); frame != nil {
		owners = []any{frame}
	}
	for _, owner := range owners {
		row := rowOf(owner)
		changes = append(changes, interp.Item{Name: row.Name, Value: cut(row.Value, lineWidth)})
	}
	return changes, known
}

// mapped is a list whose elements are made from their indices.
func mapped[T any](length int, element func(int) T) interp.List[T] {
	return interp.List[T]{Len: length, Slice: func(start, end int) []T {
		elements := make([]T, end-start)
		for i := range elements {
			elements[i] = element(start + i)
		}
		return elements
	}}
}
