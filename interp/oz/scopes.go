package oz

// This file shows the parts of the machine as a frame sees them.

import (
	"strconv"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/engine"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// storeLimit is the most entries that the Store scope lists.
const storeLimit = 5000

func (c context) Scopes() []interp.Item {
	return []interp.Item{
		{Name: "Environment", Parts: func() interp.List[interp.Item] {
			bindings := c.environment()
			items := c.environmentItems(bindings)
			return listOf(items.Len, func(i int) interp.Item {
				item := items.Slice(i, i+1)[0]
				item.Expression = item.Name
				return item
			})
		}},
		{Name: "Store", Parts: c.storeItems, Store: true},
		{Name: "Semantic stack", Parts: c.stackItems},
	}
}

func (c context) environment() []engine.Binding {
	if c.in != nil {
		return c.at.Environment()
	}
	return visible(c.Declared())
}

// visible leaves out the bindings that later ones hide.
func visible(bindings []engine.Binding) (shown []engine.Binding) {
	latest := map[string]int{}
	for i, b := range bindings {
		latest[b.Identifier.Name] = i
	}
	for i, b := range bindings {
		if latest[b.Identifier.Name] == i {
			shown = append(shown, b)
		}
	}
	return shown
}

// environmentItems shows each identifier with its variable and that one's value.
func (m *machine) environmentItems(bindings []engine.Binding) interp.List[interp.Item] {
	return listOf(len(bindings), func(i int) interp.Item {
		identifier, v := bindings[i].Identifier, bindings[i].Value
		item := m.item(identifier.String(), v)
		if name := m.Store.NameOf(v); name != "" {
			item.Value = name + " = " + item.Value
		}
		if identifier.Generated {
			item.Value += "  % " + purpose(identifier)
		}
		return item
	})
}

// purpose explains an identifier that the translation has introduced.
func purpose(identifier *kernel.Identifier) string {
	switch stem := strings.TrimRight(identifier.Name, "0123456789"); {
	case identifier.Stands.File != nil:
		return "for " + brief(identifier.Stands)
	case stem == "R":
		return "the result"
	case stem == "Self":
		return "self"
	case stem == "M":
		return "the message"
	case stem == "E":
		return "the exception"
	}
	return "added by the translation"
}

// brief is the beginning of a phrase, on one line.
func brief(phrase analysis.Span) string {
	const longest = 40
	text := phrase.Text()
	words := []rune(strings.Join(strings.Fields(text[:min(len(text), 20*longest)]), " "))
	if len(words) > longest {
		return string(words[:longest]) + "…"
	}
	return string(words)
}

// stackItems shows the semantic statements of the frame and of those below it.
func (c context) stackItems() (list interp.List[interp.Item]) {
	if c.in == nil {
		return list
	}
	// each gives the frames with the number of statements above them, while more is true.
	each := func(more func(f engine.Frame, above int) bool) (height int) {
		index := 0
		for f := range c.in.Frames() {
			if index++; index <= c.index {
				continue
			}
			if !more(f, height) {
				break
			}
			height += f.Height()
		}
		return height
	}
	n := notation{machine: c.machine, limit: lineLimit}
	list.Len = each(func(engine.Frame, int) bool { return true })
	list.Slice = func(start, end int) (page []interp.Item) {
		each(func(f engine.Frame, above int) bool {
			for i := max(start-above, 0); i < min(end-above, f.Height()); i++ {
				s := f.Statement(i)
				item := interp.Item{
					Name: strconv.Itoa(above + i + 1), Value: n.statement(s), Type: interp.FormatEnvironment(n.environment(s.Environment)),
					Parts: func() interp.List[interp.Item] { return c.environmentItems(s.Environment) },
				}
				if s.Continued {
					item.Value = "the rest of " + item.Value
				}
				page = append(page, item)
			}
			return above < end
		})
		return page
	}
	return list
}

// storeItems shows the part of the store that the threads can still reach,
// beginning with what the frame can.
func (c context) storeItems() interp.List[interp.Item] {
	entries, all := c.reachable(c.environment(), storeLimit)
	sortEntries(entries[:min(len(entries), 100)])
	length := len(entries)
	if !all {
		length++
	}
	return listOf(length, func(i int) interp.Item {
		if i == len(entries) {
			return interp.Item{Name: "…", Value: "more is reachable: expand a value to see it"}
		}
		return c.storeItem(entries[i])
	})
}

// storeItem shows a variable, a cell or an entity as the blackboard does.
func (m *machine) storeItem(v store.Value) interp.Item {
	n := notation{machine: m, limit: lineLimit}
	item := m.outline(n.name(v), v)
	switch {
	case hasState(v):
		item.Value = n.contents(v)
	case v.Content() == v:
		item.Value = "_"
	case abridge(v.Content()) != "":
		item.Value = abridge(v.Content())
	default:
		item.Value, item.Place = n.content(v), m.variablePlace(v)
	}
	return item
}
