package engine

// This file is the virtual clock. It moves on with each call, so that a busy
// thread does not stop time, and jumps ahead when every thread is idle.

import (
	"container/heap"
	"time"

	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

const (
	timePerCall = 100 * time.Nanosecond
	// longestDelay keeps the clock from overflowing.
	longestDelay = 365 * 24 * time.Hour
)

type clock struct {
	calls  int64         // made in the turns that are over
	slept  time.Duration // while every thread was idle
	timers timers
	serial int
}

type timer struct {
	due    time.Duration
	serial int
	waker  store.Waker // nil if cancelled
}

// timers is a heap, the earliest first, and of those the oldest.
type timers []*timer

func (h timers) Len() int      { return len(h) }
func (h timers) Swap(i, j int) { h[i], h[j] = h[j], h[i] }
func (h timers) Less(i, j int) bool {
	return h[i].due < h[j].due || h[i].due == h[j].due && h[i].serial < h[j].serial
}
func (h *timers) Push(t any) { *h = append(*h, t.(*timer)) }
func (h *timers) Pop() any {
	last := (*h)[len(*h)-1]
	(*h)[len(*h)-1], *h = nil, (*h)[:len(*h)-1]
	return last
}

// Elapsed is the time that the program has run for, by the virtual clock.
func (m *Machine) Elapsed() time.Duration {
	return m.slept + time.Duration(m.calls+m.granted-m.fuel)*timePerCall
}

// After wakes a waker once some milliseconds have passed.
func (m *Machine) After(milliseconds int64, waker store.Waker) { m.setTimer(milliseconds, waker) }

func (m *Machine) setTimer(milliseconds int64, waker store.Waker) *timer {
	delay := time.Duration(min(max(milliseconds, 0), longestDelay.Milliseconds())) * time.Millisecond
	m.serial++
	t := &timer{m.Elapsed() + delay, m.serial, waker}
	heap.Push(&m.timers, t)
	return t
}

// Sleep puts the current thread to sleep once the builtin that is running is done.
func (m *Machine) Sleep(milliseconds int64) {
	t := m.current
	t.state, t.pausing, t.alarm = sleeping, true, m.setTimer(milliseconds, t)
}

func (m *Machine) ringTimers() {
	for len(m.timers) > 0 && (m.timers[0].waker == nil || m.timers[0].due <= m.Elapsed()) {
		if t := heap.Pop(&m.timers).(*timer); t.waker != nil {
			t.waker.Wake()
		}
	}
}

// sleep moves the clock on to the next timer, if there is one.
func (m *Machine) sleep() bool {
	if len(m.timers) == 0 {
		return false
	}
	duration := m.timers[0].due - m.Elapsed()
	m.slept += duration
	m.report(interp.Sleeping, nil)
	m.stop.Duration = duration
	return true
}
