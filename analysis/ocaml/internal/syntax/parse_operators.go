package syntax

// This file parses operators, by precedence climbing, and applications.

import (
	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/internal/ocaml/operator"
)

func (p *parser) expression() Node { return p.operation(operator.Assignment) }

// lengthen counts a link of a chain, which the caller shortens when it returns.
func (p *parser) lengthen() {
	if p.chain++; p.chain+p.height > maxChain {
		p.exceed("this chain has more than %d links: write a list, or name some of its parts", maxChain)
	}
}

func (p *parser) shorten() { p.chain-- }

// operation reads operands and the operators of at least a level between them.
func (p *parser) operation(least operator.Level) Node {
	// A chain that leans left makes the tree higher without any recursion here.
	beside := p.height
	p.height = 0
	p.lengthen()
	defer func() { p.chain, p.height = p.chain-1, max(beside, p.height) }()

	left := p.operand()
	for {
		if p.is(",") && least <= operator.Comma {
			left = p.tuple(left)
		}
		level, ok := operator.Infix(p.token().symbol)
		if !ok || level < least {
			return left
		}
		name := p.take()
		_, rightLevel := level.Operands()
		left = p.infix(left, name, p.operation(rightLevel))
		p.height++
		p.lengthen()
		p.shorten()
	}
}

func (p *parser) tuple(first Node) Node {
	tuple := &Tuple{Elements: []Node{first}}
	for p.is(",") {
		tuple.Commas = append(tuple.Commas, p.take().Span())
		tuple.Elements = append(tuple.Elements, p.operation(operator.Or))
	}
	tuple.At = p.since(first.Span())
	return tuple
}

func (p *parser) infix(left Node, name Word, right Node) Node {
	at := p.since(left.Span())
	switch name.Text {
	case "::":
		return p.cons(left, name, right)
	case "<-":
		switch target := left.(type) {
		case *Field:
			return &Field{at, target.Record, target.Name, right}
		case *Index:
			return &Index{at, target.Module, append(target.Operands, right)}
		}
		p.stop(problem.Syntax, name.Span(), "<- assigns only to a field or to an element of an array: a reference is assigned with :=")
	}
	return &Operation{at, variable(name), []Node{left, right}}
}

func (p *parser) startsExpression() bool {
	return p.startsAtom() || operator.Binding(p.token().symbol) ||
		p.is("let", "fun", "function", "match", "try", "if", "while", "for", "lazy", "assert", "-", "-.", "+", "+.", "object", "new")
}

func (p *parser) startsAtom() bool {
	t := p.token()
	return t.kind == lowerToken || t.kind == upperToken || t.kind == literalToken || operator.Prefix(t.symbol) ||
		p.is("(", "[", "[|", "{", "begin", "true", "false", "`", "[%")
}

func (p *parser) operand() Node {
	if control := p.control(); control != nil {
		return control
	}
	p.enter()
	defer p.leave()
	start := p.here()
	switch {
	case p.is("-", "-.", "+", "+."):
		sign := p.take()
		operand := p.operand()
		if number, ok := signed(sign, operand); ok {
			return number
		}
		return &Operation{p.since(start), variable(Word{sign.At, "~" + sign.Text}), []Node{operand}}
	case p.accept("lazy"):
		inner := p.selection()
		return &Lazy{p.since(start), inner}
	case p.accept("assert"):
		condition := p.selection()
		return &Assert{p.since(start), condition}
	}
	return p.application()
}

func (p *parser) application() Node {
	function := p.selection()
	if construct, ok := function.(*Construct); ok && p.startsAtom() && construct.Name.Last.Text != "[]" {
		construct.Argument = p.selection()
		construct.At = p.since(construct.Span())
		p.refuseCurried(construct, p.startsAtom() && p.token().indent < 0)
	}
	var arguments []Node
	for p.startsAtom() || p.is("~", "?") {
		arguments = append(arguments, p.argument())
	}
	if p.is("fun", "function", "if", "match") && p.token().indent < 0 {
		p.stop(problem.Syntax, p.here(), "an argument that starts with %s needs parentheses around it", p.token().symbol)
	}
	if arguments == nil {
		return function
	}
	return &Apply{p.since(function.Span()), function, arguments}
}

func (p *parser) argument() Node {
	if !p.is("~", "?") {
		return p.selection()
	}
	if p.is("?") || p.ahead(1).kind != lowerToken {
		return p.unsupported(labelledArguments)
	}
	start, label := p.take().Span(), p.take()
	var value Node = variable(label)
	if p.accept(":") {
		value = p.selection()
	}
	return &Labelled{p.since(start), label.Text, value}
}

// selection reads an atom with the fields and indices after it.
func (p *parser) selection() Node {
	defer func(nesting int) { p.nesting = nesting }(p.nesting)
	node := p.atom()
	for p.accept(".") {
		p.enter()
		if p.is("(", "[") {
			opener, module, closer := p.take(), "Array", ")"
			if opener.Text == "[" {
				module, closer = "String", "]"
			}
			index := p.sequence()
			p.close(opener, closer)
			node = &Index{p.since(node.Span()), module, []Node{node, index}}
		} else {
			name := p.path()
			node = &Field{At: p.since(node.Span()), Record: node, Name: name}
		}
	}
	if p.is("#") && p.token().indent < 0 {
		return p.unsupported("objects and classes")
	}
	return node
}

func (p *parser) atom() Node {
	start := p.here()
	switch t := p.token(); {
	case t.kind == lowerToken || t.kind == upperToken || p.atOperatorName(0):
		return p.named()
	case t.kind == literalToken || p.is("true", "false"):
		return p.literal()
	case operator.Prefix(t.symbol):
		p.enter()
		defer p.leave()
		name, operand := p.take(), p.atom()
		return &Operation{p.since(start), variable(name), []Node{operand}}
	case p.is("("):
		return p.group(")", p.sequence)
	case p.is("begin"):
		return p.group("end", p.sequence)
	case p.is("[", "[|"):
		return p.list(p.expression)
	case p.is("{"):
		return p.record(p.expression, false)
	case p.is("'"):
		p.stop(problem.BadLiteral, start, `single quotes hold one character: a string is written between double quotes`)
	}
	return p.missing("an expression")
}

// named reads a variable, a constructor or `M.(e)`.
func (p *parser) named() Node {
	path := p.path()
	switch {
	case !isConstructor(path):
		return path
	case !p.accept("."):
		return &Construct{At: path.At, Name: path}
	case !p.is("(", "[", "[|", "{"):
		p.missing(aName)
	}
	body := p.atom()
	return &Local{p.since(path.Span()), &Open{At: path.At, Module: path}, body}
}
