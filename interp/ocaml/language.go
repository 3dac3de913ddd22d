// Package ocaml is the machine of core OCaml: a term Eval(e, ρ) that is
// rewritten a step at a time, as in a derivation by hand.
package ocaml

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml"
	"github.com/notional-machines/notional/internal/ocaml/core"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/ocaml/internal/engine"
	"github.com/notional-machines/notional/interp/ocaml/internal/library"
)

// New returns OCaml's front end together with its machine.
func New() interp.Language { return language{library.Language()} }

type language struct{ *ocaml.Language }

// A machine adds the views to an engine.
type machine struct {
	*engine.Machine
	checker checker
	names   names
}

// A checker reads what is typed into a debugger.
type checker interface {
	Expression(piece analysis.Span, environment []*core.Variable) (core.Expression, string, []analysis.Diagnostic)
}

func (language) Start(program analysis.Program, options interp.Options) interp.Machine {
	return &machine{Machine: engine.New(phrasesOf(program), false, library.Get(), options), checker: program.(*ocaml.Program)}
}

func (language) Phrases(program analysis.Program) (spans []analysis.Span) {
	for _, p := range phrasesOf(program) {
		if p.Definition != nil || p.Expression != nil {
			spans = append(spans, p.Span)
		}
	}
	return spans
}

// phrasesOf gives none for a program with an error, since each phrase builds on those before it.
func phrasesOf(program analysis.Program) []*core.Phrase {
	if analysis.HasErrors(program.Diagnostics()) {
		return nil
	}
	return program.(*ocaml.Program).Phrases()
}
