package syntax

// This file answers questions that need only the tokens of a file.

import (
	"slices"

	"github.com/notional-machines/notional/analysis"
)

// KeywordAt finds the keyword at an offset.
func KeywordAt(file *analysis.File, offset int) (analysis.Span, bool) {
	for _, t := range scan(file.Whole()).all {
		if t.start <= offset && offset < t.end {
			return analysis.Span{File: file, Start: t.start, End: t.end}, IsKeyword(t.symbol)
		}
	}
	return analysis.Span{}, false
}

// InCode reports whether a cursor is outside all comments and literals.
func InCode(file *analysis.File, offset int) bool {
	s := scan(file.Whole())
	for _, t := range s.all {
		if _, isText := t.value.(string); t.kind >= literalToken && t.start < offset && (offset < t.end || offset == t.end && !isText) {
			return false
		}
	}
	return !slices.ContainsFunc(s.comments, func(c analysis.Span) bool { return c.Start < offset && offset < c.End })
}

// Needs lists the files that a text names with #use, and the first mention of
// each name that may be a module of another file.
func Needs(file *analysis.File) (used, modules []Word) {
	s, seen := scan(file.Whole()), map[string]bool{}
	before := func(i int) string {
		if i < 1 {
			return ""
		}
		return s.spanOf(s.nth(i - 1)).Text()
	}
	for i, t := range s.all {
		word := Word{At{File: file, Start: t.start, End: t.end}, file.Text[t.start:t.end]}
		if name, ok := t.value.(string); ok && before(i) == "use" && before(i-1) == "#" {
			used = append(used, Word{word.At, name})
		}
		named := before(i) == "open" || before(i) == "include" || before(i) == "=" && before(i-2) == "module"
		if t.kind == upperToken && (named || s.nth(i+1).symbol == ".") && before(i) != "." && !seen[word.Text] {
			modules, seen[word.Text] = append(modules, word), true
		}
	}
	return used, modules
}
