package oz

// This file finds, for a variable that a thread waits for, a statement that is
// still to run and may bind it. It goes by the text, so it can only say "may".

import (
	"iter"
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/oz/catalog"
	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/engine"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// helpWork bounds the search through one thread's stack and values.
const helpWork = 2000

// A help is a statement of a thread that may bind a variable.
type help struct {
	thread int
	span   analysis.Span
	// direct says that the statement names the variable, and not just a value
	// that leads to it.
	direct bool
}

func (m *machine) Waits(limit int) (waits []interp.Wait) {
	var awaited []store.Value
	helps, holders := map[store.Value][]help{}, map[store.Value]help{}
	wanted := map[int]store.Value{} // locks, by thread
	for _, t := range m.Machine.Threads() {
		if len(waits) == limit {
			break
		}
		if variable, suspended := t.Awaited(); suspended {
			waits, awaited = append(waits, interp.Wait{Thread: m.locatedThread(t)}), append(awaited, variable)
			m.findHelps(t, func(v store.Value, h help) { helps[v] = append(helps[v], h) })
			for lock, span := range locks(t) {
				if _, waiting := awaitedLock(t); waiting && wanted[t.ID()] == (store.Value{}) {
					wanted[t.ID()] = lock.Deref()
				} else {
					holders[lock.Deref()] = help{thread: t.ID(), span: span}
				}
			}
		}
	}
	for i := range waits {
		own := waits[i].ID
		if holder, held := holders[wanted[own]]; held {
			waits[i].Helper, waits[i].Help, waits[i].Holds = holder.thread, holder.span, true
			continue
		}
		for _, suits := range []func(help) bool{
			func(h help) bool { return h.direct && h.thread != own },
			func(h help) bool { return h.direct },
			func(h help) bool { return h.thread != own },
		} {
			if index := slices.IndexFunc(helps[awaited[i]], suits); index >= 0 {
				waits[i].Helper, waits[i].Help = helps[awaited[i]][index].thread, helps[awaited[i]][index].span
				break
			}
		}
	}
	return waits
}

// lockProcedure is what `lock L then ... end` calls, with L first.
const lockProcedure = "Lock.run"

// awaitedLock returns the lock that a suspended thread waits for, if that is what it does.
func awaitedLock(t *engine.Thread) (store.Value, bool) {
	for f := range t.Frames() {
		if f.InLibrary() && f.Name() == lockProcedure {
			return f.Environment()[0].Value, true
		}
		break
	}
	return store.Value{}, false
}

// locks gives each lock that a thread has asked for, the latest first, with the statement that did.
func locks(t *engine.Thread) iter.Seq2[store.Value, analysis.Span] {
	return func(yield func(store.Value, analysis.Span) bool) {
		var asked []store.Value
		work := helpWork
		for f := range t.Frames() {
			if work--; f.InLibrary() && f.Name() == lockProcedure {
				asked = append(asked, f.Environment()[0].Value)
			}
			for ; len(asked) > 0 && !f.InLibrary(); asked = asked[1:] {
				if !yield(asked[0], f.Span()) {
					return
				}
			}
			if work == 0 {
				return
			}
		}
	}
}

// findHelps reports the unbound variables that a suspended thread may bind once it goes on.
func (m *machine) findHelps(t *engine.Thread, found func(store.Value, help)) {
	search, top := m.newSearch(helpWork), true
	awaited, _ := t.Awaited()
	consider := func(v store.Value, span analysis.Span, direct bool) {
		if direct && v.Deref().IsReference() && (!top || v.Deref() != awaited) {
			found(v.Deref(), help{t.ID(), span, true})
		}
		search.add(v)
		search.drain(func(part store.Value) {
			if part.IsReference() && part.Content() == part && part != awaited {
				found(part, help{t.ID(), span, false})
			}
		})
	}
	for f := range t.Frames() {
		for i := 0; i < f.Height() && !f.InLibrary(); i++ {
			s := f.Statement(i)
			for _, statement := range s.Statements {
				if s.Marker {
					statement = statement.(*kernel.Try).Handler
				}
				kernel.Walk(statement, func(inner kernel.Statement) {
					targets, others := mayBind(inner)
					for _, b := range s.Environment {
						if direct := slices.Contains(targets, kernel.Operand(b.Identifier)); direct || slices.Contains(others, kernel.Operand(b.Identifier)) {
							consider(b.Value, inner.From().Span, direct)
						}
					}
					top = false
				})
			}
			if search.work--; search.work <= 0 {
				return
			}
		}
		top = top && !f.InLibrary()
	}
}

// mayBind returns the operands that a statement is written to bind, and those
// that it only hands on.
func mayBind(statement kernel.Statement) (targets, others []kernel.Operand) {
	switch s := statement.(type) {
	case *kernel.Bind:
		return []kernel.Operand{s.Target, s.Value}, nil
	case *kernel.Record:
		return []kernel.Operand{s.Target}, nil
	case *kernel.Procedure:
		return []kernel.Operand{s.Target}, nil
	case *kernel.Operator:
		return []kernel.Operand{s.Target}, nil
	case *kernel.Apply:
		library, inLibrary := s.Callee.(*kernel.Library)
		switch {
		case len(s.Arguments) > 0 && (s.Nested || inLibrary && library.Entry != nil && library.Entry.Kind == catalog.Function):
			targets = s.Arguments[len(s.Arguments)-1:]
		case inLibrary && library.Entry != nil && (library.Entry.Module.System || library.Entry.Module.Name == "Value"):
			return nil, nil // it only shows a value, or waits for one
		}
		if inLibrary && targets != nil {
			return targets, nil
		}
		return targets, append(slices.Clip(s.Arguments), s.Callee)
	}
	return nil, nil
}
