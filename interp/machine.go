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

// A Phrased is a [Language] whose programs are phrases of a top level, each of
// which runs to its end before the next. It honours Echo and From of [Options].
type Phrased interface {
	// Phrases lists those of a program that take steps, in the order in which they run.
	Phrases(program analysis.Program) []analysis.Span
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
	// Overtaking lets a line of output that is final pass those that are pending.
	Overtaking bool
	// Echo adds to the output what a top level answers to each phrase.
	Echo bool
	// From, unless it is nowhere, is the phrase whose first state is state 0.
	// Those before it run without taking steps.
	From analysis.Span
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
	// State shows the whole machine, as a trace does.
	State() State

	Debuggee
}

// A Moment is a place in a run at which an observed machine can stop: before a
// step, or at an event between two steps, such as a thread's suspending.
// Moments count from 1, and are the same in every replay of the run.
type Moment int64

// A Goal says where an observed machine is to stop, besides at breakpoints.
// The zero Goal runs to the end.
type Goal struct {
	// Step, if not 0, stops the machine when it has taken that many steps in all.
	Step int64
	// Moment, if not 0, stops it at that moment, for whatever reason that has.
	Moment Moment
	// At, unless it is nil, is asked once before each step whether to stop. It
	// may look at the machine.
	At func(Point) bool
	// Suspensions stops it whenever a thread suspends, and Raises whenever an
	// exception that has a handler is raised.
	Suspensions, Raises bool
	// Watches stop it at the first moment after one of them has changed.
	Watches []Place
	// Replay says that an earlier run got further within its memory, so that
	// the limit does not apply.
	Replay bool
}

// A Point says where a machine is.
type Point struct {
	Moment Moment
	// Step counts the steps taken.
	Step int64
	// Thread is the thread concerned, or else the one that takes the next step.
	Thread int
	// Depth counts the student's calls that the thread is in, last calls included.
	Depth int
	// Next is the kind of the step that comes next, and Site its index in Sites.
	Next StepKind
	Site int
	// Again says that the thread has been before this step already, and had to wait.
	Again bool
}

// A StepKind says what a step means to someone who reads the source.
type StepKind uint8

// The kinds of step.
const (
	// NoStep is the kind at an event.
	NoStep StepKind = iota
	// Silent steps only arrange the machine, or belong to the library.
	Silent
	// Action steps carry out a part of a source statement.
	Action
	// Statement steps begin a source statement.
	Statement
)

// A Reason says why Run returned.
type Reason int

// The reasons.
const (
	// Yielded gives the caller a turn. Nothing has happened.
	Yielded Reason = iota
	// Sleeping means that all threads are idle until Stop.Duration has passed.
	// The machine's own clock has already moved on.
	Sleeping
	// Reached means that the goal is reached, before a step.
	Reached
	// Breakpoint means that the next step has a breakpoint. The goal may be reached too.
	Breakpoint
	// Suspended means that a thread has begun to wait. That is not a step.
	Suspended
	// Raised means that an exception is about to leave for its handler.
	Raised
	// Uncaught means that an exception found no handler. Its thread still has
	// its stack to be looked at, and ends with the next Run.
	Uncaught
	// Idle means that a top level has nothing to do until it is fed.
	Idle
	// Finished means that the program is over. Stop.Status is its exit status.
	Finished
	// Blocked means that the program can never go on, though it is not over.
	Blocked
	// Limited means that the program ran out of memory.
	Limited
)

// Final reports whether Run can do no more, unless the machine is given more to do.
func (r Reason) Final() bool { return r == Idle || r == Finished || r == Blocked || r == Limited }

// A Stop is what Run reports.
type Stop struct {
	Reason Reason
	Point
	// Span is the statement concerned, or else the one that comes next.
	Span analysis.Span
	// Duration is set for Sleeping.
	Duration time.Duration
	// Status is 1 if an exception went uncaught, unless the program chose its own.
	Status int
	// Diagnostics explain Raised, Uncaught, Blocked and Limited.
	Diagnostics []analysis.Diagnostic
	// RaisedIn is, for Uncaught, the step that first raised the exception.
	RaisedIn int64
	// Changes has the goal's watches that have changed since the moment before.
	Changes []Change
}

// A Change is a watched place's getting a value.
type Change struct {
	Place Place
	// Value is the new value, as one short line.
	Value string
	// Thread and Span are those of the step that did it.
	Thread int
	Span   analysis.Span
}
