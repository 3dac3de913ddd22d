package library

// This file has reentrant locks. Threads get a lock in the order in which they ask.

import (
	"slices"

	"github.com/notional-machines/notional/interp/oz/internal/engine"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var lockModule = module{name: "Lock", doc: "Locks, which let one thread at a time run a statement.", entries: []entry{
	fun("new NewLock", "", "Returns a new lock.", func(m *machine, _ []value) (value, error) { return newLock(m), nil }),
	fun("is IsLock", "X:value", "Tests whether X is a lock.", is("lock")),
}}

var lockHelpers = module{name: internal, entries: []entry{
	fun("askForLock", "L:value", "", askForLock),
	proc("leaveLock", "L:lock", "", leaveLock),
}}

// A lock is held by the first of the threads that have asked for it.
type lock struct{ requests []lockRequest }

type lockRequest struct {
	thread *engine.Thread
	depth  int
	turn   value // bound when the thread gets the lock
}

func (*lock) Type() string { return "Lock" }

func newLock(m *machine) value { return m.Store.NewEntity(new(lock)) }

// askForLock returns a value that is determined once the thread has the lock.
func askForLock(m *machine, args []value) (value, error) {
	l, ok := store.As[*lock](args[0])
	if !ok {
		return value{}, store.TypeError("`lock`", "a lock", args[0])
	}
	switch {
	case len(l.requests) == 0:
		l.requests = append(l.requests, lockRequest{m.Current(), 1, store.Unit})
	case l.requests[0].thread == m.Current():
		l.requests[0].depth++
	default:
		l.requests = append(l.requests, lockRequest{m.Current(), 1, m.Store.Fresh()})
		return l.requests[len(l.requests)-1].turn, nil
	}
	return store.Unit, nil
}

// leaveLock undoes askForLock, whether or not the thread's turn has come.
func leaveLock(m *machine, args []value) error {
	l := entity[*lock](args[0])
	index := slices.IndexFunc(l.requests, func(r lockRequest) bool { return r.thread == m.Current() })
	if l.requests[index].depth--; l.requests[index].depth > 0 {
		return nil
	}
	if index > 0 {
		l.requests = slices.Delete(l.requests, index, index+1)
		return nil
	}
	if l.requests[0], l.requests = (lockRequest{}), l.requests[1:]; len(l.requests) == 0 {
		return nil
	}
	return store.Unify(l.requests[0].turn, store.Unit)
}
