package engine

// This file evaluates what is typed into a debugger, while the program's own
// term is put aside.

import (
	"errors"
	"slices"

	"github.com/notional-machines/notional/internal/ocaml/core"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

// The most slices that a watch may take, and an expression in the console.
const watchSlices, consoleSlices = 25, 500

type aside struct {
	result Value
	err    error
}

// Evaluate gives the value of an expression in an environment, and changes nothing.
func (m *Machine) Evaluate(e core.Expression, env *Environment) (Value, error) {
	counters, watcher := m.counters, m.watcher
	m.guard, m.noting = &counters, false
	defer func() { m.guard, m.counters, m.watcher = nil, counters, watcher }()
	return m.evaluateAside(e, env, watchSlices)
}

// Execute is Evaluate for an expression with effects. It is one step.
func (m *Machine) Execute(e core.Expression, env *Environment) (Value, error) {
	m.intervene()
	m.steps, m.rule, m.noting = m.steps+1, "console", true
	return m.evaluateAside(e, env, consoleSlices)
}

func (m *Machine) evaluateAside(e core.Expression, env *Environment, limit int) (Value, error) {
	term, fuel, goal, absorbed, failed, outcome := m.term, m.fuel, m.goal, m.absorbed, m.failed, &aside{}
	defer func() {
		m.dropPhrases()
		m.term, m.fuel, m.goal, m.absorbed, m.failed, m.aside, m.stop = term, fuel, goal, absorbed, failed, nil, nil
	}()
	m.begin(e, env, outcome)
	for range limit {
		m.stop = nil
		switch m.execute(); {
		case errors.Is(outcome.err, errEffect):
			return value.Unit, &interp.EffectError{Message: "a watch must change nothing, and this would: run it in the console"}
		case outcome.err != nil:
			return value.Unit, errors.New("gave up, since this takes too much memory")
		case m.stop.Diagnostics != nil:
			return value.Unit, errors.New(m.stop.Diagnostics[0].Message)
		case m.stop.Reason == interp.Finished:
			return outcome.result, nil
		}
	}
	return value.Unit, errors.New("gave up, since this takes too long")
}

// begin makes the term `let _ = e`, in plain code that sees all of an environment.
func (m *Machine) begin(e core.Expression, env *Environment, outcome *aside) {
	c := m.newCompiler(false)
	for _, b := range slices.Backward(slices.Collect(m.Bindings(env))) {
		c.levels[b.Variable] = c.height
		c.height++
	}
	n := c.expression(&core.Let{At: core.At(e.Span()), Definition: core.Definition{Bindings: []core.Binding{{Pattern: &core.Wildcard{}, Value: e}}}})
	n.phrase = &core.Phrase{}
	m.term, m.fuel, m.goal, m.aside = term{}, sliceLength, interp.Goal{}, outcome
	m.evaluate(n, env)
}
