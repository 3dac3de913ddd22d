package engine

// This file decides which thread runs.
//
// With seed 0, threads take turns in the order in which they became runnable,
// and a turn is a full slice. With any other seed, the next thread is picked at
// random, and while there is a choice turns are short, so that races show.

import (
	"math/rand/v2"
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
)

const (
	// sliceLength is the number of calls in a full time slice.
	sliceLength = 10_000
	// pairCost is how many calls of a full slice it takes to make a list pair.
	// It lets a stream's consumer keep up with its producer, unless it is
	// very much slower, so that the stream takes no space.
	pairCost = 7
	// blockPatience is how many calls the next block waits for the threads that
	// the blocks before it have made.
	blockPatience = 100 * sliceLength
)

type scheduler struct {
	current *Thread
	queue   []*Thread // runnable, from head on
	head    int
	dice    *rand.Rand
	granted int64 // the fuel that the current turn has had
	waiting unbound

	blocks       []*code   // those that have not started
	blockThreads []*Thread // of those that have, less some that have terminated
	blocksIdleAt int64     // the calls made when a block last ran

	threadCount int
	spareStacks [][]Value // of threads that have terminated
	// An observed machine lists its threads.
	oldest, newest *Thread
	listed         int
}

// Current is the thread that is running.
func (m *Machine) Current() *Thread { return m.current }

func (m *Machine) enqueue(t *Thread) {
	t.state = runnable
	if m.head > len(m.queue)/2 && len(m.queue) == cap(m.queue) {
		kept := copy(m.queue, m.queue[m.head:])
		clear(m.queue[kept:])
		m.queue, m.head = m.queue[:kept], 0
	}
	m.queue = append(m.queue, t)
	if m.Seed != 0 && m.current != nil {
		if short := m.shortTurn() - 1; short < m.fuel {
			m.granted -= m.fuel - short
			m.fuel = short
		}
	}
}

// shortTurn is a length that is most often a call or two, and seldom long.
func (m *Machine) shortTurn() int64 { return 1 + m.dice.Int64N(1<<m.dice.IntN(7)) }

func (m *Machine) dequeue() *Thread {
	if m.Seed != 0 {
		pick := m.head + m.dice.IntN(len(m.queue)-m.head)
		m.queue[m.head], m.queue[pick] = m.queue[pick], m.queue[m.head]
	}
	t := m.queue[m.head]
	m.queue[m.head] = nil
	if m.head++; m.head == len(m.queue) {
		m.queue, m.head = m.queue[:0], 0
	}
	return t
}

// schedule finds the next thread to run, or reports why there is none.
func (m *Machine) schedule() {
	if m.calls >= m.sweepAt {
		if m.sweep(); m.stop != nil || m.last != nil {
			return
		}
	}
	m.ringTimers()
	idle := len(m.queue) == 0
	switch {
	case len(m.blocks) > 0 && (idle || m.calls-m.blocksIdleAt >= blockPatience && !m.blockRunnable()):
		m.startBlock()
	case !idle:
		m.beginTurn(m.dequeue())
	case m.sleep():
	case m.interactive:
		m.end(interp.Idle, nil, 0)
	default:
		m.finish()
	}
}

func (m *Machine) blockRunnable() bool {
	threads := m.blockThreads
	if m.interactive { // a runaway piece must not hold up all later ones
		threads = threads[max(0, len(threads)-1):]
	}
	return slices.ContainsFunc(threads, func(t *Thread) bool { return t.state == runnable })
}

func (m *Machine) startBlock() {
	if len(m.blocks) == 0 {
		return
	}
	k := m.blocks[0]
	m.blocks[0], m.blocks = nil, m.blocks[1:]
	if last := len(m.blockThreads) - 1; last >= 0 && m.blockThreads[last].Terminated() {
		m.blockThreads = m.blockThreads[:last]
	}
	t := m.spawn(k, &site{code: k, statement: k.source.Body})
	t.block, m.blockThreads = true, append(m.blockThreads, t)
}

func (m *Machine) beginTurn(t *Thread) {
	if t.held {
		t.state = parked
		return
	}
	m.current, m.fuel = t, sliceLength
	if m.Seed != 0 && len(m.queue) > 0 {
		m.fuel = m.shortTurn()
	}
	m.granted = m.fuel
	m.switchTo(t)
}

func (m *Machine) endTurn() {
	t := m.current
	m.calls += m.granted - m.fuel
	m.current, m.granted, m.fuel = nil, 0, 0
	if t.block {
		m.blocksIdleAt = m.calls
	}
	if !t.unscrubbed && t.state != terminated && !m.observed() {
		t.unscrubbed, m.unscrubbed = true, append(m.unscrubbed, t)
	}
}

func (m *Machine) preempt(t *Thread) {
	m.endTurn()
	m.enqueue(t)
}

// Yield ends the current thread's turn once the builtin that is running is done.
func (m *Machine) Yield() { m.current.pausing = true }

// pause ends the turn of a thread that has yielded or gone to sleep.
func (m *Machine) pause(t *Thread) {
	t.pausing = false
	m.resumeAsStep(t)
	if t.state == sleeping {
		m.endTurn()
	} else {
		m.preempt(t)
	}
}

// Hold keeps a thread from running, or lets it run again.
func (m *Machine) Hold(t *Thread, held bool) {
	t.held = held
	switch {
	case held && t == m.current:
		m.Yield()
	case !held && t.state == parked:
		m.enqueue(t)
	}
}

// finish ends a run in which nothing more can happen.
func (m *Machine) finish() {
	status := 0
	if m.failed {
		status = 1
	}
	var first *Thread
	var diagnostics []analysis.Diagnostic
	for _, t := range m.blockThreads {
		if !t.Terminated() {
			if diagnostics = append(diagnostics, blocked(t)); first == nil {
				first = t
			}
		}
	}
	if first == nil {
		m.end(interp.Finished, nil, status)
	} else {
		m.end(interp.Blocked, first, status, diagnostics...)
	}
}
