package oz

// This file finds what the program can still reach, within bounds, and what a
// step changes in that.

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/engine"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// A search goes through values breadth first, and visits each once.
type search struct {
	*machine
	seen  map[store.Value]bool
	queue []store.Value
	// work is what is left to spend, however big the stacks and values are.
	work int
	// cut says that a value has had too many parts.
	cut bool
}

// widest is the most parts of one value that a search follows, so that it gets to others too.
const widest = 500

func (m *machine) newSearch(work int) *search {
	return &search{machine: m, seen: map[store.Value]bool{}, work: work}
}

func (s *search) add(v store.Value) {
	if s.work--; !v.IsSmallInt() && !s.seen[v] {
		s.seen[v], s.queue = true, append(s.queue, v)
	}
}

// drain visits all that has been added, and all that it refers to.
func (s *search) drain(visit func(store.Value)) {
	for s.work--; len(s.queue) > 0 && s.work > 0; s.queue = s.queue[1:] {
		visit(s.queue[0])
		parts := 0
		for part := range s.referents(s.queue[0]) {
			if parts++; parts > widest {
				s.cut = true
				break
			}
			s.add(part)
		}
	}
}

// reachable lists at most limit named variables, cells and entities, those
// nearest to an environment first.
func (m *machine) reachable(from []engine.Binding, limit int) (entries []store.Value, all bool) {
	s := m.newSearch(10 * limit)
	follow := func(bindings []engine.Binding) {
		for _, b := range bindings {
			s.add(b.Value)
		}
		s.drain(func(v store.Value) {
			if v.Identity() == 0 && !hasState(v) {
				return
			}
			if len(entries) == limit {
				s.work = 0
			} else {
				entries = append(entries, v)
			}
		})
	}
	follow(from)
	follow(visible(m.Declared()))
	for _, t := range m.Machine.Threads() {
		for f := range t.Frames() {
			for i := 0; i < f.Height() && s.work > 0; i++ {
				follow(f.Statement(i).Environment)
			}
			if s.work <= 0 {
				return entries, false
			}
		}
	}
	return entries, s.work > 0 && !s.cut
}

// nearby is reachable from where the next step is taken.
func (m *machine) nearby(limit int) (entries []store.Value, all bool) {
	var from []engine.Binding
	if t := m.Current(); t != nil {
		for f := range t.Frames() {
			from = f.Environment()
			break
		}
	}
	return m.reachable(from, limit)
}

// sortEntries gives entries an order that does not change from step to step.
func sortEntries(entries []store.Value) {
	rank := func(v store.Value) uint64 {
		if v.IsReference() {
			return v.Identity()
		}
		return 1<<63 + uint64(v.Serial())
	}
	slices.SortFunc(entries, func(a, b store.Value) int { return cmp.Compare(rank(a), rank(b)) })
}

// markLimit is the most entries in which Changes looks for a change.
const markLimit = 1000

// A mark has entries with what they held before a step.
type mark []held

type held struct {
	entry, content store.Value
	contents       string // of an entity
}

func (m *machine) held(entry store.Value) held {
	switch {
	case entry.IsReference():
		return held{entry: entry, content: entry.Content()}
	case entry.Is(store.KindCell):
		return held{entry: entry, content: entry.Cell().Content}
	}
	return held{entry: entry, contents: notation{machine: m, limit: 4 * lineLimit}.contents(entry)}
}

func (m *machine) Mark() {
	entries, _ := m.nearby(markLimit)
	marked := make(mark, len(entries))
	for i, entry := range entries {
		marked[i] = m.held(entry)
	}
	*engine.Local[mark](m.Machine) = marked
	m.MarkStep()
}

func (m *machine) Changes() (changes []interp.Item, known bool) {
	made, known := m.Made()
	if !known {
		return nil, false
	}
	for _, before := range *engine.Local[mark](m.Machine) {
		if m.held(before.entry) != before {
			changes = append(changes, m.storeItem(before.entry))
		}
	}
	for _, v := range made {
		if v.IsReference() || hasState(v) {
			changes = append(changes, m.storeItem(v))
		}
	}
	return changes, true
}

func (m *machine) Track(place interp.Place) { m.Expect(place.Key.(engine.Key)) }

func (m *machine) Summary(limit int) (interp.State, bool) {
	n := notation{machine: m, limit: lineLimit}
	state := interp.State{Step: m.Steps()}
	state.Rule, state.Thread = m.LastStep()
	entries, whole := m.nearby(limit)
	sortEntries(entries)
	variables, entities, triggers := interp.Table{Title: "Store"}, interp.Table{Title: "Mutable store"}, interp.Table{Title: "Triggers"}
	for _, v := range entries {
		if hasState(v) {
			entities.Rows = append(entities.Rows, n.row(n.name(v), v, notation.contents))
			continue
		}
		variables.Rows = append(variables.Rows, n.row(n.name(v), v, notation.content))
		for _, procedure := range engine.Triggers(v) {
			triggers.Rows = append(triggers.Rows, n.row(n.name(v), procedure, notation.reference))
		}
	}
	state.Tables = append([]interp.Table{variables},
		slices.DeleteFunc([]interp.Table{entities, triggers}, func(t interp.Table) bool { return t.Rows == nil })...)

	threads := m.someThreads(0, max(limit/4, 1))
	if whole = whole && len(threads) == m.ThreadCount(); m.Current() != nil && !slices.Contains(threads, m.Current()) {
		threads[len(threads)-1] = m.Current()
	}
	for _, t := range threads {
		stack, all := n.stackTop(t, limit/len(threads))
		state.Stacks, whole = append(state.Stacks, stack), whole && all
	}
	return state, whole
}

// stackTop shows at most limit entries of a thread's semantic stack.
func (n notation) stackTop(t *engine.Thread, limit int) (stack interp.Stack, all bool) {
	stack = interp.Stack{Title: fmt.Sprintf("Thread %d", t.ID()), Thread: t.ID()}
	if view := n.thread(t); view.Status == interp.Waiting {
		stack.Remark, stack.Awaits = "suspended on "+view.Awaits, view.Awaits
	}
	for f := range t.Frames() {
		for i := range f.Height() {
			if len(stack.Entries) == limit {
				return stack, false
			}
			s := f.Statement(i)
			entry := interp.Entry{Text: n.statement(s), Span: s.Span(), Environment: n.environment(s.Environment)}
			if s.Continued {
				entry.Text = "the rest of " + entry.Text
			}
			stack.Entries = append(stack.Entries, entry)
		}
	}
	return stack, true
}
