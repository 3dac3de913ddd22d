package engine

// This file ends a run at an error or a limit, and says where.

import (
	"errors"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/internal/heap"
	"github.com/notional-machines/notional/interp/source/internal/library"
	"github.com/notional-machines/notional/interp/source/internal/value"
)

func (m *Machine) fail(err error) interp.Stop {
	stop := m.event(interp.Uncaught)
	stop.Span, stop.RaisedIn, m.fault = m.Span(), m.steps, err
	need, isShortage := errors.AsType[shortage](err)
	if isShortage {
		stop.Diagnostics = []analysis.Diagnostic{m.explainShortage(need)}
	} else {
		stop.Diagnostics = []analysis.Diagnostic{m.explain(err)}
	}
	switch m.detours++; {
	case m.interactive:
		m.Abandon()
	case isShortage, errors.Is(err, value.ErrTooLong):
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

func (m *Machine) explainShortage(need shortage) analysis.Diagnostic {
	calls := 0
	for range m.Calls() {
		calls++
	}
	d := heap.Exceeded(m.MaxMemory, m.Span(), calls)
	if need.reason != "" {
		d.Notes = append(d.Notes, analysis.Note{Message: need.reason})
	}
	return d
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
		d.Notes = []analysis.Note{{Message: "it is the value of the last statement, which is printed at the end"}}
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
