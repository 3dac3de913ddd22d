package debugger

// This file has the moves that go backwards, and the search for who bound a variable.

import (
	"fmt"

	"github.com/notional-machines/notional/dap/internal/history"
	"github.com/notional-machines/notional/interp"
)

// A footprint is a step by statement that has been taken.
type footprint struct {
	from interp.Point
	to   interp.Moment
}

const maxTrail = 1000

func (d *Debugger) remember(from interp.Point) {
	if to := d.Present().Stop.Moment; to > from.Moment {
		d.trail = append(d.trail[max(len(d.trail)+1-maxTrail, 0):], footprint{from, to})
	}
}

// RuleBack takes back one step of the machine.
func (d *Debugger) RuleBack() Halt {
	now := d.Present().Stop
	if now.Reason == interp.Blocked || now.Reason == interp.Suspended || now.Reason == interp.Sleeping {
		// That a thread came to wait was no step, but can be taken back too.
		if err := d.history.GoToStep(now.Step); err != nil || d.Present().Stop.Moment < now.Moment {
			return d.arrive(Halt{Cause: Stepped}, err)
		}
	}
	if now.Step == 0 {
		return d.Go(0, Entry)
	}
	return d.Go(now.Step-1, Stepped)
}

// StepBack takes back the step that led here. If it was not a step that did,
// it goes to the thread's previous statement, over any calls.
func (d *Debugger) StepBack(thread int) Halt {
	if d.ByRule {
		return d.RuleBack()
	}
	now := d.Present().Stop
	if last := len(d.trail) - 1; last >= 0 && d.trail[last].to == now.Moment {
		from := d.trail[last].from
		d.trail = d.trail[:last]
		return d.arrive(Halt{Cause: Stepped}, d.history.GoTo(from))
	}
	depth, alive := d.Present().Innermost(thread).Depth, d.Present().Thread(thread).Status != interp.Terminated
	var own, other interp.Point
	at := func(p interp.Point) bool {
		switch {
		case p.Moment >= now.Moment || p.Again:
		case p.Thread == thread && alive && Over.endsAt(p, depth):
			own = p
		case p.Next == interp.Statement && p.Moment > other.Moment:
			other = p
		}
		return false
	}
	err := d.history.ScanBack(history.Search{
		Goal: func(*history.Replica) interp.Goal { return interp.Goal{At: at} },
		Look: func(*history.Replica) bool { return false },
	}, func() bool { return own.Moment != 0 || !alive && other.Moment != 0 })
	switch {
	case err != nil:
		return d.arrive(Halt{}, err)
	case own.Moment != 0:
		return d.arrive(Halt{Cause: Stepped}, d.history.GoTo(own))
	case other.Moment != 0:
		return d.arrive(Halt{Cause: Stepped}, d.history.GoTo(other))
	}
	return d.Go(0, Entry)
}

// Reverse goes back to the last stop that Continue would have made, or to the start.
func (d *Debugger) Reverse() Halt {
	now := d.Present().Stop.Moment
	var found *finding
	search := history.Search{
		Goal: func(r *history.Replica) interp.Goal { return d.goal(r, interp.Goal{}) },
		Look: func(r *history.Replica) bool {
			for _, f := range d.examine(r, false) {
				if f.Moment < now && (found == nil || f.Moment >= found.Moment) {
					found = &f
				}
			}
			return false
		},
	}
	var err error
	if d.countedAt = -1; d.Breakpoints.resetCounts(now) {
		err = d.history.Scan(search)
	} else {
		err = d.history.ScanBack(search, func() bool { return found != nil })
	}
	switch {
	case err != nil:
		return d.arrive(Halt{}, err)
	case found == nil:
		return d.Go(0, Entry)
	}
	return d.visit(*found)
}

// WhoBound goes to the statement that last gave a place its value, or with
// forward, to the next that does.
func (d *Debugger) WhoBound(place interp.Place, forward bool) Halt {
	r := d.Present()
	now, watching := r.Stop.Moment, interp.Goal{Watches: []interp.Place{place}}
	var found *finding
	look := func(r *history.Replica) bool {
		for _, change := range r.Stop.Changes {
			if f := changeAt(r.Stop, change); !forward || f.Moment > now || !place.Mutable {
				found = &f
			}
		}
		return found != nil && (forward || !place.Mutable)
	}
	var err error
	if forward {
		err = r.Travel(func() interp.Goal { return watching }, func() bool { return look(r) })
	} else {
		search := history.Search{Goal: func(*history.Replica) interp.Goal { return watching }, Look: look}
		err = d.history.ScanBack(search, func() bool { return found != nil })
	}
	if err != nil || found == nil {
		return d.arrive(Halt{Cause: Went, Remark: fmt.Sprintf("No statement gives %s a value", place.Name)}, err)
	}
	return d.visit(*found)
}
