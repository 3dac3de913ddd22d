package engine

// This file takes the phrases of the top level in turn.

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/ocaml/core"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

type topLevel struct {
	// waiting has the phrases that have not begun.
	waiting []phrase
	current *core.Phrase
	// top is the environment that the finished phrases have made.
	top *Environment
	// result is the value of the last phrase, unless that defined something.
	result *Value
	// interactive says that more phrases may be added.
	interactive bool
	// skipping says that the phrase from which steps count is yet to come.
	skipping bool
	// failed says that an exception has gone uncaught, and is still to be looked at.
	failed bool
	// lost counts the phrases that were dropped, unfinished, since the last were added.
	lost  int
	aside *aside
}

type phrase struct {
	*core.Phrase
	code *node
}

func (m *Machine) load(phrases []*core.Phrase) {
	for _, p := range phrases {
		m.waiting = append(m.waiting, phrase{p, m.compilePhrase(p)})
	}
	if m.focus == resting {
		m.beginPhrase()
	}
}

// beginPhrase makes the term of the next phrase that has one: Eval(e, ρ) for `let x = e`.
func (m *Machine) beginPhrase() {
	for m.focus = resting; m.focus == resting && len(m.waiting) > 0; {
		next := m.waiting[0]
		m.waiting, m.skipping = m.waiting[1:], m.skipping && next.Span != m.From
		if next.code == nil {
			m.echo(next.Phrase, value.Unit)
			continue
		}
		m.current, m.result, m.depth = next.Phrase, nil, 0
		if m.evaluate(next.code, m.top); next.code.op == opLet {
			m.push(next.code, m.top, 0)
			m.evaluate(next.code.parts[0], m.top)
		}
	}
}

func (n *node) binds() bool { return n.op == opLetRec || len(n.cases[0].variables) > 0 }

// atResult reports whether the term is the value that the program ends with.
// To drop that is no step.
func (m *Machine) atResult() bool {
	if m.focus != giving || len(m.frames) != 1 || m.interactive || m.frames[0].node.binds() || len(m.frames[0].node.parts) > 1 {
		return false
	}
	return !slices.ContainsFunc(m.waiting, func(p phrase) bool { return p.code != nil })
}

// define ends a phrase, which has made an environment or else has only a result.
func (m *Machine) define(n *node, env *Environment, result Value) {
	if m.aside != nil {
		m.aside.result, m.stop = result, &interp.Stop{Reason: interp.Finished}
		return
	}
	for binding := env; binding != m.top; binding = binding.outer {
		*m.global(m.variables[binding.variable]) = binding.value
	}
	if m.top = env; !n.binds() {
		m.result = &result
	}
	m.echo(n.phrase, result)
	m.beginPhrase()
}

func (m *Machine) echo(p *core.Phrase, result Value) {
	if !m.Echo && !m.interactive {
		return
	}
	for _, e := range p.Echo {
		// The type is written with a module just where its constructors are.
		printer := value.Printer{Qualified: func(module string) bool {
			return strings.Contains(e.Text, module+".") || strings.Contains(e.Text, "exn")
		}}
		text := e.Text
		switch {
		case e.Abstract:
			text += " = <abstr>"
		case e.Variable != nil:
			text += " = " + printer.Print(*m.global(e.Variable))
		case e.Result:
			text += " = " + printer.Print(result)
		}
		m.Host.Write(interp.Stdout, text+"\n")
	}
}

// rest is for a machine that has no phrase left.
func (m *Machine) rest() {
	if m.interactive {
		m.event(interp.Idle, true, nil)
	} else {
		m.end(interp.Finished, 0)
	}
}

// giveUp follows an uncaught exception.
func (m *Machine) giveUp() {
	if m.failed = false; m.interactive {
		m.dropPhrases()
	} else {
		m.end(interp.Finished, 1)
	}
}

func (m *Machine) dropPhrases() {
	if m.aside == nil && m.Busy() {
		m.waiting, m.result, m.failed, m.lost = nil, nil, false, 1+len(m.waiting)
	}
	m.drop(0)
	m.term = term{}
}

// Lost counts the last phrases that an interactive machine has not finished, and never will.
func (m *Machine) Lost() int {
	if m.failed {
		m.giveUp()
	}
	return m.lost
}

// Add gives it the phrases of a piece of a file, after Lost. It takes a moment.
func (m *Machine) Add(phrases []*core.Phrase, piece analysis.Span) {
	m.intervene()
	first := len(m.sites)
	m.lost = 0
	m.load(phrases)
	for i := first; i < len(m.sites); i++ {
		if m.sites[i].Span.File == piece.File {
			m.sites[i].Piece = piece
		}
	}
}

// Abort drops the phrases that have not finished. It takes a moment.
func (m *Machine) Abort() {
	m.intervene()
	m.dropPhrases()
}

// Skipping reports whether the phrase from which steps count is yet to come.
func (m *Machine) Skipping() bool { return m.skipping }

// Busy reports whether a phrase has yet to finish.
func (m *Machine) Busy() bool { return m.focus != resting }
