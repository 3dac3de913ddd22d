package main

// This file has the flags that several commands share.

import (
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"os/signal"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/collector"
	"github.com/notional-machines/notional/interp"
)

type levelFlag analysis.Level

func (f *levelFlag) addTo(cmd *cobra.Command) {
	cmd.Flags().Var(f, "level", "book, as a teacher writes it, or strict, the kernel grammar itself")
}

func (f *levelFlag) Type() string   { return "level" }
func (f *levelFlag) String() string { return string(*f) }

func (f *levelFlag) Set(text string) error {
	level, err := analysis.ParseLevel(text)
	*f = levelFlag(level)
	return err
}

// A sizeFlag is a number of bytes, written with a unit. A bare number is in MiB.
type sizeFlag int64

func (f *sizeFlag) Type() string   { return "size" }
func (f *sizeFlag) String() string { return fmt.Sprintf("%dMiB", *f>>20) }

func (f *sizeFlag) Set(text string) error {
	number := strings.TrimRight(text, "KMGkmgiBb")
	unit := strings.TrimSuffix(strings.TrimSuffix(strings.ToUpper(text[len(number):]), "B"), "I")
	scale, known := map[string]float64{"K": 1 << 10, "M": 1 << 20, "G": 1 << 30}[unit]
	if number == text {
		scale, known = 1<<20, true
	}
	size, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
	if size *= scale; err != nil || !known || !(size >= 1<<20 && size < math.MaxInt64/4) {
		return errors.New("write a size of at least 1MiB, such as 256MiB or 2GiB")
	}
	*f = sizeFlag(size)
	return nil
}

// A durationFlag is a length of time. A bare number is in seconds.
type durationFlag time.Duration

func (f *durationFlag) Type() string { return "duration" }

func (f *durationFlag) String() string {
	if *f == 0 {
		return ""
	}
	return time.Duration(*f).String()
}

func (f *durationFlag) Set(text string) error {
	duration, err := time.ParseDuration(text)
	if err != nil {
		duration, err = time.ParseDuration(text + "s")
	}
	if err != nil || duration <= 0 {
		return errors.New("write a time such as 10s or 500ms")
	}
	*f = durationFlag(duration)
	return nil
}

// machineFlags say how a program is run.
type machineFlags struct {
	input
	seed      int64
	level     levelFlag
	maxSteps  uint64
	maxMemory sizeFlag
	timeout   durationFlag
}

// addStartFlags adds those that do not bound the whole run.
func (f *machineFlags) addStartFlags(cmd *cobra.Command) {
	f.input.addFlags(cmd)
	f.level, f.maxMemory = levelFlag(analysis.Book), interp.DefaultMaxMemory
	cmd.Flags().Int64Var(&f.seed, "seed", 0, "pick another thread schedule and other random numbers with `N`")
	cmd.Flags().Var(&f.maxMemory, "max-memory", "stop a program that needs more memory than this")
}

func (f *machineFlags) addFlags(cmd *cobra.Command, maxSteps uint64) {
	f.addStartFlags(cmd)
	f.level.addTo(cmd)
	cmd.Flags().Uint64Var(&f.maxSteps, "max-steps", maxSteps, "stop after `N` steps of the machine; 0 is no limit")
	cmd.Flags().Var(&f.timeout, "timeout", "stop a program that runs for longer than this, such as 10s")
}

func (f *machineFlags) options(mode interp.Mode, args []string, host interp.Host) interp.Options {
	collector.Tune(int64(f.maxMemory))
	return interp.Options{
		Mode: mode, Level: analysis.Level(f.level), Seed: f.seed, Args: args,
		MaxMemory: int64(f.maxMemory), Files: analysis.Disk{}, Host: host,
	}
}

// stepLimit is --max-steps, or the largest number for none.
func (f *machineFlags) stepLimit() int64 {
	if f.maxSteps == 0 {
		return math.MaxInt64
	}
	return int64(min(f.maxSteps, math.MaxInt64))
}

// bound returns a context that ends with an interrupt or with --timeout. One
// step can take very long, so the process leaves soon after either in any case.
func (f *machineFlags) bound(parent context.Context) (context.Context, func()) {
	ctx, release := signal.NotifyContext(parent, os.Interrupt, syscall.SIGTERM)
	cancel := func() {}
	if f.timeout != 0 {
		ctx, cancel = context.WithTimeout(ctx, time.Duration(f.timeout))
	}
	disarm := context.AfterFunc(ctx, func() {
		time.Sleep(2 * time.Second)
		os.Exit(int(f.cancelled(ctx)))
	})
	return ctx, func() {
		disarm()
		cancel()
		release()
	}
}
