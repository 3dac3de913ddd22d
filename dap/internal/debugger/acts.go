package debugger

// This file has what the user can do to a run.

import (
	"errors"
	"fmt"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/dap/internal/history"
	"github.com/notional-machines/notional/interp"
)

// CanChoose says why a thread cannot take the next step, if it cannot.
func (d *Debugger) CanChoose(thread int) error {
	switch t := d.Present().Thread(thread); {
	case t.Status == interp.Waiting:
		return fmt.Errorf("thread %d cannot take a step: it waits for %s", thread, t.Awaited())
	case t.Status == interp.Terminated || d.Present().Stop.Reason.Final():
		return fmt.Errorf("thread %d is not running", thread)
	}
	return nil
}

// Choose is the move that makes such a thread the one to take the next step.
func (d *Debugger) Choose(thread int) Halt {
	if now := d.Present().Stop; now.Thread == thread && now.Next != interp.NoStep {
		return d.arrive(Halt{Cause: Stepped}, nil)
	}
	d.fork()
	d.history.Choose(thread)
	return d.Settle()
}

// ErrOver says that a program cannot be changed any more.
var ErrOver = errors.New("the program is over: take a step back first")

// Execute runs a text in a frame, or with thread 0, at the top level. Unless the
// error is ErrOver, Settle must follow.
func (d *Debugger) Execute(thread, frame int, text string) (interp.Item, error) {
	r := d.Present()
	if r.Stop.Reason.Final() && r.Stop.Reason != interp.Blocked {
		return interp.Item{}, ErrOver
	}
	d.fork()
	r.Mark()
	return d.history.Execute(thread, frame, text)
}

// fork is for a run that is about to take another course.
func (d *Debugger) fork() {
	now := d.Present().Stop
	if d.history.InPast() {
		d.Editor.Say(fmt.Sprintf("The run takes a new course from step %d. What came after that is forgotten.", now.Step), analysis.Span{})
	}
	d.trail, d.announced, d.explained = nil, 0, 0
	for _, b := range d.Breakpoints.all() {
		b.logged = min(b.logged, now.Moment)
	}
}

// Settle goes on to where the next step begins, after an act.
func (d *Debugger) Settle() Halt {
	r := d.Present()
	step := r.Steps()
	err := r.Travel(func() interp.Goal { return history.StepGoal(step) }, func() bool { return r.AtStep(step) })
	return d.arrive(Halt{Cause: Stepped}, err)
}
