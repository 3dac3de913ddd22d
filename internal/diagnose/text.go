package diagnose

// This file has the edits of fixes and the small words of messages.

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/notional-machines/notional/analysis"
)

// Replace is the edit that writes text in place of a span.
func Replace(span analysis.Span, text string) analysis.Edit {
	return analysis.Edit{Span: span, Text: text}
}

// Before is the edit that inserts text before a span.
func Before(span analysis.Span, text string) analysis.Edit {
	span.End = span.Start
	return Replace(span, text)
}

// After is the edit that inserts text after a span.
func After(span analysis.Span, text string) analysis.Edit {
	span.Start = span.End
	return Replace(span, text)
}

// Remove is the edit that deletes a word with the blanks after it, or with its
// whole line if it stands alone.
func Remove(span analysis.Span) analysis.Edit {
	text, number := span.File.Text, span.Line()
	line := span.File.Line(number)
	for span.End < line.End && (text[span.End] == ' ' || text[span.End] == '\t') {
		span.End++
	}
	if span.End == line.End {
		span.Start = line.Start + len(strings.TrimRight(text[line.Start:span.Start], " \t"))
		if span.Start == line.Start && number < span.File.LineCount() {
			span.End = span.File.Line(number + 1).Start
		}
	}
	return Replace(span, "")
}

// NewLine is a line end of the file's kind, then the indentation of the line
// on which a span starts.
func NewLine(span analysis.Span) string {
	text := span.File.Line(span.Line()).Text()
	return span.File.LineEnd() + text[:len(text)-len(strings.TrimLeft(text, " \t"))]
}

// Excerpt shortens a piece of a program to what a message can quote.
func Excerpt(text string) string {
	const longest = 40
	count := 0
	for i, r := range text {
		if count++; count > longest || r == '\n' || r == '\r' {
			return strings.TrimSpace(text[:i]) + " ..."
		}
	}
	return text
}

// Count writes a number with its noun, such as "2 arguments".
func Count(number int, noun string) string {
	switch number {
	case 0:
		return "no " + noun + "s"
	case 1:
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", number, noun)
}

// Capitalized is a name with a capital first letter.
func Capitalized(name string) string { return withFirst(name, unicode.ToUpper) }

// Uncapitalized is a name with a small first letter.
func Uncapitalized(name string) string { return withFirst(name, unicode.ToLower) }

func withFirst(name string, change func(rune) rune) string {
	first, size := utf8.DecodeRuneInString(name)
	return string(change(first)) + name[size:]
}

// Between is the text from the end of one span to the start of a later one. It
// is nowhere if they are in different files.
func Between(first, second analysis.Span) analysis.Span {
	if first.File != second.File || first.End > second.Start {
		return analysis.Span{}
	}
	return analysis.Span{File: first.File, Start: first.End, End: second.Start}
}

// OnOneLine reports whether a span starts on the line where an earlier one ends.
func OnOneLine(first, second analysis.Span) bool {
	return first.File == second.File && first.File.LineOf(first.End) == second.Line()
}

// Padded is a word to put for a symbol, with spaces where it would touch another.
func Padded(span analysis.Span, word string) string {
	const apart = " \t\r\n([{}])|#"
	if text := span.File.Text; span.Start > 0 && !strings.Contains(apart, text[span.Start-1:span.Start]) {
		word = " " + word
	}
	if text := span.File.Text; span.End < len(text) && !strings.Contains(apart, text[span.End:span.End+1]) {
		word += " "
	}
	return word
}
