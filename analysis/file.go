// This file holds a text, and finds its lines.

package analysis

import (
	"sort"
	"unicode/utf8"
)

// A File is a source text in UTF-8. LF, CRLF and a lone CR each end a line.
//
// Only [NewFile] makes one, and it must not be changed afterwards. Spans tell
// files apart by pointer, so each version of a text is a File of its own.
type File struct {
	// Path names the file in messages, and locates the files that it refers to.
	Path string
	Text string

	lineStarts []int
}

// NewFile returns a file with the given text.
func NewFile(path, text string) *File {
	starts := []int{0}
	for i := range len(text) {
		if text[i] == '\n' || text[i] == '\r' && (i+1 == len(text) || text[i+1] != '\n') {
			starts = append(starts, i+1)
		}
	}
	return &File{Path: path, Text: text, lineStarts: starts}
}

// Whole is the span of all the text.
func (f *File) Whole() Span { return Span{f, 0, len(f.Text)} }

// LineCount is the number of lines, counting the one after the last line end.
func (f *File) LineCount() int { return len(f.lineStarts) }

// LineOf returns the line that holds an offset, counting from 1.
func (f *File) LineOf(offset int) int {
	return max(1, sort.SearchInts(f.lineStarts, offset+1))
}

// Line returns a line without its line end. Lines count from 1; a number
// outside the file means the nearest line.
func (f *File) Line(number int) Span {
	number = min(max(number, 1), len(f.lineStarts))
	start, end := f.lineStarts[number-1], len(f.Text)
	if number < len(f.lineStarts) {
		end = f.lineStarts[number]
	}
	for end > start && (f.Text[end-1] == '\n' || f.Text[end-1] == '\r') {
		end--
	}
	return Span{f, start, end}
}

// Position returns the line and column of an offset. Both count from 1, and
// columns count code points.
func (f *File) Position(offset int) (line, column int) {
	offset = min(max(offset, 0), len(f.Text))
	line = f.LineOf(offset)
	return line, 1 + utf8.RuneCountInString(f.Text[f.lineStarts[line-1]:offset])
}

// LineEnd is the file's first line end, or LF if it has none.
func (f *File) LineEnd() string {
	if len(f.lineStarts) == 1 {
		return "\n"
	}
	return f.Text[f.Line(1).End:f.lineStarts[1]]
}
