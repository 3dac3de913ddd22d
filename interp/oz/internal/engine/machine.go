// Package engine runs Oz's kernel language.
//
// One compiler turns kernel statements into code over numbered slots, in two
// ways. Observed code takes every step of the semantics: each statement begins
// with an opStep, and each `local` makes named variables. Plain code has the
// same effects in the same order, but a variable that is bound before anything
// else can see it is never made: a result is returned, and a field is filled
// in. The library is always plain, so that a call of it is one step.
//
// Both run on the same threads, scheduler and store. A time slice is counted in
// calls, which both make alike, so both have the same schedule.
//
// The semantic stack is not stored. A thread has a stack of frames, and each
// instruction knows which statements are still to be run in its frame.
package engine

import (
	"math/rand/v2"
	"reflect"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// Value is short for the store's.
type Value = store.Value

// Config is what a machine needs besides its program.
type Config struct {
	interp.Options
	Library Library
	// Load reads and translates a functor's source file, giving a function that
	// returns the functor.
	Load func(path string) (*kernel.Procedure, error)
}

// A Machine is one run of an Oz program.
type Machine struct {
	// The fields that the inner loop uses come first.
	fuel int64 // the calls left in this time slice
	stepper

	Config
	Store store.Store
	// Random is the program's own source of random numbers.
	Random *rand.Rand

	scheduler
	clock
	linker
	memory
	browser
	watcher
	// interactive says that more blocks may be added.
	interactive bool
	// guard is set in a machine that evaluates a debugger's watches.
	guard *guard
	// Program and Functors are the code that has been loaded.
	Program  *kernel.Program
	Functors []*kernel.Procedure

	stop      *interp.Stop // what Run is about to report
	last      *interp.Stop // set once the run is over
	failed    bool         // an exception has gone uncaught
	arguments []Value      // room for the arguments of one call
	locals    map[reflect.Type]any
}

// New returns a machine that is about to run a program's first block.
func New(program *kernel.Program, config Config) *Machine {
	if config.MaxMemory == 0 {
		config.MaxMemory = interp.DefaultMaxMemory
	}
	m := &Machine{
		Config: config, Program: program,
		Store:  store.Store{Named: config.Mode != interp.Plain, KeepAll: config.Mode == interp.Traced},
		Random: rand.New(rand.NewPCG(uint64(config.Seed), 1)),
		locals: map[reflect.Type]any{},
	}
	m.dice = rand.New(rand.NewPCG(uint64(config.Seed), 2))
	m.stepper.reset()
	m.linker.reset()
	m.blocks = m.compileBlocks(program)
	m.startBlock()
	return m
}

func (m *Machine) observed() bool { return m.Mode != interp.Plain }

// Run goes on until there is something to report.
func (m *Machine) Run(goal interp.Goal) interp.Stop {
	m.aim(goal)
	for m.stop == nil && m.last == nil {
		if t := m.current; t == nil {
			m.schedule()
		} else if t.interruption != nil {
			m.interrupt(t)
		} else {
			m.execute(t)
		}
	}
	m.flushBrowser()
	if stop := m.stop; stop != nil {
		m.stop = nil
		return *stop
	}
	return *m.last
}

// report makes Run return.
func (m *Machine) report(reason interp.Reason, t *Thread, diagnostics ...analysis.Diagnostic) {
	m.stop = &interp.Stop{Reason: reason, Diagnostics: diagnostics}
	if t != nil {
		m.stop.Thread, m.stop.Span = t.id, t.Span()
	}
	if m.observed() {
		m.stamp(t)
	}
}

// end makes Run return now and from now on.
func (m *Machine) end(reason interp.Reason, t *Thread, status int, diagnostics ...analysis.Diagnostic) {
	m.report(reason, t, diagnostics...)
	m.stop.Status = status
	m.last, m.stop = m.stop, nil
}

// Local returns the machine's own T, which starts out as the zero T. The
// library keeps its state there.
func Local[T any](m *Machine) *T {
	key := reflect.TypeFor[T]()
	if m.locals[key] == nil {
		m.locals[key] = new(T)
	}
	return m.locals[key].(*T)
}
