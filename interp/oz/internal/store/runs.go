package store

// This file allocates the pairs of a list several at a time, when the list is
// built from its front, as recursion does.
//
// The pairs of one allocation are neighbours in one list, so none keeps alive
// more than a few elements that came just before it. The unbound tail of each
// says in its own tag how many unused pairs follow it in memory.

import "unsafe"

// Above its kind, the tag of a slot has the number of unused pairs after it,
// and how many pairs the list has, up to the most that matters.
const (
	roomShift   = 8
	lengthShift = 16
	longestRun  = 16
)

// Extend binds v, if it is an unbound slot, to a new pair whose tail is an
// unbound slot, and whose head the caller fills in. Otherwise it returns nil.
func (v Value) Extend() *Cons {
	if !v.IsReference() || v.Is(KindVariable) || v.Content() != v {
		return nil
	}
	var pair *Cons
	room, length := uint8(v.word>>roomShift), uint8(v.word>>lengthShift)
	switch {
	case room > 0:
		pair, room = (*Cons)(unsafe.Add(v.pointer, unsafe.Sizeof(v))), room-1
	case length < 4: // most lists are short
		pair = new(Cons)
	case length < longestRun:
		pair, room = &new([4]Cons)[0], 3
	default:
		pair, room = &new([longestRun]Cons)[0], longestRun-1
	}
	word := tagOf(KindSlot) | uint64(room)<<roomShift | uint64(min(length+1, longestRun))<<lengthShift
	pair.Tail = Value{unsafe.Pointer(&pair.Tail), word}
	*(*Value)(v.pointer) = pair.Value()
	return pair
}
