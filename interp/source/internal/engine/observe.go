package engine

// This file counts the steps of an observed machine, stops it between them, and
// notes what they change.

import (
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/internal/stops"
	"github.com/notional-machines/notional/interp/source/internal/value"
)

type observer struct {
	steps int64
	// detours counts the moments that were not steps.
	detours int64
	// seen is the last moment at which the machine was asked whether to stop.
	seen interp.Moment
	goal interp.Goal

	sites       []interp.Site
	breakpoints map[int]bool

	// last is the item of the last step, and before the environment that it began in.
	last   *item
	before *Frame
	// recent has the latest frames, the oldest first, for a picture of those that are dead.
	recent []*Frame

	// mindful says that assignments are to go through mind.
	mindful bool
	// protected, unless it is nil, counts what this run may not change.
	protected *counts
	changes   []interp.Change
	// marked is the step whose assignments go into written.
	marked  int64
	written []any // frames and arrays
}

// A Cell is a place that can be assigned: a variable, by its frame's origin, or an element.
type Cell struct {
	InArray bool
	Number  int64
	Index   int
}

// recentFrames is how many frames an observed machine keeps when they are dead.
const recentFrames = 40

func (o *observer) moment() interp.Moment { return interp.Moment(o.steps + o.detours) }

// observe takes steps until there is a stop, which has a moment, or the turn is over.
func (m *Machine) observe() (stop interp.Stop, err error) {
	m.mindful = len(m.goal.Watches) > 0 || m.marked > m.steps
	for ; len(m.agenda) > 0 && err == nil; m.fuel-- {
		it := m.agenda[len(m.agenda)-1].item
		if reason, stop := m.stopsAt(it); stop {
			return m.pause(reason), nil
		}
		if m.fuel <= 0 {
			break
		}
		frames := m.made.frames
		m.steps++
		m.last, m.before = it, m.environment
		if err = m.step(); m.made.frames != frames {
			m.remember(m.environment)
		}
	}
	return stop, err
}

func (m *Machine) remember(frame *Frame) {
	if len(m.recent) == 2*recentFrames && m.Mode != interp.Traced {
		m.recent = slices.Delete(m.recent, 0, recentFrames)
	}
	m.recent = append(m.recent, frame)
}

func (m *Machine) stopsAt(it *item) (reason interp.Reason, stop bool) {
	now, reason := m.moment(), interp.Yielded
	arrived, breakpoint := now != m.seen, len(m.breakpoints) > 0 && it.kind != interp.Silent && m.breakpoints[it.site]
	if m.seen = now; breakpoint || stops.Possible(&m.goal, m.steps, now) {
		reason = stops.Before(&m.goal, m.point(), arrived, breakpoint)
	}
	return reason, reason != interp.Yielded || len(m.changes) > 0
}

func (m *Machine) point() interp.Point {
	it := m.agenda[len(m.agenda)-1]
	return interp.Point{Moment: m.moment(), Step: m.steps, Thread: 1, Depth: m.environment.depth, Next: it.kind, Site: it.site}
}

// pause is a stop before a step.
func (m *Machine) pause(reason interp.Reason) interp.Stop {
	if m.Mode == interp.Plain {
		return interp.Stop{Reason: reason}
	}
	return interp.Stop{Reason: reason, Point: m.point(), Span: m.Span(), Changes: m.takeChanges()}
}

func (o *observer) takeChanges() (changes []interp.Change) {
	changes, o.changes = o.changes, nil
	return changes
}

// mind is told of an assignment before it is done, and may refuse it.
func (m *Machine) mind(cell Cell, owner any, v value.Value) error {
	if p := m.protected; p != nil && (cell.InArray && cell.Number <= p.arrays || !cell.InArray && cell.Number <= p.frames) {
		return &interp.EffectError{Message: "this would change the program's state: run it in the debug console"}
	}
	if m.marked == m.steps {
		m.written = append(m.written, owner)
	}
	for _, place := range m.goal.Watches {
		if place.Key == cell {
			m.changes = append(m.changes, interp.Change{Place: place, Value: value.Brief(v, 80), Thread: 1, Span: m.lastSpan()})
		}
	}
	return nil
}

func (m *Machine) lastSpan() analysis.Span {
	switch {
	case m.last == nil:
		return analysis.Span{}
	case m.environment.blame != nil:
		return m.environment.blame.span
	}
	return m.last.span
}

// Steps counts the steps taken so far.
func (m *Machine) Steps() int64 { return m.steps }

// Sites lists the items of the student's code.
func (m *Machine) Sites() []interp.Site { return m.sites }

// SetBreakpoints replaces the breakpoints.
func (m *Machine) SetBreakpoints(sites []int) {
	m.breakpoints = map[int]bool{}
	for _, site := range sites {
		m.breakpoints[site] = true
	}
}

// LastStep returns the rule of the last step, and the only thread.
func (m *Machine) LastStep() (rule string, thread int) {
	if m.last == nil {
		return "", 0
	}
	return ruleNames[m.last.rule], 1
}

// NextRule names the rule of the agenda's top.
func (m *Machine) NextRule() string {
	if len(m.agenda) == 0 || m.ending != nil {
		return ""
	}
	return ruleNames[m.agenda[len(m.agenda)-1].rule]
}

// Mark makes the machine remember what the next step assigns.
func (m *Machine) Mark() { m.marked, m.written = m.steps+1, nil }

// Written lists the frames and arrays that the last step assigned in, which is known only after Mark.
func (m *Machine) Written() (owners []any, known bool) { return m.written, m.marked == m.steps }

// MadeFrame returns the frame that the last step made, or nil.
func (m *Machine) MadeFrame() *Frame {
	if m.last == nil || m.last.rule == ruleRestore || m.before == m.environment || m.environment.Number != m.made.frames {
		return nil
	}
	return m.environment
}

// ChangedEnvironment reports whether the last step of the student's code made a
// frame, or assigned a name or an element.
func (m *Machine) ChangedEnvironment() bool {
	if m.last == nil || m.environment.InLibrary() {
		return false
	}
	return m.last.rule == ruleAssign || m.last.rule == ruleSet || m.MadeFrame() != nil
}
