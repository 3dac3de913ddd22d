package lint

// This file reports atoms that were meant as identifiers.

import (
	"unicode"
	"unicode/utf8"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
)

// lowercase reports an atom once, with the consequence of its being one.
func (l *linter) lowercase(word *syntax.Atom, consequence string) *diagnose.Report {
	if l.explained[word.Value] || l.quiet {
		return nil
	}
	l.explained[word.Value] = true
	if first, _ := utf8.DecodeRuneInString(word.Span().Text()); !unicode.IsLower(first) || word.Value == "nil" {
		l.report(problem.WrongType, word, "%s is an atom, %s", quote(word), consequence)
		return nil
	}
	return l.report(problem.AtomForVariable, word, "%s is an atom, %s: an identifier starts with a capital letter, as %s does",
		quote(word), consequence, diagnose.Excerpt(diagnose.Capitalized(word.Value)))
}

// lowercaseIn also offers to rename the atom throughout the construct that
// should have declared it, unless that would capture another variable.
func (l *linter) lowercaseIn(word *syntax.Atom, scope syntax.Node, consequence string) {
	report, name := l.lowercase(word, consequence), diagnose.Capitalized(word.Value)
	if report == nil {
		return
	}
	if edits, captures := occurrences(word, scope); !captures {
		report.Fix("Write "+diagnose.Excerpt(name), edits...)
	}
}

// occurrences lists the edits that capitalize an atom wherever it is a value in a phrase.
func occurrences(word *syntax.Atom, scope syntax.Node) (edits []analysis.Edit, captures bool) {
	name, keys := diagnose.Capitalized(word.Value), map[syntax.Node]bool{}
	syntax.Inspect(scope, func(node syntax.Node) bool {
		switch n := node.(type) {
		case *syntax.Record:
			keys[n.Label] = true
		case *syntax.Field:
			keys[n.Feature] = true
		case *syntax.Binary:
			keys[n.Right] = n.Operator == "."
		case *syntax.Variable:
			captures = captures || n.Name == name
		case *syntax.Atom:
			if n.Value == word.Value && !keys[n] {
				edits = append(edits, diagnose.Replace(n.Span(), name))
			}
		}
		return true
	})
	return edits, captures
}

// mostSearches bounds the searches that read a whole body or class.
const mostSearches = 100

// mentions reports whether an atom of a pattern comes back in the body.
func (l *linter) mentions(body *syntax.Body, word *syntax.Atom) bool {
	if l.searches++; l.searches > mostSearches || word.Value == "nil" {
		return false
	}
	edits, _ := occurrences(word, body)
	return len(edits) > 0
}

func (l *linter) checkParameters(n *syntax.Procedure) {
	warned := false
	for _, parameter := range n.Parameters {
		switch p := parameter.(type) {
		case *syntax.Atom:
			if warned {
				l.explained[p.Value] = true
			} else if warned = p.Span().Text() == p.Value && (len(p.Value) == 1 || l.mentions(n.Body, p)); warned {
				l.lowercaseIn(p, n, "so this parameter accepts only that very atom")
			}
		case *syntax.Variable:
			if !p.Declares && p.Symbol != nil {
				l.report(problem.RepeatedParameter, p, "%s is already a parameter, so a call fails unless the two arguments are equal", quote(p))
			}
		}
	}
}
