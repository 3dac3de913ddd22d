package main

// This file is the interactive top level. One goroutine runs the machine, also
// while the user types, and hears from the keyboard between the machine's turns.

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/exit"
	"github.com/notional-machines/notional/internal/report"
	"github.com/notional-machines/notional/interp"
)

// grace is how long the prompt waits for the threads that an input has made.
const grace = 100 * time.Millisecond

// An input is read again with each of its lines, to see whether it has ended. These bound that work.
const (
	maxInputLines = 1000
	maxInputSize  = 64 << 10
)

func replCommand() *cobra.Command {
	var flags machineFlags
	cmd := &cobra.Command{
		Use:   "repl",
		Short: "Start the interactive top level",
		Long: `Start the interactive top level, which keeps its environment and threads between inputs.
Tab completes, Ctrl-C stops what is running, and Ctrl-D leaves.`,
		Example: `  notional repl
  notional repl --language ocaml
  notional repl < inputs.txt`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			language, err := flags.languageOf("-")
			if err != nil {
				return err
			}
			interactive, ok := language.(interp.Interactive)
			if !ok {
				return fmt.Errorf("%s has no top level", language.ID())
			}
			r := &repl{flags: &flags, language: interactive, prompt: language.ID() + "> "}
			return r.run(cmd.Context())
		},
	}
	flags.addStartFlags(cmd)
	return cmd
}

type repl struct {
	ctx      context.Context
	flags    *machineFlags
	language interp.Interactive
	prompt   string
	machine  interp.TopLevel
	typist   *typist
	screen   *console

	text    string // the lines of the input so far
	count   int    // of the inputs fed
	fedAt   time.Time
	wakeAt  time.Time // when the sleeping machine goes on
	idle    bool
	ended   bool // there is no more input
	failed  bool
	refusal error                  // of a pipe that cannot be read any further
	waiting map[analysis.Span]bool // the waits that have been reported
}

func (r *repl) run(ctx context.Context) (err error) {
	if r.typist, err = newTypist(); err != nil {
		return err
	}
	defer r.typist.close()
	// On a terminal, Ctrl-C is a key that stops only the program.
	r.ctx, _ = untilSignal(ctx, endingSignals...)
	insist(r.ctx, func() {
		r.typist.close()
		_ = stdout.Flush() // there is a reason to end already
	})
	r.screen = newConsole(r.typist.out, r.typist.messages)
	options := r.flags.options(interp.Plain, nil, r.flags.newHost(r.ctx, r.screen.write, r))
	options.Overtaking = r.typist.editor != nil
	r.machine = r.language.StartTopLevel(options)

	stop := r.converse()
	if err := cmp.Or(r.screen.finish(r.machine), r.refusal); err != nil {
		return err
	}
	if stop.Reason != interp.Idle {
		r.typist.close()
		return r.flags.outcome(r.ctx, stop)
	}
	if r.failed && r.typist.editor == nil {
		return exit.Failed
	}
	return nil
}

// converse returns Idle at the end of the input, Yielded after a signal, or else the machine's last stop.
func (r *repl) converse() interp.Stop {
	for r.screen.err == nil && r.refusal == nil {
		if r.ctx.Err() != nil {
			return interp.Stop{Reason: interp.Yielded}
		}
		if !r.idle && r.unslept() == 0 {
			if stop := r.turn(); stop.Reason.Final() && !r.idle {
				return stop
			}
		}
		if r.ended && (r.idle || r.typist.editor != nil) {
			break
		}
		resting := r.idle || r.unslept() > 0
		if !r.ended && !r.typist.asking && !r.machine.Busy() && (resting || time.Since(r.fedAt) > grace) {
			r.ask()
		}
		if resting {
			r.screen.redraw(r.machine)
		} else {
			r.screen.refresh(r.machine)
		}
		r.listen()
	}
	return interp.Stop{Reason: interp.Idle}
}

func (r *repl) unslept() time.Duration { return max(0, time.Until(r.wakeAt)) }

func (r *repl) turn() interp.Stop {
	stop := breakable{r.machine}.Run(interp.Goal{})
	switch r.idle = stop.Reason == interp.Idle; stop.Reason {
	case interp.Sleeping:
		r.wakeAt = time.Now().Add(stop.Duration)
	case interp.Uncaught:
		r.failed = true
		r.screen.show(stop.Diagnostics...)
	}
	return stop
}

// ask says which inputs have begun to wait, and prompts for the next line.
func (r *repl) ask() {
	waiting := map[analysis.Span]bool{}
	for _, d := range r.machine.Waiting() {
		if waiting[d.Span] = true; !r.waiting[d.Span] {
			r.screen.show(d)
		}
	}
	r.waiting = waiting
	if r.screen.midLine && r.typist.editor != nil {
		r.screen.write(interp.Stdout, "\n")
	}
	r.screen.redraw(r.machine)
	if r.text == "" {
		r.typist.ask(r.prompt)
	} else {
		r.typist.ask(fmt.Sprintf("%*s", len(r.prompt), "| "))
	}
}

// listen takes what the user has done, waiting as long as the machine can.
func (r *repl) listen() {
	var woken <-chan time.Time
	if !r.idle {
		woken = time.After(r.unslept())
	}
	select {
	case line := <-r.typist.lines:
		r.take(line)
	case <-r.typist.interrupts:
		r.machine.Interrupt(r.unslept())
		if !r.typist.asking {
			r.screen.write(interp.Stderr, "interrupted\n")
		}
		r.text, r.idle, r.wakeAt = "", false, time.Time{}
		r.typist.reprompt(r.prompt)
	case request := <-r.typist.completions:
		request.answer <- r.complete(request.text)
	case <-woken:
	case <-r.ctx.Done():
	}
}

// take adds a line to the input, and feeds the input if that completes it.
func (r *repl) take(line typedLine) {
	r.received(line)
	if r.text += line.text; !r.ended && r.language.Unfinished(r.text) {
		if len(r.text) > maxInputSize || strings.Count(r.text, "\n") >= maxInputLines {
			r.refuse()
		}
		return
	}
	if text := r.text; strings.TrimSpace(text) != "" {
		r.count++
		file := analysis.NewFile(fmt.Sprintf("<input %d>", r.count), text)
		diagnostics := r.machine.Feed(analysis.Span{File: file, End: len(text)}, r.unslept())
		r.screen.show(report.Shown(diagnostics)...)
		r.failed = r.failed || analysis.HasErrors(diagnostics)
		r.idle, r.wakeAt, r.fedAt = false, time.Time{}, time.Now()
	}
	r.text = ""
}

// refuse drops an input that is too long. The rest of it would make no sense, so a pipe is read no further.
func (r *repl) refuse() {
	r.screen.show(limitReached("input-limit", "this input has not ended after %d lines or %d KiB, which is the limit: close what is open, or run it as a file", maxInputLines, maxInputSize>>10)...)
	if r.text = ""; r.typist.editor == nil {
		r.refusal = exit.Limited
	}
}

// received moves the live lines from above a line that was typed to below it.
func (r *repl) received(line typedLine) {
	r.typist.asking, r.ended, r.refusal = false, line.last, line.err
	if line.echo != "" && r.screen.drawn > 0 {
		columns, _ := terminalSize()
		r.screen.drawn += len([]rune(line.echo))/columns + 1
		r.screen.write(interp.Stdout, line.echo+"\n")
	}
}

// Read gives the program the next line that is typed as its standard input.
func (r *repl) Read(p []byte) (int, error) {
	if r.typist.rest == "" && !r.ended {
		if r.screen.flush(); !r.typist.asking {
			r.typist.ask("")
		}
		for r.typist.asking {
			select {
			case line := <-r.typist.lines:
				r.received(line)
				r.typist.rest = line.text
			case request := <-r.typist.completions:
				request.answer <- request.text
			case <-r.typist.interrupts:
				r.typist.interrupt()
				return 0, io.EOF
			case <-r.ctx.Done():
				panic(brokenOff{Reason: interp.Yielded})
			}
		}
	}
	count := copy(p, r.typist.rest)
	if r.typist.rest = r.typist.rest[count:]; count == 0 {
		return 0, io.EOF
	}
	return count, nil
}

// complete extends a text as far as all its completions agree, or else lists them.
func (r *repl) complete(text string) string {
	start, items := r.machine.Innermost(0).Complete(text)
	if len(items) == 0 {
		return text
	}
	names := make([]string, len(items))
	common := items[0].Name
	for i, item := range items {
		for names[i] = item.Name; !strings.HasPrefix(item.Name, common); {
			common = common[:len(common)-1]
		}
	}
	if longer := text[:start] + strings.ToValidUTF8(common, ""); len(longer) > len(text) || len(items) == 1 {
		return longer
	}
	if len(names) > 60 {
		names = append(names[:60], "…")
	}
	r.screen.write(interp.Stdout, strings.Join(names, "  ")+"\n")
	r.screen.redraw(r.machine)
	return text
}
