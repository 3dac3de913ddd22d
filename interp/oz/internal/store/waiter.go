package store

// This file lets threads, triggers and views wait for a variable.

import "iter"

// An Event is what a waiter waits for.
type Event uint8

// The events. Binding a variable to a value is all of them at once.
const (
	// Bound is the variable's getting a value.
	Bound Event = iota
	// Changed is Bound, or its becoming equal to another awaited variable.
	Changed
	// Needed is something's starting to wait for its value.
	Needed
)

// A Waker is told when its event has come.
type Waker interface{ Wake() }

type wakerFunc func()

func (f wakerFunc) Wake() { f() }

// A Waiter is one wait for one variable. It can be used again once it has woken.
type Waiter struct {
	// Waker is set to nil to cancel the wait.
	Waker Waker
	Event Event
	next  *Waiter // the one that began to wait before it
}

// Await adds a waiter to a variable, which must be unbound.
func (v Value) Await(w *Waiter) {
	x := v.Deref().promote()
	for x.waiters != nil && x.waiters.Waker == nil {
		x.waiters = x.waiters.next
	}
	w.next, x.waiters = x.waiters, w
}

// Wakers gives what waits for v, the latest first.
func (v Value) Wakers() iter.Seq[Waker] {
	return func(yield func(Waker) bool) {
		if !v.Is(KindVariable) {
			return
		}
		for w := v.variable().waiters; w != nil; w = w.next {
			if w.Waker != nil && !yield(w.Waker) {
				return
			}
		}
	}
}

// Need marks a variable as needed, which starts the computations that wait for that.
func (v Value) Need() {
	if v = v.Deref(); !v.IsReference() || v.has(needed) {
		return
	}
	x := v.promote()
	x.bits |= needed
	wake(x.take(Needed))
}

// take removes the waiters for an event, and returns them, the earliest first.
func (x *Variable) take(event Event) (taken *Waiter) {
	for link := &x.waiters; *link != nil; {
		if w := *link; w.Event == event {
			*link, w.next, taken = w.next, taken, w
		} else {
			link = &w.next
		}
	}
	return taken
}

// takeAll removes all waiters, and returns them, the earliest first.
func (x *Variable) takeAll() (taken *Waiter) {
	for x.waiters != nil {
		w := x.waiters
		x.waiters, w.next, taken = w.next, taken, w
	}
	return taken
}

func wake(first *Waiter) {
	for first != nil {
		w := first
		first, w.next = w.next, nil
		if w.Waker != nil {
			w.Waker.Wake()
		}
	}
}

// bind gives an unbound variable a value that is not a variable.
func (v Value) bind(value Value) {
	*(*Value)(v.pointer) = value
	if v.Is(KindVariable) && v.variable().waiters != nil {
		wake(v.variable().takeAll())
	}
}

// merge makes the unbound variable v refer to another, which inherits its waiters.
func (v Value) merge(into Value) {
	if !v.Is(KindVariable) || v.variable().waiters == nil && !v.has(needed) {
		*(*Value)(v.pointer) = into
		return
	}
	x, heir := v.variable(), into.promote()
	x.value = heir.value
	var changed *Waiter
	if heir.waiters != nil {
		changed = x.take(Changed)
	}
	for w := x.takeAll(); w != nil; {
		next := w.next
		w.next, heir.waiters, w = heir.waiters, w, next
	}
	if (x.bits|heir.bits)&needed != 0 {
		heir.bits |= needed
		wake(heir.take(Needed))
	}
	wake(changed)
}
