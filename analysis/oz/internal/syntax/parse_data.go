package syntax

// This file reads constants, identifiers, records, lists and calls.

import (
	"math/big"
	"strings"

	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
)

func (p *parser) atPhrase() bool { return p.token().startsPhrase() }

// atLabel reports whether the current token is the label of a record.
func (p *parser) atLabel() bool {
	t := p.token()
	return t.isLabel() && p.peek().word == "(" && t.touches(p.peek())
}

func (p *parser) primary() Node {
	switch {
	case p.at("not"):
		return p.negation()
	case p.atLabel():
		return p.record()
	case p.at("!"):
		return p.escape()
	case p.token().closer != 0:
		return p.construct()
	}
	return p.leaf()
}

// leaf reads a phrase of one token.
func (p *parser) leaf() Node {
	t := p.next()
	at, text := At(t.span), t.span.Text()
	switch t.kind {
	case VariableToken:
		if text[0] == '`' {
			text = "`" + unquote(text) + "`"
		}
		return &Variable{At: at, Name: text}
	case AtomToken:
		if text[0] == '\'' {
			text = unquote(text)
		}
		return &Atom{at, text}
	case NameToken:
		return &Name{at, text}
	case IntToken:
		p.checkNumber(t)
		if len(strings.TrimPrefix(text, "~")) > maxDigits {
			p.fail(problem.LongInteger, t.span, "this integer has more than %d digits, which is the limit for one that is written out: compute it instead", maxDigits)
			return &Bad{at}
		}
		return &Int{at, intValue(text)}
	case CharacterToken:
		r, _, _ := decodeCharacter(text[1:])
		return &Int{at, big.NewInt(int64(r))}
	case FloatToken:
		p.checkNumber(t)
		return &Float{at, floatValue(text)}
	case StringToken:
		return &String{at, unquote(text)}
	default:
		return wordLeaf(t.word, at)
	}
}

func wordLeaf(word string, at At) Node {
	switch word {
	case "skip":
		return &Skip{at}
	case "fail":
		return &Fail{at}
	case "self":
		return &Self{at}
	case "_":
		return &Wildcard{at}
	case "$":
		return &Dollar{at}
	}
	return &Bad{at}
}

// variable reads an identifier if there is one.
func (p *parser) variable() *Variable {
	if p.token().kind != VariableToken {
		return nil
	}
	return p.leaf().(*Variable)
}

// atom reads an atom if there is one.
func (p *parser) atom() *Atom {
	if p.token().kind != AtomToken {
		return nil
	}
	return p.leaf().(*Atom)
}

func (p *parser) escape() Node {
	if p.peek().kind != VariableToken {
		return p.negation()
	}
	mark, variable := p.next(), p.variable()
	return &Escape{p.from(mark.span), variable}
}

// feature reads `Feature:` if that comes next.
func (p *parser) feature() Node {
	if !p.token().isFeature() || p.peek().word != ":" {
		return nil
	}
	feature := p.leaf()
	p.next()
	return feature
}

func (p *parser) record() Node {
	inBraces, isVariable := p.previous().word == "{", p.token().kind == VariableToken
	record := &Record{Label: p.leaf()}
	opener := p.next()
	var call *diagnose.Report
	if isVariable && !p.inMethod && p.holds(p.index, ",") {
		call = p.fail(problem.CallParentheses, record.Label.Span().To(p.tokens[opener.closer].span),
			"a call goes in braces, with no parentheses or commas: write {%s A B}", diagnose.Excerpt(record.Label.Span().Text()))
	}
	p.items(func() {
		start := p.token().span
		feature, value := p.feature(), p.phrase()
		record.Fields = append(record.Fields, &Field{p.from(start), feature, value})
	}, "...")
	record.Open = p.accept("...")
	p.closeConstruct(opener)
	record.At = p.from(record.Label.Span())
	if call != nil {
		text := AsCall(record.Label.Span().Text(), record)
		if inBraces {
			text = text[1 : len(text)-1]
		}
		call.Write(text)
	}
	return record
}

func (p *parser) list(opener *token) Node {
	if p.isComprehension() {
		return p.comprehension(opener)
	}
	elements := p.arguments()
	at := p.closeConstruct(opener)
	if len(elements) == 0 {
		p.fail(problem.EmptyList, at.Span(), emptyList).Write("nil")
		return &Atom{at, "nil"}
	}
	return &List{At: at, Elements: elements}
}

func (p *parser) arguments() []Node {
	var arguments []Node
	p.items(func() { arguments = append(arguments, p.phrase()) })
	return arguments
}

func (p *parser) call(opener *token) Node {
	parts := p.arguments()
	if len(parts) == 0 {
		parts = append(parts, p.missing())
	}
	return &Call{p.closeConstruct(opener), parts[0], parts[1:]}
}

func (p *parser) parentheses(opener *token) Node {
	if p.token().isFeature() && p.peek().word == ":" {
		p.recordWithoutLabel(opener)
		p.index = int(opener.closer)
		return &Bad{p.closeConstruct(opener)}
	}
	body := p.body()
	at := p.closeConstruct(opener)
	if len(body.Declarations) == 0 && len(body.Phrases) == 1 {
		return &Paren{at, body.Phrases[0]}
	}
	return &Local{at, body}
}
