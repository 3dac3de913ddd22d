package ocaml

// This file shows the whole machine: the term, and the environments and places
// that it can reach.

import (
	"slices"

	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/ocaml/internal/engine"
)

// A trace shows at most so many layers of a term, and so many environments and places.
const tracedLayers, tracedThings = 200, 2000

func (m *machine) State() interp.State {
	if m.From.File != nil && !m.Skipping() {
		m.renumber()
	}
	state, _, _ := m.state(tracedLayers, tracedThings)
	return state
}

func (m *machine) Summary(limit int) (interp.State, bool) {
	state, _, whole := m.state(limit, limit)
	return state, whole
}

// renumber gives the next numbers to the things that are about to be shown for the first time.
func (m *machine) renumber() {
	if m.names.environments == nil {
		m.names = names{map[uint32]int{}, map[uint32]int{}}
	}
	_, things, _ := m.state(tracedLayers, tracedThings)
	for _, t := range things {
		numbers, number := m.names.environments, t.environment.Number()
		if t.environment == nil {
			numbers, number = m.names.places, t.place.Number()
		}
		if numbers[number] == 0 {
			numbers[number] = len(numbers) + 1
		}
	}
}

// state also returns all the things that it names.
func (m *machine) state(layers, limit int) (state interp.State, things []thing, whole bool) {
	rows := map[thing]*interp.Row{}
	var row *interp.Row // that is being written
	n := notation{machine: m, values: 100, code: 400, mentioned: func(t thing) {
		if rows[t] == nil {
			rows[t], things = &interp.Row{Name: m.name(t)}, append(things, t)
		}
		if row != nil && !slices.Contains(row.References, rows[t].Name) {
			row.References = append(row.References, rows[t].Name)
		}
	}}
	term, whole := n.term(layers)
	if p := m.Phrase(); p != nil {
		term.Phrase, term.Purpose = p.Span, m.purpose()
	}
	for i := 0; i < min(len(things), limit); i++ {
		row = rows[things[i]]
		row.Value = n.definition(things[i])
	}
	inOrder(things)

	environments, store := interp.Table{Title: "Environments"}, interp.Table{Title: "Store"}
	for _, t := range things {
		switch row := *rows[t]; {
		case row.Value == "":
			whole = false
		case t.environment != nil:
			environments.Rows = append(environments.Rows, row)
		default:
			store.Rows = append(store.Rows, row)
		}
	}
	text := term.String()
	state = interp.State{
		Step: m.Steps(), Term: &term, Tables: []interp.Table{environments},
		Stacks: []interp.Stack{{Title: "Term", Thread: engine.Thread, Remark: term.Purpose, Entries: []interp.Entry{{Text: text, Span: m.Span()}}}},
		JSON:   interp.Object{{Key: "term", Value: text}, {Key: "environments", Value: tableJSON(environments)}},
	}
	if state.Rule, state.Thread = m.LastStep(); store.Rows != nil {
		state.Tables, state.JSON = append(state.Tables, store), append(state.JSON, interp.Member{Key: "store", Value: tableJSON(store)})
	}
	return state, things, whole
}

func tableJSON(table interp.Table) interp.Object {
	object := make(interp.Object, len(table.Rows))
	for i, row := range table.Rows {
		object[i] = interp.Member{Key: row.Name, Value: row.Value}
	}
	return object
}
