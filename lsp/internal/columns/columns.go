// Package columns converts between byte offsets and the protocol's positions,
// whose lines count from 0 and whose columns count UTF-16 units.
package columns

import (
	"sort"
	"unicode/utf16"
	"unicode/utf8"

	"go.lsp.dev/protocol"

	"github.com/notional-machines/notional/analysis"
)

// A Map converts the positions of one file. A conversion takes logarithmic
// time, however long the line.
type Map struct {
	file *analysis.File
	wide []character
}

// A character is one that takes more bytes than UTF-16 units.
type character struct {
	start, end int // in bytes
	unitsEnd   int // end, in units from the start of the file
}

// New surveys a file.
func New(file *analysis.File) *Map {
	m := &Map{file: file}
	surplus := 0
	for start, r := range file.Text {
		if r < utf8.RuneSelf {
			continue
		}
		if _, size := utf8.DecodeRuneInString(file.Text[start:]); size > 1 {
			surplus += size - utf16.RuneLen(r)
			m.wide = append(m.wide, character{start, start + size, start + size - surplus})
		}
	}
	return m
}

// units counts the UTF-16 units before an offset.
func (m *Map) units(offset int) int {
	next := sort.Search(len(m.wide), func(i int) bool { return m.wide[i].end > offset })
	if next < len(m.wide) {
		offset = min(offset, m.wide[next].start)
	}
	if next == 0 {
		return offset
	}
	return m.wide[next-1].unitsEnd + offset - m.wide[next-1].end
}

// Position converts an offset. One inside a CRLF is the end of its line.
func (m *Map) Position(offset int) protocol.Position {
	number := m.file.LineOf(offset)
	line := m.file.Line(number)
	column := m.units(min(offset, line.End)) - m.units(line.Start)
	return protocol.Position{Line: uint32(number - 1), Character: uint32(column)}
}

// Range converts the bytes from start to end.
func (m *Map) Range(start, end int) protocol.Range {
	return protocol.Range{Start: m.Position(start), End: m.Position(end)}
}

// Offset converts a position. One past the end of its line or of the file
// means that end, and one inside a character means its start.
func (m *Map) Offset(position protocol.Position) int {
	if int64(position.Line) >= int64(m.file.LineCount()) {
		return len(m.file.Text)
	}
	line := m.file.Line(int(position.Line) + 1)
	units := m.units(line.Start) + int(min(int64(position.Character), int64(line.End-line.Start)))
	next := sort.Search(len(m.wide), func(i int) bool { return m.wide[i].unitsEnd > units })
	offset := units
	if next > 0 {
		offset = m.wide[next-1].end + units - m.wide[next-1].unitsEnd
	}
	if next < len(m.wide) {
		offset = min(offset, m.wide[next].start)
	}
	return min(offset, line.End)
}

// Span converts a range, whichever of its ends comes first.
func (m *Map) Span(r protocol.Range) analysis.Span {
	start, end := m.Offset(r.Start), m.Offset(r.End)
	return analysis.Span{File: m.file, Start: min(start, end), End: max(start, end)}
}
