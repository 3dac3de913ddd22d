package engine

// This file counts the steps and moments of an observed machine, and stops it
// between steps.
//
// Each try at a step takes a moment, and so does each event, whether or not
// anything stops there. The inner loop counts only steps: the moment is their
// number plus that of the detours.

import (
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/internal/stops"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// stopFlags say what an opStep is the beginning of.
type stopFlags uint8

const (
	atStatement stopFlags = 1 << iota // a source statement
	atLine                            // one that is not on the line of the one before it
	atBreakpoint
)

type stepper struct {
	tally
	// The inner loop leaves to the rules the steps beyond stepLimit.
	stepLimit int64

	goal     interp.Goal
	yielding bool
	// detours counts the moments that were not steps.
	detours int64
	// seen is the last moment that Run returned at, and again is one at which
	// a thread is back before a step that had to wait.
	seen, again interp.Moment
	// unwatched is set while a debugger's own statement runs, in no time at all.
	unwatched bool
	// raising is the exception of the last Raised or Uncaught.
	raising *store.Exception
	found   *Thread // by the last search for a number

	sites       []*site // by the number in their opStep
	breakpoints []int
	// resuming is the step with which the library goes on after a pause.
	resuming *body
}

func (s *stepper) reset() {
	resume := &site{code: &code{library: true}, rule: "builtin"}
	s.resuming = &body{instructions: []instruction{{op: opStep, a: s.addStep(resume), site: resume}, {op: opResume, site: resume}}}
	s.resuming.measureStrides()
	s.detours = 1
}

func (s *stepper) addStep(site *site) int32 {
	s.sites = append(s.sites, site)
	return int32(len(s.sites) - 1)
}

func (s *stepper) moment() interp.Moment { return interp.Moment(s.steps + s.detours) }

func (m *Machine) aim(goal interp.Goal) {
	if m.observed() {
		m.goal, m.yielding = goal, false
		m.watch(goal.Watches)
		m.limitSteps()
	}
}

// limitSteps lets the inner loop take the steps that nothing can stop before.
func (m *Machine) limitSteps() {
	m.stepLimit = unlimited
	if m.goal.Step != 0 {
		m.stepLimit = min(m.stepLimit, m.goal.Step)
	}
	if m.goal.Moment != 0 {
		m.stepLimit = min(m.stepLimit, int64(m.goal.Moment)-m.detours)
	}
	if m.markedStep > m.steps { // what that step makes must not be mixed with what others do
		m.stepLimit = min(m.stepLimit, m.markedStep)
	}
	if m.yielding || m.goal.At != nil || m.polling {
		m.stepLimit = 0
	}
}

// detour lets a moment pass without a step.
func (m *Machine) detour() {
	m.detours++
	m.limitSteps()
}

// yieldSoon gives Run's caller a turn, in an observed machine at the next step.
func (m *Machine) yieldSoon() {
	if m.observed() {
		m.yielding, m.stepLimit = true, 0
	} else {
		m.report(interp.Yielded, nil)
	}
}

// step takes the thread's next step, unless the machine is to stop before it.
func (m *Machine) step(t *Thread) bool {
	in := t.next
	// A call that has to wait for the next time slice is not the next step.
	if !m.unwatched && (m.fuel > 0 || !in.beginsCall()) {
		if reason, stop := m.stopsAt(t); stop {
			m.stop = &interp.Stop{Reason: reason, Point: m.point(t), Span: t.Span(), Changes: m.poll()}
			m.seen = m.moment()
			return false
		}
	}
	m.count(in.a)
	t.next = in.next()
	return true
}

func (m *Machine) stopsAt(t *Thread) (reason interp.Reason, stop bool) {
	point := m.point(t)
	reason = stops.Before(&m.goal, point, point.Moment != m.seen, !point.Again && t.next.stops&atBreakpoint != 0)
	return reason, reason != interp.Yielded || m.yielding || m.polling && m.changed()
}

// point is where the machine is, before a step of a thread.
func (m *Machine) point(t *Thread) interp.Point {
	return interp.Point{
		Moment: m.moment(), Step: m.steps, Thread: t.id, Depth: Frame{frame: t.frame}.Depth(),
		Next: t.next.kind(), Site: int(t.next.a), Again: m.moment() == m.again,
	}
}

// notice lets an event take its moment, and reports it if there is a reason to.
func (m *Machine) notice(reason interp.Reason, t *Thread, wanted bool) bool {
	if !m.unwatched && (wanted || stops.AtMoment(&m.goal, m.moment()) || m.polling && m.changed()) {
		m.report(reason, t)
		return true
	}
	m.detour()
	return false
}

// stamp gives its moment to the event that is being reported.
func (m *Machine) stamp(t *Thread) {
	m.stop.Moment, m.stop.Step = m.moment(), m.steps
	if t != nil {
		m.stop.Depth = Frame{frame: t.frame}.Depth()
	}
	if !m.unwatched {
		m.seen, m.stop.Changes = m.moment(), m.poll()
	}
	m.detour()
}

// announce is the event of an exception that a frame at an instruction handles.
// It reports whether the machine stops first, with the thread's stack as it is.
func (m *Machine) announce(t *Thread, e *raised, handling *instruction) bool {
	if handling.site.code.library && t.position().site.code.library || !m.notice(interp.Raised, t, m.goal.Raises) {
		return false
	}
	d := uncaught(t, e)
	if d.Code == "uncaught-exception" {
		d.Code, d.Message = "exception", "exception: "+e.Value.String()
	}
	m.raising, t.interruption, m.stop.Diagnostics = e.Exception, &interruption{e}, append(m.stop.Diagnostics, d)
	return true
}

// Raising returns the exception that Run has reported, or nil.
func (m *Machine) Raising() *store.Exception { return m.raising }

// switchTo notes that a thread takes the next step.
func (s *stepper) switchTo(t *Thread) {
	if s.handOver(t.id); t.retrying {
		s.again, t.retrying = s.moment(), false
	}
}

// retry leaves a thread to try its instruction again. A statement that waits
// has not been a step, but what the library has done so far is one.
func (m *Machine) retry(t *Thread) {
	if s := t.next.site; m.observed() && !s.code.library {
		t.next, t.retrying = &s.body.instructions[s.step], t.state == suspended
		m.takeBack()
		m.detour()
		return
	}
	m.resumeAsStep(t)
}

// resumeAsStep makes it a new step when a thread goes on in the library.
func (m *Machine) resumeAsStep(t *Thread) {
	if m.observed() && t.resumeAt == nil && t.next.site.code.library {
		t.resumeAt, t.next = t.next, &m.resuming.instructions[0]
	}
}

// leave returns from observed code into the library.
func (m *Machine) leave(t *Thread) {
	result := *t.frame.at(resultSlot)
	call, _ := t.frame.link()
	t.next, t.frame = call.next(), t.frame.shifted(-call.c)
	*t.frame.at(call.a) = result
	m.resumeAsStep(t)
}
