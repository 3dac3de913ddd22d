package tree

// This file writes a tree as text, laid out as js-slang prints a function.

import (
	"strings"

	"github.com/notional-machines/notional/analysis"
)

// A Style says how a tree is written.
type Style struct {
	// Functions, Loops and Logic rewrite function declarations, `for`, and `&&` and `||`.
	Functions, Loops, Logic bool
	// OneLine puts a space for each line end between statements.
	OneLine bool
}

// Text writes a node.
func (s Style) Text(node Node) string {
	p := &printer{Style: s, root: node}
	p.node(node)
	return p.String()
}

// Translate writes a whole program.
func (s Style) Translate(program *Program) analysis.Translation {
	p := &printer{Style: s, root: program.Body, whole: true}
	for _, statement := range program.Body.Statements {
		if !program.Faulty[statement] {
			p.statement(statement)
			p.newLine()
		}
	}
	return analysis.Translation{Text: p.String(), Links: p.links}
}

type printer struct {
	Style
	strings.Builder
	root   Node
	whole  bool // the root is a program
	indent int
	links  []analysis.Link
	rewriting
}

// deepestIndent keeps the text in proportion to the tree.
const deepestIndent = 100

func (p *printer) newLine() {
	if p.OneLine {
		p.WriteByte(' ')
	} else {
		p.WriteString("\n" + strings.Repeat("  ", min(p.indent, deepestIndent)))
	}
}

// write takes texts and nodes.
func (p *printer) write(parts ...any) {
	for _, part := range parts {
		if text, ok := part.(string); ok {
			p.WriteString(text)
		} else {
			p.node(part.(Node))
		}
	}
}

func (p *printer) statement(statement Node) {
	index := len(p.links)
	p.links = append(p.links, analysis.Link{Start: p.Len(), Source: statement.Span()})
	p.node(statement)
	p.links[index].End = p.Len()
}

// braces puts braces around what inside writes, which starts each line itself.
func (p *printer) braces(inside func()) {
	p.WriteByte('{')
	p.indent++
	start := p.Len()
	inside()
	if p.indent--; p.Len() > start {
		p.newLine()
	}
	p.WriteByte('}')
}

func (p *printer) line(parts ...any) {
	p.newLine()
	p.write(parts...)
}

func (p *printer) lines(statements ...Node) {
	for _, statement := range statements {
		p.newLine()
		p.statement(statement)
	}
}

func (p *printer) node(node Node) {
	switch n := node.(type) {
	case *Block:
		p.braces(func() { p.lines(n.Statements...) })
	case *Declaration:
		p.declaration(n)
	case *Evaluation:
		p.write(n.Expression, ";")
	case *Return:
		p.write("return ", n.Value, ";")
	case *If:
		if p.write("if (", n.Test, ") ", n.Then); n.Else != nil {
			p.write(" else ", n.Else)
		}
	case *While:
		p.write("while (", n.Test, ") ")
		p.inLoop(nil, func() { p.node(n.Body) })
	case *For:
		p.forLoop(n)
	case *Command:
		p.command(n)
	default:
		p.expression(node)
	}
}

func (p *printer) expression(node Node) {
	switch n := node.(type) {
	case *Unary:
		p.write(n.Operator)
		if inner, ok := n.Operand.(*Unary); ok && n.Operator == "-" && inner.Operator == "-" {
			p.write(" ")
		}
		p.operand(n.Operand, prefix)
	case *Binary:
		p.binary(n)
	case *Conditional:
		p.operand(n.Test, loosest+1)
		p.write(" ? ", n.Then, " : ", n.Else)
	case *Lambda:
		p.lambda(n)
	case *Call:
		p.operand(n.Function, tightest)
		p.list("(", n.Arguments, ")")
	case *Spread:
		p.write("...", n.Array)
	case *Array:
		p.list("[", n.Elements, "]")
	case *Access:
		p.operand(n.Array, tightest)
		p.write("[", n.Index, "]")
	case *Assignment:
		p.write(n.Target, " = ", n.Value)
	default:
		p.write(node.Span().Text())
	}
}

func (p *printer) list(opening string, elements []Node, closing string) {
	p.write(opening)
	for i, element := range elements {
		if i > 0 {
			p.write(", ")
		}
		p.node(element)
	}
	p.write(closing)
}

// How tightly expressions bind, on either side of the binary operators.
const (
	loosest  = 0
	prefix   = 7
	tightest = 8
)

// operand puts parentheses around an expression that binds less tightly than it must.
func (p *printer) operand(node Node, least int) {
	binds := tightest
	switch n := node.(type) {
	case *Conditional, *Lambda, *Assignment:
		binds = loosest
	case *Unary:
		binds = prefix
	case *Binary:
		if binds = Precedence(n.Operator); n.Logical() && p.Logic {
			binds = loosest
		}
	}
	if binds < least {
		p.write("(", node, ")")
	} else {
		p.node(node)
	}
}
