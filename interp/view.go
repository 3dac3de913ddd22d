package interp

// This file is what a debugger sees of a machine. Nothing in it is computed
// before it is asked for, since stacks and values can be huge or cyclic, and
// what it gives is good until the machine goes on.

import (
	"cmp"

	"github.com/notional-machines/notional/analysis"
)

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

// Page returns count elements from start on, or as many of those as there are.
func (l List[T]) Page(start, count int) []T {
	if start = max(start, 0); start >= l.Len || count <= 0 {
		return nil
	}
	return l.Slice(start, start+min(count, l.Len-start))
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
	// Origin is where the thread was made, and Span the student's code that it is at.
	Origin, Span analysis.Span
	// Awaits names what a suspended thread waits for, such as "xs". Meaning,
	// unless it is empty, says that better, for a name that is not the student's.
	Awaits, Meaning string
}

// Awaited is what a suspended thread waits for, in the student's terms.
func (t Thread) Awaited() string { return cmp.Or(t.Meaning, t.Awaits) }

// A Wait is a thread that waits for a variable, with the thread that might end that.
type Wait struct {
	Thread
	// Helper, unless it is 0, is a thread that has a statement still to run which
	// may bind the variable. Help is that statement.
	Helper int
	Help   analysis.Span
	// Holds says that what is awaited is a lock, which Helper took at Help.
	Holds bool
}

// A Frame is one call on a thread's stack.
type Frame struct {
	Name string
	// Span is the code that the frame runs next, or the call that it waits for.
	// It is nowhere for a frame of the library.
	Span analysis.Span
	// Index is the frame's place in the stack, and Depth is as in a [Point].
	Index, Depth int
	Context
}

// A Context is the machine as one frame sees it.
type Context interface {
	// Translated is the frame's Span in the translation that the machine steps.
	// It is nowhere if that is the source itself.
	Translated() analysis.Span
	// Scopes returns the parts of the machine.
	Scopes() []Item
	// Evaluate gives the value of an expression. It changes nothing, and gives up
	// rather than wait or take long. The error is an [*EffectError] for a text
	// that only Execute can run.
	Evaluate(text string) (Item, error)
	// Test is Evaluate for a condition.
	Test(text string) (bool, error)
	// Execute runs a statement or an expression as one step of the machine. For
	// a statement, the item has at most a remark as its Value.
	Execute(text string) (Item, error)
	// Complete gives what may replace the text from the offset start to its end.
	Complete(text string) (start int, completions []Item)
}

// An EffectError says why a text cannot be evaluated without changing the machine.
type EffectError struct{ Message string }

func (e *EffectError) Error() string { return e.Message }

// An Item is a scope, a variable or a part of a value.
type Item struct {
	Name string
	// Value is one short line. It is empty for a scope.
	Value string
	Type  string
	// Expression, unless it is empty, evaluates to the item in its frame.
	Expression string
	// Parts, unless it is nil, returns what the item expands to.
	Parts func() List[Item]
	// Indexed, unless it is 0, is the number of Parts, for a client to page them.
	Indexed int
	// Place, unless it is nil, returns what holds the value, and makes this
	// machine track that.
	Place func() Place
	// Unbound says that the place has no value yet.
	Unbound bool
	// Store marks the scope whose parts are named as in Debuggee.Changes.
	Store bool
}

// A Place is something that gets a value: a variable, a cell, an attribute. It
// is comparable, and means the same in every replay of a run.
type Place struct {
	Name string
	// Mutable says that it is assigned any number of times, and not bound once.
	Mutable bool
	// Key is the machine's own.
	Key any
}
