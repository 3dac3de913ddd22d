package engine

// This file is Browse. A line is held back until its value, and those of the
// lines before it, have no unbound variable left. Looking makes nothing needed.

import (
	"slices"

	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// longestLine is where a browsed line is cut. It is reached only by a value
// that grows without end, or that is exponentially larger as text.
const longestLine = 16 << 20

type browser struct{ browsed []*browsedValue }

type browsedValue struct {
	value Value
	// unchecked has the parts of the value that may be incomplete.
	unchecked []Value
	checked   map[Value]bool
}

// Browse shows a value, now or when it is complete.
func (m *Machine) Browse(v Value) {
	m.browsed = append(m.browsed, &browsedValue{value: v, unchecked: []Value{v}})
	m.flushBrowser()
}

// flushBrowser writes the lines that can no longer change.
func (m *Machine) flushBrowser() {
	written := func(b *browsedValue) bool {
		complete := b.isComplete()
		if complete {
			m.Host.Write(interp.Browser, browsedLine(b.value, longestLine)+"\n")
		}
		return complete
	}
	for len(m.browsed) > 0 && written(m.browsed[0]) {
		m.browsed[0], m.browsed = nil, m.browsed[1:]
	}
	if m.Overtaking {
		m.browsed = slices.DeleteFunc(m.browsed, written)
	}
}

// isComplete goes on from where it last met an unbound variable.
func (b *browsedValue) isComplete() bool {
	for len(b.unchecked) > 0 {
		v := b.unchecked[len(b.unchecked)-1].Deref()
		if v.IsReference() {
			return false
		}
		b.unchecked = b.unchecked[:len(b.unchecked)-1]
		if !v.HasFields() || b.checked[v] {
			continue
		}
		if b.checked == nil {
			b.checked = map[Value]bool{}
		}
		b.checked[v] = true
		for fields := v.Fields(); len(fields) > 0; fields = fields[:len(fields)-1] {
			b.unchecked = append(b.unchecked, fields[len(fields)-1])
		}
	}
	return true
}

// Pending returns the lines that are held back, as interp.Machine describes.
func (m *Machine) Pending(width int) interp.List[string] {
	if width == 0 {
		width = longestLine
	}
	return interp.List[string]{Len: len(m.browsed), Slice: func(start, end int) []string {
		lines := make([]string, end-start)
		for i := range lines {
			lines[i] = browsedLine(m.browsed[start+i].value, width)
		}
		return lines
	}}
}

func browsedLine(v Value, limit int) string {
	text, _ := store.Printer{Limit: limit}.Print(v)
	return text
}
