package syntax

// This file parses for loops.

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/source/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/source/tree"
)

func (p *parser) forLoop() tree.Node {
	keyword, opening := p.next(), p.here()
	absent := &tree.Bad{At: tree.At(keyword)}
	loop := &tree.For{Start: absent, Test: absent, Update: absent}
	switch {
	case !p.accept("("):
		p.missing("a (")
	case p.iterates():
		p.iteration(loop)
		p.close(opening)
	default:
		p.forParts(loop)
		p.close(opening)
		if loop.Start == absent || loop.Test == absent || loop.Update == absent {
			p.incomplete(p.from(keyword).Span(), loop.Start == loop.Test && loop.Test == loop.Update)
		}
	}
	loop.Body = p.body("a loop's body")
	loop.At = p.from(keyword)
	return loop
}

func (p *parser) incomplete(head analysis.Span, empty bool) {
	if empty {
		p.forbid(problem.ForParts, head, "a for loop needs its start, condition and update: write while (true) for an endless loop").Write("while (true)")
	} else {
		p.forbid(problem.ForParts, head, "a for loop needs its start, condition and update: write a while loop if one is not wanted")
	}
}

func (p *parser) forParts(loop *tree.For) {
	switch first := p.here(); p.word {
	case ";":
	case "const":
		p.forbid(problem.ForParts, first, "a loop's control variable changes, so declare it with let").Write("let")
		fallthrough
	case "let", "var":
		loop.Start = p.declarations(true)[0]
	default:
		start := p.expressions()
		loop.Start = &tree.Evaluation{At: p.from(first), Expression: start}
	}
	if !p.accept(";") {
		p.missing("a semicolon")
		return
	}
	if p.word != ";" {
		loop.Test = p.expressions()
	}
	if !p.accept(";") {
		p.missing("a semicolon")
	} else if p.word != ")" {
		loop.Update = p.effect()
	}
}

// iterates reports whether a loop's head starts like `const x of`.
func (p *parser) iterates() bool {
	after := p.at + 1
	if p.word == "const" || p.word == "let" || p.word == "var" {
		after++
	}
	if after >= len(p.tokens) || p.tokens[after-1].kind != name {
		return false
	}
	text := p.spanOf(p.tokens[after]).Text()
	return text == "of" || text == "in"
}

func (p *parser) iteration(loop *tree.For) {
	if p.kind != name {
		p.next()
	}
	control, keyword := p.name(), p.next()
	array := p.expression()
	loop.Start = &tree.Declaration{At: p.from(control.Span()), Keyword: "let", Name: control, Value: array}
	p.forbid(problem.ForParts, keyword, "Source has no for-%s: write for (let i = 0; i < array_length(%s); i = i + 1)",
		keyword.Text(), diagnose.Excerpt(array.Span().Text()))
}
