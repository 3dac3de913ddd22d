// Package trace records every state of a run, and writes the states out.
package trace

import (
	"context"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
)

// A Step is a state, with what the step that led to it did.
type Step struct {
	interp.State
	// Applied is the entry that the rule was applied to.
	Applied interp.Entry
	// Output is what the step printed.
	Output string
	// Problems explain an exception that went uncaught in the step, or why the run ends here.
	Problems []analysis.Diagnostic
	// Source and Kernel are the statement that comes next, if one does.
	Source, Kernel analysis.Span
}

// A Writer writes a trace in some format.
type Writer interface {
	Write(step Step) error
	// Close ends the trace.
	Close() error
}

// A Result says how a traced run ended.
type Result struct {
	// Stop is the machine's last. Its reason is Reached if the trace has as many
	// steps as it may have, and Yielded if it was cancelled.
	Stop interp.Stop
	// Uncaught explains the exceptions that went uncaught on the way.
	Uncaught []analysis.Diagnostic
}

// Record runs a program for at most maxSteps steps, and writes each state. It
// does not wait for a program's delays. The program's output goes into the
// trace, and not to the host. A trace that is cancelled is still a whole document.
func Record(ctx context.Context, start func(interp.Host) interp.Machine, host interp.Host, maxSteps int64, w Writer) (Result, error) {
	r := &recorder{ctx: ctx}
	r.machine = start(listener{host, &r.output})
	if !r.begin() {
		return r.Result, nil
	}
	// A state is held back until the next step is taken, because a thread that
	// turns out to have to wait was suspended in that state already.
	held := Step{State: r.machine.State()}
	if len(held.Stacks) > 0 {
		r.locate(&held, held.Stacks[0].Thread)
	}
	for r.run(held.Step + 1); ; r.run(held.Step + 1) {
		if r.brokenOff() {
			held.Output += r.output.String() + r.pending()
			break
		}
		if r.machine.Steps() > held.Step {
			if held.Step == maxSteps {
				r.Stop = interp.Stop{Reason: interp.Reached, Span: applied(held.State, r.machine.State().Thread).Span}
				break
			}
			if err := w.Write(held); err != nil {
				return r.Result, err
			}
			r.settle()
			state := r.machine.State()
			held = Step{State: state, Applied: applied(held.State, state.Thread)}
		} else {
			r.settle()
			held.State = r.machine.State()
		}
		r.locate(&held, r.Stop.Thread)
		held.Problems, r.problems = append(held.Problems, r.problems...), nil
		held.Output += r.output.String()
		r.output.Reset()
		if r.over() {
			held.Output += r.pending()
			break
		}
	}
	if err := w.Write(held); err != nil {
		return r.Result, err
	}
	return r.Result, w.Close()
}

// A listener is a host whose output is kept.
type listener struct {
	interp.Host
	output *strings.Builder
}

func (l listener) Write(_ interp.Stream, text string) { l.output.WriteString(text) }

type recorder struct {
	ctx     context.Context
	machine interp.Machine
	// output and problems have come since the last state was held.
	output   strings.Builder
	problems []analysis.Diagnostic
	Result
}

// begin runs what comes before state 0 of a derivation, and reports whether the program gets there.
func (r *recorder) begin() bool {
	if r.machine.State().Term == nil {
		return true
	}
	for r.Stop.Reason != interp.Reached && !r.over() {
		if r.Stop = r.machine.Run(interp.Goal{Moment: 1}); r.Stop.Reason == interp.Uncaught {
			r.Uncaught = append(r.Uncaught, r.Stop.Diagnostics...)
		}
	}
	r.output.Reset()
	return r.Stop.Reason == interp.Reached || r.Stop.Reason == interp.Finished && r.Stop.Status == 0
}

func (r *recorder) run(step int64) {
	r.Stop = r.machine.Run(interp.Goal{Step: step, Suspensions: true})
	r.problems = append(r.problems, r.Stop.Diagnostics...)
	if r.Stop.Reason == interp.Uncaught {
		r.Uncaught = append(r.Uncaught, r.Stop.Diagnostics...)
	}
}

// locate notes the statement that a thread is at.
func (r *recorder) locate(step *Step, thread int) {
	step.Source, step.Kernel = analysis.Span{}, analysis.Span{}
	if t := r.machine.Thread(thread); t.Status != interp.Terminated {
		step.Source, step.Kernel = t.Span, r.machine.Innermost(thread).Translated()
	}
}

// settle brings the machine to where its next step would begin.
func (r *recorder) settle() {
	for r.Stop.Reason != interp.Reached && r.machine.Steps() > 0 && !r.over() {
		r.run(r.machine.Steps())
	}
}

// pending returns the lines of output that have never become final.
func (r *recorder) pending() string {
	var text strings.Builder
	lines := r.machine.Pending(0)
	for _, line := range lines.Page(0, lines.Len) {
		text.WriteString(line + "\n")
	}
	return text.String()
}

// brokenOff reports whether the trace is cancelled, perhaps in the middle of a step.
func (r *recorder) brokenOff() bool { return r.ctx.Err() != nil && r.over() }

func (r *recorder) over() bool {
	if r.ctx.Err() != nil {
		r.Stop = interp.Stop{Reason: interp.Yielded}
		return true
	}
	return r.Stop.Reason.Final()
}

// applied returns the top entry of a thread.
func applied(before interp.State, thread int) interp.Entry {
	for _, stack := range before.Stacks {
		if stack.Thread == thread && len(stack.Entries) > 0 {
			return stack.Entries[0]
		}
	}
	return interp.Entry{}
}
