package engine

// This file has the rule `raise`.

import (
	"slices"

	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// A raised is an exception with the place that it was first raised at. It keeps
// that through a `finally`, or a `catch` that does not match.
type raised struct {
	*store.Exception
	stack callStack
	// step is the one that first raised it, in an observed machine.
	step int64
}

// exceptionOf returns the exception for `raise value end`. If the thread has
// just caught that very record, or is known to pass a value on, it is the same
// exception as before.
func (t *Thread) exceptionOf(value Value, again bool) *raised {
	for _, e := range slices.Backward(t.caught) {
		if (again || value.Deref().HasFields()) && e.Value.Deref() == value.Deref() {
			return e
		}
	}
	return &raised{Exception: store.Raise(value)}
}

// FailedWith returns a failed value for an exception that the current thread
// has caught. It keeps the explanation, and the place if that is the student's.
func (m *Machine) FailedWith(caught Value) Value {
	e := m.current.exceptionOf(caught, true)
	if slices.ContainsFunc(e.stack.sites, func(s *site) bool { return s.span().File != nil }) {
		return store.FailedWith(e)
	}
	return store.FailedWith(e.Exception)
}

// raise pops frames through the nearest handler, and goes on there.
func (m *Machine) raise(t *Thread, e *raised) {
	first := e.stack.sites == nil
	if first {
		e.stack = t.callStack()
		e.step = m.steps
	}
	inLibrary := t.position().site.code.library
	for in, f := range t.frames() {
		if inLibrary = inLibrary && in.site.code.library; in.site.handler == nil {
			continue
		}
		if first && m.observed() && m.announce(t, e, in) {
			return
		}
		h := in.site.handler
		*f.at(h.caught) = e.Value
		t.next, t.frame, t.resumeAt = &in.site.body.instructions[h.index], f, nil
		// A `finally` may itself raise and catch, so a few are remembered.
		t.caught = append(t.caught[max(0, len(t.caught)-3):], e)
		if !inLibrary {
			m.resumeAsStep(t)
		}
		return
	}
	if isTermination(e.Value) {
		m.terminate(t)
		return
	}
	m.failed, t.interruption, m.raising = true, &interruption{}, e.Exception
	m.report(interp.Uncaught, t, uncaught(t, e))
	m.stop.RaisedIn = e.step
}

// An interruption is what happens to a thread instead of its next instruction:
// an exception, or with none, its end.
type interruption struct{ exception *raised }

func (m *Machine) interrupt(t *Thread) {
	exception := t.interruption.exception
	if t.interruption = nil; exception == nil {
		m.terminate(t)
	} else {
		m.raise(t, exception)
	}
}

// Inject raises an exception in a thread as soon as it runs, waking it if need
// be. A builtin returns the error, which is nil unless the thread is its own.
func (m *Machine) Inject(t *Thread, exception Value) error {
	if t == m.current {
		return store.Raise(exception)
	}
	if t.state != terminated {
		t.interruption, t.held = &interruption{&raised{Exception: store.Raise(exception)}}, false
		t.abandonWait()
	}
	return nil
}

// Termination returns the exception that ends a thread quietly if nothing catches it.
func Termination() Value {
	return store.Wrap("system", store.Tuple(store.Atom("kernel"), store.Atom("terminate")))
}

func isTermination(exception Value) bool {
	equal, _ := store.Equal(exception, Termination())
	return equal
}
