package analysis

import (
	"sort"
	"unicode/utf8"
)

// A File is a source text in UTF-8. LF, CRLF and a lone CR each end a line.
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

// A Span is a range of bytes in a file. The zero Span is nowhere.
type Span struct {
	File       *File
	Start, End int
}

// Text is the source text in the span.
func (s Span) Text() string {
	if s.File == nil {
		return ""
	}
	return s.File.Text[s.Start:s.End]
}

// Line is the line on which the span starts, or 0 if it is nowhere.
func (s Span) Line() int {
	if s.File == nil {
		return 0
	}
	return s.File.LineOf(s.Start)
}

// Contains reports whether other lies within s.
func (s Span) Contains(other Span) bool {
	return s.File == other.File && s.Start <= other.Start && other.End <= s.End
}

// To extends s to the end of other, unless other is in another file.
func (s Span) To(other Span) Span {
	if s.File == other.File {
		s.End = max(s.End, other.End)
	}
	return s
}
