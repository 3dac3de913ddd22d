package interp

// This file is what a debugger sees of a machine. Nothing in it is computed
// before it is asked for, since stacks and values can be huge or cyclic.

import "github.com/notional-machines/notional/analysis"

// A List is a sequence whose elements are made on demand. The zero List is empty.
type List[T any] struct {
	Len int
	// Slice returns the elements from start up to end, both within 0..Len.
	Slice func(start, end int) []T
}

// ListOf returns a list of elements that are already made.
func ListOf[T any](elements []T) List[T] {
	return List[T]{len(elements), func(start, end int) []T { return elements[start:end] }}
}

// A Status says whether a thread can take a step.
type Status string

// The statuses of a thread.
const (
	Runnable   Status = "runnable"
	Waiting    Status = "suspended"
	Terminated Status = "terminated"
)

// A Thread is one thread of a machine. A sequential machine has just thread 1.
type Thread struct {
	ID     int
	Status Status
	// Origin is where the thread was made.
	Origin analysis.Span
	// Awaits says what a suspended thread waits for, such as "xs".
	Awaits string
}

// A Frame is one call on a thread's stack.
type Frame struct {
	Name string
	// Span is the code that the frame runs next, or the call that it waits for.
	// It is nowhere for a frame of the library.
	Span analysis.Span
	// Depth counts the student's calls that led here, last calls included. It
	// is what Goal.MaxDepth is compared with.
	Depth int
	// Scopes returns the parts of the machine as this frame sees them.
	Scopes func() []Item
}

// An Item is a scope, a variable or a part of a value.
type Item struct {
	Name string
	// Value is one short line. It is empty only for a scope.
	Value string
	Type  string
	// Parts, unless it is nil, returns what the item expands to.
	Parts func() List[Item]
	// Indexed, unless it is 0, is the number of Parts, for a client to page them.
	Indexed int
}
