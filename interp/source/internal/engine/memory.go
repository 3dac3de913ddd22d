package engine

// This file keeps a machine within its memory. The heap is measured after each
// turn, so a turn must allocate little: a step that does much work uses up more
// of the turn, and one that needs a large block reserves it first.

import "github.com/notional-machines/notional/interp/source/internal/value"

const (
	// turn is the number of steps after which Run returns.
	turn = 100_000
	// A step costs one more for so many bytes that it goes through, or items that it schedules.
	bytesPerStep, itemsPerStep = 32, 4
	valueSize                  = 16
)

// A shortage says that the program needs more memory than it may have.
type shortage struct {
	// reason, unless it is empty, explains a need that may surprise.
	reason string
}

func (shortage) Error() string { return "there is not enough memory for this" }

// Spend counts the going through some bytes against the turn.
func (m *Machine) Spend(bytes int) { m.fuel -= bytes / bytesPerStep }

// Reserve is for a step that is about to allocate many bytes.
func (m *Machine) Reserve(bytes int64) error {
	if bytes > m.MaxMemory {
		return shortage{}
	}
	m.Spend(int(bytes))
	if !m.goal.Replay && !m.meter.Admits(bytes, m.MaxMemory) {
		return shortage{}
	}
	return nil
}

// widen returns values with room for a length. It adds half to their room at least, so that copying them is rare.
func (m *Machine) widen(values []value.Value, length int64) ([]value.Value, error) {
	if length <= int64(cap(values)) {
		return values, nil
	}
	room := max(length, int64(cap(values)+cap(values)/2+4))
	if err := m.Reserve(room * valueSize); err != nil {
		return values, err
	}
	return append(make([]value.Value, 0, room), values...), nil
}

// startTurn measures the heap, and widens a large stash before the turn's steps can fill it.
func (m *Machine) startTurn() (err error) {
	if m.sweep(); !m.goal.Replay && !m.meter.Fits(0, m.MaxMemory) {
		err = shortage{}
	} else if len(m.stash) > turn {
		m.stash, err = m.widen(m.stash, int64(len(m.stash)+turn))
	}
	m.fuel = turn
	return err
}

// sweep lets go of what was popped, as far as a turn's steps are likely to have reached.
func (m *Machine) sweep() {
	const reach = 1024
	clear(m.agenda[len(m.agenda):min(cap(m.agenda), len(m.agenda)+reach)])
	clear(m.stash[len(m.stash):min(cap(m.stash), len(m.stash)+reach)])
	m.spare = nil
}
