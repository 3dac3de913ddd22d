// Package history lets any machine go back in time.
//
// A machine is deterministic, so the past is not stored but made again. A
// replica is a second machine for the same program. It gets the answers that
// the world gave the first time, what it writes is dropped, and what the user
// did to the run is done to it at the same moments. To go back is to run a
// replica up to the moment wanted, and make it the present.
//
// Replaying takes time in proportion to the run. So while nothing else is going
// on, a few replicas are parked a little behind the present (see parking.go).
package history

import (
	"errors"
	"slices"
	"time"

	"github.com/notional-machines/notional/interp"
)

// A Witness is told what goes on while a history is travelled.
type Witness interface {
	// Attend gets a turn every few milliseconds, and takes at least as long as
	// the wait. If it returns false, the journey is broken off.
	Attend(wait time.Duration) bool
	// Happened is told of each stop that comes about for the first time.
	Happened(stop interp.Stop)
}

// The reasons why a journey does not get there.
var (
	ErrInterrupted = errors.New("interrupted")
	ErrForgotten   = errors.New("there is no going back, since the program has read too much for that to be kept: restart it instead")
)

// A History is a run with its past.
type History struct {
	// Present is the replica that the user looks at.
	Present *Replica

	start   func(interp.Host) interp.Machine
	witness Witness
	world   world
	acts    []act // in the order of their moments
	places  []interp.Place
	parked  []*Replica
	// room is the size of heap above which no replica is kept that can be spared.
	room int64
	// furthest is as far as any replica has been.
	furthest interp.Point
}

// New returns a history that has yet to go to step 0. Start must give the same
// machine each time, and only the host may differ. The program's limit on memory
// is on the whole heap, replicas included.
func New(start func(interp.Host) interp.Machine, host interp.Host, witness Witness, maxMemory int64) *History {
	boundHeap(maxMemory)
	h := &History{start: start, witness: witness, world: world{real: host}, room: maxMemory / 3}
	h.Present = h.newReplica()
	return h
}

// Furthest is the number of steps that the run is known to take, at least.
func (h *History) Furthest() int64 { return h.furthest.Step }

// A Replica is one machine that runs the history.
type Replica struct {
	interp.Machine
	// Stop is where it is.
	Stop interp.Stop

	history *History
	host    *host
	acts    int // how many have been done to it
}

func (h *History) newReplica() *Replica {
	r := &Replica{history: h, host: &host{world: &h.world}}
	r.Machine = h.start(r.host)
	for _, place := range h.places {
		r.Track(place)
	}
	return r
}

// Track lets all replicas watch a place that has come from the present one.
func (h *History) Track(place interp.Place) {
	if !slices.Contains(h.places, place) {
		h.places, h.parked = append(h.places, place), nil
	}
}

// Over reports whether there is nothing after the replica's moment.
func (r *Replica) Over() bool { return r.Stop.Reason.Final() && r.due() == nil }

// AtStep reports whether the replica shows the state after a number of steps, or a later one.
func (r *Replica) AtStep(step int64) bool {
	if due := r.due(); r.Stop.Step < step || due != nil && (due.chooses || due.top != nil) {
		return false
	}
	return r.Stop.Next != interp.NoStep || r.Stop.Reason == interp.Uncaught || r.Stop.Reason.Final()
}

// StepGoal is the goal that makes AtStep true.
func StepGoal(step int64) interp.Goal {
	if step == 0 {
		return interp.Goal{Moment: 1}
	}
	return interp.Goal{Step: step}
}

// advance is one Run. It may stop short of the goal, with any reason.
func (r *Replica) advance(goal interp.Goal) (first bool) {
	h := r.history
	if due := r.due(); due != nil {
		_, _ = r.do(*due) // the user has had the answer
	}
	if r.acts < len(h.acts) && (goal.Moment == 0 || h.acts[r.acts].moment < goal.Moment) {
		goal.Moment = h.acts[r.acts].moment
	}
	goal.Replay = r.Stop.Moment < h.furthest.Moment
	r.Stop = r.Run(goal)
	// A plain machine has no moments, and is never replayed.
	if first = r.Stop.Moment > h.furthest.Moment || r.Stop.Moment == 0; first {
		h.furthest = r.Stop.Point
		h.witness.Happened(r.Stop)
		h.makeRoom()
	}
	return first
}

// Travel runs a replica until arrived says so after a stop, or the run is over.
// The goal is asked for again after each stop. The program's delays are waited
// out only the first time.
func (r *Replica) Travel(goal func() interp.Goal, arrived func() bool) error {
	for !r.Over() {
		first := r.advance(goal())
		if arrived() {
			break
		}
		var wait time.Duration
		if first {
			wait = r.Stop.Duration
		}
		if !r.Over() && !r.history.witness.Attend(wait) {
			return ErrInterrupted
		}
	}
	return nil
}

// reach travels until the replica is at a step or at a moment, whichever comes first.
func (r *Replica) reach(step int64, moment interp.Moment) error {
	goal := StepGoal(step)
	if goal.Moment == 0 {
		goal.Moment = moment
	}
	arrived := func() bool { return r.AtStep(step) || moment != 0 && r.Stop.Moment >= moment }
	if arrived() {
		return nil
	}
	return r.Travel(func() interp.Goal { return goal }, arrived)
}
