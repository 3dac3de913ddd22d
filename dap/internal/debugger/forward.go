package debugger

// This file has the moves that go forwards.

import (
	"fmt"

	"github.com/notional-machines/notional/dap/internal/history"
	"github.com/notional-machines/notional/interp"
)

// A plan says where a move ends if no breakpoint ends it first.
type plan struct {
	goal interp.Goal
	// done is asked at each stop.
	done func() bool
	// steadfast says that breakpoints are counted and logged, but end nothing.
	steadfast bool
	// showsEnd says that the last state is shown, and the program not just ended.
	showsEnd bool
}

func (d *Debugger) forward(p plan) Halt {
	r := d.Present()
	if r.Over() {
		return d.end()
	}
	if err := d.recount(); err != nil {
		return d.arrive(Halt{}, err)
	}
	start := r.Stop.Moment
	var found *finding
	var hits []*Breakpoint // at the last stop
	err := r.Travel(func() interp.Goal { return d.goal(r, p.goal) }, func() bool {
		hits = nil
		for _, f := range d.examine(r, true) {
			if hits = append(hits, f.halt.Hits...); !p.steadfast && found == nil && (f.Moment != start || start != d.announced) {
				found = &f
			}
		}
		return p.done() || found != nil
	})
	d.countedAt = r.Stop.Moment
	switch {
	case found != nil:
		return d.visit(*found)
	case err == nil && (r.Stop.Reason == interp.Finished || r.Stop.Reason == interp.Idle) && !p.showsEnd:
		return d.end()
	}
	return d.arrive(Halt{Cause: Stepped, Hits: hits}, err)
}

// Continue runs to the next breakpoint.
func (d *Debugger) Continue() Halt { return d.forward(plan{done: func() bool { return false }}) }

// Rule takes one step of the machine, in whichever thread is to take it.
func (d *Debugger) Rule() Halt {
	r := d.Present()
	step, remark := r.Stop.Step+1, ""
	r.Mark()
	halt := d.forward(plan{goal: interp.Goal{Step: step, Suspensions: true}, steadfast: true, showsEnd: true, done: func() bool {
		if r.Stop.Reason == interp.Suspended && remark == "" {
			remark = d.mustWait(r.Thread(r.Stop.Thread))
		}
		return r.AtStep(step)
	}})
	if halt.Remark == "" {
		halt.Remark = remark
	}
	return halt
}

// mustWait says that a thread has suspended, and returns that.
func (d *Debugger) mustWait(t interp.Thread) string {
	remark := fmt.Sprintf("Thread %d had to wait for %s%s", t.ID, t.Awaited(), onLine(t.Span))
	d.Editor.Say(remark+".", t.Span)
	return remark
}

// A Stride is how far a step goes.
type Stride int

// The strides.
const (
	In Stride = iota
	Over
	Out
)

// endsAt reports whether a step by statement that began at a depth ends at a
// point of its thread. One that returns ends in the caller, even in the middle
// of a statement.
func (s Stride) endsAt(p interp.Point, depth int) bool {
	if p.Depth < depth {
		return p.Next != interp.Silent
	}
	return p.Next == interp.Statement && (s == In || s == Over && p.Depth == depth)
}

// Step takes a thread on by a statement or by a rule. The other threads take
// their turns as they would have anyway.
func (d *Debugger) Step(thread int, stride Stride) Halt {
	r := d.Present()
	from := r.Stop.Point
	s := d.newStepper(thread, stride)
	if d.ByRule && (stride != Out && thread == from.Thread || s.thread.Status == interp.Terminated) {
		// It takes more than one rule only to step over a call.
		halt := d.Rule()
		if stride != Over || halt.Cause != Stepped || halt.Hits != nil || r.Innermost(thread).Depth <= s.depth {
			return halt
		}
		s.departed = true
	}
	halt := d.forward(plan{goal: interp.Goal{At: s.at}, showsEnd: d.ByRule, done: func() bool { return s.done }})
	if halt.Remark == "" {
		halt.Remark = s.remark
	}
	if !d.ByRule {
		d.remember(from)
	}
	return halt
}

// A stepper follows one thread until its step ends.
type stepper struct {
	*Debugger
	machine *history.Replica
	thread  interp.Thread
	stride  Stride
	depth   int
	// departed says that the thread has left what it was shown to be at.
	departed bool
	// away says that other threads are running, and free that the step may end in one.
	away, free bool
	done       bool
	remark     string
}

func (d *Debugger) newStepper(thread int, stride Stride) *stepper {
	r := d.Present()
	s := &stepper{Debugger: d, machine: r, thread: r.Thread(thread), stride: stride, depth: r.Innermost(thread).Depth}
	if now := r.Stop; now.Thread == thread {
		s.departed = now.Next > interp.Silent || now.Next == interp.Silent && d.ByRule ||
			now.Reason == interp.Raised || now.Reason == interp.Uncaught
	}
	return s
}

func (s *stepper) at(p interp.Point) bool {
	switch {
	case p.Thread != s.thread.ID:
		if !s.away && (s.ByRule || p.Next != interp.Silent) {
			s.leave()
		}
		s.done = s.free && !p.Again && (s.ByRule || p.Next == interp.Statement)
	case !s.departed && (s.ByRule || p.Next != interp.Silent) && s.departs(p):
		s.away = false
	case s.ByRule:
		s.away = false
		s.done = !p.Again && (s.stride == In || p.Depth < s.depth || s.stride == Over && p.Depth == s.depth)
	default:
		s.away = false
		s.done = s.departed && !p.Again && s.stride.endsAt(p, s.depth)
	}
	return s.done
}

// departs is told of the thread's first step, and reports whether that is of
// the statement that the thread was shown to be at.
func (s *stepper) departs(p interp.Point) bool {
	s.departed = true
	return s.ByRule || s.machine.Sites()[p.Site].Span == s.thread.Span
}

// leave finds out why another thread is running. Stepping in follows the machine
// there if the thread waits, since that may be for a lazy function.
func (s *stepper) leave() {
	s.away = true
	if s.remark != "" && s.machine.Innermost(s.thread.ID).Span.File != nil {
		return // it is alive, and that it waits has been said
	}
	switch t := s.machine.Thread(s.thread.ID); t.Status {
	case interp.Terminated:
		s.free, s.remark = true, fmt.Sprintf("Thread %d has terminated", t.ID)
	case interp.Waiting:
		s.free, s.remark = s.stride == In && s.thread.Status == interp.Runnable, s.mustWait(t)
	}
}
