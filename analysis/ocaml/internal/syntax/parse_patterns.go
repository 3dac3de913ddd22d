package syntax

// This file parses patterns.

import "github.com/notional-machines/notional/analysis/ocaml/internal/problem"

func (p *parser) pattern() Node {
	defer func(nesting int) { p.nesting = nesting }(p.nesting)
	start := p.here()
	pattern := p.orPattern(p.constructorPattern())
	for p.accept("as") {
		p.enter()
		name := p.valueName()
		pattern = p.orPattern(&Alias{p.since(start), pattern, name})
	}
	return pattern
}

// orPattern, like the next two rules, is given its first operand.
func (p *parser) orPattern(first Node) Node {
	alternatives := []Node{p.tuplePattern(first)}
	for p.accept("|") {
		alternatives = append(alternatives, p.tuplePattern(p.constructorPattern()))
	}
	if len(alternatives) == 1 {
		return alternatives[0]
	}
	return &Or{p.since(first.Span()), alternatives}
}

func (p *parser) tuplePattern(first Node) Node {
	first = p.consPattern(first)
	if !p.is(",") {
		return first
	}
	tuple := &Tuple{Elements: []Node{first}}
	for p.is(",") {
		tuple.Commas = append(tuple.Commas, p.take().Span())
		tuple.Elements = append(tuple.Elements, p.consPattern(p.constructorPattern()))
	}
	tuple.At = p.since(first.Span())
	return tuple
}

func (p *parser) consPattern(head Node) Node {
	if p.is("@", "^", "+") {
		p.stop(problem.Syntax, p.here(), "%s is a function, and a pattern cannot call one: it has only constructors, such as ::", p.token().symbol)
	}
	if !p.is("::") {
		return head
	}
	p.lengthen()
	defer p.shorten()
	name := p.take()
	return p.cons(head, name, p.consPattern(p.constructorPattern()))
}

func (p *parser) cons(head Node, name Word, tail Node) Node {
	at := p.since(head.Span())
	return &Construct{at, variable(name), &Tuple{At: at, Elements: []Node{head, tail}}}
}

func (p *parser) constructorPattern() Node {
	p.enter()
	defer p.leave()
	start := p.here()
	switch {
	case p.accept("lazy"):
		inner := p.simplePattern()
		return &Lazy{p.since(start), inner}
	case p.accept("exception"):
		inner := p.constructorPattern()
		return &Raised{p.since(start), inner}
	}
	pattern := p.simplePattern()
	if construct, ok := pattern.(*Construct); ok && p.startsPattern() {
		construct.Argument = p.constructorPattern()
		construct.At = p.since(start)
		p.refuseCurried(construct, p.startsPattern())
	}
	return pattern
}

func (p *parser) refuseCurried(construct *Construct, more bool) {
	if name := construct.Name.Last.Text; more {
		p.stop(problem.ConstructorArity, p.here(), "a constructor takes all its arguments in one pair of parentheses: write %s (a, b), or %s (f x)", name, name)
	}
}

func (p *parser) startsPattern() bool {
	kind := p.token().kind
	return kind == lowerToken || kind == upperToken || kind == literalToken || p.is("_", "(", "[", "[|", "{", "true", "false", "-", "`")
}

func (p *parser) startsParameter() bool { return p.startsPattern() || p.is("~", "?") }

func (p *parser) simplePattern() Node {
	start := p.here()
	switch t := p.token(); {
	case t.kind == lowerToken || p.atOperatorName(0):
		return p.path()
	case t.kind == upperToken:
		path := p.path()
		if !isConstructor(path) {
			p.stop(problem.Syntax, path.Span(), "a pattern cannot compare with a variable: name the value, and test it with when")
		} else if p.is(".") {
			return p.unsupported("modules opened in patterns")
		}
		return &Construct{At: path.At, Name: path}
	case p.is("_"):
		return &Wildcard{p.take().At}
	case p.is("-", "+") && p.ahead(1).kind == literalToken:
		sign := p.take()
		if number, ok := signed(sign, p.literal()); ok {
			return number
		}
		p.stop(problem.Syntax, start, "only a number can have a sign")
		return &Bad{At(start)}
	case t.kind == literalToken || p.is("true", "false"):
		literal := p.literal()
		low, isCharacter := t.value.(byte)
		if !isCharacter || !p.accept("..") {
			return literal
		}
		high, ok := p.token().value.(byte)
		if !ok {
			return p.missing("a character")
		}
		p.take()
		return &Range{p.since(start), min(low, high), max(low, high)}
	case p.is("("):
		return p.group(")", p.pattern)
	case p.is("[", "[|"):
		return p.list(p.pattern)
	case p.is("{"):
		return p.record(p.pattern, true)
	case p.is("~", "?"):
		return p.unsupported(labelledArguments)
	}
	return p.missing(aPattern)
}

func isConstructor(path *Path) bool { return path.Last.Text != "" && isUpper(path.Last.Text[0]) }
