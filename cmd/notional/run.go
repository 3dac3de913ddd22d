package main

import (
	"context"
	"fmt"
	"os"
	"time"

	"github.com/spf13/cobra"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
)

func runCommand() *cobra.Command {
	var flags machineFlags
	var keepGoing, echo bool
	cmd := &cobra.Command{
		Use:   "run FILE [-- ARGS]",
		Short: "Run a program",
		Example: `  notional run sum.oz
  notional run --seed 7 race.oz
  notional run --echo homework.ml
  notional run --timeout 10s main.oz -- input.txt`,
		Args: oneFile(true),
		RunE: func(cmd *cobra.Command, args []string) error {
			language, program, err := flags.load(args[0], keepGoing)
			if err != nil {
				return err
			}
			if _, phrased := language.(interp.Phrased); echo && !phrased {
				return fmt.Errorf("--echo is not for %s, whose top level gives no answer to a definition", language.ID())
			}
			ctx, release := flags.bound(cmd.Context())
			defer release()
			mode := interp.Plain
			if flags.maxSteps != 0 {
				mode = interp.Observed // only that counts steps
			}
			screen := newConsole(os.Stdout, os.Stderr)
			options := flags.options(mode, args[1:], screen.system(ctx))
			options.Echo = echo
			machine := language.Start(program, options)
			stop := drive(ctx, machine, interp.Goal{Step: flags.stepLimit()}, screen)
			if err := screen.finish(machine); err != nil {
				return err
			}
			if stop.Status == 0 && analysis.HasErrors(program.Diagnostics()) {
				stop.Status = int(statusError)
			}
			return flags.outcome(ctx, stop)
		},
	}
	flags.addFlags(cmd, 0)
	cmd.Flags().BoolVar(&keepGoing, "keep-going", false, "run the declare blocks that have no error, even if others have")
	cmd.Flags().BoolVar(&echo, "echo", false, "add the answers of OCaml's top level, such as val x : int = 1")
	return cmd
}

// drive runs a machine until it is over or at its goal, or the context ends.
func drive(ctx context.Context, machine interp.Machine, goal interp.Goal, screen *console) interp.Stop {
	for {
		stop := machine.Run(goal)
		switch {
		case ctx.Err() != nil || screen.err != nil:
			return interp.Stop{Reason: interp.Yielded}
		case stop.Reason.Final() || stop.Reason == interp.Reached:
			return stop
		case stop.Reason == interp.Uncaught:
			screen.show(stop.Diagnostics...)
		case stop.Reason == interp.Sleeping:
			screen.redraw(machine)
			select {
			case <-ctx.Done():
			case <-time.After(stop.Duration):
			}
		default:
			screen.refresh(machine)
		}
	}
}
