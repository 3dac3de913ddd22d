// Package engine evaluates core OCaml by rewriting Eval(e, ρ), a step at a time.
//
// The term is not stored. The machine has its innermost part, the focus, and a
// stack of frames for the expressions around that, so that a step costs the same
// however deep the recursion is. Every expression works alike: its parts are
// marked and evaluated one by one, and then its own rule combines their values.
//
// One compiler makes the code in two ways. Stepped code takes every step. Plain
// code has the same effects in the same order, but applies a function to all its
// arguments at once, and takes a shortcut through what calls nothing. The library
// is always plain, so that a call of it is one step.
package engine

import (
	"cmp"
	"math/rand/v2"
	"reflect"
	"runtime"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/ocaml/core"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/internal/heap"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

// Value is short for that of package value.
type Value = value.Value

// A Machine is one run of an OCaml program.
type Machine struct {
	term
	fuel int64 // what is left of the slice
	counters
	stepper
	watcher
	topLevel

	interp.Options
	Library Library
	// Random is the program's own source of random numbers.
	Random *rand.Rand

	variables []*core.Variable
	globals   map[any]*Value // by variable, or by entry of the library
	meter     heap.Meter
	locals    map[reflect.Type]any
	// guard is set while a debugger's watch is evaluated, to the counters before it.
	guard *counters

	// slots, unforced and arguments are room for one match, or one call.
	slots     []Value
	unforced  *value.Lazy
	arguments []Value
	ladder    ladder

	stop *interp.Stop // what Run is about to report
	last *interp.Stop // set once the run is over
}

// counters give the numbers that name things.
type counters struct{ environments, locations uint32 }

// New returns a machine that is about to evaluate its first phrase. An
// interactive one waits for more when it has none left.
func New(phrases []*core.Phrase, interactive bool, library Library, options interp.Options) *Machine {
	options.MaxMemory = cmp.Or(options.MaxMemory, interp.DefaultMaxMemory)
	m := &Machine{
		Options: options, Library: library, fuel: sliceLength,
		Random:  rand.New(rand.NewPCG(uint64(options.Seed), 1)),
		globals: map[any]*Value{}, locals: map[reflect.Type]any{},
	}
	m.moment, m.sites = 1, []interp.Site{librarySite: {Kind: interp.Silent}}
	m.interactive, m.skipping = interactive, options.From.File != nil
	m.load(phrases)
	return m
}

func (m *Machine) observed() bool { return m.Mode != interp.Plain }

// Run goes on until there is something to report.
func (m *Machine) Run(goal interp.Goal) interp.Stop {
	if m.last != nil {
		return *m.last
	}
	if m.observed() {
		m.aim(goal)
	}
	if m.failed {
		m.giveUp()
	}
	m.execute()
	stop := *m.stop
	m.stop = nil
	return stop
}

// execute takes transitions until there is a stop.
func (m *Machine) execute() {
	defer m.catchMismatch()
	for counting := m.observed() && m.aside == nil; m.stop == nil; {
		switch {
		case m.fuel <= 0:
			m.endSlice()
		case m.focus == raising && !m.fault.announced:
			m.announce()
		case m.focus == resting:
			m.rest()
		case counting && !m.beginStep():
		case m.focus == evaluating:
			m.enter(m.node, m.environment)
		case m.focus == giving:
			m.resume()
		default:
			m.unwind()
		}
	}
}

func (m *Machine) catchMismatch() {
	// A debugger can give any type to a variable of a polymorphic function.
	problem := recover()
	switch _, outOfRange := problem.(runtime.Error); {
	case problem == nil:
	case problem == value.Mismatch{} || outOfRange && m.aside != nil:
		m.breakOff(interp.Finished, 1, analysis.Diagnostic{
			Severity: analysis.Error, Code: "wrong-type", Message: "a value is not of the type that its use needs",
		})
	default:
		panic(problem)
	}
}

// abandon stops evaluating, for want of memory or at a watch's effect.
func (m *Machine) abandon(err error) {
	if m.aside != nil {
		m.aside.err, m.stop = err, &interp.Stop{}
		return
	}
	m.breakOff(interp.Limited, 0, heap.Exceeded(m.MaxMemory, m.Span(), len(m.frames)))
}

// breakOff ends a program. A top level only loses its phrases.
func (m *Machine) breakOff(reason interp.Reason, status int, d analysis.Diagnostic) {
	if !m.interactive && m.aside == nil {
		m.end(reason, status, d)
		return
	}
	m.dropPhrases()
	m.event(interp.Uncaught, true, func() analysis.Diagnostic { return d })
}

// end makes Run return now and from now on.
func (m *Machine) end(reason interp.Reason, status int, diagnostics ...analysis.Diagnostic) {
	m.event(reason, true, nil)
	m.stop.Status, m.stop.Diagnostics = status, diagnostics
	m.last = m.stop
}
