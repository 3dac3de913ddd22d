package syntax

// This file pairs each opening word with its closer. Where they do not pair
// up it has the block mended, so the parser only ever sees balanced tokens.

import (
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
)

// balance returns the tokens with every construct closed, followed by end.
func (r *reporter) balance(tokens []token, end token) []token {
	tokens = r.joinSplitSymbols(tokens)
	r.findKeywordAtoms(tokens)
	markFilters(tokens)
	if f, _ := follow(tokens, 0, false); f != topLevel {
		tokens = r.mendBlocks(tokens)
	}
	var open []int
	for i := range tokens {
		if word := tokens[i].word; opened(word) != nowhere {
			open = append(open, i)
		} else if isCloser(word) {
			tokens[open[len(open)-1]].closer = int32(i)
			open = open[:len(open)-1]
		}
	}
	return append(tokens, end)
}

// hopelessDepth is where it is no longer worth finding out whether a block that
// is nested too deep is balanced, and has something to say after the deep part.
const hopelessDepth = 2 * MaxDepth

// follow steps through tokens until one does not fit, and returns the last
// frame, or nil, and where it stopped. For one block it stops at the next
// `declare`, but passes any that seems to be meant as part of a construct.
func follow(tokens []token, start int, oneBlock bool) (*frame, int) {
	f := topLevel
	for i := start; i < len(tokens); i++ {
		switch t := &tokens[i]; {
		case t.word == "":
		case t.word != "declare":
			if f = f.step(t.word, i); f == nil || f.depth > hopelessDepth {
				return nil, i
			}
		case f == topLevel:
			if oneBlock && i > start {
				return f, i
			}
		case !oneBlock, f.stage != inFunctor && t.span.Start == t.span.File.Line(t.span.Line()).Start:
			return nil, i
		}
	}
	return f, len(tokens)
}

func (r *reporter) mendBlocks(tokens []token) []token {
	mended := make([]token, 0, len(tokens)+1)
	// A search that failed would fail again from any block before its end.
	searched := 0
	for start := 0; start < len(tokens); {
		r.startBlock()
		next := start + 1
		for next < len(tokens) && tokens[next].word != "declare" {
			next++
		}
		limit := len(tokens)
		if start < searched {
			limit = next
		}
		if f, stop := follow(tokens[:limit], start, true); f == topLevel {
			mended, start = r.appendBlock(mended, tokens[start:stop]), stop
		} else {
			mended, start, searched = r.appendMended(mended, tokens[start:next]), next, max(searched, stop)
		}
	}
	return mended
}

// appendBlock copies a balanced block without the `declare`s nested in it.
func (r *reporter) appendBlock(mended, block []token) []token {
	mended = append(mended, block[0])
	for _, t := range block[1:] {
		if t.word != "declare" {
			mended = append(mended, t)
			continue
		}
		mended[len(mended)-1].faulty = true
		r.report(problem.NestedDeclare, t.span, "declare works only at the top level of a file: leave it out here").
			Help("what follows define is declared as it stands; any other body starts with its declarations and in, as in X=1 in {Show X}").
			Fix("Remove declare", diagnose.Remove(t.span))
	}
	return mended
}
