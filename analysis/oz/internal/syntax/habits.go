package syntax

// This file knows the operators and punctuation of other languages. Each is
// reported, and then read as what it meant.

import (
	"strings"

	"github.com/notional-machines/notional/analysis/oz/internal/problem"
)

// A foreignOperator is one that Oz spells differently.
type foreignOperator struct {
	kind          *problem.Kind
	meaning, inOz string
}

var notEqual = foreignOperator{problem.NotEqual, "not equal", `\=`}

var foreignOperators = map[string]foreignOperator{
	"<=": {problem.LessEqual, "less than or equal", "=<"},
	"!=": notEqual, "!==": notEqual, "<>": notEqual, "/=": notEqual, "=/=": notEqual, `=\=`: notEqual, `\==`: notEqual, "~=": notEqual,
	"=>":  {problem.ForeignOperator, "greater than or equal", ">="},
	"===": {problem.ForeignOperator, "equal", "=="},
	"||":  {problem.ForeignOperator, "or", "orelse"},
}

// infixLevel is the precedence of the current token as an operator after left.
func (p *parser) infixLevel(left Node) precedence {
	t := p.token()
	if t.word == "" {
		return notInfix
	}
	if operator, foreign := foreignOperators[t.word]; foreign && (t.word != "=>" || !p.inPattern) {
		text := operator.inOz
		if text == "orelse" && (p.previous().touches(t) || t.touches(p.peek())) {
			text = " orelse "
		}
		p.habit(operator.kind, t.span, `Oz writes "`+operator.meaning+`" as `+operator.inOz, "Write "+operator.inOz, problem.Replace(t.span, text))
		t.readAs(operator.inOz)
	}
	switch t.word {
	case ",":
		if !p.atStaticCall(left) {
			return notInfix
		}
	case "div", "mod":
		if p.inItems && isCloser(p.peek().word) {
			return notInfix
		}
	case "**":
		p.fail(problem.ForeignOperator, t.span, "Oz has no operator for powers: write {Pow X N}")
		t.readAs("*")
	case "+=", "-=", "*=":
		p.update(left, t.word[:1]+"...")
		t.readAs(":=")
	case "++", "--":
		if !p.peek().startsPhrase() || !sameLine(t, p.peek()) {
			p.update(left, t.word[:1]+"1")
			p.next()
			return notInfix
		}
		if t.word == "++" {
			p.fail(problem.ForeignOperator, t.span, "Oz has no ++: join lists with {Append Xs Ys}, and texts with #")
		} else {
			p.fail(problem.MinusSign, t.span, "Oz writes a negative number with ~, as in X-~1").Write("-~")
		}
		t.readAs("+")
	}
	return precedenceOf(t.word)
}

func (p *parser) update(left Node, change string) {
	name := strings.TrimPrefix(problem.Excerpt(left.Span().Text()), "@")
	p.fail(problem.ForeignOperator, p.token().span, "Oz has no %s, since a variable never changes: for a cell, write %s := @%[2]s%s", p.token().word, name, change).
		Help("a cell is made with {NewCell 0}; without one, give the new value a new name")
}

// atStaticCall tells the comma of `Class,message` from one that separates things.
func (p *parser) atStaticCall(left Node) bool {
	switch left.(type) {
	case *Atom, *Name, *Int, *Float, *String, *Record, *List, *Wildcard, *Dollar:
		return false
	}
	if !p.inMethod || p.index+2 >= len(p.tokens) {
		return false
	}
	after := &p.tokens[p.index+2]
	if !p.inItems {
		return p.peek().kind != VariableToken || after.word != "," && after.word != "in"
	}
	for i := p.index + 2; i < int(after.closer); i++ {
		if p.tokens[i].word == "$" {
			return true
		}
	}
	return false
}

// separator reports a comma or semicolon between phrases.
func (p *parser) separator() {
	t := p.token()
	p.faults++
	edit := problem.Replace(t.span, "")
	if t.touches(p.peek()) && p.peek().startsPhrase() {
		edit.Text = " "
	}
	if t.word == ";" {
		p.habit(problem.Semicolon, t.span, "Oz needs no semicolon (;): white space alone separates things", "Remove the semicolons", edit)
		return
	}
	report := p.habit(problem.Comma, t.span, "Oz separates things with spaces, not with commas", "Remove the commas", edit)
	if p.inParentheses {
		report.Help("a pair is written A#B, and a call {F A B}")
	}
}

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
		p.habit(problem.MinusSign, t.span, "Oz writes a negative number with ~, as in ~5: the sign - only subtracts", "Write ~", problem.Replace(sign, "~"))
		t.readAs("~")
	case t.word == "[]" && (p.inItems || awaited && !after.startsPhrase() || precedenceOf(p.previous().word) != notInfix):
		p.habit(problem.EmptyList, t.span, emptyList, "Write nil", problem.Replace(t.span, spaced(p.previous(), t, after, "nil")))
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

// spaced is a word to put for a symbol, kept apart from the words around it.
func spaced(before, t, after *token, word string) string {
	if before.touches(t) && before.kind != SymbolToken {
		word = " " + word
	}
	if t.touches(after) && after.kind != SymbolToken {
		word += " "
	}
	return word
}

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
			report.Fix("Write {Not ...}", problem.Replace(opening, "{Not "), problem.After(operand, "}"))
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
		p.fail(problem.LabelSpace, problem.Between(label.span, opener.span),
			"a record has no space between its label and the parenthesis: write %s(...)", label.text()).Fix("Remove the space", problem.Replace(problem.Between(label.span, opener.span), ""))
	} else {
		p.fail(problem.LabelSpace, opener.span, "a record needs a label before its parenthesis, as in point(x:1 y:2)")
	}
}
