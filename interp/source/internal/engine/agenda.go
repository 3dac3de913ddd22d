package engine

// This file keeps a deep agenda in segments, so that it is never copied as it grows.
//
// A segment starts with the restore of a call. No rule looks below that while the
// call runs, so all rules but restore see the top segment as the whole agenda.

import "iter"

// segmentLength is the number of entries after which a call starts a new segment.
const segmentLength = 4096

type segments struct {
	// below has all segments but the top one, the lowest first, and buried counts their entries.
	below  [][]entry
	buried int
	// spare is the segment that was last left, for calls that go to and fro at its edge.
	spare []entry
}

func (m *Machine) schedule(items []*item) {
	for _, it := range items {
		m.agenda = append(m.agenda, entry{item: it})
	}
	m.fuel -= len(items) / itemsPerStep
}

func (m *Machine) startSegment() {
	if m.spare == nil {
		m.spare = make([]entry, 0, segmentLength+segmentLength/16)
	}
	m.below, m.buried = append(m.below, m.agenda), m.buried+len(m.agenda)
	m.agenda, m.spare = m.spare, nil
}

// leaveSegment is for when the top segment is used up.
func (m *Machine) leaveSegment() {
	last := len(m.below) - 1
	m.spare, m.agenda, m.below[last] = m.agenda, m.below[last], nil
	m.below, m.buried = m.below[:last], m.buried-len(m.agenda)
}

// entries goes down the agenda, leaving out some at the top.
func (m *Machine) entries(skipped int) iter.Seq[*entry] {
	return func(yield func(*entry) bool) {
		for s := len(m.below); s >= 0; s-- {
			segment := m.agenda
			if s < len(m.below) {
				segment = m.below[s]
			}
			for i := len(segment) - 1 - skipped; i >= 0; i-- {
				if !yield(&segment[i]) {
					return
				}
			}
			skipped = max(skipped-len(segment), 0)
		}
	}
}

// nearest returns the index of the topmost instruction with a rule.
func (m *Machine) nearest(wanted rule) int {
	at := len(m.agenda) - 1
	for m.agenda[at].rule != wanted {
		at--
	}
	return at
}
