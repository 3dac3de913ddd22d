package syntax

// This file parses expressions, from the loosest to the tightest.

import (
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/source/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/source/tree"
)

// expressions reads an expression where JavaScript allows several, with commas.
func (p *parser) expressions() tree.Node {
	first := p.here()
	parts := []tree.Node{p.expression()}
	for p.word == "," && !p.lost {
		p.fail(problem.Operator, p.next(), "Source has no comma between expressions: write separate statements")
		parts = append(parts, p.expression())
	}
	if len(parts) > 1 {
		return &tree.Bad{At: p.from(first), Parts: parts}
	}
	return parts[0]
}

// effect reads an expression whose value is of no use.
func (p *parser) effect() tree.Node {
	p.alone = p.at
	return p.expressions()
}

func (p *parser) expression() tree.Node {
	defer p.ascend(p.descend())
	if p.kind == name && p.peek().word() == "=>" || p.word == "(" && p.partner != 0 && p.tokens[p.partner+1].word() == "=>" {
		return p.lambda()
	}
	first := p.here()
	left := p.binary(1)
	switch operator := p.word; {
	case p.lost:
	case operator == "?":
		p.next()
		return p.conditional(first, left)
	case operator == "=":
		p.checkTarget(left, p.next())
		value := p.expression()
		return &tree.Assignment{At: p.from(first), Target: left, Value: value}
	case strings.HasSuffix(operator, "="):
		return p.compoundAssignment(left)
	}
	return left
}

func (p *parser) checkTarget(target tree.Node, sign analysis.Span) {
	switch target.(type) {
	case *tree.Name, *tree.Access, *tree.Bad:
	default:
		p.fail(problem.Syntax, sign, "only a name or an array's element can be assigned: to compare, write ===").
			Help("set_head and set_tail change a pair")
	}
}

func (p *parser) conditional(first analysis.Span, test tree.Node) tree.Node {
	c := &tree.Conditional{Test: test, Then: p.expression()}
	if p.accept(":") {
		c.Else = p.expression()
	} else {
		p.missing("the : with the alternative")
		c.Else = &tree.Bad{At: tree.At(p.previous())}
	}
	c.At = p.from(first)
	return c
}

// binary reads operands with the operators between them that bind at least so tightly.
func (p *parser) binary(least int) tree.Node {
	first := p.here()
	left := p.unary()
	for !p.lost {
		operator := p.word
		precedence, foreign := tree.Precedence(operator), foreignOperators[operator]
		if precedence = max(precedence, foreign.precedence); precedence < least {
			break
		}
		sign, written := p.here(), p.from(first).Span()
		p.next()
		p.wrap()
		second, outer := p.here(), p.descend()
		right := p.binary(precedence + 1)
		p.ascend(outer)
		if foreign.precedence == 0 {
			left = &tree.Binary{At: p.from(first), Operator: operator, Left: left, Right: right}
		} else {
			p.foreignOperator(sign, written, p.from(second).Span())
			left = &tree.Bad{At: p.from(first), Parts: []tree.Node{left, right}}
		}
	}
	return left
}

func (p *parser) unary() tree.Node {
	operator := p.word
	if operator != "!" && operator != "-" && foreignPrefixes[operator] == "" {
		return p.postfix()
	}
	defer p.ascend(p.descend())
	alone := p.at == p.alone
	sign := p.next()
	operand := p.unary()
	if operator == "!" || operator == "-" {
		return &tree.Unary{At: p.from(sign), Operator: operator, Operand: operand}
	}
	return p.foreignPrefix(sign, operand, alone)
}

func (p *parser) postfix() tree.Node {
	alone, first := p.at == p.alone, p.here()
	operand := p.primary()
	for !p.lost {
		switch opening := p.here(); {
		case p.word == "(":
			operand = p.call(first, operand)
		case p.accept("["):
			index := p.expressions()
			p.close(opening)
			operand = &tree.Access{At: p.from(first), Array: operand, Index: index}
		case p.word == ".":
			operand = p.dot(first, operand)
		case (p.word == "++" || p.word == "--") && !p.startsLine:
			operand = p.increment(first, p.next(), operand, alone)
		default:
			return operand
		}
		p.wrap()
	}
	return operand
}

func (p *parser) call(first analysis.Span, function tree.Node) tree.Node {
	call, opening := &tree.Call{Function: function}, p.here()
	p.separated(func() { call.Arguments = append(call.Arguments, p.argument()) })
	if call.At, call.Inside = p.from(first), diagnose.Between(opening, p.previous()); p.lost {
		call.Inside, call.Unclosed = diagnose.Between(opening, p.here()), true
	}
	return call
}

func (p *parser) argument() tree.Node {
	if dots := p.here(); p.accept("...") {
		array := p.expression()
		return &tree.Spread{At: p.from(dots), Array: array}
	}
	return p.expression()
}

// separated reads brackets, and elements with commas between them.
func (p *parser) separated(element func()) {
	opening := p.next()
	closer := closers[opening.Text()]
	for more := p.word != closer; more && !p.lost; {
		if p.word == "," {
			p.forbid(problem.Comma, p.here(), "something is missing before this comma: write undefined for an empty place")
		} else {
			element()
		}
		if more = p.accept(","); more && p.word == closer {
			p.forbid(problem.Comma, p.previous(), "Source has no comma before a closing %s", closer).
				Fix("Delete the comma", diagnose.Replace(p.previous(), ""))
			break
		}
	}
	p.close(opening)
}

var constants = map[string]any{"true": true, "false": false, "null": nil}

func (p *parser) primary() tree.Node {
	first := p.here()
	switch value, constant := constants[p.word]; {
	case p.kind == name:
		return p.name()
	case constant:
		return &tree.Literal{At: tree.At(p.next()), Value: value}
	case p.kind == invalid, p.kind == literal && p.faulty:
		return &tree.Bad{At: tree.At(p.next())}
	case p.kind == literal && strings.ContainsAny(first.Text()[:1], "\"'`"):
		return &tree.Literal{At: tree.At(p.next()), Value: stringValue(first.Text())}
	case p.kind == literal:
		return &tree.Literal{At: tree.At(p.next()), Value: numberValue(first.Text())}
	case p.accept("("):
		inner := p.expressions()
		p.close(first)
		return inner
	case p.word == "[":
		return p.array()
	}
	return p.foreignOperand()
}

func (p *parser) array() tree.Node {
	opening, array := p.here(), &tree.Array{}
	p.separated(func() {
		if p.word == "..." {
			p.forbid(problem.Construct, p.next(), "Source spreads an array only into a call's arguments: copy the elements with a loop")
		}
		array.Elements = append(array.Elements, p.expression())
	})
	array.At = p.from(opening)
	return array
}
