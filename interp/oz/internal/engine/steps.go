package engine

// This file counts the steps of an observed machine, and stops it between them.

import (
	"math"

	"github.com/notional-machines/notional/interp"
)

// stopFlags say what an opStep is the beginning of.
type stopFlags uint8

const (
	atStatement stopFlags = 1 << iota // a source statement
	atLine                            // one that is not on the line of the one before it
	atBreakpoint
)

type stepper struct {
	steps int64
	// The inner loop leaves a step to the rules once steps reaches stepLimit, or
	// if it has one of the flags in stopMask.
	stepLimit int64
	stopMask  stopFlags
	// recent has the last two steps, by the parity of their numbers, so that
	// one can be taken back.
	recent [2]takenStep
	thread int32

	goal     interp.Goal
	yielding bool
	// arrivedAt is the number of steps at which the next statement has been
	// reported, or was arrived at before it had to wait.
	arrivedAt int64

	sites []*site // by the number in their opStep
	// resuming is the step with which the library goes on after a pause.
	resuming [2]instruction
	breakpoints
}

type takenStep struct {
	// site is complemented if an application turned out to be of a builtin.
	site, thread int32
}

func (s *stepper) reset() {
	resume := &site{code: &code{library: true}, rule: "builtin"}
	s.resuming = [2]instruction{{op: opStep, a: s.addStep(resume), site: resume}, {op: opResume, site: resume}}
	s.arrivedAt = -1
}

func (s *stepper) addStep(site *site) int32 {
	s.sites = append(s.sites, site)
	return int32(len(s.sites) - 1)
}

// Steps counts the steps taken so far.
func (m *Machine) Steps() int64 { return m.steps }

// LastStep returns the rule of the last step and the thread that took it.
func (m *Machine) LastStep() (rule string, thread int) {
	switch last := m.recent[m.steps&1]; {
	case m.steps == 0:
		return "", 0
	case last.site < 0:
		return "builtin", int(last.thread)
	default:
		return m.sites[last.site].rule, int(last.thread)
	}
}

func (s *stepper) count(in *instruction) {
	s.steps++
	s.recent[s.steps&1] = takenStep{in.a, s.thread}
}

// countAsBuiltin notes that the callee of the student's call is the library's.
func (m *Machine) countAsBuiltin(t *Thread) {
	if last := &m.recent[m.steps&1]; m.observed() && last.site >= 0 && t.next.site.rule == "apply" && !t.next.site.code.library {
		last.site = ^last.site
	}
}

func (m *Machine) aim(goal interp.Goal) {
	if !m.observed() {
		return
	}
	m.goal, m.stepLimit, m.stopMask = goal, math.MaxInt64, atBreakpoint
	if goal.Step != 0 {
		m.stepLimit = goal.Step
	}
	if goal.Statement {
		m.stopMask |= atStatement
	}
	m.yielding = false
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
	arriving := m.arrivedAt != m.steps
	_, depth := t.frame.link()
	switch {
	case arriving && in.stops&atBreakpoint != 0:
		m.report(interp.Breakpoint, t)
	case m.goal.Step != 0 && m.steps >= m.goal.Step,
		arriving && m.goal.Statement && in.stops&atStatement != 0 &&
			(m.goal.Thread == 0 || m.goal.Thread == t.id) && int(depth/depthUnit) <= m.goal.MaxDepth:
		m.report(interp.Reached, t)
	case m.yielding:
		m.report(interp.Yielded, t)
		return false
	default:
		m.count(in)
		t.next = in.next()
		return true
	}
	m.arrivedAt = m.steps
	return false
}

// switchTo notes that a thread takes the next step.
func (s *stepper) switchTo(t *Thread) {
	s.thread, s.arrivedAt = int32(t.id), -1
	if t.retrying {
		s.arrivedAt, t.retrying = s.steps, false
	}
}

// retry leaves a thread to try its instruction again. A statement that waits
// has not been a step, but what the library has done so far is one.
func (m *Machine) retry(t *Thread) {
	if s := t.next.site; m.observed() && !s.code.library {
		t.next, t.retrying = &s.body.instructions[s.step], true
		m.steps--
		return
	}
	m.resumeAsStep(t)
}

// resumeAsStep makes it a new step when a thread goes on in the library.
func (m *Machine) resumeAsStep(t *Thread) {
	if m.observed() && t.resumeAt == nil && t.next.site.code.library {
		t.resumeAt, t.next = t.next, &m.resuming[0]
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
