package debugger

// This file has what the user can do to a run.

import (
	"errors"
	"fmt"
	"time"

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
	if d.isOver() {
		return interp.Item{}, ErrOver
	}
	d.fork()
	d.Present().Mark()
	return d.history.Execute(thread, frame, text)
}

func (d *Debugger) isOver() bool {
	reason := d.Present().Stop.Reason
	return reason == interp.Finished || reason == interp.Limited
}

// Feed gives a top level a piece, and returns its diagnostics. Unless the error
// is ErrOver, a move must follow.
func (d *Debugger) Feed(piece analysis.Span, unslept time.Duration) (diagnostics []analysis.Diagnostic, err error) {
	if d.isOver() {
		return nil, ErrOver
	}
	d.fork()
	// What a piece inserts is read afresh, since it may have been edited.
	own := map[string]opened{}
	d.history.Do(func(top interp.TopLevel) {
		shared := d.files.opened
		d.files.opened = own
		diagnostics = top.Feed(piece, unslept)
		d.files.opened = shared
	})
	return diagnostics, nil
}

// Interrupt is like Feed, and ends what a top level is computing.
func (d *Debugger) Interrupt(unslept time.Duration) error {
	if d.isOver() {
		return ErrOver
	}
	d.fork()
	d.history.Do(func(top interp.TopLevel) { top.Interrupt(unslept) })
	return nil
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
