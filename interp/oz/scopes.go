package oz

// This file shows the machine to a debugger: threads, frames and their scopes.

import (
	"slices"
	"sort"
	"strconv"
	"sync"

	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/engine"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// lineLimit is the most bytes that a value takes on a debugger's line.
const lineLimit = 160

func (m *machine) Threads() (threads []interp.Thread) {
	for _, t := range m.Machine.Threads() {
		if !t.Terminated() {
			threads = append(threads, m.thread(t))
		}
	}
	return threads
}

func (m *machine) Frames(thread int) interp.List[interp.Frame] {
	threads := m.Machine.Threads()
	index, found := slices.BinarySearchFunc(threads, thread, func(t *engine.Thread, id int) int { return t.ID() - id })
	if !found {
		return interp.List[interp.Frame]{}
	}
	frames := slices.Collect(threads[index].Frames())
	return listOf(len(frames), func(i int) interp.Frame {
		f := frames[i]
		return interp.Frame{Name: f.Name(), Span: f.Span(), Depth: f.Depth(), Scopes: func() []interp.Item {
			return []interp.Item{
				{Name: "Environment", Parts: func() interp.List[interp.Item] { return m.environmentItems(f.Environment()) }},
				m.storeScope(f),
				m.stackScope(frames[i:]),
			}
		}}
	})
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

// paged makes an item's parts, which a client pages if there are many.
func paged(item interp.Item, parts interp.List[interp.Item]) interp.Item {
	if item.Parts = func() interp.List[interp.Item] { return parts }; parts.Len > 100 {
		item.Indexed = parts.Len
	}
	return item
}

// environmentItems shows each identifier with its variable and that one's value.
func (m *machine) environmentItems(bindings []engine.Binding) interp.List[interp.Item] {
	return listOf(len(bindings), func(i int) interp.Item {
		item := m.item(bindings[i].Identifier.String(), bindings[i].Value)
		if name := m.Store.NameOf(bindings[i].Value); name != "" {
			item.Value = name + " = " + item.Value
		}
		return item
	})
}

// stackScope shows the semantic statements of a frame and of those below it.
func (m *machine) stackScope(frames []engine.Frame) interp.Item {
	n := notation{machine: m, limit: lineLimit}
	ends := make([]int, len(frames)) // the number of statements in each frame and those above it
	total := 0
	for i, f := range frames {
		total += f.Height()
		ends[i] = total
	}
	return paged(interp.Item{Name: "Semantic stack"}, listOf(total, func(i int) interp.Item {
		index := sort.SearchInts(ends, i+1)
		s := frames[index].Statement(i - (ends[index] - frames[index].Height()))
		return interp.Item{
			Name: strconv.Itoa(i + 1), Value: n.statement(s), Type: interp.FormatEnvironment(n.environment(s.Environment)),
			Parts: func() interp.List[interp.Item] { return m.environmentItems(s.Environment) },
		}
	}))
}

// storeLimit is the most entries that the Store scope lists.
const storeLimit = 10_000

// storeScope shows the part of the store that the threads can still reach,
// beginning with what the frame can.
func (m *machine) storeScope(from engine.Frame) interp.Item {
	return interp.Item{Name: "Store", Parts: sync.OnceValue(func() interp.List[interp.Item] {
		entries, all := m.reachable(from)
		n := notation{machine: m, limit: lineLimit}
		length := len(entries)
		if !all {
			length++
		}
		return listOf(length, func(i int) interp.Item {
			if i == len(entries) {
				return interp.Item{Name: "…", Value: "more is reachable: expand a value to see it"}
			}
			v := entries[i]
			item := m.item(n.name(v), v)
			if hasState(v) {
				item.Value = n.contents(v)
			} else if content := n.content(v); content != "" {
				item.Value = content
			}
			return item
		})
	})}
}

// reachable lists named variables, cells and entities, nearest first.
func (m *machine) reachable(from engine.Frame) (entries []store.Value, all bool) {
	seen := map[store.Value]bool{}
	var queue []store.Value
	work := 0 // bounds the time, however big the stacks and values are
	add := func(v store.Value) {
		if work++; !v.IsSmallInt() && !seen[v] {
			seen[v], queue = true, append(queue, v)
		}
	}
	room := func() bool { return len(entries) < storeLimit && work < 10*storeLimit }
	follow := func(bindings []engine.Binding) {
		for _, b := range bindings {
			add(b.Value)
		}
		for work++; len(queue) > 0 && room(); queue = queue[1:] {
			if v := queue[0]; m.Store.NameOf(v) != "" || hasState(v) {
				entries = append(entries, v)
			}
			for part := range m.referents(queue[0]) {
				if add(part); !room() {
					break
				}
			}
		}
	}
	follow(from.Environment())
	for _, t := range m.Machine.Threads() {
		for f := range t.Frames() {
			for i := 0; i < f.Height() && room(); i++ {
				follow(f.Statement(i).Environment)
			}
			if !room() {
				return entries, false
			}
		}
	}
	return entries, room()
}
