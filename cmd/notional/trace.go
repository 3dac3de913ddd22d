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
	formats := strings.Join(slices.Sorted(maps.Keys(traceFormats(""))), ", ")
	cmd := &cobra.Command{
		Use:   "trace [--format FORMAT] FILE [-- ARGS]",
		Short: "Print every state of the machine, with the rule that led to it",
		Example: `  notional trace sum.oz
  notional trace --format json --max-steps 50 sum.oz`,
		Args: oneFile(true),
		RunE: func(cmd *cobra.Command, args []string) error {
			if traceFormats("")[format] == nil {
				return fmt.Errorf("unknown format %q: the formats are %s", format, formats)
			}
			language, program, err := flags.load(args[0], false)
			if err != nil {
				return err
			}
			ctx, release := flags.bound(cmd.Context())
			defer release()
			out := bufio.NewWriter(os.Stdout)
			start := func(host interp.Host) interp.Machine {
				return language.Start(program, flags.options(interp.Traced, args[1:], host))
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
	return cmd
}
