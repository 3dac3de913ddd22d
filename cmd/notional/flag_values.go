package main

// This file reads the values of flags, and says what to write instead of a wrong one.

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/notional-machines/notional/analysis"
)

type levelFlag analysis.Level

func (f *levelFlag) addTo(cmd *cobra.Command) {
	cmd.Flags().Var(f, "level", "book, as a teacher writes it, or strict, the kernel grammar itself")
	offer(cmd, "level", string(analysis.Book), string(analysis.Strict))
}

func (f *levelFlag) Type() string   { return "level" }
func (f *levelFlag) String() string { return string(*f) }

func (f *levelFlag) Set(text string) error {
	level, err := analysis.ParseLevel(text)
	*f = levelFlag(level)
	return err
}

// A numberFlag is a whole number in decimal.
type numberFlag int64

func (f *numberFlag) Type() string   { return "int" }
func (f *numberFlag) String() string { return strconv.FormatInt(int64(*f), 10) }

func (f *numberFlag) Set(text string) error {
	number, err := strconv.ParseInt(text, 10, 64)
	if *f = numberFlag(number); err != nil {
		return errors.New("write a whole number of at most 18 digits")
	}
	return nil
}

// A countFlag is a numberFlag that is not negative.
type countFlag struct{ numberFlag }

func (f *countFlag) Set(text string) error {
	if f.numberFlag.Set(text) != nil || f.numberFlag < 0 {
		return errors.New("write a whole number from 0, of at most 18 digits")
	}
	return nil
}

func (f countFlag) count() int64 { return int64(f.numberFlag) }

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
