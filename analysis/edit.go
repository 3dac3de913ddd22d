package analysis

import (
	"cmp"
	"slices"
	"strings"
)

// Apply returns the file as it is after the edits, which are all to this file
// and must not overlap. Insertions at one place keep their order.
func (f *File) Apply(edits []Edit) *File {
	edits = slices.Clone(edits)
	slices.SortStableFunc(edits, func(a, b Edit) int {
		return cmp.Or(a.Span.Start-b.Span.Start, a.Span.End-b.Span.End)
	})
	var text strings.Builder
	text.Grow(len(f.Text))
	done := 0
	for _, edit := range edits {
		text.WriteString(f.Text[done:edit.Span.Start])
		text.WriteString(edit.Text)
		done = edit.Span.End
	}
	text.WriteString(f.Text[done:])
	return NewFile(f.Path, text.String())
}

// LineEnd is the file's first line end, or LF if it has none.
func (f *File) LineEnd() string {
	if len(f.lineStarts) == 1 {
		return "\n"
	}
	return f.Text[f.Line(1).End:f.lineStarts[1]]
}

// Touches reports whether a cursor at an offset of a file is in the span or at
// one of its ends.
func (s Span) Touches(file *File, offset int) bool {
	return s.File == file && s.Start <= offset && offset <= s.End
}
