package engine

// This file keeps a program within its memory, and divides its run into slices.
// Whatever takes time or allocates uses up fuel, so that little of either can
// happen between two looks at the heap.

import (
	"reflect"
	"slices"
)

// sliceLength is the number of calls and passes of loops between two yields.
const sliceLength = 20_000

// A call or a pass counts once more for each so many nodes of its body.
const nodesPerCall = 32

// ValueSize is the number of bytes that a value takes in another.
const ValueSize = 16

// endSlice checks the memory, and gives Run's caller a turn.
func (m *Machine) endSlice() {
	m.arena.trim()
	m.ladder = nil // which may hold what the program has let go of
	if len(m.frames) < cap(m.frames)/8 && cap(m.frames) > 4*sliceLength {
		m.frames, m.values = slices.Clone(m.frames), slices.Clone(m.values) // to let go of what is beyond them
	}
	// Deep stacks get their room ahead of time, so that no append copies them unasked.
	fits := (len(m.frames) < sliceLength || Grow(m, &m.frames, len(m.frames)/16) == nil) &&
		(len(m.values) < sliceLength || Grow(m, &m.values, len(m.values)/16) == nil) &&
		(m.goal.Replay || m.meter.Fits(0, m.MaxMemory))
	if m.fuel = sliceLength; !fits {
		m.abandon(errOutOfMemory)
		return
	}
	m.yield()
}

// Reserve is for a builtin that is about to allocate or go through some number
// of things of a size. It counts them against the slice, and fails if they do not fit.
func (m *Machine) Reserve(count, size int64) error {
	if count > m.MaxMemory/size || !m.goal.Replay && !m.meter.Admits(count*size, m.MaxMemory) {
		m.Spend(sliceLength)
		return errOutOfMemory
	}
	m.Spend(count * size / 64)
	return nil
}

// Spend is for a builtin that has taken as long as some number of calls.
func (m *Machine) Spend(calls int64) { m.fuel -= calls }

// Grow makes room for more elements in a slice, if its copy fits beside it. A slice
// doubles until it has an eighth of the memory, and then grows by that much at most.
func Grow[T any](m *Machine, slice *[]T, more int) error {
	length := len(*slice)
	if length+more <= cap(*slice) {
		return nil
	}
	size := int64(reflect.TypeFor[T]().Size())
	room := length + max(more, int(min(int64(length), m.MaxMemory/8/size)), 4)
	if err := m.Reserve(int64(room), size); err != nil {
		return err
	}
	*slice = append(make([]T, 0, room), *slice...)
	return nil
}
