package main

import (
	"context"
	"fmt"
	"os"
	"time"

	"github.com/spf13/cobra"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/exit"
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
		Args:              oneFile(true),
		ValidArgsFunction: offerFiles[analysis.Language],
		RunE: func(cmd *cobra.Command, args []string) error {
			language, program, err := flags.load(args[0], keepGoing)
			if err != nil {
				return err
			}
			if _, phrased := language.(interp.Phrased); echo && !phrased {
				return fmt.Errorf("--echo is not for %s, whose top level gives no answer to a definition", language.ID())
			}
			mode := interp.Plain
			if flags.maxSteps.count() != 0 {
				mode = interp.Observed // only that counts steps
			}
			return flags.bounded(cmd.Context(), func(ctx context.Context) (interp.Stop, error) {
				screen := newConsole(stdout, os.Stderr)
				options := flags.options(mode, args[1:], flags.newHost(ctx, screen.write, keyboard{ctx}))
				options.Echo = echo
				machine := breakable{language.Start(program, options)}
				stop := drive(ctx, machine, interp.Goal{Step: flags.stepLimit()}, screen)
				if stop.Status == 0 && analysis.HasErrors(program.Diagnostics()) {
					stop.Status = int(exit.Failed)
				}
				return stop, screen.finish(machine)
			})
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
		case stop.Reason.Final() || stop.Reason == interp.Reached:
			return stop
		case stop.Reason == interp.Uncaught:
			screen.show(stop.Diagnostics...)
		case stop.Reason == interp.Sleeping:
			if screen.redraw(machine); screen.err == nil {
				select {
				case <-ctx.Done():
				case <-time.After(stop.Duration):
				}
			}
		default:
			screen.refresh(machine)
		}
		if ctx.Err() != nil || screen.err != nil {
			return interp.Stop{Reason: interp.Yielded}
		}
	}
}
