package engine

// This file runs a machine to its next stop.
//
// Each step takes a moment, and so does each event: an error, or a statement
// from the debug console. A step that fails counts, though it changes nothing.

import (
	"errors"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/internal/heap"
	"github.com/notional-machines/notional/interp/source/internal/library"
	"github.com/notional-machines/notional/interp/source/internal/value"
)

// Run goes on until it reaches the goal or has something else to report.
func (m *Machine) Run(goal interp.Goal) interp.Stop {
	if m.ending != nil {
		m.running = false
		return *m.ending
	}
	if !m.running {
		return m.event(interp.Idle)
	}
	var err error
	if m.fuel = turn; m.Mode == interp.Plain {
		for ; len(m.agenda) > 0 && m.fuel > 0 && err == nil; m.fuel-- {
			err = m.step()
		}
	} else {
		var stop interp.Stop
		if stop, err = m.observe(goal); stop.Moment != 0 {
			return stop
		}
	}
	switch {
	case err != nil:
		return m.fail(err)
	case len(m.agenda) == 0 && len(m.changes) > 0:
		return m.event(interp.Yielded) // so that a debugger can stop before the value is printed
	case len(m.agenda) == 0:
		return m.finish()
	}
	if m.sweep(); !m.goal.Replay && !m.meter.Fits(0, m.MaxMemory) {
		m.detours++
		return m.fail(errOutOfMemory)
	}
	return m.pause(interp.Yielded)
}

// event is a stop that is not before a step.
func (m *Machine) event(reason interp.Reason) interp.Stop {
	if m.Mode == interp.Plain {
		return interp.Stop{Reason: reason}
	}
	point := interp.Point{Moment: m.moment(), Step: m.steps, Thread: 1, Depth: m.environment.depth}
	return interp.Stop{Reason: reason, Point: point, Changes: m.takeChanges()}
}

// finish prints the program's value.
func (m *Machine) finish() interp.Stop {
	text, err := value.Standard.Print(m.result())
	if err != nil {
		return m.fail(err)
	}
	m.Host.Write(interp.Stdout, text+"\n")
	if m.running = false; m.interactive {
		return m.event(interp.Idle)
	}
	m.ending = new(m.event(interp.Finished))
	return *m.ending
}

func (m *Machine) result() value.Value {
	if len(m.stash) == 0 {
		return value.Undefined
	}
	return m.peek(0)
}

func (m *Machine) fail(err error) interp.Stop {
	stop := m.event(interp.Uncaught)
	stop.Span, stop.RaisedIn, m.fault = m.Span(), m.steps, err
	if errors.Is(err, errOutOfMemory) {
		stop.Diagnostics = []analysis.Diagnostic{heap.Exceeded(m.MaxMemory, stop.Span, m.countCalls())}
	} else {
		stop.Diagnostics = []analysis.Diagnostic{m.explain(err)}
	}
	switch m.detours++; {
	case m.interactive:
		m.Abandon()
	case errors.Is(err, errOutOfMemory):
		stop.Reason, m.ending = interp.Limited, &stop
	default:
		m.ending = new(m.event(interp.Finished))
		m.ending.Status = 1
	}
	return stop
}

// Span is the student's code that the machine is at.
func (m *Machine) Span() analysis.Span {
	if len(m.agenda) == 0 {
		return analysis.Span{}
	}
	top := m.agenda[len(m.agenda)-1]
	if top.library && m.environment.blame != nil {
		return m.environment.blame.span
	}
	if top.library {
		return m.Innermost().Span
	}
	return top.span
}

// callsShown is the most waiting calls that an error lists.
const callsShown = 5

// explain puts an error at the student's line, with the calls that led there.
func (m *Machine) explain(err error) analysis.Diagnostic {
	d := analysis.Diagnostic{Span: m.Span(), Severity: analysis.Error, Code: "print-limit", Message: err.Error()}
	if fault, ok := errors.AsType[*library.Fault](err); ok {
		d.Code = fault.Code
	}
	if len(m.agenda) == 0 {
		return d
	}
	if blame := m.environment.blame; blame != nil {
		d.Span, d.Message = blame.node.Span(), "inside "+calleeOf(blame)+": "+d.Message
	} else {
		d.Span = m.agenda[len(m.agenda)-1].node.Span()
	}
	last := d.Span
	for call := range m.Calls() {
		if call.Index == 0 || call.Span.File == nil || call.Span == last {
			continue
		}
		if len(d.Notes) == callsShown {
			d.Notes = append(d.Notes, analysis.Note{Message: "more calls are waiting"})
			break
		}
		d.Notes, last = append(d.Notes, analysis.Note{Span: call.Span, Message: "this call in " + call.Name + " led there"}), call.Span
	}
	return d
}

// Fault is the error that the program has ended with, or nil.
func (m *Machine) Fault() error { return m.fault }
