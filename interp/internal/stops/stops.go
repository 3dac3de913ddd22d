// Package stops decides where an observed machine stops, so that a Goal means
// the same to every machine.
package stops

import "github.com/notional-machines/notional/interp"

// Possible reports quickly whether a goal could stop a machine before its next step.
func Possible(goal *interp.Goal, steps int64, now interp.Moment) bool {
	return goal.At != nil || reached(goal, steps, now)
}

func reached(goal *interp.Goal, steps int64, now interp.Moment) bool {
	return goal.Step != 0 && steps >= goal.Step || AtMoment(goal, now)
}

// AtMoment reports whether a goal's moment has come. That stops a machine at an event too.
func AtMoment(goal *interp.Goal, now interp.Moment) bool {
	return goal.Moment != 0 && now >= goal.Moment
}

// Before says why a machine stops before a step, or Yielded if nothing asks for
// that. Unless the machine has just arrived there, neither the step's breakpoint
// nor the goal's At counts again.
func Before(goal *interp.Goal, point interp.Point, arrived, breakpoint bool) interp.Reason {
	asked := arrived && goal.At != nil && goal.At(point)
	switch {
	case arrived && breakpoint:
		return interp.Breakpoint
	case asked || reached(goal, point.Step, point.Moment):
		return interp.Reached
	}
	return interp.Yielded
}
