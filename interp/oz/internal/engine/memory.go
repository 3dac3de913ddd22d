package engine

// This file keeps a program within its memory.

import (
	"errors"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/collector"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/internal/heap"
)

var errOutOfMemory = errors.New("out of memory")

// A LimitError ends the run as being out of memory does, with a message of its own.
type LimitError string

func (e LimitError) Error() string { return string(e) }

type memory struct {
	sweepAt    int64 // the number of calls at which the next sweep is due
	scrubAt    int64 // and the next scrubbing
	unscrubbed []*Thread
	meter      heap.Meter
}

// Reserve is for a builtin that is about to allocate or go through many bytes.
// It counts them against the time slice, and returns an error if they do not fit.
func (m *Machine) Reserve(bytes int64) error {
	if bytes < 0 || bytes > m.MaxMemory {
		return errOutOfMemory
	}
	m.fuel -= bytes / 256
	return m.allocate(bytes)
}

func (m *Machine) allocate(bytes int64) error {
	if !m.goal.Replay && !m.meter.Admits(bytes, m.MaxMemory) {
		return errOutOfMemory
	}
	return nil
}

func (m *Machine) outOfMemory(t *Thread, cause error) {
	at, depth := analysis.Span{}, 0
	if t != nil {
		at = t.Span()
		for range t.frames() {
			depth++
		}
	}
	d := heap.Exceeded(m.MaxMemory, at, depth)
	if limit, ok := errors.AsType[LimitError](cause); ok {
		d.Message = limit.Error()
	}
	if m.interactive { // which keeps its environment, as it does when interrupted
		m.stopComputing()
		m.report(interp.Uncaught, t, d)
		m.sweepAt = m.calls + sliceLength
		return
	}
	m.end(interp.Limited, t, 0, d)
}

// sweep does the housekeeping between turns, about once a slice.
func (m *Machine) sweep() {
	m.sweepAt = m.calls + sliceLength
	if m.calls >= m.scrubAt {
		m.scrubThreads()
		m.Store.Frugal = m.observed() && collector.Live() > m.MaxMemory/4
	}
	switch {
	case m.calls == 0:
	case !m.goal.Replay && !m.meter.Fits(0, m.MaxMemory):
		var last *Thread
		if len(m.queue) > 0 {
			last = m.queue[len(m.queue)-1]
		}
		m.outOfMemory(last, errOutOfMemory)
	default:
		m.yieldSoon()
	}
}
