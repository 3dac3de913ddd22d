package syntax

import "github.com/notional-machines/notional/analysis/oz/internal/problem"

func (r *reporter) mend(tokens []token) []token {
	var mended []token
	f := topLevel
	for i, t := range tokens {
		switch next := f.step(t.word, i); {
		case next != nil:
			f = next
		case isCloser(t.word), t.word == "meth":
			r.report(problem.Unexpected, t.span, "this %s has no place here", t.word)
			continue
		}
		mended = append(mended, t)
	}
	for ; f != topLevel; f = f.outer {
		r.report(problem.MissingEnd, tokens[f.opener].span, "this %s has no %s", tokens[f.opener].word, f.stage.closer())
		mended = append(mended, token{span: tokens[len(tokens)-1].end(), kind: SymbolToken, word: f.stage.closer(), faulty: true})
	}
	return mended
}
