package syntax

// This file makes the repairs that balance a block, and explains each.

import (
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/oz/lexicon"
)

// appendMended copies a block that is not balanced, with the repairs that make it so.
func (r *reporter) appendMended(mended, block []token) []token {
	block, tooDeep := withinDepth(block)
	if tooDeep { // which says more than a heap of missing closers
		r.report(problem.TooDeep, block[len(block)-1].span, tooDeepMessage, MaxDepth)
	}
	repairs := findRepairs(block)
	copied := 0
	start := len(mended)
	garbled := false
	for _, repair := range repairs {
		garbled = garbled || repair.action == dropCloser || repair.action == insertCloser && repair.frame.outdented
		mended, copied = append(mended, block[copied:repair.index]...), repair.index
		switch repair.action {
		case insertCloser:
			if !tooDeep {
				r.missingCloser(block, repair)
			}
			mended = append(mended, token{span: block[copied-1].end(), kind: SymbolToken, word: repair.frame.stage.closer(), faulty: true})
		case dropCloser:
			r.extraCloser(block, repair)
			r.spoil(mended)
			if copied++; len(mended) > 0 {
				mended[len(mended)-1].faulty = true
			}
		case replaceCloser:
			opener, t, closer := &block[repair.frame.opener], &block[copied], repair.frame.stage.closer()
			r.report(problem.WrongBracket, t.span, "this %s cannot close %s: write %s", t.word, opener.word, closer).
				Note(opener.span, "the %s is here", opener.word).Write(closer)
			t.readAs(closer)
		case respell:
			r.respell(&block[copied], repair.word)
		case quote:
			r.readAsAtom(&block[copied])
		case joinElse:
			last, word := &mended[len(mended)-1], block[copied].word
			last.span = last.span.To(block[copied].span)
			r.habit(problem.ElseIf, last.span, "else "+word+" opens a new "+word+" that needs an end of its own: write else"+word+", which needs none",
				"Write else"+word, diagnose.Replace(last.span, "else"+word))
			last.readAs("else" + word)
			copied++
		}
	}
	if mended = append(mended, block[copied:]...); garbled && len(mended) > start {
		r.garbled[mended[start].span] = true
	}
	return mended
}

// withinDepth cuts a block short where it is surely nested too deep.
func withinDepth(block []token) (_ []token, cut bool) {
	depth := 0
	for i := range block {
		if isCloser(block[i].word) {
			depth = max(0, depth-1)
		} else if opened(block[i].word) != nowhere {
			if depth++; depth > MaxDepth {
				return block[:i+1], true
			}
		}
	}
	return block, false
}

func (r *reporter) missingCloser(block []token, repair *repair) {
	opener, last, closer := &block[repair.frame.opener], &block[repair.index-1], repair.frame.stage.closer()
	if r.lines[fileLine{opener.span.File, opener.span.Line()}] {
		return
	}
	line := last.span.File.Line(last.span.File.LineOf(last.span.End))
	endsLine := repair.index == len(block) || !sameLine(last, &block[repair.index])
	if comment := line.File.Text[last.span.End:line.End]; endsLine && isRemainder(comment) && hides(comment, closer) {
		r.remainder(last)
		return
	}
	var report *diagnose.Report
	switch mark := lastOnLine(block, repair.frame.opener); {
	case closer != "end":
		report = r.report(problem.MissingBracket, opener.span, "this %s is never closed: add the %s", opener.word, closer)
	case (mark.word == "{" || mark.word == ":") && shapes[opener.word] != "":
		r.report(problem.ForeignBlock, mark.span, "a body does not start with %s in Oz, and it closes with end: write %s", mark.word, shapes[opener.word])
		return
	default:
		report = r.report(problem.MissingEnd, opener.span, "this %s has no end", opener.word)
	}
	if repair.frame.outdented {
		return // the indentation does not say where the closer belongs
	}
	edit := diagnose.After(last.span, closer)
	switch {
	case closer != "end":
	case endsLine && !sameLine(opener, last) && !strings.Contains(line.File.Text[last.span.End:line.End], "/*"):
		edit = diagnose.After(line, diagnose.NewLine(opener.span)+closer)
	default:
		edit.Text = " " + closer
	}
	if !sameLine(opener, last) {
		report.Note(last.span, "going by the indentation, the %s belongs after this", closer)
	}
	report.Fix("Add the "+closer, edit)
}

func lastOnLine(block []token, i int) *token {
	for i+1 < len(block) && sameLine(&block[i], &block[i+1]) {
		i++
	}
	return &block[i]
}

// isRemainder reports whether the rest of a line reads as `% 2` does in C.
func isRemainder(rest string) bool {
	operand, found := strings.CutPrefix(strings.TrimLeft(rest, " "), "%")
	return found && strings.IndexFunc(strings.TrimLeft(operand, " "), func(r rune) bool { return lexicon.IsDigit(r) || lexicon.IsUpper(r) || r == '(' }) == 0
}

// hides reports whether a comment holds the closer, or the `then`, that its line lacks.
func hides(comment, closer string) bool {
	if closer == "end" {
		return strings.Contains(comment, " then ")
	}
	return strings.Count(comment, closer) > strings.Count(comment, map[string]string{")": "(", "]": "[", "}": "{"}[closer])
}

// remainder reports the `%` after a token.
func (r *reporter) remainder(operand *token) {
	start := operand.span.End + strings.IndexByte(operand.span.File.Text[operand.span.End:], '%')
	percent := analysis.Span{File: operand.span.File, Start: start, End: start + 1}
	r.report(problem.ForeignOperator, percent, "%% starts a comment, which hides the rest of this line: Oz writes the remainder as mod").
		Fix("Write mod", diagnose.Replace(percent, diagnose.Padded(percent, "mod")))
}

func (r *reporter) extraCloser(block []token, repair *repair) {
	t := &block[repair.index]
	kind := problem.ExtraBracket
	if t.word == "end" {
		kind = problem.ExtraEnd
	}
	var report *diagnose.Report
	if f := repair.frame; f != topLevel && f.stage.closer() == t.word {
		opener := &block[f.opener]
		report = r.report(kind, t.span, "this %s is one too many", t.word).Note(opener.span, "it would close this %s too early", opener.word)
	} else {
		report = r.report(kind, t.span, "this %s has nothing to close", t.word)
		if kind == problem.ExtraEnd && f == topLevel && block[0].word == "declare" {
			report.Help("unlike local, declare takes no end")
		}
	}
	report.Fix("Remove the "+t.word, diagnose.Remove(t.span))
}
