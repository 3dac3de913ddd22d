// This file changes a text.

package analysis

import (
	"cmp"
	"slices"
	"strings"
)

// An Edit replaces the text of a span.
type Edit struct {
	Span Span
	Text string
}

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
