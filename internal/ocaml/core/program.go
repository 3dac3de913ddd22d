// Package core is the language that the OCaml machine runs: a well-typed
// program with its names resolved and its sugar removed.
//
// Modules, open, #use and sibling files leave nothing to do at run time: their
// definitions are phrases of one flat list, and every use of a name points at
// the [Variable] that it means. Annotations and parentheses are gone.
package core

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/ocaml/catalog"
)

// A Phrase is one step of the top level. At most one of Definition and
// Expression is set; a phrase with neither has only something to echo.
type Phrase struct {
	Span       analysis.Span
	Definition *Definition
	Expression Expression
	// Echo is what the top level answers once the phrase has run. A phrase
	// within a module has none: the module's follows its last phrase.
	Echo []Echo
}

// An Echo is one answer of the top level.
type Echo struct {
	// Text is all of `type t = A | B`, but only the start of `val x : int = 1`
	// and `- : int = 1`, up to the type.
	Text string
	// Variable is set if " = " and its value follow the text.
	Variable *Variable
	// Result says that " = " and the value of the phrase's Expression follow.
	Result bool
	// Abstract says that the value is shown as <abstr>, as a signature hides its type.
	Abstract bool
}

// A Definition is `let p1 = e1 and p2 = e2`. If it is recursive, every pattern
// is a [*Bind] and every value a [*Function], a [*Lazy], or data that mentions
// the new variables only as its parts or under one of those.
type Definition struct {
	Recursive bool
	Bindings  []Binding
}

// A Binding gives the variables of a pattern the parts of a value.
type Binding struct {
	Pattern Pattern
	Value   Expression
}

// A Variable is one declared name. All its uses share the pointer, and so do
// the sides of an or-pattern.
type Variable struct {
	// Name has no parentheses: x, +.
	Name string
	// Module is the path of the module that defines the name, as in List or
	// M.N. It is empty at the top level, for a local, and in Stdlib.
	Module string
	// Span is the name where it is declared. In the library it is nowhere.
	Span analysis.Span
	// Entry is set for a value of the library.
	Entry *catalog.Entry
}

// A Constructor is a case of a variant type, or an exception. Two exceptions
// are the same if the pointers are.
type Constructor struct {
	Name string
	// Module is as for a [Variable].
	Module string
	// Arity is 2 for `of int * int`, and 1 for `of (int * int)`.
	Arity int
	// Tag numbers the constructors of a type that have arguments from 0, and
	// likewise those that have none. Values compare by it, the latter first.
	Tag       int
	Exception bool
}

// A RecordType lists the fields of a record in the order of its declaration.
type RecordType struct {
	Fields []FieldName
}

// A FieldName is one field of a [RecordType].
type FieldName struct {
	Name    string
	Mutable bool
}

// The constructors and the record that every program has.
var (
	Nil  = &Constructor{Name: "[]"}
	Cons = &Constructor{Name: "::", Arity: 2}
	None = &Constructor{Name: "None"}
	Some = &Constructor{Name: "Some", Arity: 1}
	Ref  = &RecordType{Fields: []FieldName{{Name: "contents", Mutable: true}}}
)
