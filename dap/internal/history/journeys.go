package history

// This file goes to other moments, and searches the past.

import (
	"math"

	"github.com/notional-machines/notional/interp"
)

// GoToStep makes the state after a number of steps the present, or the last
// state if the run has fewer.
func (h *History) GoToStep(step int64) error { return h.goTo(step, step, 0) }

// GoTo makes the moment of a point the present.
func (h *History) GoTo(p interp.Point) error { return h.goTo(p.Step, math.MaxInt64, p.Moment) }

// goTo marks the step with the number marked on its way. A journey into the past
// that is broken off leaves the present where it was, if there is room for that.
func (h *History) goTo(marked, step int64, moment interp.Moment) error {
	r := h.Present
	if r.Stop.Moment != 0 && r.Stop.Step >= marked {
		var err error
		if r, err = h.before(func(r *Replica) bool { return r.Stop.Step < marked }); err != nil {
			return err
		}
		if h.Crowded() {
			h.Present, h.parked = r, nil
		}
	}
	if marked > 0 {
		if err := r.reach(marked-1, moment); err != nil {
			return err
		}
		r.Mark()
	}
	if err := r.reach(step, moment); err != nil {
		return err
	}
	h.Present = r
	h.dropUseless()
	return nil
}

// A Search looks at a stretch of the past.
type Search struct {
	// Goal says where to stop. It is asked for before each run of a replica.
	Goal func(*Replica) interp.Goal
	// Look is told of each stop, up to the present moment. It returns true to end the search.
	Look func(*Replica) bool
}

// Scan searches all of the past, in the order in which it happened.
func (h *History) Scan(s Search) error { return h.scan(0, h.Present.Stop.Moment, s) }

// recentPast is how many moments ScanBack tries first.
const recentPast = 5000

// ScanBack searches the recent past, and unless found says that this was
// enough, all that came before.
func (h *History) ScanBack(s Search, found func() bool) error {
	now := h.Present.Stop.Moment
	from := max(now-recentPast, 0)
	if err := h.scan(from, now, s); err != nil || from == 0 || found() {
		return err
	}
	return h.scan(0, from, s)
}

func (h *History) scan(from, to interp.Moment, s Search) error {
	r, err := h.before(func(r *Replica) bool { return r.Stop.Moment <= from })
	if err == nil && from > 0 {
		err = r.reach(math.MaxInt64, from)
	}
	if err != nil {
		return err
	}
	return r.Travel(func() interp.Goal {
		goal := s.Goal(r)
		goal.Moment = to
		return goal
	}, func() bool { return s.Look(r) || r.Stop.Moment >= to })
}

// quickReplay is how many moments can be replayed without the user's noticing.
const quickReplay = worthParking + margin

// Changes lists what the last step before the present made, bound or assigned,
// unless finding that out would take long. Only the items' texts are of the present.
func (h *History) Changes() []interp.Item {
	now := h.Present.Stop
	if changes, known := h.Present.Changes(); known || now.Step == 0 {
		return changes
	}
	r, err := h.before(func(r *Replica) bool { return r.Stop.Step < now.Step && now.Moment-r.Stop.Moment < quickReplay })
	if err != nil || now.Moment-r.Stop.Moment >= quickReplay {
		return nil
	}
	for !r.AtStep(now.Step - 1) {
		r.advance(StepGoal(now.Step - 1))
	}
	for r.Mark(); r.Stop.Moment < now.Moment && !r.Over() && r.Stop.Step <= now.Step; {
		r.advance(interp.Goal{Moment: now.Moment})
	}
	changes, _ := r.Changes()
	return changes
}
