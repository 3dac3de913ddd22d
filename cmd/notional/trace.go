package main

import (
	"bufio"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/trace"
)

func traceFormats(language string) map[string]func(io.Writer) trace.Writer {
	return map[string]func(io.Writer) trace.Writer{
		"text":     trace.Text,
		"json":     trace.JSON,
		"markdown": trace.Markdown,
		"latex":    trace.LaTeX,
		"html":     func(w io.Writer) trace.Writer { return trace.HTML(w, language) },
	}
}

func traceCommand() *cobra.Command {
	var flags machineFlags
	var format string
	var from uint
	formats := strings.Join(slices.Sorted(maps.Keys(traceFormats(""))), ", ")
	cmd := &cobra.Command{
		Use:   "trace [--format FORMAT] FILE [-- ARGS]",
		Short: "Print every state of the machine, with the rule that led to it",
		Example: `  notional trace sum.oz
  notional trace --format json --max-steps 50 sum.oz
  notional trace --from 4 homework.ml`,
		Args: oneFile(true),
		RunE: func(cmd *cobra.Command, args []string) error {
			if traceFormats("")[format] == nil {
				return fmt.Errorf("unknown format %q: the formats are %s", format, formats)
			}
			language, program, err := flags.load(args[0], false)
			if err != nil {
				return err
			}
			first, err := phraseOn(from, language, program)
			if err != nil {
				return err
			}
			ctx, release := flags.bound(cmd.Context())
			defer release()
			out := bufio.NewWriter(os.Stdout)
			start := func(host interp.Host) interp.Machine {
				options := flags.options(interp.Traced, args[1:], host)
				options.From = first
				return language.Start(program, options)
			}
			system := interp.System{Input: bufio.NewReader(&keyboard{ctx, func() { _ = out.Flush() }})}
			result, err := trace.Record(ctx, start, system, flags.stepLimit(), traceFormats(language.ID())[format](out))
			if err == nil {
				err = out.Flush()
			}
			if err != nil {
				return fmt.Errorf("cannot write the trace: %w", err)
			}
			show(os.Stderr, result.Uncaught...)
			return flags.outcome(ctx, result.Stop)
		},
	}
	flags.addFlags(cmd, 1000)
	cmd.Flags().StringVar(&format, "format", "text", "the `format`: "+formats)
	cmd.Flags().UintVar(&from, "from", 0, "start at the OCaml phrase on this `line`, in the environment that those before it make")
	return cmd
}

// phraseOn returns the phrase that a line is in, or else the next. Line 0 has none.
func phraseOn(line uint, language interp.Language, program analysis.Program) (analysis.Span, error) {
	phrased, ok := language.(interp.Phrased)
	switch {
	case line == 0:
		return analysis.Span{}, nil
	case !ok:
		return analysis.Span{}, fmt.Errorf("--from is not for %s, whose programs are not evaluated a phrase at a time", language.ID())
	}
	for _, phrase := range phrased.Phrases(program) {
		if phrase.File == program.File() && uint(phrase.File.LineOf(phrase.End)) >= line {
			return phrase, nil
		}
	}
	return analysis.Span{}, fmt.Errorf("--from %d: %s has nothing to evaluate on that line or after it", line, program.File().Path)
}
