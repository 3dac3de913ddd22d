package debugger

// This file has the jumps from one change of the environment to the next.

import (
	"errors"

	"github.com/notional-machines/notional/dap/internal/history"
	"github.com/notional-machines/notional/interp"
)

// CanFollowEnvironment says why ToChange cannot be used, if it cannot.
func (d *Debugger) CanFollowEnvironment() error {
	if _, ok := d.Present().Machine.(interp.Framed); !ok {
		return errors.New("this machine's environments never change: watch a variable instead")
	}
	return nil
}

// ToChange goes to just after the next step that changes the environment, or
// back to just after the last one before this.
func (d *Debugger) ToChange(backward bool) Halt {
	now := d.Present().Stop.Moment
	var found interp.Point
	looking := func(r *history.Replica) interp.Goal {
		return interp.Goal{At: func(p interp.Point) bool {
			wanted := p.Moment != now && (p.Moment < now) == backward && r.Machine.(interp.Framed).ChangedEnvironment()
			if wanted && p.Moment > found.Moment {
				found = p
			}
			return wanted && !backward
		}}
	}
	arrived := func() bool { return found.Moment != 0 }
	if !backward {
		return d.forward(plan{goal: looking(d.Present()), done: func() bool { return arrived() || d.Present().Stop.Reason == interp.Uncaught }, steadfast: true, showsEnd: true})
	}
	switch err := d.history.ScanBack(history.Search{Goal: looking, Look: func(*history.Replica) bool { return false }}, arrived); {
	case err != nil:
		return d.arrive(Halt{}, err)
	case !arrived():
		return d.Go(0, Entry)
	}
	return d.arrive(Halt{Cause: Stepped}, d.history.GoTo(found))
}
