package core

// This file declares the expressions.

import "github.com/notional-machines/notional/analysis"

// At is the source text that a node came from.
type At analysis.Span

// Span is that text.
func (a At) Span() analysis.Span { return analysis.Span(a) }

// An Expression is a pointer to one of the types of this file.
type Expression interface {
	Span() analysis.Span
}

// Unit is the value ().
type Unit struct{}

// A Format is a string literal that is used as a format of Printf. Its
// conversions have been checked.
type Format string

// A Constant is an expression or a pattern.
type Constant struct {
	At
	// Value is an int64 of 63 bits, a float64, a byte for a character, a string,
	// a bool, [Unit] or a [Format].
	Value any
}

// A Use is a variable's name.
type Use struct {
	At
	Variable *Variable
	// Name is as written, without parentheses: map, List.map, +.
	Name string
}

// A Function is `fun p -> e`, or `function` with its cases. A function of
// several parameters is one within another.
type Function struct {
	At
	Cases []Case
	// Name is that of the variable that the function is defined as, if any. The
	// inner functions of `let f x y = e` have it too.
	Name string
	// Free lists the variables that the function takes from around it, in the
	// order of their first use and without those of the library.
	Free []*Variable
}

// A Case is `pattern when guard -> body`. Guard may be nil.
type Case struct {
	Pattern Pattern
	Guard   Expression
	Body    Expression
}

// An Apply is `f a b`, or an operator with its operands.
type Apply struct {
	At
	Function  Expression
	Arguments []Expression
	Notation  Notation
}

// A Notation says how an application is written. In all but [Juxtaposed] the
// function is a [*Use].
type Notation int

// The notations.
const (
	Juxtaposed Notation = iota // f a b
	Infix                      // a + b, r := v
	Prefix                     // !r, and -a, whose function is ~-
	Indexed                    // a.(i), s.[i] and a.(i) <- v, whose function is get or set
)

// A Logical is `a && b` or, if Or is set, `a || b`.
type Logical struct {
	At
	Or          bool
	Left, Right Expression
}

// A Let is `let definition in body`.
type Let struct {
	At
	Definition
	Body Expression
}

// An If has a nil Else if none is written.
type If struct {
	At
	Condition, Then, Else Expression
}

// A Match is `match subject with cases`. Handlers are its `exception` cases.
type Match struct {
	At
	Subject         Expression
	Cases, Handlers []Case
}

// A Try is `try body with handlers`.
type Try struct {
	At
	Body     Expression
	Handlers []Case
}

// A Tuple has two elements or more.
type Tuple struct {
	At
	Elements []Expression
}

// A List is `[a; b]`, with one element or more.
type List struct {
	At
	Elements []Expression
}

// An Array is `[|a; b|]`.
type Array struct {
	At
	Elements []Expression
}

// A Construct is a constructor with as many arguments as its arity: `[]`,
// `a :: b`, `Node (l, x, r)`.
type Construct struct {
	At
	Constructor *Constructor
	Arguments   []Expression
}

// A Record is `{a = 1; b = 2}` or `{base with a = 1}`.
type Record struct {
	At
	Type *RecordType
	Base Expression
	// Fields has a place for each field of the type, nil for one copied from Base.
	Fields []Expression
}

// A Field is `record.name` or, if Value is set, `record.name <- value`.
type Field struct {
	At
	Record Expression
	Type   *RecordType
	Index  int
	Value  Expression
}

// A Sequence is `a; b; c`, with two steps or more.
type Sequence struct {
	At
	Steps []Expression
}

// A While is `while condition do body done`.
type While struct {
	At
	Condition, Body Expression
}

// A For is `for variable = from to limit do body done`, or the same with downto.
type For struct {
	At
	Variable          *Variable
	From, Limit, Body Expression
	Down              bool
}

// A Lazy is `lazy body`.
type Lazy struct {
	At
	Body Expression
}

// An Assert is `assert condition`.
type Assert struct {
	At
	Condition Expression
}

// An Unsupported is valid OCaml that Notional lacks. To reach it is to fail
// with the message, which is a whole clause.
type Unsupported struct {
	At
	Message string
}
