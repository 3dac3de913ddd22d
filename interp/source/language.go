// Package source is the machine of Source §3: an agenda, a stash and an environment.
package source

import (
	"sync"
	"time"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/source"
	"github.com/notional-machines/notional/internal/source/tree"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/source/internal/engine"
)

var predeclared = sync.OnceValue(engine.NewLibrary)

// New returns Source's front end together with its machine.
func New() interp.Language {
	return language{source.New(func() []*tree.Variable { return predeclared().Variables })}
}

type language struct{ *source.Language }

func (l language) Start(program analysis.Program, options interp.Options) interp.Machine {
	m := &machine{engine.New(predeclared(), options, false), l.Language}
	m.Load(program.(*source.Program).Tree())
	return m
}

func (l language) StartTopLevel(options interp.Options) interp.TopLevel {
	return topLevel{&machine{engine.New(predeclared(), options, true), l.Language}}
}

// A topLevel runs each input as a program in the frame of the one before, and prints its value.
type topLevel struct{ *machine }

func (t topLevel) Feed(piece analysis.Span, _ time.Duration) []analysis.Diagnostic {
	t.Pass()
	t.Top().Scope.Summarize()
	program := t.language.Fragment(piece, t.Top().Scope)
	if !analysis.HasErrors(program.Diagnostics()) {
		t.Load(program.Tree())
	}
	return program.Diagnostics()
}

func (t topLevel) Interrupt(time.Duration) {
	t.Pass()
	t.Abandon()
}

func (t topLevel) Busy() bool { return t.Running() }

func (topLevel) Waiting() []analysis.Diagnostic { return nil }
