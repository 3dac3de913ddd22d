package oz

// This file shows threads and their call stacks to a debugger.

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/engine"
)

func (m *machine) Threads() interp.List[interp.Thread] {
	return interp.List[interp.Thread]{Len: m.ThreadCount(), Slice: func(start, end int) (page []interp.Thread) {
		for _, t := range m.someThreads(start, end) {
			page = append(page, m.locatedThread(t))
		}
		return page
	}}
}

func (m *machine) someThreads(start, end int) (threads []*engine.Thread) {
	for i, t := range m.Machine.Threads() {
		if i >= end {
			break
		} else if i >= start {
			threads = append(threads, t)
		}
	}
	return threads
}

func (m *machine) Thread(id int) interp.Thread {
	if t := m.Machine.Thread(id); t != nil {
		return m.locatedThread(t)
	}
	return interp.Thread{ID: id, Status: interp.Terminated}
}

func (m *machine) locatedThread(t *engine.Thread) interp.Thread {
	view := m.thread(t)
	view.Span = t.Origin()
	for f := range frames(t) {
		if span := f.Span(); span.File != nil {
			view.Span, view.Meaning = span, m.meaning(t, f)
			break
		}
	}
	return view
}

// meaning says what a thread waits for, if the variable's name would not.
func (m *machine) meaning(t *engine.Thread, innermost engine.Frame) string {
	awaited, suspended := t.Awaited()
	if !suspended {
		return ""
	}
	if lock, waiting := awaitedLock(t); waiting {
		return "the lock " + notation{machine: m, limit: lineLimit}.reference(lock)
	}
	name, environment := m.Store.NameOf(awaited), innermost.Environment()
	if name == "" {
		return "a value that the library is making"
	}
	for _, b := range slices.Backward(environment) {
		switch {
		case b.Value.Deref() != awaited:
		case b.Identifier.Generated && b.Identifier.Stands.File != nil:
			return fmt.Sprintf("%s (the value of %s)", name, brief(b.Identifier.Stands))
		case !b.Identifier.Generated && !strings.HasPrefix(name, strings.ToLower(b.Identifier.Name)):
			return fmt.Sprintf("%s (which is %s)", name, b.Identifier)
		default:
			return ""
		}
	}
	return ""
}

// frames is the thread's own, except that one which sleeps is still in its call of Delay.
func frames(t *engine.Thread) iter.Seq[engine.Frame] {
	return func(yield func(engine.Frame) bool) {
		for f := range t.Frames() {
			if t.Sleeping() {
				f = f.Finished()
			}
			if !yield(f) {
				return
			}
		}
	}
}

func (m *machine) Frames(thread int) (list interp.List[interp.Frame]) {
	t := m.Machine.Thread(thread)
	if t == nil {
		return list
	}
	for range t.Frames() {
		list.Len++
	}
	list.Slice = func(start, end int) (page []interp.Frame) {
		index := 0
		for f := range frames(t) {
			if index >= end {
				break
			}
			if index >= start {
				page = append(page, m.frame(t, index, f))
			}
			index++
		}
		return page
	}
	return list
}

func (m *machine) Innermost(thread int) interp.Frame {
	if t := m.Machine.Thread(thread); t != nil {
		index := 0
		for f := range frames(t) {
			if !f.InLibrary() {
				return m.frame(t, index, f)
			}
			index++
		}
	}
	return interp.Frame{Name: "top level", Context: context{machine: m}}
}

func (m *machine) frame(t *engine.Thread, index int, f engine.Frame) interp.Frame {
	name := f.Name()
	switch {
	case f.IsBody() && !t.IsBlock() && t.Origin().Contains(f.Span()):
		name = "the thread's body"
	case f.InLibrary() && strings.HasPrefix(name, "Internal."):
		name = "the library"
	}
	return interp.Frame{Name: name, Span: f.Span(), Index: index, Depth: f.Depth(), Context: context{m, t, index, f}}
}

// A context is a frame with its index in a thread, or with no thread, the top level.
type context struct {
	*machine
	in    *engine.Thread
	index int
	at    engine.Frame
}
