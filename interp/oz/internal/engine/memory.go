package engine

// This file keeps a program within its memory.

import (
	"errors"
	"fmt"
	"runtime"
	"runtime/metrics"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
)

var errOutOfMemory = errors.New("out of memory")

type memory struct {
	sweepAt    int64 // the number of calls at which the next sweep is due
	scrubAt    int64 // and the next scrubbing
	unscrubbed []*Thread
	unmeasured int64 // bytes asked for since the heap was last measured
	collectAt  int64 // the size of heap at which to see how much of it is live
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
	if m.unmeasured += bytes; m.unmeasured < min(4<<20, m.MaxMemory/8) {
		return nil
	}
	return m.checkHeap(bytes)
}

// checkHeap makes sure that some more bytes fit. Garbage does not count.
func (m *Machine) checkHeap(bytes int64) error {
	m.unmeasured = 0
	if m.goal.Replay || heapSize()+bytes <= max(m.collectAt, m.MaxMemory) {
		return nil
	}
	runtime.GC()
	live := heapSize()
	if m.collectAt = live + live/4; live+bytes > m.MaxMemory {
		return errOutOfMemory
	}
	return nil
}

func heapSize() int64 {
	sample := [1]metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(sample[:])
	return int64(sample[0].Value.Uint64())
}

func (m *Machine) outOfMemory(t *Thread) {
	d := analysis.Diagnostic{
		Severity: analysis.Error, Code: "memory-limit",
		Message: fmt.Sprintf("the program needs more than %d MiB of memory, which is the limit of --max-memory", m.MaxMemory>>20),
	}
	if t != nil {
		d.Span = t.Span()
		depth := 0
		for range t.frames() {
			depth++
		}
		if depth > 100_000 {
			d.Notes = []analysis.Note{{Message: fmt.Sprintf("%d calls are waiting to finish: is there a recursion that never ends?", depth)}}
		}
	}
	if m.interactive { // which keeps its environment, as it does when interrupted
		m.stopComputing()
		m.report(interp.Uncaught, t, d)
		m.collectAt, m.sweepAt = 0, m.calls+sliceLength
		return
	}
	m.end(interp.Limited, t, 0, d)
}

// sweep does the housekeeping between turns, about once a slice.
func (m *Machine) sweep() {
	m.sweepAt = m.calls + sliceLength
	if m.calls >= m.scrubAt {
		m.scrubThreads()
	}
	switch {
	case m.calls == 0:
	case m.checkHeap(0) != nil:
		var last *Thread
		if len(m.queue) > 0 {
			last = m.queue[len(m.queue)-1]
		}
		m.outOfMemory(last)
	default:
		m.yieldSoon()
	}
}
