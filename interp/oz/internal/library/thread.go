package library

// This file has threads as values, and the passing of time.

import (
	"time"

	"github.com/notional-machines/notional/interp/oz/internal/engine"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var threadModule = module{name: "Thread", doc: "Threads as values, by which one thread controls another.", entries: []entry{
	fun("is IsThread", "X:value", "Tests whether X is a thread.", is("thread")),
	fun("this", "", "Returns the thread that calls it.", thisThread),
	fun("state", "T:thread", "Returns runnable, blocked or terminated.", threadState),
	proc("preempt", "T:thread", "Lets the other threads run first, if T is the thread that is running.", func(m *machine, args []value) error {
		if threadOf(args[0]) == m.Current() {
			m.Yield()
		}
		return nil
	}),
	proc("suspend", "T:thread", "Keeps T from running until Thread.resume is called on it.", holding(true)),
	proc("resume", "T:thread", "Lets T run again after Thread.suspend.", holding(false)),
	fun("isSuspended", "T:thread", "Tests whether Thread.suspend keeps T from running.", test(func(t value) bool { return threadOf(t).Held() })),
	proc("injectException", "T:thread E", "Raises E in T, wherever that thread is.",
		func(m *machine, args []value) error { return m.Inject(threadOf(args[0]), args[1]) }),
	proc("terminate", "T:thread", "Ends T, by raising an exception in it that is not reported.",
		func(m *machine, args []value) error { return m.Inject(threadOf(args[0]), engine.Termination()) }),
	fun("getPriority", "T:thread", "Returns the priority of T: low, medium or high.",
		func(_ *machine, args []value) (value, error) { return notesOf(threadOf(args[0])).priority, nil }),
	proc("setPriority", "T:thread Priority:value", "Sets the priority of T, which does not change how Notional schedules it.",
		func(_ *machine, args []value) error {
			return setPriority("Thread.setPriority", threadOf(args[0]), args[1])
		}),
	fun("getThisPriority", "", "Is Thread.getPriority for the thread that calls it.",
		func(m *machine, _ []value) (value, error) { return notesOf(m.Current()).priority, nil }),
	proc("setThisPriority", "Priority:value", "Is Thread.setPriority for the thread that calls it.",
		func(m *machine, args []value) error {
			return setPriority("Thread.setThisPriority", m.Current(), args[0])
		}),
}}

var timeModule = module{name: "Time", doc: "Time, by a clock that counts the program's work and its delays, so that each run sees the same times.", entries: []entry{
	proc("delay Delay", "Milliseconds:int", "Makes the thread wait for that long.", func(m *machine, args []value) error {
		m.Sleep(clamped(args[0]))
		return nil
	}),
	fun("alarm Alarm", "Milliseconds:int", "Returns at once a read-only variable, which is bound to unit after that long.",
		func(m *machine, args []value) (value, error) {
			signal := m.Store.NewReadOnly()
			m.After(clamped(args[0]), alarm{signal})
			return signal, nil
		}),
	fun("time", "", "Returns the number of whole seconds since the program started.",
		func(m *machine, _ []value) (value, error) { return store.Int(int64(m.Elapsed() / time.Second)), nil }),
}}

// threadNotes is what the library knows of a thread.
type threadNotes struct {
	// self is the thread as a value, or 0 until that is asked for.
	self, priority value
	bookmark       bookmark
}

var low, medium, high = store.Atom("low"), store.Atom("medium"), store.Atom("high")

func notesOf(t *engine.Thread) *threadNotes {
	if t.Library == nil {
		t.Library = &threadNotes{priority: medium}
	}
	return t.Library.(*threadNotes)
}

func threadOf(v value) *engine.Thread { return entity[*engine.Thread](v) }

func thisThread(m *machine, _ []value) (value, error) {
	notes := notesOf(m.Current())
	if notes.self == zero {
		notes.self = m.Store.NewEntity(m.Current())
	}
	return notes.self, nil
}

func threadState(_ *machine, args []value) (value, error) {
	switch t := threadOf(args[0]); {
	case t.Terminated():
		return store.Atom("terminated"), nil
	case t.Waiting():
		return store.Atom("blocked"), nil
	}
	return store.Atom("runnable"), nil
}

func holding(held bool) func(*machine, []value) error {
	return func(m *machine, args []value) error {
		m.Hold(threadOf(args[0]), held)
		return nil
	}
}

func setPriority(who string, t *engine.Thread, priority value) error {
	if priority != low && priority != medium && priority != high {
		return store.TypeError(who, "low, medium or high", priority)
	}
	notesOf(t).priority = priority
	return nil
}

type alarm struct{ signal value }

func (a alarm) Wake() { a.signal.Fulfil(store.Unit) }
