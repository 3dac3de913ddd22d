// Package kernel is Oz's kernel language: what the translation produces, hover
// shows and the machine steps.
//
// Both levels of translation share this tree. The strict level uses less of it,
// and sets the Spelled flags.
package kernel

import (
	"math/big"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/oz/catalog"
)

// A Program is a file's blocks. Each runs as a thread of its own.
type Program struct {
	Blocks []*Block
}

// A Block is a top-level statement. A `declare` is a [Local] marked Global.
type Block struct {
	Body Statement
	// Broken marks a block whose source has an error. It must not run.
	Broken bool
}

// An Operand is an [*Identifier], a [*Library] name or a constant: an [Atom],
// a [Name], an [Int], a [Float] or a [String].
type Operand interface {
	// String spells the operand as Oz source.
	String() string
	operand()
}

// An Identifier stands for a variable. All its occurrences share one pointer.
type Identifier struct {
	Name string
	// Generated marks an identifier that the translation introduced.
	Generated bool
	// Stands is the phrase whose value a generated identifier holds, if there is one.
	Stands analysis.Span
}

// A Library is a name from the library: Show, List, or as a callee, List.map.
type Library struct {
	// Name is the identifier as it is written.
	Name string
	// Selected says that Name is a module, from which Entry is selected.
	Selected bool
	catalog.Global
}

// Constants.
type (
	// An Atom is a symbolic constant.
	Atom string
	// A Name is true, false or unit.
	Name string
	// An Int is an integer of any size.
	Int struct{ *big.Int }
	// A Float is a floating-point number.
	Float float64
	// A String is a list of character codes. Only the book level has it.
	String string
)

func (*Identifier) operand() {}
func (*Library) operand()    {}
func (Atom) operand()        {}
func (Name) operand()        {}
func (Int) operand()         {}
func (Float) operand()       {}
func (String) operand()      {}

// A Term is a record whose parts are operands. As a pattern, its values are
// identifiers that it declares, or nil for `_`. With no fields and not Open,
// it is just its label, which may then be any constant but a String.
type Term struct {
	Label  Operand
	Fields []Field
	// Open marks a pattern that ends in `...`.
	Open bool
	// Spelled asks for '|'(1:X 2:Xr) in place of X|Xr.
	Spelled bool
}

// A Field is a feature of a term, with its value.
type Field struct {
	Feature Operand
	Value   Operand
	// Positional says that the feature is the field's number, and is not written.
	Positional bool
}

// A Statement is one of the types below.
type Statement interface {
	// From says where the statement came from.
	From() *Origin
}

// An Origin ties a kernel statement to the source.
type Origin struct {
	// Span is the phrase that the statement carries out.
	Span analysis.Span
	// Whole is the span of a source statement, or of an expression that ends a
	// body, on the kernel statement with which its translation begins.
	Whole analysis.Span
}

// From returns the origin, which every statement embeds.
func (o *Origin) From() *Origin { return o }

// Statements.
type (
	// Skip is `skip`.
	Skip struct{ Origin }
	// A Sequence has two or more statements, none of them a Sequence. It splits
	// into the first and the rest.
	Sequence struct {
		Origin
		Statements []Statement
	}
	// A Local is `local Identifiers in Body end`.
	Local struct {
		Origin
		Identifiers []*Identifier
		Body        Statement
		// Global makes it `declare Identifiers in Body`.
		Global bool
	}
	// A Bind is `Target=Value`.
	Bind struct {
		Origin
		Target, Value Operand
	}
	// A Record is `Target=Term`.
	Record struct {
		Origin
		Target Operand
		Term   Term
		// InString marks a pair of a string that the strict level has written out.
		InString bool
	}
	// A Procedure is `proc {Target Parameters} Body end`.
	Procedure struct {
		Origin
		Target     Operand
		Parameters []*Identifier
		Body       Statement
		// Free lists the external references, in the order of their first use.
		Free []*Identifier
		// Name is what the source calls the procedure; empty if nothing.
		Name string
		Role Role
		// Spelled asks for `Target=proc {$ Parameters} Body end`.
		Spelled bool
	}
	// An Operator is `Target=X+Y`, `Target=~X`, or with no Target, `X:=Y`.
	Operator struct {
		Origin
		Target   Operand
		Symbol   string
		Operands []Operand
		// Entry is the library procedure that the operator stands for.
		Entry *catalog.Entry
	}
	// An If is `if Condition then Then else Else end`.
	If struct {
		Origin
		Condition  Operand
		Then, Else Statement
	}
	// A Case is `case Subject of Pattern then Then else Else end`.
	Case struct {
		Origin
		Subject    Operand
		Pattern    Term
		Then, Else Statement
	}
	// An Apply is `{Callee Arguments}`.
	Apply struct {
		Origin
		Callee    Operand
		Arguments []Operand
		// Nested says that the source left the last argument unwritten.
		Nested bool
	}
	// A Try is `try Body catch Caught then Handler end`.
	Try struct {
		Origin
		Body    Statement
		Caught  *Identifier
		Handler Statement
	}
	// A Raise is `raise Value end`.
	Raise struct {
		Origin
		Value Operand
		// Again says that it passes on an exception that no clause matched.
		Again bool
	}
	// A Thread is `thread Body end`.
	Thread struct {
		Origin
		Body Statement
		// Free lists the identifiers that Body takes from outside.
		Free []*Identifier
	}
)

// A Role says why a procedure exists.
type Role int

// The roles of a procedure.
const (
	// Written is a `proc` of the source.
	Written Role = iota
	// Function is a `fun` of the source: its last parameter is its result.
	Function
	// Method is a method, which takes the object and the message.
	Method
	// Piece is part of the procedure around it, such as a loop's body.
	Piece
	// Alternative is a Piece that several branches share as their `else`. It is
	// the first statement of the Local that declares it, and is only ever
	// called as the last thing that this Local does.
	Alternative
)
