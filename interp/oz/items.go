package oz

// This file shows a value as a tree that a debugger expands.

import (
	"iter"
	"strconv"

	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/engine"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var kindNames = map[store.Kind]string{
	store.KindSlot: "unbound", store.KindVariable: "unbound", store.KindFailed: "failed value",
	store.KindInt: "integer", store.KindBigInt: "integer", store.KindFloat: "float", store.KindAtom: "atom",
	store.KindName: "name", store.KindCons: "list", store.KindRecord: "record", store.KindProcedure: "procedure",
	store.KindCell: "cell",
}

// item shows a value as Show prints it, and expands to its parts.
func (m *machine) item(name string, v store.Value) interp.Item {
	v = v.Deref()
	item := interp.Item{Name: name, Type: kindNames[v.Kind()]}
	item.Value, _ = store.Printer{Limit: lineLimit}.Print(v)
	if entity, ok := store.As[store.Entity](v); ok {
		item.Type = entity.Type()
	}
	container, isContainer := store.As[store.Container](v)
	switch _, environment := m.Closure(v); {
	case v.Is(store.KindCons):
		item.Parts = func() interp.List[interp.Item] { return m.listItems(v) }
	case v.Is(store.KindRecord):
		return paged(item, listOf(len(v.Fields()), func(i int) interp.Item { return m.item(v.Shape().Feature(i).String(), v.Fields()[i]) }))
	case v.Is(store.KindCell):
		item.Parts = func() interp.List[interp.Item] {
			return interp.ListOf([]interp.Item{m.item("content", v.Cell().Content)})
		}
	case isContainer:
		item.Parts = func() interp.List[interp.Item] { return m.contentItems(container.Contents()) }
	case len(environment) > 0:
		item.Parts = func() interp.List[interp.Item] { return m.environmentItems(environment) }
	}
	return item
}

// pageLength is the most elements that a list or a container shows at once.
const pageLength = 100

// listItems shows a page of a list's elements, and then its tail unless that is nil.
func (m *machine) listItems(list store.Value) interp.List[interp.Item] {
	var items []interp.Item
	for ; list.Is(store.KindCons) && len(items) < pageLength; list = list.Cons().Tail.Deref() {
		items = append(items, m.item(strconv.Itoa(len(items)+1), list.Cons().Head))
	}
	if list != store.Nil {
		items = append(items, m.item("tail", list))
	}
	return interp.ListOf(items)
}

func (m *machine) contentItems(contents iter.Seq2[store.Value, store.Value]) interp.List[interp.Item] {
	var pairs []store.Pair
	for feature, content := range contents {
		pairs = append(pairs, store.Pair{Feature: feature, Value: content})
	}
	return listOf(len(pairs), func(i int) interp.Item { return m.item(pairs[i].Feature.String(), pairs[i].Value) })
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
