package syntax

// This file knows the words that are taken for keywords, and the keywords that
// are taken for atoms.

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/oz/lexicon"
)

// foreignKeywords gives Oz's keyword for one of another language.
var foreignKeywords = map[string]string{
	"def": "fun", "function": "fun", "func": "fun", "fn": "fun", "lambda": "fun", "procedure": "proc", "method": "meth",
	"let": "local", "begin": "local", "switch": "case", "match": "case", "foreach": "for", "throw": "raise", "except": "catch",
	"elif": "elseif", "elsif": "elseif", "endif": "end", "endfor": "end", "endcase": "end", "fi": "end", "esac": "end", "done": "end",
	"while": "while",
}

// structuralKeywords are those whose misspelling leaves a text unbalanced.
var structuralKeywords = strings.Fields("end fun proc local case thread class meth functor raise elseif catch")

// keywordMeant returns the keyword that a plain word may stand for, or "".
func keywordMeant(text string, startsLine bool) string {
	lower := strings.ToLower(text)
	switch {
	case lexicon.IsKeyword(lower):
		return lower
	case foreignKeywords[text] != "":
		return foreignKeywords[text]
	case startsLine && text == lower:
		return diagnose.Nearest(text, slices.Values(structuralKeywords))
	}
	return ""
}

func (r *reporter) respell(t *token, keyword string) {
	switch text := t.text(); {
	case keyword == "while":
		r.report(problem.ForeignWord, t.span, "Oz has no while loop: write a recursive procedure, or for while:Condition do ... end")
	case keyword == "orelse":
		r.report(problem.ForeignOperator, t.span, `Oz writes "or" between conditions as orelse`).Write(keyword)
	case strings.EqualFold(text, keyword):
		r.report(problem.MisspeltKeyword, t.span, "keywords are in small letters: write %s for %s", keyword, text).Write(keyword)
	case foreignKeywords[text] != "":
		r.report(problem.ForeignWord, t.span, "%s is not a keyword of Oz: write %s", text, shapes[keyword].or(keyword)).Write(keyword)
	default:
		r.report(problem.MisspeltKeyword, t.span, "%s is not a keyword: did you mean %s?", text, keyword).Write(keyword)
	}
	t.readAs(keyword)
}

// A shape shows how a construct is written.
type shape string

var shapes = map[string]shape{
	"fun": "fun {Name X} ... end", "proc": "proc {Name X} ... end", "meth": "meth name(X) ... end",
	"local": "local X in ... end", "raise": "raise E end", "thread": "thread ... end",
	"if": "if C then ... else ... end", "elseif": "if C then ... elseif D then ... end",
	"case": "case X of P then ... [] Q then ... end", "for": "for X in Xs do ... end",
	"try": "try ... catch E then ... end", "catch": "try ... catch E then ... end", "class": "class Name ... end",
}

func (s shape) or(word string) string {
	if s == "" {
		return word
	}
	return string(s)
}

// readAsAtom reports a keyword that stands where an atom was meant.
func (r *reporter) readAsAtom(t *token) {
	r.report(problem.KeywordAsAtom, t.span, "%s is a keyword, so as an atom it needs quotes: '%[1]s'", t.text()).Write("'" + t.text() + "'")
	t.kind, t.word, t.faulty = AtomToken, "", true
}

// findKeywordAtoms finds the keywords that can only be features or labels.
func (r *reporter) findKeywordAtoms(tokens []token) {
	parentheses := 0
	for i := 1; i+1 < len(tokens); i++ {
		before, t, after := &tokens[i-1], &tokens[i], &tokens[i+1]
		switch t.word {
		case "(":
			parentheses++
		case ")":
			parentheses = max(0, parentheses-1)
		}
		if t.kind != KeywordToken {
			continue
		}
		startsBody := continuations[t.word] != nil || t.word == "try" // Python's else:
		if after.word == ":" && (parentheses > 0 || !startsBody) ||
			before.word == "." && before.touches(t) && t.word != "self" ||
			before.word == "meth" && sameLine(before, t) && t.word != "end" {
			r.readAsAtom(t)
		}
	}
}
