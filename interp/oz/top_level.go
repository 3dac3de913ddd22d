package oz

import (
	"time"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/engine"
)

func (l language) StartTopLevel(options interp.Options) interp.TopLevel {
	return &topLevel{&machine{Machine: engine.NewTopLevel(l.config(options))}, l.TopLevel(options.Level)}
}

type topLevel struct {
	*machine
	environment *oz.TopLevel
}

func (t *topLevel) Feed(piece analysis.Span, unslept time.Duration) []analysis.Diagnostic {
	program, diagnostics := t.environment.Feed(piece, t.Files)
	t.sites().pieces[piece.File] = piece
	t.Add(program, unslept)
	return diagnostics
}
