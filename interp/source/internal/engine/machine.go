// Package engine is the machine of Source: an agenda of what is to be done, a
// stash of values, and an environment of frames.
//
// A program is compiled to items, one for each fragment or instruction that can
// be on the agenda. Every mode takes the same steps on them; an observed machine
// only asks before each whether to stop.
package engine

import (
	"cmp"
	"math/rand/v2"

	"github.com/notional-machines/notional/internal/source/tree"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/internal/heap"
	"github.com/notional-machines/notional/interp/source/internal/value"
)

// A Machine is one run.
type Machine struct {
	interp.Options
	Library *Library

	agenda []entry // its top segment, the top last
	segments
	stash       []value.Value
	environment *Frame
	// top is the frame of the program's own names, whose scope is programScope.
	top          *Frame
	programScope *tree.Scope
	// bottom is the restore that would be under the agenda.
	bottom entry
	made   counts
	random *rand.Rand

	// fuel is what is left of the turn, in steps.
	fuel  int
	meter heap.Meter

	// interactive says that there may be more programs, and running that one has not ended.
	interactive, running bool
	// ending is the run's last stop, once that is certain.
	ending *interp.Stop
	// fault is the error that has ended the program.
	fault error

	observer
}

// counts number what a run makes.
type counts struct{ frames, closures, arrays int64 }

// New returns a machine without a program. One that is interactive may get several.
func New(library *Library, options interp.Options, interactive bool) *Machine {
	options.MaxMemory = cmp.Or(options.MaxMemory, interp.DefaultMaxMemory)
	m := &Machine{Options: options, Library: library, environment: library.global, top: library.global, fuel: turn, interactive: interactive}
	m.random = rand.New(rand.NewPCG(uint64(options.Seed), 1))
	m.sites, m.detours = []interp.Site{{Kind: interp.Silent}}, 1 // the library has the first site
	return m
}

// Load puts a program on the agenda that was resolved in the scope of Top.
func (m *Machine) Load(program *tree.Program) {
	c := &compiler{predeclared: m.Library.values, scope: m.top.Scope}
	if m.Mode != interp.Plain {
		c.sites = &m.sites
	}
	if m.interactive {
		c.piece = program.Body.Span()
	}
	m.Abandon()
	m.schedule([]*item{c.program(program)})
	m.programScope, m.running = program.Body.Scope, true
}

// Abandon gives up what is running.
func (m *Machine) Abandon() {
	m.agenda, m.segments, m.bottom, m.stash = nil, segments{}, entry{}, nil
	m.environment, m.running = m.top, false
}

// Pass lets a moment pass without a step.
func (m *Machine) Pass() { m.detours++ }

// Running reports whether a program has yet to end.
func (m *Machine) Running() bool { return m.running }

// Top is the frame of the names that the programs have declared so far.
func (m *Machine) Top() *Frame { return m.top }

// World returns the host, unless this run may have no effects.
func (m *Machine) World() (interp.Host, error) {
	if m.protected != nil {
		return nil, &interp.EffectError{Message: "this would print or read: run it in the debug console"}
	}
	return m.Host, nil
}

// Random draws a number.
func (m *Machine) Random() (float64, error) {
	if m.protected != nil {
		return 0, &interp.EffectError{Message: "this would draw a random number: run it in the debug console"}
	}
	return m.random.Float64(), nil
}
