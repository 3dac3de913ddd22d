package syntax

// This file words the errors of a token that is missing or out of place.

import "github.com/notional-machines/notional/analysis/oz/internal/problem"

func (p *parser) unexpected() {
	p.fail(problem.Unexpected, p.token().span, "%s has no place here", problem.Excerpt(p.token().span.Text()))
}

// missing reports that no phrase follows the previous token.
func (p *parser) missing() Node {
	before := p.previous()
	p.fail(problem.MissingPhrase, before.span, "something must follow %s", problem.Excerpt(before.span.Text()))
	return &Bad{At(before.end())}
}

// expect reads a word that the construct must have here.
func (p *parser) expect(word string, opener *token) bool {
	if p.accept(word) {
		return true
	}
	p.fail(problem.MissingKeyword, opener.span, "this %s has no %s", opener.word, word)
	return false
}
