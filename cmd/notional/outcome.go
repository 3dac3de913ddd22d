package main

// This file reports how a run has ended, and picks the exit status.

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
)

// outcome takes a run's last stop. Any that is not final means that the run was
// cut short: by --max-steps if it is Reached, and otherwise by the context.
func (f *machineFlags) outcome(ctx context.Context, stop interp.Stop) error {
	show(os.Stderr, stop.Diagnostics...)
	switch {
	case stop.Reason == interp.Reached:
		show(os.Stderr, analysis.Diagnostic{
			Span: stop.Span, Severity: analysis.Error, Code: "step-limit",
			Message: fmt.Sprintf("stopped after %d steps, which is the limit of --max-steps", f.maxSteps),
		})
		return statusLimit
	case !stop.Reason.Final():
		return f.cancelled(ctx)
	case stop.Reason == interp.Limited:
		return statusLimit
	case stop.Status != 0:
		return status(stop.Status)
	case stop.Reason == interp.Blocked:
		return statusBlocked
	}
	return nil
}

func (f *machineFlags) cancelled(ctx context.Context) status {
	if !errors.Is(ctx.Err(), context.DeadlineExceeded) {
		return statusInterrupted
	}
	show(os.Stderr, analysis.Diagnostic{
		Severity: analysis.Error, Code: "time-limit",
		Message: fmt.Sprintf("stopped after %s, which is the limit of --timeout", &f.timeout),
	})
	return statusLimit
}
