package engine

// This file raises and handles exceptions.

import (
	"fmt"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

// A fault is what is known of the exception that is being raised.
type fault struct {
	// origin raised it, in an environment. It is nil if the library did.
	origin      *node
	environment *Environment
	depth       int
	step        int64
	// culprit names the library's function that raised it, if one did.
	culprit string
	// unmatched is the value that caused a Match_failure.
	unmatched *Value
	// handler is the index of the frame that takes it, or -1.
	handler   int
	announced bool
}

func (m *Machine) raise(n *node, env *Environment, exception Value) {
	m.fault = fault{origin: n, environment: env, depth: m.depth, step: m.steps}
	if n.library {
		m.fault.origin = nil
	}
	m.propagate(exception)
}

// propagate finds the nearest frame that has a case for an exception.
func (m *Machine) propagate(exception Value) {
	m.focus, m.value, m.fault.announced = raising, exception, false
	for m.fault.handler = len(m.frames) - 1; m.fault.handler >= 0; m.fault.handler-- {
		f := &m.frames[m.fault.handler]
		if f.hole == inLibrary && m.fault.origin == nil {
			m.fault.origin, m.fault.environment, m.fault.culprit = f.node, f.environment, closureOf(m.values[f.base]).function.owner
		}
		if f.hole == 0 && f.node.handles && m.mayHandle(f.node, exception) {
			return
		}
	}
}

func (m *Machine) mayHandle(n *node, exception Value) bool {
	for i := range n.cases {
		if k := &n.cases[i]; k.exception && (m.matches(k.pattern, exception) || m.unforced != nil) {
			m.unforced = nil
			return true
		}
	}
	return false
}

// unwind drops the frames within the handler's or, if there are none, enters the handler.
func (m *Machine) unwind() {
	f := m.frames[m.fault.handler]
	if m.depth = f.depth; m.fault.handler < len(m.frames)-1 {
		m.drop(m.fault.handler + 1)
		return
	}
	m.drop(m.fault.handler)
	m.arena.used = f.used
	m.choose(f.node, f.environment, m.value, 0, true)
}

// drop keeps some frames. A lazy value that the others were forcing keeps the
// exception or, if there is none, can be forced again.
func (m *Machine) drop(kept int) {
	if kept == len(m.frames) {
		return
	}
	for _, f := range m.frames[kept:] {
		if f.hole != inLazy {
			continue
		}
		lazy := m.values[f.base].Lazy()
		if lazy.Started = false; m.focus == raising {
			*lazy = value.Lazy{Value: m.value, Finished: true, Failed: true}
		}
	}
	m.frames, m.values = m.frames[:kept], m.values[:m.frames[kept].base]
}

// located makes an exception that carries the place of a node.
func (m *Machine) located(name string, n *node) Value {
	span := n.span()
	line := span.File.Line(span.Line())
	place := []Value{value.String(span.File.Path), value.Int(span.Line()), value.Int(span.Start - line.Start)}
	c := m.Library.Constructor(name)
	if c.Arity == 1 {
		return value.Construct(c, value.Tuple(place...))
	}
	return value.Construct(c, place...)
}

// announce is the event of an exception's being raised.
func (m *Machine) announce() {
	m.fault.announced = true
	if m.fault.handler < 0 {
		m.failed = true
		m.event(interp.Uncaught, true, m.explain)
		m.stop.RaisedIn = m.fault.step
	} else if !m.frames[m.fault.handler].node.library {
		m.event(interp.Raised, m.goal.Raises, m.explain)
	}
}

// shownCalls is the most callers that the message of an exception lists.
const shownCalls = 3

func (m *Machine) explain() analysis.Diagnostic {
	d := analysis.Diagnostic{Severity: analysis.Error, Code: "exception", Message: "exception: " + m.value.String(), Span: m.Span()}
	if m.fault.handler < 0 {
		d.Code, d.Message = "uncaught-exception", "uncaught "+d.Message
	}
	switch f := m.fault; {
	case f.unmatched != nil:
		d.Notes = []analysis.Note{{Message: "no pattern here fits the value " + f.unmatched.String()}}
	case f.culprit != "":
		d.Notes = []analysis.Note{{Message: fmt.Sprintf("it was raised by `%s`", f.culprit)}}
	}
	last, callers := d.Span, 0
	for call := range m.Calls() {
		if call.Span.File == nil || call.Span == last || call.Span.Contains(last) {
			continue
		}
		d.Notes, last = append(d.Notes, analysis.Note{Span: call.Span, Message: "this was being evaluated"}), call.Span
		if callers++; callers == shownCalls {
			break
		}
	}
	return d
}
