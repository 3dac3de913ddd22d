package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"maps"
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
	var from countFlag
	names := slices.Sorted(maps.Keys(traceFormats("")))
	formats := strings.Join(names, ", ")
	cmd := &cobra.Command{
		Use:   "trace [--format FORMAT] FILE [-- ARGS]",
		Short: "Print every state of the machine, with the rule that led to it",
		Long:  "Print every state of the machine, with the rule that led to it.\nThe program's output is part of the trace.",
		Example: `  notional trace sum.oz
  notional trace --format json --max-steps 50 sum.oz
  notional trace --format html sum.oz > sum.html
  notional trace --from 4 homework.ml`,
		Args:              oneFile(true),
		ValidArgsFunction: offerFiles[analysis.Language],
		RunE: func(cmd *cobra.Command, args []string) error {
			if traceFormats("")[format] == nil {
				return fmt.Errorf("unknown format %q: the formats are %s", format, formats)
			}
			language, program, err := flags.load(args[0], false)
			if err != nil {
				return err
			}
			first, err := phraseOn(from.count(), language, program)
			if err != nil {
				return err
			}
			return flags.bounded(cmd.Context(), func(ctx context.Context) (interp.Stop, error) {
				start := func(host interp.Host) interp.Machine {
					options := flags.options(interp.Traced, args[1:], host)
					options.From = first
					return breakable{language.Start(program, options)}
				}
				result, err := trace.Record(ctx, start, flags.newHost(ctx, nil, keyboard{ctx}), flags.stepLimit(), traceFormats(language.ID())[format](stdout))
				if err = cmp.Or(stdout.Flush(), err); err == nil {
					show(result.Uncaught...)
				}
				return result.Stop, err
			})
		},
	}
	flags.addFlags(cmd, 1000)
	cmd.Flags().StringVar(&format, "format", "text", "the `format`: "+formats)
	offer(cmd, "format", names...)
	cmd.Flags().Var(&from, "from", "start at the OCaml phrase on this `line`, in the environment that those before it make")
	return cmd
}

// phraseOn returns the phrase that a line is in, or else the next. Line 0 has none.
func phraseOn(line int64, language interp.Language, program analysis.Program) (analysis.Span, error) {
	phrased, ok := language.(interp.Phrased)
	switch {
	case line == 0:
		return analysis.Span{}, nil
	case !ok:
		return analysis.Span{}, fmt.Errorf("--from is not for %s, whose programs are not evaluated a phrase at a time", language.ID())
	}
	for _, phrase := range phrased.Phrases(program) {
		if phrase.File == program.File() && int64(phrase.File.LineOf(phrase.End)) >= line {
			return phrase, nil
		}
	}
	return analysis.Span{}, fmt.Errorf("--from %d: %s has nothing to evaluate on that line or after it", line, program.File().Path)
}
