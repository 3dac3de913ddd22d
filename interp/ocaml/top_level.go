package ocaml

import (
	"time"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/ocaml/internal/engine"
	"github.com/notional-machines/notional/interp/ocaml/internal/library"
)

func (l language) StartTopLevel(options interp.Options) interp.TopLevel {
	environment := l.TopLevel()
	return &topLevel{machine: &machine{Machine: engine.New(nil, true, library.Get(), options), checker: environment}, environment: environment}
}

type topLevel struct {
	*machine
	environment *ocaml.TopLevel
	fed         int // the number of phrases in the last piece
}

func (t *topLevel) Feed(piece analysis.Span, _ time.Duration) []analysis.Diagnostic {
	if lost := t.Lost(); lost > 0 {
		t.environment.Undo(max(t.fed-lost, 0))
	}
	phrases, diagnostics := t.environment.Feed(piece, t.Files)
	t.fed = len(phrases)
	t.Add(phrases, piece)
	return diagnostics
}

func (t *topLevel) Interrupt(time.Duration)      { t.Abort() }
func (*topLevel) Waiting() []analysis.Diagnostic { return nil }
