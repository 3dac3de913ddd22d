package engine

// This file suspends threads on variables, and wakes them.

import (
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// suspendOn makes the current thread wait for one variable's value.
func (m *Machine) suspendOn(t *Thread, variable Value) {
	if t.waiterLost {
		m.suspend(t, store.WaitFor(variable))
		return
	}
	t.waiter = store.Waiter{Waker: t}
	variable.Await(&t.waiter)
	m.wait(t, variable)
	variable.Need()
}

func (m *Machine) suspend(t *Thread, s *store.Suspension) {
	t.waiters = make([]store.Waiter, len(s.Variables))
	for i, variable := range s.Variables {
		t.waiters[i] = store.Waiter{Waker: t, Event: s.Event}
		variable.Await(&t.waiters[i])
	}
	m.wait(t, s.Variables[0])
	for _, variable := range s.Variables {
		if !s.Quiet && s.Event != store.Needed {
			variable.Need()
		}
	}
}

func (m *Machine) wait(t *Thread, variable Value) {
	t.state, t.awaited, m.waiting.variable = suspended, variable, Value{}
	m.retry(t)
	m.endTurn()
	if m.observed() {
		m.notice(interp.Suspended, t, m.goal.Suspensions)
	}
}

// Wake makes a thread that waits runnable.
func (t *Thread) Wake() {
	for i := range t.waiters {
		t.waiters[i].Waker = nil
	}
	t.waiters, t.awaited, t.alarm = nil, Value{}, nil
	t.m.enqueue(t)
}

// abandonWait makes a thread runnable, whatever it waits for.
func (t *Thread) abandonWait() {
	switch {
	case t.state == runnable:
		return
	case t.state == sleeping:
		t.alarm.waker = nil
	case t.state == suspended && t.waiters == nil:
		t.waiter.Waker, t.waiterLost = nil, true
	}
	t.Wake()
}
