package interp

import (
	"time"

	"github.com/notional-machines/notional/analysis"
)

// An Interactive is a [Language] that has a top level.
type Interactive interface {
	// StartTopLevel returns a machine that has no program yet.
	StartTopLevel(options Options) TopLevel
	// Unfinished reports whether some whole lines typed at a prompt are to be continued.
	Unfinished(lines string) bool
}

// A TopLevel is a machine that gets its program a piece at a time. When it has
// nothing to do, Run reports [Idle]. It is Finished only if the program exits.
//
// Feed and Interrupt each take up one moment. If the last Run reported Sleeping,
// they are told how much of that time has not passed.
type TopLevel interface {
	Machine
	// Feed starts a piece of a file in the environment so far, unless one of the
	// diagnostics is an error.
	Feed(piece analysis.Span, unslept time.Duration) []analysis.Diagnostic
	// Interrupt ends every thread that is not waiting for a variable.
	Interrupt(unslept time.Duration)
	// Busy reports whether a piece is still running or sleeping.
	Busy() bool
	// Waiting explains the pieces that wait for a variable, as warnings.
	Waiting() []analysis.Diagnostic
}
