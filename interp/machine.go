// Package interp holds what every notional machine has in common: how it is
// started, run and stopped, and how its state is shown.
//
// A machine is deterministic. The program, the [Options] and what the [Host]
// answers fix every step, however the run is divided into calls of Run and
// whatever is looked at in between.
package interp

import (
	"time"

	"github.com/notional-machines/notional/analysis"
)

// A Language is a front end together with its machine.
type Language interface {
	analysis.Language
	// Start returns a machine in its first state, for a program that came from
	// this language's Analyze. The parts of the program that have errors are left out.
	Start(program analysis.Program, options Options) Machine
}

// A Mode says how closely a run can be watched. All modes give the same
// output, in the same order.
type Mode int

// The modes, from the fastest to the most detailed.
const (
	// Plain only runs. It counts no steps, ignores a Goal, and has no views.
	Plain Mode = iota
	// Observed takes every step of the machine, and can be stopped and inspected.
	Observed
	// Traced also keeps what the program can no longer reach, for State to show.
	Traced
)

// Options configure a run.
type Options struct {
	Mode Mode
	// Level is the translation that the machine steps.
	Level analysis.Level
	// Seed picks the thread schedule and the random numbers. With 0, threads
	// take long turns in the order in which they became runnable.
	Seed int64
	// Args are the program's arguments.
	Args []string
	// MaxMemory is the most memory that the program may use, in bytes. 0 means [DefaultMaxMemory].
	MaxMemory int64
	// Files gives the source files that the program loads while it runs.
	Files analysis.Files
	Host  Host
}

// DefaultMaxMemory is the limit on a program's memory, in bytes.
const DefaultMaxMemory = 1 << 30

// A Machine is one run of a program. It is not safe for concurrent use.
type Machine interface {
	// Run goes on until it reaches the goal or has something else to report.
	// It returns at least every few milliseconds, with [Yielded] if need be.
	// An observed machine always stops between two steps.
	Run(goal Goal) Stop
	// Pending returns the lines of output that the machine holds back because
	// they may yet change, as they stand now. Whoever ends a run prints them.
	// Unless width is 0, a line is cut after that many bytes.
	Pending(width int) List[string]

	// Steps counts the steps taken so far.
	Steps() int64
	// SetBreakpoints replaces the breakpoints in one file. It returns for each
	// line the statement that it stops at: the first on that line or after it,
	// or nowhere if there is none or the file is not loaded yet.
	SetBreakpoints(path string, lines []int) []analysis.Span
	// State shows the whole machine, as a trace does.
	State() State
	// Threads lists the threads that have not terminated, oldest first.
	Threads() []Thread
	// Frames returns a thread's call stack, the innermost frame first. It is
	// good until the next Run.
	Frames(thread int) List[Frame]
}

// A Goal says where an observed machine is to stop, besides at breakpoints.
// The zero Goal runs to the end.
type Goal struct {
	// Step, if not 0, stops the machine when it has taken that many steps in all.
	Step int64
	// Statement stops it before a source statement: one of Thread, unless that
	// is 0, at a depth of at most MaxDepth.
	Statement bool
	Thread    int
	MaxDepth  int
	// Suspensions stops it whenever a thread suspends.
	Suspensions bool
}

// A Reason says why Run returned.
type Reason int

// The reasons.
const (
	// Yielded gives the caller a turn. Nothing has happened.
	Yielded Reason = iota
	// Sleeping means that all threads are idle until Stop.Duration has passed.
	// The machine's own clock has already moved on.
	Sleeping
	// Reached means that the goal's step or statement is reached.
	Reached
	// Breakpoint means that the next step begins a statement with a breakpoint.
	Breakpoint
	// Suspended means that a thread has begun to wait. That is not a step.
	Suspended
	// Uncaught means that an exception found no handler. Its thread still has
	// its stack to be looked at, and ends with the next Run.
	Uncaught
	// Finished means that the program is over. Stop.Status is its exit status.
	Finished
	// Blocked means that the program can never go on, though it is not over.
	Blocked
	// Limited means that the program ran out of memory.
	Limited
)

// Final reports whether the run is over.
func (r Reason) Final() bool { return r == Finished || r == Blocked || r == Limited }

// A Stop is what Run reports.
type Stop struct {
	Reason Reason
	// Thread is the thread concerned, or else the one that takes the next step.
	Thread int
	// Span is the statement concerned, or else the one that comes next.
	Span analysis.Span
	// Duration is set for Sleeping.
	Duration time.Duration
	// Status is 1 if an exception went uncaught, unless the program chose its own.
	Status int
	// Diagnostics explain Uncaught, Blocked and Limited.
	Diagnostics []analysis.Diagnostic
}
