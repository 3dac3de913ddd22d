package syntax

// This file knows the operators and punctuation of other languages. Each is
// reported, and then read as what it meant.

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
)

// A foreignOperator is one that Oz spells differently.
type foreignOperator struct {
	kind          *diagnose.Kind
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
		if text == "orelse" {
			text = diagnose.Padded(t.span, text)
		}
		p.habit(operator.kind, t.span, `Oz writes "`+operator.meaning+`" as `+operator.inOz, "Write "+operator.inOz, diagnose.Replace(t.span, text))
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
	name := strings.TrimPrefix(diagnose.Excerpt(left.Span().Text()), "@")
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
	edit := diagnose.Replace(t.span, "")
	if t.touches(p.peek()) && p.peek().startsPhrase() {
		edit.Text = " "
	}
	if t.word == ";" {
		p.habit(problem.Semicolon, t.span, "Oz needs no semicolon (;): white space alone separates things", "Remove the semicolons", edit)
		return
	}
	if p.inParentheses {
		p.report(problem.Comma, t.span, "Oz has no commas between values: a pair is written A#B, and a call {F A B}")
		return
	}
	p.habit(problem.Comma, t.span, "Oz separates things with spaces, not with commas", "Remove the commas", edit)
}

// splitSymbols gives the symbol that two mean if a space has got between them.
var splitSymbols = map[[2]string]string{
	{"=", "<"}: "=<", {"<", "="}: "=<", {">", "="}: ">=", {"=", "="}: "==", {":", "="}: ":=", {"!", "="}: `\=`, {".", "."}: "..",
	{"[", "]"}: "[]",
}

// joinSplitSymbols reads `> =` and its like as one symbol.
func (r *reporter) joinSplitSymbols(tokens []token) []token {
	joined := tokens[:0]
	for i := 0; i < len(tokens); i++ {
		t := tokens[i]
		if i+1 < len(tokens) && len(t.word) == 1 && len(tokens[i+1].word) == 1 {
			if symbol := splitSymbols[[2]string{t.word, tokens[i+1].word}]; symbol != "" && sameLine(&t, &tokens[i+1]) && (symbol != "[]" || startsClause(tokens[i+2:], &t)) {
				i++
				t.span = t.span.To(tokens[i].span)
				r.report(problem.SplitSymbol, t.span, "this is one symbol, written %s with no space in it", symbol).Write(symbol)
				t.readAs(symbol)
			}
		}
		joined = append(joined, t)
	}
	return joined
}

// startsClause reports whether a pattern and `then` follow a token that starts its line.
func startsClause(after []token, t *token) bool {
	const longest = 32
	indentation := t.span.File.Text[t.span.File.Line(t.span.Line()).Start:t.span.Start]
	return len(after) > 0 && after[0].startsPhrase() && digitsLength(indentation, " \t") == len(indentation) &&
		slices.ContainsFunc(after[:min(len(after), longest)], func(then token) bool { return then.word == "then" && sameLine(t, &then) })
}
