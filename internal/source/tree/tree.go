// Package tree is a Source program with its names resolved: what the editor
// explains and the machine steps.
package tree

import "github.com/notional-machines/notional/analysis"

// A Program is a parsed file.
type Program struct {
	Body     *Block
	Comments []analysis.Span
	// Faulty has the statements of the body that have an error in them.
	Faulty map[Node]bool
}

// A Node is a statement or an expression.
type Node interface {
	// Span leaves out any parentheses around the node.
	Span() analysis.Span
}

// At is where a node was written.
type At analysis.Span

// Span returns the place.
func (a At) Span() analysis.Span { return analysis.Span(a) }

// The statements.
type (
	// A Block is statements in braces, or a whole program.
	Block struct {
		At
		// Statements are put there by Add, which keeps hasValue and jumps true to them.
		Statements []Node
		// Scope is nil unless the block declares names.
		Scope           *Scope
		hasValue, jumps bool
	}
	// A Declaration is `const`, `let` or `function`.
	Declaration struct {
		At
		Keyword  string
		Name     *Name
		Value    Node
		Exported bool
	}
	// An Evaluation is an expression statement.
	Evaluation struct {
		At
		Expression Node
	}
	// A Return is `return Value;`.
	Return struct {
		At
		Value Node
	}
	// An If is a conditional statement. Else is a block, another If, or nil.
	If struct {
		At
		Test Node
		Then *Block
		Else Node
	}
	// A While is a while loop.
	While struct {
		At
		Test Node
		Body *Block
	}
	// A For is a for loop. Start is a Declaration or an Evaluation.
	For struct {
		At
		Start, Test, Update Node
		Body                *Block
		// Scope is nil unless Start declares the control variable.
		Scope *Scope
	}
	// A Command is `break;`, `continue;` or `debugger;`.
	Command struct {
		At
		Keyword string
	}
	// A Linkage is an import directive or a list of exports.
	Linkage struct {
		At
		Imported, Exported []*Name
	}
)

// The expressions.
type (
	// A Literal has a float64, a bool, a string's []uint16, or nil for null.
	Literal struct {
		At
		Value any
	}
	// A Name is a use or a declaration of a variable.
	Name struct {
		At
		Text string
		// Variable is nil if the name is not declared.
		Variable *Variable
	}
	// A Unary is `!Operand` or `-Operand`.
	Unary struct {
		At
		Operator string
		Operand  Node
	}
	// A Binary is an operator combination, or `&&` or `||`.
	Binary struct {
		At
		Operator    string
		Left, Right Node
	}
	// A Conditional is `Test ? Then : Else`.
	Conditional struct {
		At
		Test, Then, Else Node
	}
	// A Lambda is a lambda expression, or the value of a function declaration.
	Lambda struct {
		At
		// Head is the text before the body.
		Head analysis.Span
		// Name is that of the declaration whose value this is, if there is one.
		Name string
		// Declared says that it was written with `function`.
		Declared   bool
		Parameters []*Name
		// Rest says that the last parameter takes the remaining arguments.
		Rest bool
		// Body is a block or an expression.
		Body  Node
		Scope *Scope
	}
	// A Call is a function application.
	Call struct {
		At
		Function  Node
		Arguments []Node
		// Inside is the text between the parentheses.
		Inside analysis.Span
		// Unclosed says that the arguments could not be read to their end.
		Unclosed bool
	}
	// A Spread is the argument `...Array`.
	Spread struct {
		At
		Array Node
	}
	// An Array is an array literal.
	Array struct {
		At
		Elements []Node
	}
	// An Access is `Array[Index]`.
	Access struct {
		At
		Array, Index Node
	}
	// An Assignment has a Name or an Access as its target.
	Assignment struct {
		At
		Target, Value Node
	}
	// A Bad stands for text that is not Source, and has what could be read of it.
	Bad struct {
		At
		Parts []Node
	}
)

// Logical reports whether the operator is `&&` or `||`.
func (b *Binary) Logical() bool { return b.Operator == "&&" || b.Operator == "||" }

// Result returns what the function's body stands for: the expression, if it only returns one.
func (l *Lambda) Result() Node {
	if block, ok := l.Body.(*Block); ok && len(block.Statements) == 1 {
		if only, ok := block.Statements[0].(*Return); ok {
			return only.Value
		}
	}
	return l.Body
}

// Precedence says how tightly a binary operator of Source binds. It is 0 for any other text.
func Precedence(operator string) int {
	switch operator {
	case "||":
		return 1
	case "&&":
		return 2
	case "===", "!==":
		return 3
	case "<", ">", "<=", ">=":
		return 4
	case "+", "-":
		return 5
	case "*", "/", "%":
		return 6
	}
	return 0
}
