package engine

// This file lets a machine get its program a piece at a time.

import (
	"slices"
	"time"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

// NewTopLevel returns a machine that waits for more when it has nothing to do.
func NewTopLevel(config Config) *Machine {
	m := New(&kernel.Program{}, config)
	m.interactive = true
	return m
}

// Add starts the blocks of a piece, which is nil if it had an error.
func (m *Machine) Add(piece *kernel.Program, unslept time.Duration) {
	m.wakeEarly(unslept)
	if piece == nil {
		return
	}
	m.Program.Blocks = append(m.Program.Blocks, piece.Blocks...)
	waiting := len(m.blocks)
	if m.blocks = append(m.blocks, m.compileBlocks(piece)...); waiting == 0 {
		m.startBlock()
	}
}

// Interrupt ends every thread that is not waiting for a variable.
func (m *Machine) Interrupt(unslept time.Duration) {
	m.wakeEarly(unslept)
	m.stopComputing()
}

func (m *Machine) stopComputing() {
	m.blocks = nil
	doomed := slices.Clone(m.queue[m.head:])
	if m.current != nil {
		doomed = append(doomed, m.current)
	}
	for _, timer := range m.timers {
		if t, ok := timer.waker.(*Thread); ok {
			doomed = append(doomed, t)
		}
	}
	for _, t := range doomed {
		t.interruption, t.held = &interruption{}, false
		t.abandonWait()
	}
}

// wakeEarly intervenes at the time that it really is.
func (m *Machine) wakeEarly(unslept time.Duration) {
	m.slept -= unslept
	m.intervene()
}

// Busy reports whether a block has yet to finish or to wait for a variable.
func (m *Machine) Busy() bool {
	return len(m.blocks) > 0 || slices.ContainsFunc(m.blockThreads, func(t *Thread) bool { return t.state == runnable || t.state == sleeping })
}

// Waiting explains the blocks that wait for a variable.
func (m *Machine) Waiting() (warnings []analysis.Diagnostic) {
	for _, t := range m.blockThreads {
		if t.state == suspended {
			warnings = append(warnings, waiting(t))
		}
	}
	return warnings
}
