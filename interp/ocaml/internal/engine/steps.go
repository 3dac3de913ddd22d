package engine

// This file counts the steps and moments of an observed machine, and stops it
// between steps. Each step takes a moment, and so does each event, whether or
// not anything stops there.

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/internal/stops"
)

// Thread is the number of the only one.
const Thread = 1

type stepper struct {
	steps int64
	rule  string // of the last step
	site  int    // of the last step outside the library
	// moment is the one that comes next, and seen the last that Run returned at.
	moment, seen interp.Moment
	goal         interp.Goal
	// absorbed says that the library is at work within the last step.
	absorbed bool
	yielding bool
	sliced   int64 // the number of steps at the end of the last slice

	sites       []interp.Site
	breakpoints []bool // by site
}

// Steps counts the steps taken so far.
func (m *Machine) Steps() int64 { return m.steps }

// LastStep returns the rule of the last step.
func (m *Machine) LastStep() (rule string, thread int) {
	if m.steps == 0 {
		return "", 0
	}
	return m.rule, Thread
}

// SetBreakpoints replaces the breakpoints, which are indices of sites.
func (m *Machine) SetBreakpoints(sites []int) {
	m.breakpoints = make([]bool, len(m.sites))
	for _, site := range sites {
		m.breakpoints[site] = true
	}
}

func (m *Machine) aim(goal interp.Goal) {
	m.goal, m.yielding = goal, false
	m.noting = len(goal.Watches) > 0 || m.marked > m.steps
}

// yield gives Run's caller a turn, in an observed machine before the next step.
// A call of the library that has lasted a whole slice goes on as another step.
func (m *Machine) yield() {
	if !m.observed() || m.aside != nil || m.skipping {
		m.stop = &interp.Stop{Reason: interp.Yielded}
		return
	}
	m.yielding, m.absorbed, m.sliced = true, m.absorbed && m.sliced != m.steps, m.steps
}

// nextSite is the site of the transition that comes next.
func (m *Machine) nextSite() int {
	if m.focus == evaluating {
		return int(m.node.site)
	}
	top := len(m.frames) - 1
	if m.focus == raising {
		top = m.fault.handler
	}
	if f := &m.frames[top]; f.node.site != librarySite && f.hole != inLibrary && f.hole != inCallback {
		return int(f.node.site) + 1
	}
	return librarySite
}

// beginStep counts the next transition if it is a step, unless the machine is to stop before it.
func (m *Machine) beginStep() bool {
	site := m.nextSite()
	if m.skipping || site == librarySite && m.absorbed || m.atResult() {
		return true
	}
	if breakpoint := site < len(m.breakpoints) && m.breakpoints[site]; breakpoint || m.yielding || m.changes != nil ||
		stops.Possible(&m.goal, m.steps, m.moment) {
		if m.stopsAt(site, breakpoint); m.stop != nil {
			return false
		}
	}
	m.rule, m.absorbed = m.nextRule(site), site == librarySite
	if site != librarySite {
		m.site = site
	}
	m.steps++
	m.moment++
	return true
}

func (m *Machine) stopsAt(site int, breakpoint bool) {
	point := interp.Point{Moment: m.moment, Step: m.steps, Thread: Thread, Depth: m.Depth(), Next: m.sites[site].Kind, Site: site}
	reason := stops.Before(&m.goal, point, m.moment != m.seen, breakpoint)
	if reason == interp.Yielded && !m.yielding && m.changes == nil {
		return
	}
	m.stop = &interp.Stop{Reason: reason, Point: point, Span: m.Span(), Changes: m.changes}
	m.seen, m.changes = m.moment, nil
}

// event lets an event take its moment, and reports it if there is a reason to.
func (m *Machine) event(reason interp.Reason, wanted bool, explain func() analysis.Diagnostic) {
	if wanted || stops.AtMoment(&m.goal, m.moment) && !m.skipping || m.changes != nil && m.aside == nil {
		m.stop = &interp.Stop{Reason: reason, Point: interp.Point{Thread: Thread}, Span: m.Span()}
		if explain != nil {
			m.stop.Diagnostics = []analysis.Diagnostic{explain()}
		}
		if m.observed() && m.aside == nil {
			m.stop.Moment, m.stop.Step, m.stop.Depth, m.stop.Changes = m.moment, m.steps, m.Depth(), m.changes
			m.seen, m.changes = m.moment, nil
		}
	}
	if m.aside == nil {
		m.moment++
	}
}

// intervene takes a moment for something that the user does.
func (m *Machine) intervene() { m.moment = m.seen + 1 }

// Choose takes a moment, as there is no other thread.
func (m *Machine) Choose(int) { m.intervene() }
