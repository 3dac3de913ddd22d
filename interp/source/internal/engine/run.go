package engine

// This file runs a machine to its next stop.
//
// Each step takes a moment, and so does each event: an error, or a statement
// from the debug console. A step that fails counts, though it changes nothing.

import (
	"github.com/notional-machines/notional/interp"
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
	if m.Mode != interp.Plain {
		m.goal = goal
	}
	// A turn goes on across stops, so that a run with many is measured too.
	if m.fuel <= 0 {
		if err := m.startTurn(); err != nil {
			m.detours++
			return m.fail(err)
		}
	}
	var err error
	if m.Mode == interp.Plain {
		for ; len(m.agenda) > 0 && m.fuel > 0 && err == nil; m.fuel-- {
			err = m.step()
		}
	} else {
		var stop interp.Stop
		if stop, err = m.observe(); stop.Moment != 0 {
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
