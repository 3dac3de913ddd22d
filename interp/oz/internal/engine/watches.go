package engine

// This file watches variables, cells and the contents of entities.
//
// The store knows nothing of it. While a watched place exists and can still
// change, every step is left to the rules, which compare the place with what it
// held before. A replay finds its own copy of a place as that is made.

import (
	"slices"

	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// maxMade is the most new things that are listed for one step.
const maxMade = 100

// A Key names a place in every replay of a run.
type Key struct {
	owner owner
	// Feature selects from an entity, unless Index, which counts from 1 among
	// its contents, does. It is an integer or an atom, which all runs share.
	Feature Value
	Index   int
}

// An owner is a variable by its identity, or a cell or an entity by its serial.
type owner struct {
	variable uint64
	serial   int
}

func ownerOf(v Value) owner {
	if v.IsReference() {
		return owner{variable: v.Identity()}
	}
	return owner{serial: v.Serial()}
}

type watcher struct {
	tracked  []*tracked
	watched  []interp.Place
	watching []watch
	// polling says that one of the watches can change with the next step.
	polling bool

	// made has what the step with the number markedStep has made.
	made       []Value
	markedStep int64
}

type tracked struct {
	owner
	value Value
	found bool
}

type watch struct {
	*tracked
	key     Key
	content Value
	filled  bool
}

// KeyOf tracks a named variable, a cell or an entity, and returns its key. That
// must be narrowed to a part, for an entity.
func (m *Machine) KeyOf(v Value) Key {
	t := m.tracking(ownerOf(v))
	t.value, t.found = v, true
	return Key{owner: t.owner}
}

// Expect makes the machine look out for a place that it has yet to make.
func (m *Machine) Expect(key Key) { m.tracking(key.owner) }

func (w *watcher) tracking(o owner) *tracked {
	index := slices.IndexFunc(w.tracked, func(t *tracked) bool { return t.owner == o })
	if index < 0 {
		index, w.tracked = len(w.tracked), append(w.tracked, &tracked{owner: o})
	}
	return w.tracked[index]
}

// MarkStep makes the machine list what its next step makes.
func (m *Machine) MarkStep() { m.markedStep, m.made = m.steps+1, nil }

// Made returns that list, if the marked step is the last one taken.
func (m *Machine) Made() (made []Value, known bool) {
	return m.made, m.markedStep != 0 && m.markedStep == m.steps
}

// watch begins a run. Places that the last run watched too keep their old
// content, so that what a debugger has done in between counts as a change.
func (m *Machine) watch(places []interp.Place) {
	if !slices.Equal(places, m.watched) {
		m.watched, m.watching = slices.Clone(places), nil
		for _, place := range places {
			key := place.Key.(Key)
			m.watching = append(m.watching, watch{tracked: m.tracking(key.owner), key: key})
		}
		m.poll()
	}
	m.Store.Made = nil
	if m.markedStep > m.steps || slices.ContainsFunc(m.tracked, func(t *tracked) bool { return !t.found }) {
		m.Store.Made = m.noteMade
	}
}

func (m *Machine) noteMade(v Value) {
	if (m.steps == m.markedStep || m.unwatched) && len(m.made) < maxMade {
		m.made = append(m.made, v)
	}
	o := ownerOf(v)
	for _, t := range m.tracked {
		if t.owner == o {
			t.value, t.found = v, true
			m.polling = len(m.watching) > 0
			m.limitSteps()
		}
	}
}

// read returns what the place holds, if it holds anything.
func (w *watch) read() (content Value, filled bool) {
	switch v := w.value; {
	case !w.found:
	case v.IsReference():
		if v = v.Deref(); !v.IsReference() {
			return v, true
		}
	case v.Is(store.KindCell):
		return v.Cell().Content, true
	case w.key.Index == 0:
		// Once a run has taken another course, the serial may be of any entity.
		if entity, ok := store.As[store.Selectable](v); ok {
			return entity.Select(w.key.Feature)
		}
	default:
		if entity, ok := store.As[store.Container](v); ok {
			index := 0
			for _, content := range entity.Contents() {
				if index++; index == w.key.Index {
					return content, true
				}
			}
		}
	}
	return Value{}, false
}

func (w *watcher) changed() bool {
	for i := range w.watching {
		if content, filled := w.watching[i].read(); content != w.watching[i].content || filled != w.watching[i].filled {
			return true
		}
	}
	return false
}

// poll returns what has changed since the last poll.
func (m *Machine) poll() (changes []interp.Change) {
	m.polling = false
	for i := range m.watching {
		w := &m.watching[i]
		if content, filled := w.read(); content != w.content || filled != w.filled {
			w.content, w.filled = content, filled
			changes = append(changes, m.change(m.watched[i], content, filled))
		}
		m.polling = m.polling || w.found && (!w.filled || !w.value.IsReference())
	}
	return changes
}

func (m *Machine) change(place interp.Place, content Value, filled bool) interp.Change {
	c := interp.Change{Place: place, Value: "nothing", Thread: m.lastThread()}
	if filled {
		c.Value = content.String()
	}
	if code := m.Site(int(m.latest.site())).Frame.Code(); code != nil {
		c.Span = code[0].From().Span
	} else if t := m.Thread(c.Thread); t != nil {
		c.Span = t.Span()
	}
	return c
}
