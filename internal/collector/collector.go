// Package collector sets Go's garbage collector up for running a machine.
package collector

import (
	"math"
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// youngHeap is how much a program may allocate between two collections, however
// little it keeps. With Go's own 4 MiB, most programs would collect all the time.
const youngHeap = 32 << 20

// Live is the number of bytes that the last collection found in use.
func Live() int64 {
	sample := [1]metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample[:])
	return int64(sample[0].Value.Uint64())
}

// Tune trades memory for speed while the heap is small. Near the program's limit
// the machine collects, to see what is live, so the collector holds back there.
func Tune(maxMemory int64) {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	ceiling := maxMemory + min(maxMemory/2, math.MaxInt64-maxMemory)
	var retune func(struct{})
	retune = func(struct{}) {
		live := max(Live(), 4<<20)
		room := max(min(max(youngHeap, 3*live), ceiling-live), live/4)
		debug.SetGCPercent(int(100 * room / live))
		// The cleanup of a new object runs after the next collection.
		runtime.AddCleanup(new([4]uintptr), retune, struct{}{})
	}
	retune(struct{}{})
}
