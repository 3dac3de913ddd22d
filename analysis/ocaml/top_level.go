package ocaml

// This file analyses a program that comes a piece at a time.

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/check"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/ocaml/core"
)

// A TopLevel is the environment that the pieces fed so far have defined.
type TopLevel struct {
	checker *check.Checker
}

// TopLevel returns an empty top level.
func (l *Language) TopLevel() *TopLevel {
	checker := check.New(l.catalog())
	checker.Interactive = true
	return &TopLevel{checker}
}

// Feed translates a piece of a file. If it has an error, there are no phrases
// and the environment stays as it was.
func (t *TopLevel) Feed(piece analysis.Span, files analysis.Files) ([]*core.Phrase, []analysis.Diagnostic) {
	_, phrases, diagnostics := t.checker.Read(piece, files)
	diagnose.SortInTextOrder(diagnostics, piece.File, nil)
	if analysis.HasErrors(diagnostics) {
		t.checker.Reject()
		return nil, diagnostics
	}
	return phrases, diagnostics
}

// Undo forgets the last piece's phrases from an index on, since they did not run to their end.
func (t *TopLevel) Undo(kept int) { t.checker.Forget(kept) }

// Expression is as [Program.Expression].
func (t *TopLevel) Expression(piece analysis.Span, environment []*core.Variable) (core.Expression, string, []analysis.Diagnostic) {
	return t.checker.Expression(piece, environment)
}

// Unfinished reports whether some whole lines typed at a prompt are to be
// continued, as they are until ;; ends them.
func (*Language) Unfinished(lines string) bool { return syntax.Unfinished(lines) }
