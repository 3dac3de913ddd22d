// Package syntax scans and parses Oz.
//
// As in Oz's grammar, statements, expressions and patterns are all phrases,
// and only their position tells them apart. A parse always gives a tree: a
// phrase that is missing or unreadable is a [Bad], and a field is nil only
// where its comment says so.
package syntax

import (
	"math/big"

	"github.com/notional-machines/notional/analysis"
)

// A Node is a phrase or a part of one.
type Node interface {
	Span() analysis.Span
}

// At is the place of a node. Every node embeds it.
type At analysis.Span

// Span returns the text that the node covers.
func (a At) Span() analysis.Span { return analysis.Span(a) }

// A File is a whole program, with the files that it inserts spliced in.
type File struct {
	At
	Blocks []*Block
	// Inserts lists every `\insert` that was followed, in the order of reading.
	Inserts []Insert
	// Damaged holds the innermost procedure, method or top-level phrase around
	// each syntax error, or its whole block. The tree inside them is a guess.
	Damaged map[Node]bool

	faultyLines map[fileLine]bool
}

// FaultyLine reports whether a span starts on a line that has a syntax error.
func (f *File) FaultyLine(span analysis.Span) bool {
	return f.faultyLines[fileLine{span.File, span.Line()}]
}

// Inclusions gives, for each inserted file, the name in the first directive that inserts it.
func (f *File) Inclusions() map[*analysis.File]analysis.Span {
	places := map[*analysis.File]analysis.Span{}
	for _, insert := range f.Inserts {
		if _, again := places[insert.File]; insert.File != nil && !again {
			places[insert.File] = insert.Name
		}
	}
	return places
}

// An Insert is an `\insert` directive.
type Insert struct {
	Name analysis.Span  // the file name as written, with its quotes
	File *analysis.File // nil if it could not be inserted
}

// A Block is a part of a file that runs as one thread: a `declare` with all
// that follows it up to the next, or the phrases before the first `declare`.
type Block struct {
	At
	Declare bool
	// Body has only Declarations for a `declare` without `in`. What it
	// declares stays in scope in all later blocks.
	Body *Body
	// Faulty is set if the block has an error. Parsing and resolution set it.
	Faulty bool
}

// A Body is `Declarations in Phrases`, or just phrases. Where a value is
// wanted, the last of Phrases gives it.
type Body struct {
	At
	Declarations []Node
	Phrases      []Node
	// Declared lists what Declarations introduces, in the order of the text.
	// Resolution sets it.
	Declared []*Symbol
}

// Leaves.
type (
	// Bad stands where a phrase is missing or unreadable.
	Bad struct{ At }
	// Skip is `skip`.
	Skip struct{ At }
	// Fail is `fail`.
	Fail struct{ At }
	// Self is `self`.
	Self struct{ At }
	// Wildcard is `_`.
	Wildcard struct{ At }
	// Dollar is the nesting marker `$`.
	Dollar struct{ At }

	// A Variable is an identifier.
	Variable struct {
		At
		Name string // with its backquotes, if it has them, and escapes decoded
		// Symbol is what the identifier stands for, or nil if it is not
		// declared. Resolution sets it.
		Symbol *Symbol
		// Declares marks the one occurrence that introduces Symbol. In a
		// pattern, any later occurrence is a test for equality.
		Declares bool
	}
	// An Escape is `!X`: an identifier that is used where it would be declared.
	Escape struct {
		At
		Variable *Variable
	}
	// An Atom is a symbolic constant, without its quotes and escapes.
	Atom struct {
		At
		Value string
	}
	// A Name is `true`, `false` or `unit`.
	Name struct {
		At
		Value string
	}
	// An Int is an integer or a character.
	Int struct {
		At
		Value *big.Int
	}
	// A Float is a floating-point number.
	Float struct {
		At
		Value float64
	}
	// A String is a text in double quotes, with its escapes decoded.
	String struct {
		At
		Value string
	}
)

// Data and operators.
type (
	// A Record is `Label(Fields)`, or `Label(Fields ...)` if it is Open.
	Record struct {
		At
		Label  Node // *Atom, *Name or *Variable
		Fields []*Field
		Open   bool
	}
	// A Field is `Feature:Value`.
	Field struct {
		At
		Feature Node // *Atom, *Name, *Int or *Variable; nil if left out
		Value   Node
	}
	// A List is `[Elements]`, or the whole chain `A|B|Tail`.
	List struct {
		At
		Elements []Node
		Tail     Node // nil for a list in brackets
	}
	// A Tuple is the whole chain `A#B#C`.
	Tuple struct {
		At
		Elements []Node
	}
	// A Unary is one of the prefix operators `~`, `@` and `!!`.
	Unary struct {
		At
		Operator string
		Operand  Node
	}
	// A Binary is any infix operator but `|` and `#`. That includes `=`, `.`,
	// `:=`, `<-`, `,`, `andthen`, `orelse` and the constraint operators.
	Binary struct {
		At
		Operator    string
		OperatorAt  At
		Left, Right Node
	}
	// A Paren is one phrase in parentheses.
	Paren struct {
		At
		Inner Node
	}
)

// Compound phrases.
type (
	// A Local is `local Body end`, or any Body but a lone phrase in parentheses.
	Local struct {
		At
		Body *Body
	}
	// A Procedure is `proc Flags {Name Parameters} Body end`, or the same with `fun`.
	Procedure struct {
		At
		Head     At // from the keyword to the closing brace
		Function bool
		Flags    []*Atom
		Name     Node // *Dollar if anonymous
		// Parameters are patterns. A Dollar among them makes Body an expression.
		Parameters []Node
		Body       *Body
	}
	// A Call is `{Callee Arguments}`.
	Call struct {
		At
		Callee    Node
		Arguments []Node
	}
	// An If is `if Condition then Then else Else end`.
	If struct {
		At
		Condition *Body
		Then      *Body
		Else      Node // nil, *Body, *If for `elseif`, or *Case for `elsecase`
	}
	// A Case is `case Subject of Clauses else Else end`.
	Case struct {
		At
		Subject *Body
		Clauses []*Clause
		Else    Node // as in If
	}
	// A Clause is `Pattern andthen Guard then Body`. What Guard declares is in
	// scope in Body.
	Clause struct {
		At
		Pattern Node
		Guard   *Body // may be nil
		Body    *Body
	}
	// A Thread is `thread Body end`.
	Thread struct {
		At
		Body *Body
	}
	// A Lock is `lock Lock then Body end`.
	Lock struct {
		At
		Lock *Body // nil for the lock of self
		Body *Body
	}
	// A Try is `try Body catch Clauses finally Finally end`.
	Try struct {
		At
		Body    *Body
		Clauses []*Clause
		Finally *Body // may be nil
	}
	// A Raise is `raise Body end`.
	Raise struct {
		At
		Body *Body
	}
	// A Search is `cond`, `dis`, `or` or `choice`. They need computation
	// spaces, so only their scopes matter.
	Search struct {
		At
		Keyword string
		// Clauses have no Pattern, and either a Guard or a Body may be nil.
		Clauses []*Clause
		Else    *Body // may be nil
	}
)
