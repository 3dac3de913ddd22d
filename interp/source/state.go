package source

// This file shows the whole machine, for a trace and for the environment diagram.

import (
	"cmp"
	"math"
	"slices"

	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/source/internal/engine"
	"github.com/notional-machines/notional/interp/source/internal/value"
)

const (
	unassigned = "unassigned"
	// longestText is the most characters that one value or item takes in a trace.
	longestText = 1 << 12
	// mostElements is the most that are shown of an array.
	mostElements = 1000
)

func (m *machine) State() interp.State {
	state, _ := m.Summary(math.MaxInt)
	return state
}

func (m *machine) Summary(limit int) (state interp.State, whole bool) {
	state.Step = m.Steps()
	state.Rule, state.Thread = m.LastStep()
	s := &survey{limit: limit, seen: map[any]bool{}}
	s.meet(m.Environment())
	s.meet(m.Top())

	agenda, stash := interp.Stack{Title: "Agenda", Thread: 1}, interp.Stack{Title: "Stash"}
	for _, shown := range m.Agenda().Page(0, limit) {
		if agenda.Entries = append(agenda.Entries, interp.Entry{Text: cut(shown.Text, longestText), Span: shown.Span}); shown.Saved != nil {
			s.meet(shown.Saved)
		}
	}
	for _, v := range slices.Backward(m.Stash()[max(len(m.Stash())-limit, 0):]) {
		stash.Entries = append(stash.Entries, interp.Entry{Text: nameOf(v)})
		s.meet(v)
	}
	state.Stacks = []interp.Stack{agenda, stash}
	s.spread()
	whole = !s.overflowed && m.Agenda().Len <= limit && len(m.Stash()) <= limit
	live := len(s.met)
	for _, frame := range m.Recent() {
		if whole && !frame.InLibrary() {
			s.meet(frame)
		}
	}
	s.spread()
	state.Tables = s.tables(live, m.Environment())
	state.JSON = stateJSON(state, m.Environment())
	return state, whole
}

// A survey finds frames, functions and arrays, the nearest first.
type survey struct {
	limit      int
	overflowed bool
	seen       map[any]bool
	met        []any
	expanded   int // how many of those
}

// numberOf is 0 for what is shown in place, and has no row.
func numberOf(thing any) int64 {
	switch t := thing.(type) {
	case *engine.Frame:
		return t.Number
	case *engine.Closure:
		return t.Number
	case *value.Array:
		return t.Number
	}
	return 0
}

func (s *survey) meet(thing any) {
	switch {
	case numberOf(thing) == 0 || s.seen[thing]:
	case len(s.met) == s.limit:
		s.overflowed = true
	default:
		s.seen[thing], s.met = true, append(s.met, thing)
	}
}

func (s *survey) spread() {
	for ; s.expanded < len(s.met); s.expanded++ {
		var parts []value.Value
		switch t := s.met[s.expanded].(type) {
		case *engine.Frame:
			s.meet(t.Parent)
			parts = t.Values
		case *engine.Closure:
			s.meet(t.Environment)
		case *value.Array:
			parts = t.Elements[:min(len(t.Elements), mostElements)]
		}
		for _, part := range parts {
			s.meet(part)
		}
	}
}

// tables has the frames, the functions and the arrays, each in the order in which
// they were made. Those that were met after the first live ones are dead.
func (s *survey) tables(live int, current *engine.Frame) []interp.Table {
	tables := []interp.Table{{Title: "Frames", Remark: "the current one is " + current.Name()}, {Title: "Functions"}, {Title: "Arrays"}}
	dead := map[any]bool{}
	for _, thing := range s.met[live:] {
		dead[thing] = true
	}
	slices.SortFunc(s.met, func(a, b any) int { return cmp.Compare(numberOf(a), numberOf(b)) })
	tables[0].Rows = []interp.Row{{Name: "global", Figure: &interp.Figure{Shape: interp.FrameShape, Current: current.Scope == nil}}}
	for _, thing := range s.met {
		row := rowOf(thing)
		row.Figure.Dead, row.Figure.Current = dead[thing], thing == current
		table := &tables[slices.Index([]interp.Shape{interp.FrameShape, interp.FunctionShape, interp.ArrayShape}, row.Figure.Shape)]
		table.Rows = append(table.Rows, row)
	}
	return slices.DeleteFunc(tables, func(t interp.Table) bool { return len(t.Rows) == 0 })
}
