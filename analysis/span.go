// This file names the pieces of a text.

package analysis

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

// Touches reports whether a cursor at an offset of a file is in the span or at
// one of its ends.
func (s Span) Touches(file *File, offset int) bool {
	return s.File == file && s.Start <= offset && offset <= s.End
}
