package main

// This file bounds a run, reports how it has ended, and picks the exit status.

import (
	"context"
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/exit"
	"github.com/notional-machines/notional/interp"
)

// bounded runs a program with a context that ends with a signal or with
// --timeout, and reports its last stop.
func (f *machineFlags) bounded(ctx context.Context, run func(context.Context) (interp.Stop, error)) error {
	ctx, _ = untilSignal(ctx, endingSignals...)
	if f.timeout != 0 {
		var cancel context.CancelCauseFunc
		ctx, cancel = context.WithCancelCause(ctx)
		time.AfterFunc(time.Duration(f.timeout), func() { cancel(exit.Limited) })
	}
	insist(ctx, func() {
		f.explainCause(ctx)
		_ = stdout.Flush() // there is a reason to end already
	})
	stop, err := run(ctx)
	if err != nil {
		return err
	}
	return f.outcome(ctx, stop)
}

// outcome takes a run's last stop. Any that is not final means that the run was
// cut short: by --max-steps if it is Reached, and otherwise by the context.
func (f *machineFlags) outcome(ctx context.Context, stop interp.Stop) error {
	show(stop.Diagnostics...)
	switch {
	case stop.Reason == interp.Reached:
		steps := limitReached("step-limit", "stopped after %d steps, which is the limit of --max-steps", f.maxSteps.count())
		steps[0].Span = stop.Span
		show(steps...)
		return exit.Limited
	case !stop.Reason.Final():
		f.explainCause(ctx)
		return context.Cause(ctx)
	}
	return exit.Of(stop).Err()
}

// explainCause says why a context has ended. A signal needs no explaining.
func (f *machineFlags) explainCause(ctx context.Context) {
	if errors.Is(context.Cause(ctx), exit.Limited) {
		show(limitReached("time-limit", "stopped after %s, which is the limit of --timeout", &f.timeout)...)
	}
}

func limitReached(code, format string, arguments ...any) []analysis.Diagnostic {
	return []analysis.Diagnostic{{Severity: analysis.Error, Code: code, Message: fmt.Sprintf(format, arguments...)}}
}

// show prints diagnostics on standard error.
func show(diagnostics ...analysis.Diagnostic) {
	for _, d := range diagnostics {
		fmt.Fprint(os.Stderr, styleFor(os.Stderr).Text(d))
	}
}
