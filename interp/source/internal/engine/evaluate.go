package engine

// This file runs a debugger's own text beside the program, on an agenda of its own.

import (
	"errors"

	"github.com/notional-machines/notional/internal/source/tree"
	"github.com/notional-machines/notional/interp/source/internal/value"
)

// patience is the most steps that such a text may take.
const patience = 5_000_000

// beside returns a machine that shares this one's frames and arrays.
func (m *Machine) beside(environment *Frame) *Machine {
	side := &Machine{Options: m.Options, Library: m.Library, environment: environment, made: m.made, random: m.random}
	// Only patience bounds it, so that it ends the same way in every replay.
	side.goal.Replay, side.mindful, side.marked = true, true, -1
	return side
}

// Evaluate gives the value of a program that was resolved in a frame's scope,
// unless that would change what was there before.
func (m *Machine) Evaluate(program *tree.Program, environment *Frame) (value.Value, error) {
	side := m.beside(environment)
	side.protected = &m.made
	return side.complete(program)
}

// Execute is Evaluate with effects.
func (m *Machine) Execute(program *tree.Program, environment *Frame) (value.Value, error) {
	side := m.beside(environment)
	side.goal.Watches = m.goal.Watches
	result, err := side.complete(program)
	m.made, m.changes = side.made, append(m.changes, side.changes...)
	return result, err
}

func (m *Machine) complete(program *tree.Program) (value.Value, error) {
	c := &compiler{predeclared: m.Library.values, scope: m.environment.Scope}
	m.schedule([]*item{c.program(program)})
	for m.fuel = patience; len(m.agenda) > 0; m.fuel-- {
		if m.fuel <= 0 {
			return nil, errors.New("this takes too long to compute here")
		}
		if err := m.step(); err != nil {
			return nil, err
		}
	}
	return m.result(), nil
}
