package history

// This file records what the user does to a run.

import "github.com/notional-machines/notional/interp"

// An act is a choice of thread, a text that is run in a frame of a thread, or
// something that is done to a top level.
type act struct {
	moment  interp.Moment
	chooses bool
	thread  int
	frame   int
	text    string
	top     func(interp.TopLevel)
}

// due returns the act that comes before the replica's next run, if there is one.
func (r *Replica) due() *act {
	if acts := r.history.acts; r.acts < len(acts) && acts[r.acts].moment <= r.Stop.Moment {
		return &acts[r.acts]
	}
	return nil
}

func (r *Replica) do(a act) (interp.Item, error) {
	r.acts++
	r.Stop.Reason = interp.Yielded // even a blocked program may go on now
	if a.top != nil {
		a.top(r.Machine.(interp.TopLevel))
		return interp.Item{}, nil
	}
	if a.chooses {
		r.Choose(a.thread)
		return interp.Item{}, nil
	}
	if frames := r.Frames(a.thread).Page(a.frame, 1); len(frames) == 1 {
		return frames[0].Execute(a.text)
	}
	return r.Innermost(0).Execute(a.text)
}

// InPast reports whether an act would replace a future that has been seen.
func (h *History) InPast() bool { return h.Present.Stop.Moment < h.furthest.Moment }

// Choose makes a runnable thread take the next step, now and in every replay.
// The present is to travel on before it is looked at.
func (h *History) Choose(thread int) { _, _ = h.record(act{chooses: true, thread: thread}) }

// Execute is like Choose for a text to run in a frame, or with thread 0, at the top level.
func (h *History) Execute(thread, frame int, text string) (interp.Item, error) {
	return h.record(act{thread: thread, frame: frame, text: text})
}

// Do is like Choose for something to be done to a top level.
func (h *History) Do(action func(interp.TopLevel)) { _, _ = h.record(act{top: action}) }

func (h *History) record(a act) (interp.Item, error) {
	r := h.Present
	a.moment, h.furthest = r.Stop.Moment, r.Stop.Point
	h.acts = append(h.acts[:r.acts], a)
	r.host.dropFuture()
	return r.do(a)
}
