package engine

// This file makes and ends threads, and lists those of an observed machine.

import (
	"iter"

	"github.com/notional-machines/notional/interp"
)

// spawn makes a runnable thread that runs some code.
func (m *Machine) spawn(k *code, origin *site, arguments ...Value) *Thread {
	b := m.bodyOf(k, byUnify)
	m.threadCount++
	t := &Thread{m: m, id: m.threadCount, origin: origin, next: b.entries[0]}
	size := int(b.frameSize / slotSize)
	if last := len(m.spareStacks) - 1; last >= 0 && cap(m.spareStacks[last]) >= size {
		t.setStack(m.spareStacks[last][:cap(m.spareStacks[last])], 0)
		m.spareStacks = m.spareStacks[:last]
	} else {
		t.setStack(make([]Value, max(size, 16)), 0)
	}
	t.frame.setLink(&bottom[0], 0)
	copy(t.stack[firstParameter/slotSize:], arguments)
	if m.observed() {
		if t.older, m.newest = m.newest, t; t.older != nil {
			t.older.newer = t
		} else {
			m.oldest = t
		}
		m.listed++
	}
	m.enqueue(t)
	return t
}

func (m *Machine) terminate(t *Thread) {
	if cap(t.stack) <= 64 && len(m.spareStacks) < 64 {
		clear(t.stack)
		m.spareStacks = append(m.spareStacks, t.stack)
	}
	t.state, t.stack, t.frame, t.next, t.resumeAt, t.caught = terminated, nil, frame{}, nil, nil, nil
	m.endTurn()
	if m.Mode != interp.Observed {
		return
	}
	if m.listed--; t.older != nil {
		t.older.newer = t.newer
	} else {
		m.oldest = t.newer
	}
	if t.newer != nil {
		t.newer.older = t.older
	} else {
		m.newest = t.older
	}
	t.older, t.newer = nil, nil
}

// Threads lists an observed machine's threads, the oldest first. A traced one
// lists those that have terminated too.
func (m *Machine) Threads() iter.Seq2[int, *Thread] {
	return func(yield func(int, *Thread) bool) {
		for i, t := 0, m.oldest; t != nil && yield(i, t); {
			i, t = i+1, t.newer
		}
	}
}

// ThreadCount is the length of that list.
func (m *Machine) ThreadCount() int { return m.listed }

// Thread returns the thread with a number, or nil if it has terminated.
func (m *Machine) Thread(id int) *Thread {
	if m.current != nil && m.current.id == id {
		return m.current
	}
	// One search is most often near the one before.
	t := m.found
	switch {
	case m.oldest == nil || id < m.oldest.id || id > m.newest.id:
		return nil
	case t != nil && !t.Terminated() && max(id-t.id, t.id-id) < min(id-m.oldest.id, m.newest.id-id):
	case id-m.oldest.id < m.newest.id-id:
		t = m.oldest
	default:
		t = m.newest
	}
	for t.id < id {
		t = t.newer
	}
	for t.id > id {
		t = t.older
	}
	if m.found = t; t.id != id || t.Terminated() {
		return nil
	}
	return t
}
