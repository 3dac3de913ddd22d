package main

import (
	"context"
	"os"
	"time"

	"github.com/spf13/cobra"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
)

func runCommand() *cobra.Command {
	var flags machineFlags
	var keepGoing bool
	cmd := &cobra.Command{
		Use:   "run FILE [-- ARGS]",
		Short: "Run a program",
		Example: `  notional run sum.oz
  notional run --seed 7 race.oz
  notional run --timeout 10s main.oz -- input.txt`,
		Args: oneFile(true),
		RunE: func(cmd *cobra.Command, args []string) error {
			language, program, err := flags.load(args[0], keepGoing)
			if err != nil {
				return err
			}
			ctx, release := flags.bound(cmd.Context())
			defer release()
			mode := interp.Plain
			if flags.maxSteps != 0 {
				mode = interp.Observed // only that counts steps
			}
			screen := newConsole(os.Stdout, os.Stderr)
			machine := language.Start(program, flags.options(mode, args[1:], screen.system(ctx)))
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
