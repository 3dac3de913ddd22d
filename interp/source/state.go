package source

// This file shows the whole machine, for a trace and for the environment diagram.
// Frames are named E1, E2 and so on, function values F1, and arrays and pairs A1.

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/notional-machines/notional/analysis/source/tree"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/source/internal/engine"
	primitives "github.com/notional-machines/notional/interp/source/internal/library"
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
	add := func(table int, thing any, row interp.Row) {
		row.Figure.Dead, row.Figure.Current = dead[thing], thing == current
		tables[table].Rows = append(tables[table].Rows, row)
	}
	global := current
	for global.Parent != nil {
		global = global.Parent
	}
	add(0, global, interp.Row{Name: global.Name(), Figure: &interp.Figure{Shape: interp.FrameShape}})
	for _, thing := range s.met {
		switch t := thing.(type) {
		case *engine.Frame:
			add(0, t, frameRow(t))
		case *engine.Closure:
			add(1, t, closureRow(t))
		case *value.Array:
			add(2, t, arrayRow(t))
		}
	}
	return slices.DeleteFunc(tables, func(t interp.Table) bool { return len(t.Rows) == 0 })
}

// nameOf gives the name of a value that has one, and otherwise the value itself.
func nameOf(v value.Value) string {
	switch v := v.(type) {
	case nil:
		return unassigned
	case *value.Array:
		return engine.ArrayName(v.Number)
	case *engine.Closure:
		if v.Number == 0 {
			return v.Name
		}
		return "F" + strconv.FormatInt(v.Number, 10)
	case *primitives.Primitive:
		return cmp.Or(v.Name, v.Text())
	}
	return value.Brief(v, longestText)
}

func addPart(row *interp.Row, name string, v value.Value) interp.Binding {
	part := interp.Binding{Name: name, Value: nameOf(v)}
	if row.Figure.Parts = append(row.Figure.Parts, part); numberOf(v) != 0 {
		row.References = append(row.References, part.Value)
	}
	return part
}

func frameRow(frame *engine.Frame) interp.Row {
	parent := frame.Parent.Name()
	row := interp.Row{Name: frame.Name(), References: []string{parent}, Figure: &interp.Figure{Shape: interp.FrameShape, Link: parent}}
	for i, v := range frame.Values {
		addPart(&row, frame.Scope.Variables[i].Name, v)
	}
	row.Value = interp.FormatEnvironment(row.Figure.Parts) + " in " + parent
	return row
}

func closureRow(c *engine.Closure) interp.Row {
	text, frame := cut(tree.Style{OneLine: true, Functions: true}.Text(c.Lambda), longestText), c.Environment.Name()
	return interp.Row{
		Name: nameOf(c), Value: "(" + text + ", " + frame + ")", References: []string{frame},
		Figure: &interp.Figure{Shape: interp.FunctionShape, Link: frame, Parts: []interp.Binding{{Value: text}}},
	}
}

func arrayRow(array *value.Array) interp.Row {
	row := interp.Row{Name: nameOf(array), Figure: &interp.Figure{Shape: interp.ArrayShape}}
	var elements []string
	for _, v := range array.Elements[:min(len(array.Elements), mostElements)] {
		elements = append(elements, addPart(&row, "", v).Value)
	}
	if len(array.Elements) > mostElements {
		elements = append(elements, "…")
	}
	row.Value = "[" + strings.Join(elements, ", ") + "]"
	return row
}
