package engine

// This file has threads and their stacks.

import (
	"iter"
	"unsafe"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

type threadState uint8

const (
	runnable threadState = iota // running, or in the queue
	suspended
	sleeping
	parked // runnable, but held
	terminated
)

// A Thread is a stack of frames. It is also the entity that stands for it in Oz.
type Thread struct {
	next  *instruction
	frame frame
	// limit is the address after the last slot of stack.
	limit uintptr
	// stack's length is as far as it has been used. Its capacity beyond is zero.
	stack []Value

	m      *Machine
	id     int
	origin *site
	block  bool // it runs a block of the file
	state  threadState
	held   bool
	// pausing says that the builtin that is running ends the thread's turn.
	pausing bool
	// retrying says that the next statement has already been arrived at.
	retrying bool
	// unscrubbed says that the thread is listed to be scrubbed.
	unscrubbed bool
	// waiterLost says that waiter was cancelled, and is still in a variable's list.
	waiterLost bool

	awaited Value
	waiter  store.Waiter
	waiters []store.Waiter // in place of waiter, for any but a plain wait
	alarm   *timer

	// resumeAt is where the library goes on, while next is the step for that.
	resumeAt     *instruction
	caught       []*raised
	interruption *interruption
	// older and newer link the threads of an observed machine.
	older, newer *Thread

	// Library is for the library to keep what it knows of the thread.
	Library any
}

// bottom is the call that a thread's first frame returns to.
var bottom = [2]instruction{{op: opCall, site: outside}, {op: opHalt, site: outside}}

// outside is the site of the instructions that belong to no code.
var outside = &site{code: &code{}}

// Type makes a thread a store.Entity.
func (*Thread) Type() string { return "Thread" }

// ID is the thread's number. The first is 1.
func (t *Thread) ID() int { return t.id }

// Terminated reports whether the thread has ended.
func (t *Thread) Terminated() bool { return t.state == terminated }

// Waiting reports whether the thread waits for a variable or for a time.
func (t *Thread) Waiting() bool { return t.state == suspended || t.state == sleeping }

// Held reports whether Hold keeps the thread from running.
func (t *Thread) Held() bool { return t.held }

// Origin is the statement or block that made the thread.
func (t *Thread) Origin() analysis.Span {
	if t.origin.code.library || t.origin.statement == nil {
		return analysis.Span{}
	}
	return t.origin.statement.From().Span
}

// position is the instruction that the thread is at, as its code sees it.
func (t *Thread) position() *instruction {
	if t.resumeAt != nil {
		return t.resumeAt
	}
	return t.next
}

// frames gives each frame, the innermost first, with the instruction that it is at.
func (t *Thread) frames() iter.Seq2[*instruction, frame] {
	return func(yield func(*instruction, frame) bool) {
		for in, f := t.position(), t.frame; in != nil && in.site != outside && yield(in, f); {
			in, _ = f.link()
			f = f.shifted(-in.c)
		}
	}
}

// Span is the student's statement that the thread runs or waits in.
func (t *Thread) Span() analysis.Span {
	for in := range t.frames() {
		if span := in.site.span(); span.File != nil {
			return span
		}
	}
	return t.Origin()
}

// span is the source of the site's statement, or between statements, of the
// next one. It is nowhere in the library.
func (s *site) span() analysis.Span {
	switch {
	case s.code.library:
		return analysis.Span{}
	case s.statement != nil && s.statement.From().Whole.File != nil:
		return s.statement.From().Whole
	case s.statement != nil:
		return s.statement.From().Span
	case s.rest != nil:
		return s.rest.statements[0].From().Span
	}
	return analysis.Span{}
}

// offset is the index in the stack of a frame's first slot.
func (t *Thread) offset(f frame) int {
	return int((uintptr(f.base) - uintptr(unsafe.Pointer(unsafe.SliceData(t.stack)))) / uintptr(slotSize))
}

// setStack moves the thread to a stack, with its current frame at an offset.
func (t *Thread) setStack(stack []Value, offset int) {
	t.stack, t.frame = stack, frame{unsafe.Pointer(&stack[offset])}
	t.limit = uintptr(unsafe.Pointer(&stack[0])) + uintptr(len(stack))*uintptr(slotSize)
}

// makeRoom lets the thread use size bytes from its current frame on.
func (m *Machine) makeRoom(t *Thread, size slot) error {
	if uintptr(t.frame.base)+uintptr(size) <= t.limit {
		return nil
	}
	offset := t.offset(t.frame)
	need, stack := offset+int(size/slotSize), t.stack
	if need > cap(stack) {
		// While a stack grows there are two of it, so it cannot have all the memory.
		capacity := min(2*need, int(m.MaxMemory/int64(slotSize))*5/8)
		if capacity < need {
			return errOutOfMemory
		}
		if err := m.allocate(int64(capacity-cap(stack)) * int64(slotSize)); err != nil {
			return err
		}
		stack = make([]Value, len(t.stack), capacity)
		copy(stack, t.stack)
	}
	t.setStack(stack[:min(cap(stack), need+min(need/8, 4096)+32)], offset)
	return nil
}
