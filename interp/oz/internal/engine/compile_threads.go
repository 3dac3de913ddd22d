package engine

// This file compiles `thread`. The body becomes a procedure whose parameters are
// the variables that it takes along. In observed code that is the whole
// environment, so the threads of a large one share an envelope of it instead.

import (
	"slices"

	"github.com/notional-machines/notional/internal/oz/kernel"
)

// largeEnvironment is the number of identifiers from which a `local`, or a
// procedure that has captured them, may make an envelope.
const largeEnvironment = 64

// An envelope is a closure that has captured a whole environment.
type envelope struct {
	holder *variable // of the closure
	covers *variable // the scope that it has captured
	// scope and variables are that scope as a thread with this closure sees it.
	scope     *variable
	variables map[*kernel.Identifier]*variable
}

func (c *compiler) thread(s *kernel.Thread) {
	c.begin("thread", s)
	k := &code{library: c.code.library, envelope: c.envelope}
	var taken []*variable
	switch {
	case !c.observed:
		for _, identifier := range s.Free {
			if v := c.use(identifier); v.home != inCode {
				taken = append(taken, v)
			}
		}
	case c.envelope == nil:
		taken, k.inherited = c.environment(nil)
	default:
		taken, _ = c.environment(c.envelope.covers)
		k.inherited = c.envelope.scope
	}
	k.source = &kernel.Procedure{Origin: s.Origin, Body: s.Body, Name: c.code.Name, Role: kernel.Piece}
	for _, v := range taken {
		k.source.Parameters = append(k.source.Parameters, v.identifier)
	}
	if c.envelope != nil {
		taken = append(taken, c.envelope.holder)
	}
	c.site.spawns = c.m.newCode(k)
	c.rule(instruction{}, taken...)
	c.done()
}

// environment lists the identifiers in scope, the outermost first. It stops at
// an outer scope, or else at the variables of `declare`s, and returns the rest.
func (c *compiler) environment(outer *variable) (variables []*variable, rest *variable) {
	for rest = c.scope; rest != outer && rest != nil && !rest.global; rest = rest.outer {
		if rest.identifier != nil {
			variables = append(variables, rest)
		}
	}
	slices.Reverse(variables)
	return variables, rest
}

// seal puts the environment in an envelope, if it has just gained so many
// identifiers that this takes less than to give them to each thread of a body.
func (c *compiler) seal(gained int, body kernel.Statement) {
	if gained < largeEnvironment {
		return
	}
	saved, cost := 0, 2*gained
	kernel.Walk(body, func(s kernel.Statement) {
		if _, ok := s.(*kernel.Thread); ok {
			saved += gained
		}
	})
	if c.envelope != nil {
		cost += len(c.envelope.variables)
	}
	if saved <= cost {
		return
	}
	c.between()
	variables, rest := c.environment(nil)
	e := &envelope{holder: c.allocate(nil), covers: c.scope, scope: rest, variables: map[*kernel.Identifier]*variable{}}
	captured := make([]slot, len(variables))
	for i, v := range variables {
		captured[i] = c.read(v)
		e.scope = &variable{identifier: v.identifier, outer: e.scope, home: inClosure, slot: slot(i)}
		e.variables[v.identifier] = e.scope
	}
	c.emit(instruction{op: opClosure, a: e.holder.slot, k: pointerTo(c.code), slots: captured})
	c.envelope = e
}

// open makes the envelope of a thread's code the one for its own threads.
func (c *compiler) open(e *envelope) {
	c.envelope = &envelope{holder: c.closure, covers: e.scope, scope: e.scope, variables: e.variables}
}
