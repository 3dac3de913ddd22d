// Package heap keeps a program within its memory. What a program uses is taken
// to be what is live on Go's heap.
package heap

import (
	"fmt"
	"runtime"
	"runtime/metrics"

	"github.com/notional-machines/notional/analysis"
)

// A Meter measures the heap, as seldom as it can. The zero Meter is ready.
type Meter struct {
	unmeasured int64 // bytes asked for since the heap was last measured
	collectAt  int64 // the size of heap at which to see how much of it is live
}

// Admits reports whether some more bytes fit within a limit. It measures only
// once enough has been asked for.
func (m *Meter) Admits(bytes, limit int64) bool {
	m.unmeasured += bytes
	return m.unmeasured < min(4<<20, limit/8) || m.Fits(bytes, limit)
}

// Fits is Admits, but always measures. Garbage does not count.
func (m *Meter) Fits(bytes, limit int64) bool {
	m.unmeasured = 0
	// Some of the heap is always garbage. Without a margin, a program that only
	// grows would be just within its limit, and need a second full collection.
	if size()+bytes <= max(m.collectAt, limit+limit/16) {
		return true
	}
	runtime.GC()
	live := size()
	if live+bytes > limit {
		m.collectAt = 0
		return false
	}
	m.collectAt = live + live/2
	return true
}

func size() int64 {
	sample := [1]metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(sample[:])
	return int64(sample[0].Value.Uint64())
}

// Exceeded explains that a program has run out of memory, at a place and with
// some number of calls unfinished.
func Exceeded(limit int64, at analysis.Span, calls int) analysis.Diagnostic {
	d := analysis.Diagnostic{
		Span: at, Severity: analysis.Error, Code: "memory-limit",
		Message: fmt.Sprintf("the program needs more than %d MiB of memory, which is the limit of --max-memory", limit>>20),
	}
	if calls > 100_000 {
		d.Notes = []analysis.Note{{Message: fmt.Sprintf("%d calls are waiting to finish: is there a recursion that never ends?", calls)}}
	}
	return d
}
