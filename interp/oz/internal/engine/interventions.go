package engine

// This file has the ways in which a debugger changes the course of a run.
// Each takes one moment, and does the same in every replay.

import (
	"errors"
	"fmt"
	"slices"

	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/interp"
)

// consoleCalls is how many calls a debugger's statement may make before it has
// to take turns with the other threads.
const consoleCalls = 1_000_000

// Choose makes a runnable thread the current one.
func (m *Machine) Choose(id int) {
	m.intervene()
	if t := m.Thread(id); t != nil && t.state == runnable {
		m.jumpQueue(t)
	}
}

// intervene takes a moment, between two turns.
func (m *Machine) intervene() {
	m.reopen()
	previous, arrived := m.current, m.seen == m.moment()
	m.detours = int64(m.seen) + 1 - m.steps
	if previous != nil {
		previous.retrying = arrived
		m.preempt(previous)
	}
}

// reopen lets a run go on that has ended only for want of anything to do.
func (m *Machine) reopen() {
	if m.last != nil && (m.last.Reason == interp.Blocked || m.last.Reason == interp.Idle) {
		m.last = nil
	}
}

// jumpQueue begins the turn of a thread that is in the queue.
func (m *Machine) jumpQueue(t *Thread) {
	index := m.head + slices.Index(m.queue[m.head:], t)
	if m.queue = slices.Delete(m.queue, index, index+1); m.head == len(m.queue) {
		m.queue, m.head = m.queue[:0], 0
	}
	m.beginTurn(t)
}

// Execute runs a procedure without external references, as one step in a thread
// of its own, before any other thread goes on. A thread that has to wait, or
// that takes long, stays among the others, and the remark says so.
func (m *Machine) Execute(source *kernel.Procedure, arguments []Value) (remark string, err error) {
	m.reopen()
	previous, arrived, fuel, steps := m.current, m.seen == m.moment(), m.fuel, m.steps
	if previous != nil {
		m.endTurn()
	}
	m.goal, m.unwatched = interp.Goal{Replay: true}, true
	m.watch(m.watched)
	k := m.newCode(&code{source: source, library: true})
	origin := &site{code: k, rule: "console"}
	t := m.spawn(k, origin, arguments...)
	switch err = m.runAlone(t); {
	case t.state == suspended:
		remark = fmt.Sprintf("goes on in thread %d, which waits for %s", t.id, m.nameOf(t.awaited))
	case !t.Terminated():
		remark = fmt.Sprintf("goes on in thread %d", t.id)
	}

	m.steps, m.detours, m.unwatched = steps+1, int64(m.seen)-steps, false
	m.latest, m.former, m.since = stepAt(m.addStep(origin)), t.id, m.steps
	if m.last != nil {
		m.last.Moment, m.last.Step = m.moment(), m.steps
	} else if previous != nil {
		m.current, m.fuel, m.granted, previous.retrying = previous, fuel, fuel, arrived
		m.switchTo(previous)
	}
	return remark, err
}

func (m *Machine) runAlone(t *Thread) error {
	failed := m.failed
	for limit := m.calls + consoleCalls; t.state == runnable && m.calls < limit && m.last == nil; {
		if m.jumpQueue(t); m.current == t {
			m.execute(t)
		}
		if stop := m.stop; stop != nil { // nothing but an uncaught exception is reported
			m.stop, m.failed = nil, failed
			m.interrupt(t)
			return errors.New(stop.Diagnostics[0].Message)
		}
	}
	return nil
}

// nameOf names a variable for a message.
func (m *Machine) nameOf(variable Value) string {
	if name := m.Store.NameOf(variable.Deref()); name != "" {
		return name
	}
	return "an unbound variable"
}
