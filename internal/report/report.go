// Package report writes diagnostics for people and for programs.
package report

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"github.com/notional-machines/notional/analysis"
)

// A Style says whether text is coloured.
type Style bool

// The styles.
const (
	Plain    Style = false
	Coloured Style = true
)

const (
	bold   = "1"
	red    = "1;31"
	yellow = "1;33"
	blue   = "1;34"
)

func (s Style) paint(colour, text string) string {
	if s == Plain {
		return text
	}
	return "\x1b[" + colour + "m" + text + "\x1b[0m"
}

// Text returns a diagnostic as `path:line:column: severity: message [code]`,
// then its source line with the span marked, then its notes.
func (s Style) Text(d analysis.Diagnostic) string {
	colour := red
	if d.Severity != analysis.Error {
		colour = yellow
	}
	var b strings.Builder
	fmt.Fprintf(&b, "%s%s %s [%s]\n", s.paint(bold, place(d.Span, "notional: ")), s.paint(colour, string(d.Severity)+":"), printable(d.Message), d.Code)
	s.excerpt(&b, d.Span, colour)
	shown := d.Span
	for _, note := range d.Notes {
		fmt.Fprintf(&b, "%s%s %s\n", place(note.Span, "  "), s.paint(blue, "note:"), printable(note.Message))
		if note.Span.File != nil && note.Span != shown {
			s.excerpt(&b, note.Span, blue)
			shown = note.Span
		}
	}
	return b.String()
}

func place(span analysis.Span, nowhere string) string {
	if span.File == nil {
		return nowhere
	}
	line, column := span.File.Position(span.Start)
	return fmt.Sprintf("%s:%d:%d: ", printable(span.File.Path), line, column)
}

// context is the most characters shown before, in or after a span.
const context = 100

// excerpt writes the line on which a span starts, and marks the span under it.
func (s Style) excerpt(b *strings.Builder, span analysis.Span, colour string) {
	if span.File == nil {
		return
	}
	line, text := span.File.Line(span.Line()), span.File.Text
	start, end := min(span.Start, line.End), min(span.End, line.End)
	before, marked, after := []rune(text[line.Start:start]), []rune(text[start:end]), []rune(text[end:line.End])
	if len(before) > context {
		before = append([]rune("…"), before[len(before)-context/2:]...)
	}
	if len(marked) > context {
		marked, after = marked[:context], []rune("…")
	} else if len(after) > context {
		after = append(after[:context/2], '…')
	}
	number := fmt.Sprintf("%4d", span.Line())
	fmt.Fprintf(b, "%s | %s\n", number, printable(string(before)+string(marked)+string(after)))
	marks := strings.Repeat("^", max(1, len(blanks(marked))))
	fmt.Fprintf(b, "%*s | %s%s\n", len(number), "", blanks(before), s.paint(colour, marks))
}

// blanks returns white space that is as wide on a terminal as some characters.
func blanks(characters []rune) string {
	var b strings.Builder
	for _, r := range characters {
		switch kind := width.LookupRune(r).Kind(); {
		case r == '\t':
			b.WriteByte('\t')
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			b.WriteString("  ")
		case !unicode.Is(unicode.Mn, r):
			b.WriteByte(' ')
		}
	}
	return b.String()
}

// printable keeps a user's text from acting on the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\t' && r != '\n' {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}
