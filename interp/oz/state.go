package oz

// This file shows the whole machine for a trace.

import (
	"fmt"

	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/engine"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// traceLimit is the most bytes that one value or statement takes in a trace.
const traceLimit = 1 << 16

func (m *machine) State() interp.State {
	n := notation{machine: m, limit: traceLimit}
	state := interp.State{Step: m.Steps()}
	state.Rule, state.Thread = m.LastStep()
	threads := []interp.Object{}
	for _, t := range m.Machine.Threads() {
		stack, object := n.stack(t)
		state.Stacks, threads = append(state.Stacks, stack), append(threads, object)
	}
	state.JSON = interp.Object{{Key: "threads", Value: threads}}

	variables, entities, triggers := interp.Table{Title: "Store"}, interp.Table{Title: "Mutable store"}, interp.Table{Title: "Triggers"}
	for _, v := range m.Store.Variables {
		name := m.Store.NameOf(v)
		variables.Rows = append(variables.Rows, n.row(name, v, notation.content))
		for _, procedure := range engine.Triggers(v) {
			triggers.Rows = append(triggers.Rows, n.row(name, procedure, notation.reference))
		}
	}
	for _, v := range m.Store.Entities {
		if hasState(v) {
			entities.Rows = append(entities.Rows, n.row(n.name(v), v, notation.contents))
		}
	}
	for _, part := range []struct {
		key   string
		table interp.Table
	}{{"store", variables}, {"mutable", entities}, {"triggers", triggers}} {
		if len(part.table.Rows) > 0 || part.key == "store" {
			state.Tables = append(state.Tables, part.table)
			state.JSON = append(state.JSON, interp.Member{Key: part.key, Value: tableJSON(part.table)})
		}
	}
	return state
}

func (n notation) row(name string, v store.Value, write func(notation, store.Value) string) interp.Row {
	row := interp.Row{Name: name}
	n.mentioned = func(other string, _ store.Value) { row.References = append(row.References, other) }
	row.Value = write(n, v)
	return row
}

func tableJSON(table interp.Table) interp.Object {
	object := make(interp.Object, len(table.Rows))
	for i, row := range table.Rows {
		if object[i].Key = row.Name; row.Value != "" {
			object[i].Value = row.Value
		}
	}
	return object
}

// stack shows a thread's semantic stack.
func (n notation) stack(t *engine.Thread) (interp.Stack, interp.Object) {
	view := n.thread(t)
	stack := interp.Stack{Title: fmt.Sprintf("Thread %d", view.ID), Thread: view.ID, Awaits: view.Awaits}
	entries := []interp.Object{}
	for frame := range t.Frames() {
		for i := range frame.Height() {
			s := frame.Statement(i)
			entry := interp.Entry{Text: n.statement(s), Span: s.Span(), Environment: n.environment(s.Environment)}
			environment := make(interp.Object, len(entry.Environment))
			for i, b := range entry.Environment {
				environment[i] = interp.Member{Key: b.Name, Value: b.Value}
			}
			object := interp.Object{{Key: "statement", Value: entry.Text}, {Key: "environment", Value: environment}}
			if s.Continued {
				entry.Text, object = "the rest of "+entry.Text, append(object, interp.Member{Key: "continued", Value: true})
			}
			stack.Entries, entries = append(stack.Entries, entry), append(entries, object)
		}
	}
	object := interp.Object{{Key: "id", Value: view.ID}, {Key: "status", Value: view.Status}}
	switch view.Status {
	case interp.Waiting:
		stack.Remark, object = "suspended on "+view.Awaits, append(object, interp.Member{Key: "awaits", Value: view.Awaits})
	case interp.Terminated:
		stack.Remark = "terminated"
	}
	return stack, append(object, interp.Member{Key: "stack", Value: entries})
}
