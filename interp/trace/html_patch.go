package trace

// This file says what a step changed in a state, so that a page grows with the
// number of steps and not with that times the size of the store.

import (
	"reflect"
	"slices"

	"github.com/notional-machines/notional/interp"
)

// A patch turns one list into the next.
type patch[T any] struct {
	Length int       `json:"length"`
	Set    map[int]T `json:"set,omitempty"`
}

// patchOf describes each element that is new or differs. What was at the index
// of a new element is the zero value.
func patchOf[E, T any](before, after []E, describe func(before, after E) T) patch[T] {
	p := patch[T]{Length: len(after), Set: map[int]T{}}
	for i, element := range after {
		var old E
		if i < len(before) {
			old = before[i]
		}
		if i >= len(before) || !reflect.DeepEqual(old, element) {
			p.Set[i] = describe(old, element)
		}
	}
	return p
}

type pageStack struct {
	Thread int    `json:"thread"`
	Title  string `json:"title"`
	Remark string `json:"remark,omitempty"`
	Awaits string `json:"awaits,omitempty"`
	// Entries has the bottom first, so that a push or a pop moves no other entry.
	Entries patch[pageEntry] `json:"entries"`
}

type pageEntry struct {
	Text        string           `json:"text"`
	Environment []interp.Binding `json:"environment"`
}

type pageTable struct {
	Title string         `json:"title"`
	Rows  patch[pageRow] `json:"rows"`
}

type pageRow struct {
	Name       string         `json:"name"`
	Value      string         `json:"value"`
	References []string       `json:"references"`
	Figure     *interp.Figure `json:"figure,omitempty"`
}

func stacksPatch(before, after []interp.Stack) patch[pageStack] {
	bottomFirst := func(stack interp.Stack) []interp.Entry {
		entries := slices.Clone(stack.Entries)
		slices.Reverse(entries)
		return entries
	}
	return patchOf(before, after, func(old, s interp.Stack) pageStack {
		return pageStack{s.Thread, s.Title, s.Remark, s.Awaits, patchOf(bottomFirst(old), bottomFirst(s), entryOnPage)}
	})
}

func entryOnPage(_, entry interp.Entry) pageEntry {
	return pageEntry{abbreviate(entry.Text), entry.Environment}
}

func tablesPatch(before, after []interp.Table) patch[pageTable] {
	return patchOf(before, after, func(old, table interp.Table) pageTable {
		return pageTable{table.Title, patchOf(old.Rows, table.Rows, func(_, row interp.Row) pageRow {
			return pageRow{row.Name, row.Value, append([]string{}, row.References...), row.Figure}
		})}
	})
}
