package main

// This file has the flags of the commands that run a program.

import (
	"cmp"
	"math"

	"github.com/spf13/cobra"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/collector"
	"github.com/notional-machines/notional/interp"
)

// machineFlags say how a program is run.
type machineFlags struct {
	input
	seed      numberFlag
	level     levelFlag
	maxSteps  countFlag
	maxMemory sizeFlag
	timeout   durationFlag
}

// addStartFlags adds those that do not bound the whole run.
func (f *machineFlags) addStartFlags(cmd *cobra.Command) {
	f.input.addFlags(cmd)
	f.level, f.maxMemory = levelFlag(analysis.Book), interp.DefaultMaxMemory
	cmd.Flags().Var(&f.seed, "seed", "pick another thread schedule and other random numbers with `N`")
	cmd.Flags().Var(&f.maxMemory, "max-memory", "stop a program that needs more memory than this")
	offer(cmd, "max-memory", "64MiB", "256MiB", "1GiB", "4GiB")
}

func (f *machineFlags) addFlags(cmd *cobra.Command, maxSteps numberFlag) {
	f.maxSteps = countFlag{maxSteps}
	f.addStartFlags(cmd)
	f.level.addTo(cmd)
	cmd.Flags().Var(&f.maxSteps, "max-steps", "stop after `N` steps of the machine; 0 is no limit")
	cmd.Flags().Var(&f.timeout, "timeout", "stop a program that runs for longer than this, such as 10s")
	offer(cmd, "timeout", "1s", "10s", "1m")
}

func (f *machineFlags) options(mode interp.Mode, args []string, host interp.Host) interp.Options {
	collector.Tune(int64(f.maxMemory))
	return interp.Options{
		Mode: mode, Level: analysis.Level(f.level), Seed: int64(f.seed), Args: args,
		MaxMemory: int64(f.maxMemory), Files: analysis.Disk{}, Host: host,
	}
}

// stepLimit is --max-steps, or the largest number for none.
func (f *machineFlags) stepLimit() int64 { return cmp.Or(f.maxSteps.count(), math.MaxInt64) }
