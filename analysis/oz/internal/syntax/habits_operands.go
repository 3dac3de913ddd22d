package syntax

// This file knows the operands that other languages write differently.

import (
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
)

// mendOperand reads as a phrase a token that starts none, if it was meant as one.
func (p *parser) mendOperand() bool {
	t, after := p.token(), p.peek()
	awaited := p.index > 0 && !p.previous().endsPhrase()
	switch {
	case t.word == "-" && after.startsPhrase():
		sign := t.span
		if sameLine(t, after) {
			sign.End = after.span.Start
		}
		p.habit(problem.MinusSign, t.span, "Oz writes a negative number with ~, as in ~5: the sign - only subtracts", "Write ~", diagnose.Replace(sign, "~"))
		t.readAs("~")
	case t.word == "[]" && (p.inItems || awaited && !after.startsPhrase() || precedenceOf(p.previous().word) != notInfix):
		p.habit(problem.EmptyList, t.span, emptyList, "Write nil", diagnose.Replace(t.span, diagnose.Padded(t.span, "nil")))
		t.kind, t.word, t.faulty = InvalidToken, "", true
	case t.word == "." && after.kind == IntToken && t.touches(after):
		p.report(problem.BadNumber, t.span, "a float needs a digit before its point, as in 0.5").Write("0.")
		t.readAs("~")
	case t.kind == KeywordToken && !p.atEnd() && t.closer == 0 && p.index > 0 && sameLine(p.previous(), t) && (p.inItems || continuations[t.word] == nil && t.word != "in" && awaited):
		p.readAsAtom(t)
	default:
		return false
	}
	return true
}

const emptyList = "Oz writes the empty list as nil"

// negation reads `!` or `not` before a condition.
func (p *parser) negation() Node {
	mark := p.next()
	if !p.atPhrase() && mark.word == "not" {
		p.readAsAtom(mark)
		p.faults++
		return &Atom{At(mark.span), "not"}
	}
	report := p.fail(problem.Negation, mark.span, "Oz negates a condition with {Not ...}; it has no operator %s", mark.word)
	if p.atPhrase() {
		loosest := negation
		if mark.word == "not" {
			loosest = comparison
		}
		if operand := p.operation(loosest).Span(); operand.File == mark.span.File {
			opening := mark.span
			opening.End = operand.Start
			report.Fix("Write {Not ...}", diagnose.Replace(opening, "{Not "), diagnose.After(operand, "}"))
		}
	}
	return &Bad{p.from(mark.span)}
}

// checkNumber looks at what touches a number, which Oz would read as a phrase of its own.
func (p *parser) checkNumber(number *token) {
	after := p.token()
	if !number.touches(after) || after.kind != AtomToken && after.kind != VariableToken {
		return
	}
	if text := after.span.Text(); (text[0] == 'e' || text[0] == 'E') && digitsLength(text[1:], decimal) == len(text)-1 {
		p.fail(problem.BadNumber, number.span.To(after.span), "a float with an exponent needs a point, and ~ for a minus: 1.0e6, 1.0e~6")
	}
}

// recordWithoutLabel reports features in parentheses that no label touches.
func (p *parser) recordWithoutLabel(opener *token) {
	if label := &p.tokens[max(p.index-2, 0)]; label.kind == AtomToken && sameLine(label, opener) {
		p.fail(problem.LabelSpace, diagnose.Between(label.span, opener.span),
			"a record has no space between its label and the parenthesis: write %s(...)", label.text()).Fix("Remove the space", diagnose.Replace(diagnose.Between(label.span, opener.span), ""))
	} else {
		p.fail(problem.LabelSpace, opener.span, "a record needs a label before its parenthesis, as in point(x:1 y:2)")
	}
}

// mendPattern reports what other languages put after a pattern, and reads it as a guard if it can.
func (p *parser) mendPattern() {
	switch t := p.token(); {
	case t.word == "(" && p.previous().kind == AtomToken && sameLine(p.previous(), t):
		p.recordWithoutLabel(p.next())
		p.index = int(t.closer) + 1
	case t.kind == AtomToken && (t.text() == "when" || t.text() == "where" || t.text() == "and"):
		p.fail(problem.ForeignWord, t.span, "a guard follows andthen, not %s", t.text()).Write("andthen")
		t.readAs("andthen")
	case t.word == ":" && p.peek().startsPhrase() && p.tokens[min(p.index+2, len(p.tokens)-1)].word == "then":
		p.fail(problem.ForeignOperator, t.span, "Oz joins a list's head and tail with |, as in H|T").Write("|")
		t.readAs("andthen")
	case t.word == "orelse":
		p.fail(problem.BadPattern, t.span, "a clause has one pattern: write a clause for each, separated by []")
		t.readAs("andthen")
	}
}
