package core

// This file declares the patterns.

import "github.com/notional-machines/notional/analysis"

// A Pattern is a [*Constant], or a pointer to one of the types of this file.
type Pattern interface {
	Span() analysis.Span
}

// A Wildcard is `_`.
type Wildcard struct{ At }

// A Bind is a variable or, if Pattern is set, `pattern as variable`.
type Bind struct {
	At
	Variable *Variable
	Pattern  Pattern
}

// A RangePattern is `'a' .. 'z'`, with Low at most High.
type RangePattern struct {
	At
	Low, High byte
}

// A TuplePattern has two elements or more.
type TuplePattern struct {
	At
	Elements []Pattern
}

// A ListPattern is `[a; b]`, with one element or more.
type ListPattern struct {
	At
	Elements []Pattern
}

// An ArrayPattern is `[|a; b|]`.
type ArrayPattern struct {
	At
	Elements []Pattern
}

// A ConstructPattern has as many arguments as the constructor's arity, also
// where one `_` was written for all.
type ConstructPattern struct {
	At
	Constructor *Constructor
	Arguments   []Pattern
}

// A RecordPattern is `{a = p; _}`.
type RecordPattern struct {
	At
	Type *RecordType
	// Fields has a place for each field of the type, nil for one left out.
	Fields []Pattern
}

// An OrPattern is `p | q | r`.
type OrPattern struct {
	At
	Alternatives []Pattern
}

// A LazyPattern is `lazy p`.
type LazyPattern struct {
	At
	Pattern Pattern
}
