package ocaml

// This file shows environments, the term and values to a debugger.

import (
	"slices"
	"strconv"
	"strings"

	"github.com/notional-machines/notional/internal/ocaml/core"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/ocaml/internal/engine"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

// shownLayers is the most layers that the scope of the term has.
const shownLayers = 100

// line is the notation of what has one short line.
func (m *machine) line() notation { return notation{machine: m, values: 40, code: 100} }

func (c context) Scopes() []interp.Item {
	scope := func(name string, parts func() []interp.Item) interp.Item {
		return interp.Item{Name: name, Parts: func() interp.List[interp.Item] { return interp.ListOf(parts()) }}
	}
	bindings := func(topLevel bool) func() []interp.Item {
		return func() []interp.Item {
			return c.bindingItems(c.call.Environment, true, func(v *core.Variable) bool { return c.IsTopLevel(v) == topLevel })
		}
	}
	if c.call.Name == "" && len(bindings(false)()) == 0 {
		return []interp.Item{scope("Environment", bindings(true)), scope("Term", c.termItems)}
	}
	return []interp.Item{scope("Environment", bindings(false)), scope("Top level", bindings(true)), scope("Term", c.termItems)}
}

// visible returns the bindings that no later one hides, the oldest first.
func (m *machine) visible(env *engine.Environment) (bindings []engine.Binding) {
	seen := map[string]bool{}
	for b := range m.Bindings(env) {
		if name := nameOf(b.Variable); !seen[name] {
			seen[name], bindings = true, append(bindings, b)
		}
	}
	slices.Reverse(bindings)
	return bindings
}

func (m *machine) bindingItems(env *engine.Environment, inScope bool, wanted func(*core.Variable) bool) (items []interp.Item) {
	for _, b := range m.visible(env) {
		if wanted(b.Variable) {
			items = append(items, m.bindingItem(b, inScope))
		}
	}
	return items
}

func (m *machine) bindingItem(b engine.Binding, inScope bool) interp.Item {
	name, expression := nameOf(b.Variable), ""
	if inScope {
		expression = name
	}
	item := m.item(name, expression, b.Value)
	item.Place = func() interp.Place { return interp.Place{Name: name, Key: b.Key()} }
	if b.Value.Kind() == value.KindRecord && b.Value.RecordType() == core.Ref {
		item.Place = placeOf("!"+name, b.Value, 0) // since it is the contents that change
	}
	return item
}

func placeOf(name string, whole value.Value, index int) func() interp.Place {
	return func() interp.Place {
		return interp.Place{Name: name, Mutable: true, Key: engine.PartKey{Location: whole.Number(), Index: index}}
	}
}

// termItems shows the term from the call outwards. Each layer has □ for the one before it.
func (c context) termItems() (items []interp.Item) {
	n := c.line()
	if c.call.Layers == 0 {
		items = append(items, interp.Item{Name: "focus", Value: n.focus(c.Focus())})
	}
	for layer := range c.Layers(c.call.Layers) {
		text := n.layer(layer)
		if text == hole && c.purpose() == "" {
			continue
		} else if text == hole {
			text = c.purpose() + " " + hole
		}
		items = append(items, interp.Item{Name: "within " + strconv.Itoa(len(items)), Value: strings.Replace(text, hole, "□", 1)})
		if len(items) == shownLayers {
			break
		}
	}
	return items
}

// item shows a value. The expression, unless it is empty, gives it.
func (m *machine) item(name, expression string, v value.Value) interp.Item {
	item := interp.Item{Name: name, Value: m.line().value(v), Expression: expression}
	if v.Number() != 0 {
		item.Type = m.name(thing{place: v})
	}
	switch v.Kind() {
	case value.KindCons:
		m.index(&item, v, slices.Collect(v.Elements()), 0)
	case value.KindArray:
		m.index(&item, v, v.Parts(), 0)
	case value.KindAbstract:
		if container, open := v.Abstract().(value.Container); open {
			m.index(&item, v, container.Elements(), 0)
		}
	case value.KindTuple, value.KindVariant:
		m.index(&item, v, v.Parts(), 1)
		item.Indexed = 0
	case value.KindRecord:
		item.Parts = func() interp.List[interp.Item] { return interp.ListOf(m.fields(item, v)) }
	case value.KindLazy:
		item.Parts = m.item(name, "", v.Lazy().Value).Parts
	case value.KindClosure:
		f := engine.FunctionOf(v)
		if source, own := f.Source.(*core.Function); own && len(source.Free) > 0 {
			item.Parts = func() interp.List[interp.Item] {
				return interp.ListOf(m.bindingItems(f.Environment, false, func(v *core.Variable) bool { return slices.Contains(source.Free, v) }))
			}
		}
	}
	return item
}

// index gives an item parts that are numbered from the first.
func (m *machine) index(item *interp.Item, whole value.Value, parts []value.Value, first int) {
	if item.Indexed = len(parts); len(parts) == 0 {
		return
	}
	slice := func(start, end int) (items []interp.Item) {
		for i := start; i < end; i++ {
			number := strconv.Itoa(first + i)
			part := m.item(number, "", parts[i])
			if whole.Kind() == value.KindArray {
				part = m.item(number, extended(item.Expression, ".("+number+")"), parts[i])
				part.Place = placeOf(item.Name+".("+number+")", whole, i)
			}
			items = append(items, part)
		}
		return items
	}
	item.Parts = func() interp.List[interp.Item] { return interp.List[interp.Item]{Len: len(parts), Slice: slice} }
}

func (m *machine) fields(record interp.Item, v value.Value) (items []interp.Item) {
	for i, field := range v.RecordType().Fields {
		item := m.item(field.Name, extended(record.Expression, "."+field.Name), v.Parts()[i])
		if field.Mutable {
			item.Place = placeOf(record.Name+"."+field.Name, v, i)
		}
		items = append(items, item)
	}
	return items
}

func extended(expression, suffix string) string {
	if expression == "" {
		return ""
	}
	return expression + suffix
}
