// This file finds the comment that documents a declaration. It reads the text
// around the declaration, so that indexing need not scan the file again.

package index

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
)

// commentOn returns the comment on the lines just above a phrase or, failing
// that, the one that follows it on its line.
func commentOn(phrase analysis.Span) string {
	if doc := commentAbove(phrase); doc != "" {
		return doc
	}
	if rest := strings.TrimLeft(phrase.File.Text[phrase.End:], " \t"); strings.HasPrefix(rest, "%") {
		return tidy([]string{restOfLine(rest)})
	}
	return ""
}

// commentOnDefinition also takes the comment that opens a body, where many
// courses put the specification.
func commentOnDefinition(whole, head analysis.Span) string {
	if doc := commentAbove(whole); doc != "" {
		return doc
	}
	text := head.File.Text
	comment := strings.TrimSpace(text[head.End:skipSpace(text, head.End)])
	return tidy(splitLines(comment))
}

// commentAbove looks past a `declare` that stands before the phrase.
func commentAbove(phrase analysis.Span) string {
	file := phrase.File
	before := strings.TrimRight(file.Text[:phrase.Start], " \t")
	before = strings.TrimRight(strings.TrimSuffix(before, "declare"), " \t")
	if !strings.HasSuffix(before, "\n") && !strings.HasSuffix(before, "\r") {
		return ""
	}
	line := func(number int) string { return strings.TrimSpace(file.Line(number).Text()) }
	above := phrase.Line() - 1
	if above > 1 && line(above) == "declare" {
		above--
	}

	var lines []string
	if strings.HasSuffix(line(above), "*/") && !strings.HasPrefix(line(above), "%") {
		for ; above >= 1 && (len(lines) == 0 || !strings.Contains(line(above), "*/")); above-- {
			if lines = append(lines, line(above)); strings.HasPrefix(line(above), "/*") {
				slices.Reverse(lines)
				return tidy(lines)
			}
		}
		return ""
	}
	for ; above >= 1 && strings.HasPrefix(line(above), "%"); above-- {
		lines = append(lines, line(above))
	}
	slices.Reverse(lines)
	return tidy(lines)
}

// tidy strips comment marks, and rules made of them.
func tidy(lines []string) string {
	for i, line := range lines {
		line = strings.TrimPrefix(strings.TrimSuffix(strings.TrimSpace(line), "*/"), "/*")
		if line = strings.TrimLeft(line, "%*"); strings.Trim(line, "%*-= ") == "" {
			line = ""
		}
		lines[i] = strings.TrimSpace(strings.TrimSuffix(line, " %"))
	}
	return strings.TrimSpace(strings.Join(lines, "\n"))
}

func splitLines(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return r == '\n' || r == '\r' })
}

func restOfLine(text string) string {
	if end := strings.IndexAny(text, "\r\n"); end >= 0 {
		return text[:end]
	}
	return text
}
