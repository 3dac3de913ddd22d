package resolve

// This file finds what a name that is not declared was meant to be.

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/notional-machines/notional/analysis/source/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/source/tree"
)

// checkLetters reports a name with a ligature or a like letter, which is another name than it seems.
func (r *resolver) checkLetters(name *tree.Name, kind *diagnose.Kind) (reported bool) {
	at := strings.IndexFunc(name.Text, func(letter rune) bool { return plainLetters(letter) != "" })
	if at < 0 {
		return false
	}
	var plain strings.Builder
	for _, letter := range name.Text {
		plain.WriteString(cmp.Or(plainLetters(letter), string(letter)))
	}
	letter, _ := utf8.DecodeRuneInString(name.Text[at:])
	r.report(kind, name.Span(), "this name has %s: write %s", diagnose.Describe(letter), diagnose.Excerpt(plain.String())).Write(plain.String())
	return true
}

// plainLetters returns the ASCII letters that another letter is a typeset form of, or "".
func plainLetters(letter rune) string {
	if letter < utf8.RuneSelf {
		return ""
	}
	plain := norm.NFKC.String(string(letter))
	if strings.ContainsFunc(plain, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return ""
	}
	return plain
}

// otherNames has what Source calls some things that other languages have.
var otherNames = map[string]string{
	"print": "display", "alert": "display", "parseInt": "parse_int", "True": "true", "False": "false", "None": "null", "nil": "null",
	"cons": "pair", "car": "head", "cdr": "tail", "len": "length",
}

var chapter4 = map[string]bool{"parse": true, "tokenize": true, "apply_in_underlying_javascript": true, "call_cc": true}

// mostSuggestions is the number of undeclared names that get a search for a neighbour.
const mostSuggestions = 100

func (r *resolver) reportUndeclared(name *tree.Name) {
	if name.Text == "" || r.checkLetters(name, problem.PastedCharacter) {
		return
	}
	meant, known := r.undeclared[name.Text]
	if !known && len(r.undeclared) < mostSuggestions {
		meant = r.neighbour(name.Text)
		r.undeclared[name.Text] = meant
	}
	switch {
	case chapter4[name.Text]:
		r.report(problem.Undeclared, name.Span(), "%s belongs to Source §4, and this is Source §3", name.Text)
	case meant != "":
		r.report(problem.Undeclared, name.Span(), "%s is not declared: did you mean %s?", diagnose.Excerpt(name.Text), meant).Write(meant)
	default:
		r.report(problem.Undeclared, name.Span(), "%s is not declared: declare it with const, let or function", diagnose.Excerpt(name.Text))
	}
}

func (r *resolver) neighbour(text string) string {
	if other := otherNames[text]; other != "" {
		return other
	}
	if r.visible["math_"+text] != nil {
		return "math_" + text
	}
	var candidates []string
	add := func(variables []*tree.Variable) {
		for _, variable := range variables {
			candidates = append(candidates, variable.Name)
		}
	}
	for scope := r.scope; scope != nil; scope = scope.Parent {
		add(scope.Variables)
	}
	add(r.library)
	return diagnose.Nearest(text, slices.Values(candidates))
}
