// Package syntax parses OCaml.
//
// A parse always gives a tree. A definition with a syntax error is kept as far
// as it could be read and marked as broken, and the parser goes on at the next.
package syntax

import "github.com/notional-machines/notional/analysis"

// At is the text of a node.
type At analysis.Span

// Span is that text.
func (a At) Span() analysis.Span { return analysis.Span(a) }

// A Node is an expression, a pattern, a type, a module or a signature. Patterns
// share the nodes of the expressions that they look like.
type Node interface{ Span() analysis.Span }

// A Word is a name. An operator's is without its parentheses.
type Word struct {
	At
	Text string
}

// A Path is a name, perhaps after those of modules. As an expression or a
// pattern it is a variable.
type Path struct {
	At
	Modules []Word
	Last    Word
}

// Expressions and patterns.
type (
	// Bad stands where something is missing.
	Bad struct{ At }
	// A Literal has a value as in core.Constant.
	Literal struct {
		At
		Value any
	}
	// A Group is in parentheses, or between begin and end.
	Group struct {
		At
		Inner Node
	}
	// An Annotated is `inner : type`.
	Annotated struct {
		At
		Inner, Type Node
	}
	// A Construct is a constructor and its argument, if any. That of :: is a tuple.
	Construct struct {
		At
		Name     *Path
		Argument Node
	}
	// A Tuple is `a, b`, or the type `a * b`.
	Tuple struct {
		At
		Elements []Node
		Commas   []analysis.Span
	}
	// A List is `[a; b]` or `[|a; b|]`.
	List struct {
		At
		Elements   []Node
		Semicolons []analysis.Span
		Array      bool
	}
	// A Record is `{base with a = 1}`.
	Record struct {
		At
		Base   Node
		Fields []FieldValue
	}
	// A FieldValue is `a = 1`. If it is punned, one word is the field and the variable.
	FieldValue struct {
		Name   *Path
		Value  Node
		Punned bool
	}
	// A Lazy is `lazy inner`.
	Lazy struct {
		At
		Inner Node
	}
)

// Patterns only.
type (
	// A Wildcard is `_`, also as a type.
	Wildcard struct{ At }
	// An Alias is `inner as name`.
	Alias struct {
		At
		Inner Node
		Name  Word
	}
	// An Or is `p | q`.
	Or struct {
		At
		Alternatives []Node
	}
	// A Range is `'a' .. 'z'`.
	Range struct {
		At
		Low, High byte
	}
	// A Raised is `exception p`.
	Raised struct {
		At
		Inner Node
	}
)

// Expressions only.
type (
	// An Apply is `f a b`.
	Apply struct {
		At
		Function  Node
		Arguments []Node
	}
	// A Labelled is the argument `~label:value`.
	Labelled struct {
		At
		Label string
		Value Node
	}
	// An Operation is `a + b`, `-a` or `!a`. The unary minus is named ~-.
	Operation struct {
		At
		Operator *Path
		Operands []Node
	}
	// An Index is `a.(i)` or `s.[i]`, with a third operand if it is assigned.
	Index struct {
		At
		Module   string
		Operands []Node
	}
	// A Field is `record.name`, with a value if it is assigned.
	Field struct {
		At
		Record Node
		Name   *Path
		Value  Node
	}
	// A Fun is `fun p q -> body`, or what follows the name in `let f p q : result = body`.
	Fun struct {
		At
		Parameters   []Node
		Result, Body Node
		// Arrow is the -> or the =.
		Arrow analysis.Span
		// Name is the name in the let, if there is one.
		Name analysis.Span
	}
	// A Cases is a match, a try or, with no subject, a function.
	Cases struct {
		At
		Keyword Word
		Subject Node
		Cases   []Case
	}
	// A Case is `pattern when guard -> body`.
	Case struct{ Pattern, Guard, Body Node }
	// A Local is `let ... in body`, with any kind of definition, or `M.(body)`.
	Local struct {
		At
		Definition, Body Node
	}
	// An If may have no Else.
	If struct {
		At
		Condition, Then, Else Node
	}
	// A Sequence is `a; b`.
	Sequence struct {
		At
		Steps []Node
	}
	// A While is a while loop.
	While struct {
		At
		Condition, Body Node
	}
	// A For is a for loop.
	For struct {
		At
		Variable          Word
		From, Limit, Body Node
		Down              bool
	}
	// An Assert is `assert condition`.
	Assert struct {
		At
		Condition Node
	}
)

// Bare is a node without the parentheses around it.
func Bare(node Node) Node {
	for {
		group, ok := node.(*Group)
		if !ok {
			return node
		}
		node = group.Inner
	}
}

// IsAtom reports whether a node's text needs no parentheses wherever it is put.
func IsAtom(node Node) bool {
	switch n := node.(type) {
	case *Literal:
		return n.Span().Text()[0] != '-' && n.Span().Text()[0] != '+'
	case *Construct:
		return n.Argument == nil
	case *Path, *Group, *List, *Record, *Wildcard:
		return true
	}
	return false
}
