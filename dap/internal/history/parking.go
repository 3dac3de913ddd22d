package history

// This file keeps replicas parked behind the present. Each journey into the
// past uses one up, since no machine can be copied, or run backwards.

import (
	"cmp"
	"os"
	"runtime"
	"runtime/debug"
	"slices"

	"github.com/notional-machines/notional/internal/collector"
	"github.com/notional-machines/notional/interp"
)

const (
	// parkedReplicas is enough for two steps back that each begin with a search.
	parkedReplicas = 4
	// margin is how many moments behind the present they are parked.
	margin = 4 * recentPast
	// worthParking is the moment from which a replay is too slow to begin on demand.
	worthParking = 200_000
)

// before takes the latest of the parked replicas that suit, or makes a new one.
func (h *History) before(suits func(*Replica) bool) (*Replica, error) {
	if h.world.forgotten {
		return nil, ErrForgotten
	}
	h.sortParked()
	index := slices.IndexFunc(h.parked, suits)
	if index < 0 {
		if h.Crowded() {
			runtime.GC() // the last journey's replica is as large as this one will be
		}
		return h.newReplica(), nil
	}
	r := h.parked[index]
	h.parked = slices.Delete(h.parked, index, index+1)
	return r, nil
}

// sortParked puts the latest first.
func (h *History) sortParked() {
	slices.SortFunc(h.parked, func(a, b *Replica) int { return cmp.Compare(b.Stop.Moment, a.Stop.Moment) })
}

func (h *History) dropUseless() {
	h.parked = slices.DeleteFunc(h.parked, func(r *Replica) bool { return r.Stop.Moment+recentPast > h.Present.Stop.Moment })
}

// Crowded reports whether memory is so short that no machine should be kept that can be spared.
func (h *History) Crowded() bool { return collector.Live() > h.room }

// makeRoom keeps replicas from counting against a program's memory.
func (h *History) makeRoom() {
	if h.parked != nil && (h.world.forgotten || h.Crowded()) {
		h.parked = nil
	}
}

// Tend spends a few milliseconds on parking, and reports whether there is more to do.
func (h *History) Tend() bool {
	target := h.Present.Stop.Moment - margin
	if target < worthParking || h.world.forgotten {
		return false
	}
	h.sortParked()
	index := slices.IndexFunc(h.parked, func(r *Replica) bool { return r.Stop.Moment < target && !r.Over() })
	switch {
	case index >= 0:
		h.parked[index].advance(interp.Goal{Moment: target})
	case len(h.parked) == parkedReplicas || collector.Live()/int64(len(h.parked)+1)*int64(len(h.parked)+2) > h.room:
		return false
	default:
		h.parked = append(h.parked, h.newReplica())
	}
	return true
}

// boundHeap makes the collector keep garbage down when the present and a replica
// are both full. A replay is not measured, so nothing else would.
func boundHeap(maxMemory int64) {
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(3*maxMemory + 64<<20)
	}
}
