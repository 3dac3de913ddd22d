package oz

// This file shows a value as a tree that a debugger expands.

import (
	"fmt"
	"iter"
	"math"
	"strconv"
	"strings"

	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/engine"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

const (
	// lineLimit is the most bytes that a value takes on a debugger's line.
	lineLimit = 160
	// longestList is the most elements that a list expands to, before its tail.
	longestList = 2_000_000
	// longestInteger is the size in bits above which an integer takes too long to print.
	longestInteger = 1 << 16
)

var kindNames = map[store.Kind]string{
	store.KindSlot: "unbound", store.KindVariable: "unbound", store.KindFailed: "failed value",
	store.KindInt: "integer", store.KindBigInt: "integer", store.KindFloat: "float", store.KindAtom: "atom",
	store.KindName: "name", store.KindCons: "list", store.KindRecord: "record", store.KindProcedure: "procedure",
	store.KindCell: "cell",
}

// item shows a value as Show prints it, and expands to its parts.
func (m *machine) item(name string, v store.Value) interp.Item {
	item := m.outline(name, v)
	if item.Value = line(v); v.Deref().Is(store.KindCell) {
		item.Value = "<Cell: " + line(v.Deref().Cell().Content) + ">"
	}
	return item
}

func line(v store.Value) string {
	text, _ := store.Printer{Limit: lineLimit, Substitute: abridge}.Print(v)
	return text
}

func abridge(v store.Value) string {
	if !v.Is(store.KindBigInt) || v.BigInt().BitLen() <= longestInteger {
		return ""
	}
	return fmt.Sprintf("<an integer of about %.0f digits>", float64(v.BigInt().BitLen())*math.Log10(2))
}

// outline is item without the text of the value.
func (m *machine) outline(name string, held store.Value) interp.Item {
	v := held.Deref()
	item := interp.Item{Name: name, Type: kindNames[v.Kind()], Place: m.variablePlace(held), Unbound: v.IsReference()}
	if entity, ok := store.As[store.Entity](v); ok {
		item.Type = strings.ToLower(entity.Type())
	}
	container, isContainer := store.As[store.Container](v)
	switch _, environment := m.Closure(v); {
	case len(engine.Triggers(v)) > 0:
		item.Type = "unbound, and computed when it is needed"
	case v.Is(store.KindCons):
		item.Parts = func() interp.List[interp.Item] { return m.listItems(v) }
	case v.Is(store.KindRecord):
		item.Parts = func() interp.List[interp.Item] {
			return listOf(len(v.Fields()), func(i int) interp.Item { return m.item(v.Shape().Feature(i).String(), v.Fields()[i]) })
		}
		if v.Shape().IsTuple() && len(v.Fields()) > 100 {
			item.Indexed = len(v.Fields())
		}
	case v.Is(store.KindCell):
		place := m.mutablePlace(held, "the cell ", nil)
		item.Place, item.Parts = place, func() interp.List[interp.Item] {
			content := m.item("content", v.Cell().Content)
			content.Place, content.Unbound = place, false
			return interp.ListOf([]interp.Item{content})
		}
	case isContainer:
		item.Parts = func() interp.List[interp.Item] { return m.contentItems(held, container) }
	case len(environment) > 0:
		item.Parts = func() interp.List[interp.Item] { return m.environmentItems(environment) }
	}
	return item
}

// variablePlace is the place of the first named variable on the way to a value.
func (m *machine) variablePlace(v store.Value) func() interp.Place {
	for ; v.Identity() == 0; v = v.Content() {
		if !v.IsReference() || v.Content() == v {
			return nil
		}
	}
	return func() interp.Place { return interp.Place{Name: m.Store.NameOf(v), Key: m.KeyOf(v)} }
}

// mutablePlace is the place of a cell, or of the part of an entity that narrow picks.
func (m *machine) mutablePlace(held store.Value, title string, narrow func(*engine.Key)) func() interp.Place {
	if held.Deref().IsScratch() {
		return nil
	}
	return func() interp.Place {
		key := m.KeyOf(held.Deref())
		if narrow != nil {
			narrow(&key)
		}
		return interp.Place{Name: title + notation{machine: m, limit: lineLimit}.reference(held), Mutable: true, Key: key}
	}
}

// listItems shows a list's elements, and then its tail unless that is nil.
func (m *machine) listItems(list store.Value) interp.List[interp.Item] {
	const stride = 256
	var milestones []store.Value // each pair whose index is a multiple of stride
	length, tail := 0, list
	for ; tail.Deref().Is(store.KindCons) && length < longestList; length++ {
		pair := tail.Deref()
		// A cycle comes back to an earlier pair, at the latest to one of these.
		if length > 0 && (pair == list || pair == milestones[len(milestones)/2]) {
			break
		}
		if length%stride == 0 {
			milestones = append(milestones, pair)
		}
		tail = pair.Cons().Tail
	}
	count := length
	if tail.Deref() != store.Nil {
		count++
	}
	return listOf(count, func(i int) interp.Item {
		if i == length {
			return m.item("tail", tail)
		}
		pair := milestones[i/stride]
		for range i % stride {
			pair = pair.Cons().Tail.Deref()
		}
		return m.item(strconv.Itoa(i+1), pair.Cons().Head)
	})
}

func (m *machine) contentItems(held store.Value, container store.Container) interp.List[interp.Item] {
	var list interp.List[interp.Item]
	contents := container.Contents()
	for range contents {
		list.Len++
	}
	list.Slice = func(start, end int) (page []interp.Item) {
		index := 0
		for feature, content := range contents {
			if index++; index > end {
				break
			} else if index > start {
				page = append(page, m.contentItem(held, index, feature, content))
			}
		}
		return page
	}
	return list
}

// contentItem shows one of an entity's contents. The index counts from 1.
func (m *machine) contentItem(held store.Value, index int, feature, content store.Value) interp.Item {
	item := m.item(feature.String(), content)
	switch entity, _ := store.As[store.Entity](held.Deref()); entity.Type() {
	case "Object":
		item.Place, item.Unbound = m.mutablePlace(held, "the attribute "+item.Name+" of ", func(key *engine.Key) { key.Index = index }), false
	case "Array", "Dictionary":
		if feature.IsSmallInt() || feature.Is(store.KindAtom) {
			item.Place, item.Unbound = m.mutablePlace(held, "the entry "+item.Name+" of ", func(key *engine.Key) { key.Feature = feature }), false
		}
	}
	return item
}

// referents gives what a value or a variable directly refers to.
func (m *machine) referents(v store.Value) iter.Seq[store.Value] {
	return func(yield func(store.Value) bool) {
		parts := v.Fields()
		_, environment := m.Closure(v)
		for _, b := range environment {
			parts = append(parts, b.Value)
		}
		if v.IsReference() {
			parts = append(engine.Triggers(v), v.Content())
		} else if v.Is(store.KindCell) {
			parts = []store.Value{v.Cell().Content}
		}
		for _, part := range parts {
			if !yield(part) {
				return
			}
		}
		if container, ok := store.As[store.Container](v); ok {
			for _, content := range container.Contents() {
				if !yield(content) {
					return
				}
			}
		}
	}
}

func listOf[T any](length int, element func(index int) T) interp.List[T] {
	return interp.List[T]{Len: length, Slice: func(start, end int) []T {
		elements := make([]T, end-start)
		for i := range elements {
			elements[i] = element(start + i)
		}
		return elements
	}}
}

func (m *machine) Exception() (exception interp.Item, causes []interp.Item) {
	e := m.Raising()
	for _, variable := range e.Clash() {
		cause := m.item(m.Store.NameOf(variable), variable)
		cause.Place = m.variablePlace(variable)
		causes = append(causes, cause)
	}
	return m.item("exception", e.Value), causes
}
