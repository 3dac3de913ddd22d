package syntax

// This file words the errors of a token that is missing or out of place.

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
)

// homes says where each word that cannot start a phrase belongs.
var homes = map[string]string{
	"then": "it follows the condition of an if or the pattern of a clause",
	"else": "it is the last part of an if or a case", "elseif": "it continues an if or a case, before any else",
	"elsecase": "it continues an if or a case, before any else", "elseof": "it separates the clauses of a case",
	"of": "it follows the subject of a case, once", "[]": "it separates the clauses of a case, before any else",
	"catch": "it follows the body of a try, once; further clauses start with []", "finally": "it is the last part of a try",
	"do": "it follows the head of a for", "suchthat": "it belongs in a list comprehension",
	"in":   "it follows the declarations that start a body, once. For more of them, write local ... in ... end",
	"meth": "a method belongs directly in a class", "attr": "it belongs in a class, before the methods",
	"feat": "it belongs in a class, before the methods", "prop": "it belongs in a class, before the methods",
	"from":   "it follows the name of a class",
	"import": `it belongs in a functor; other files use the library without it, and each other with \insert`,
	"export": "it belongs in a functor", "define": "it belongs in a functor; at the top level, write declare",
	"require": "it belongs in a functor", "prepare": "it belongs in a functor", "at": "it follows a name after import",
	":":   "it follows a feature in a record, as in point(x:1). A list is built with H|T",
	"..":  "a range is only for loops, as in for I in 1..N. {List.number 1 N 1} makes a list of numbers",
	"...": "it may only end a record pattern, as in point(x:X ...). For code that is still to be written, put skip",
	"->":  "a clause is written Pattern then Body, and a function fun {$ X} ... end",
}

// unexpected reports the current token.
func (p *parser) unexpected() {
	t := p.token()
	if continuations[t.word] != nil {
		if p.strayed { // the rest of a construct whose first word is missing
			p.faults++
			return
		}
		p.strayed = true
	}
	switch home := homes[t.word]; {
	case t.word == "," || t.word == ";":
		p.separator()
	case t.word == ":" && !sameLine(t, p.peek()):
		p.fail(problem.ForeignBlock, t.span, "a body does not start with : in Oz, and it closes with end")
	case t.word == "in" && p.depth == 0:
		p.fail(problem.Unexpected, t.span, "this in has no local or declare of its own")
	case home != "":
		p.fail(problem.Unexpected, t.span, "%s has no place here: %s", t.text(), home)
	case precedenceOf(t.word) != notInfix:
		p.fail(problem.Unexpected, t.span, "%s needs an operand on its left", t.text())
	default:
		p.fail(problem.Unexpected, t.span, "%s has no place here", t.text())
	}
}

// missing reports that no phrase follows the previous token.
func (p *parser) missing() Node {
	before := p.previous()
	switch word := before.word; {
	case p.index == 0, before.faulty:
		p.faults++
	case word == ".":
		p.fail(problem.MissingPhrase, before.span, "a feature must follow the dot, as in R.name or Xs.1")
	case precedenceOf(word) != notInfix, word == "~", word == "@", word == "!!":
		p.fail(problem.MissingPhrase, before.span, "%s needs an operand on its right", before.text())
	case missingAfter[word] != "":
		p.fail(problem.MissingPhrase, before.span, "%s must follow %s", missingAfter[word], before.text())
	default:
		p.fail(problem.EmptyBody, before.span, "a body cannot be empty: write skip to do nothing, or the value that it should give")
	}
	return &Bad{At(before.end())}
}

var missingAfter = map[string]string{
	"if": "a condition", "elseif": "a condition", filterWord: "a condition", "case": "a value", "elsecase": "a value", "raise": "an exception",
	"of": "a pattern", "[]": "a pattern", "elseof": "a pattern", "catch": "a pattern", "{": "the procedure to call", "(": "a value",
	":": "a value", "..": "a limit", ";": "a step", "<=": "a default", "at": "a file name in single quotes", "[": "a value",
	"declare": "a declaration", "local": "a declaration", "suchthat": "a generator", "from": "a value", "prop": "a property",
	"attr": "a name", "feat": "a name", "import": "a module", "require": "a module", "export": "an identifier",
	"define": "a definition", "prepare": "a definition",
}

// introducers are the words that get mixed up between a head and its body.
var introducers = []string{"then", "do", "of", ":", "->", "=>"}

// expect reads the word that ends the head of a construct, or reports that it
// is missing after head, the phrases read so far. It reports whether a body follows.
func (p *parser) expect(word string, keyword *token, head ...Node) bool {
	t, shape := p.token(), shapes[keyword.word].or(string(shapes["case"]))
	if p.accept(word) {
		return true
	}
	if len(head) <= 1 && slices.Contains(introducers, t.word) {
		report := p.fail(problem.MissingKeyword, t.span, "%s must come here, in place of %s, as in %s", word, t.text(), shape)
		if word != "of" || t.word != "then" { // `case C then` means an if
			report.Fix("Write "+word, diagnose.Replace(t.span, diagnose.Padded(t.span, word)))
		}
		p.next()
		return true
	}
	last := p.previous().span
	if len(head) > 0 {
		last = head[0].Span()
	}
	var stray *Atom
	if len(head) > 1 {
		stray, _ = head[1].(*Atom)
	} else if t.kind == AtomToken {
		stray = &Atom{At(t.span), t.span.Text()}
	}
	rest := last.File.Text[last.End:last.File.Line(last.File.LineOf(last.End)).End]
	switch {
	case stray != nil && (stray.Value == "with" || diagnose.Nearest(stray.Value, slices.Values([]string{word})) != ""):
		p.fail(problem.MissingKeyword, stray.Span(), "%s must come here, in place of %s", word, stray.Value).Write(word)
	case isRemainder(rest) && strings.Contains(rest, " "+word):
		p.remainder(&token{span: last})
		p.faults++
	case len(head) > 1 && strings.TrimSpace(rest) == "{":
		p.fail(problem.ForeignBlock, head[1].Span(), "braces make a call, not a body: write %s", shape)
	default:
		p.fail(problem.MissingKeyword, last, "%s must follow this, as in %s", word, shape).Fix("Add "+word, diagnose.After(last, " "+word))
	}
	return len(head) <= 1 && p.atPhrase()
}

// strayThen reports a `then` in a branch, which shows that the line it is on was
// meant to start another. separator is the word that would have done so.
func (p *parser) strayThen(separator string) {
	if p.tree.FaultyLine(p.token().span) {
		p.faults++
		return
	}
	first := p.index
	for first > 0 && p.tokens[first].word != "else" && sameLine(&p.tokens[first-1], p.token()) {
		first--
	}
	switch t := &p.tokens[first]; {
	case t.word == "else":
		p.fail(problem.MissingKeyword, t.span, "else takes no test: write %s to add one", separator).Write(separator)
	case t.word == "|" || t.word == "case" || t.word == "of":
		p.fail(problem.MissingKeyword, t.span, "a further clause starts with [], not with %s", t.word).Write("[]")
	case t.startsPhrase() && t.word != "if":
		p.fail(problem.MissingKeyword, t.span, "%s is missing before this test", separator).Fix("Add "+separator, diagnose.Before(t.span, separator+" "))
	case separator == "[]":
		p.fail(problem.MissingKeyword, p.token().span, "this then needs a clause of its own: clauses are separated by []")
	default:
		p.unexpected()
	}
}
