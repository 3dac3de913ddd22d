package syntax

// This file reads operators, by precedence climbing.

import "github.com/notional-machines/notional/analysis/oz/internal/problem"

// A precedence says how tightly an operator binds.
type precedence int

const (
	notInfix precedence = iota
	unification
	assignment
	disjunction
	conjunction
	comparison
	domain
	consing
	pairing
	addition
	multiplication
	staticCall
	negation
	selection
	access
)

func precedenceOf(word string) precedence {
	switch word {
	case "=":
		return unification
	case "<-", ":=":
		return assignment
	case "orelse":
		return disjunction
	case "andthen":
		return conjunction
	case "==", `\=`, "<", "=<", ">", ">=", "=:", `\=:`, "<:", "=<:", ">:", ">=:":
		return comparison
	case "::", ":::":
		return domain
	case "|":
		return consing
	case "#":
		return pairing
	case "+", "-":
		return addition
	case "*", "/", "div", "mod":
		return multiplication
	case ",":
		return staticCall
	case ".", "^":
		return selection
	}
	return notInfix
}

// ofRightOperand is the loosest operator that the right operand may hold.
func (p precedence) ofRightOperand() precedence {
	if p <= conjunction || p == staticCall {
		return p
	}
	return p + 1
}

func (p *parser) phrase() Node { return p.operation(unification) }

// pattern reads the pattern of a clause, which leaves `andthen` for its guard.
func (p *parser) pattern() Node {
	p.inPattern = true
	left := p.operation(comparison)
	p.inPattern = false
	if !p.at("=") {
		return left
	}
	operator := p.next()
	p.depth++
	right := p.pattern()
	p.depth--
	return &Binary{p.from(left.Span()), "=", At(operator.span), left, right}
}

// operation reads a phrase whose operators bind at least as tightly as loosest.
func (p *parser) operation(loosest precedence) Node {
	if p.depth >= MaxDepth {
		return p.tooDeep()
	}
	outer := p.deepest
	p.depth++
	p.deepest = p.depth
	left := p.prefixed()
	for last := notInfix; ; {
		level := p.infixLevel(left)
		if level < loosest {
			break
		}
		if p.deepest++; p.deepest > MaxDepth {
			p.tooDeep()
			break
		}
		if level == last && (level == comparison || level == domain) {
			p.fail(problem.ChainedComparison, p.token().span, "comparisons cannot be chained: write A<B andthen B<C for A<B<C")
		}
		left, last = p.infix(left, level), level
	}
	p.depth--
	p.deepest = max(p.deepest, outer)
	return left
}

func (p *parser) infix(left Node, level precedence) Node {
	if level != consing && level != pairing {
		operator := p.next()
		right := p.operation(level.ofRightOperand())
		return &Binary{p.from(left.Span()), operator.word, At(operator.span), left, right}
	}
	elements := []Node{left}
	for word := p.token().word; p.accept(word); {
		elements = append(elements, p.operation(level+1))
	}
	if last := len(elements) - 1; level == consing {
		return &List{p.from(left.Span()), elements[:last:last], elements[last]}
	}
	return &Tuple{p.from(left.Span()), elements}
}

func (p *parser) prefixed() Node {
	if !p.atPhrase() && !p.mendOperand() {
		return p.missing()
	}
	operand := access
	switch p.token().word {
	case "~":
		operand = selection
	case "@", "!!":
	default:
		return p.primary()
	}
	operator := p.next()
	inner := p.operation(operand)
	return &Unary{p.from(operator.span), operator.word, inner}
}
