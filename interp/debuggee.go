package interp

import "github.com/notional-machines/notional/analysis"

// A Debuggee is what a debugger needs of an observed machine, besides Run. It
// has no way back: a debugger gets to the past by replaying the run.
//
// Choose and a frame's Execute change the course of the run, and each takes up
// one moment. Nothing else here does.
type Debuggee interface {
	// Sites lists the steps of the code that is loaded. The list only grows, and
	// Run returns before the first step of code that is new.
	Sites() []Site
	// SetBreakpoints replaces the breakpoints, which are indices in Sites.
	SetBreakpoints(sites []int)

	// LastStep returns the rule of the last step and the thread that took it.
	LastStep() (rule string, thread int)
	// NextRule names the rule that a machine is about to try, if it is before a step.
	NextRule() string

	// Threads lists the threads that have not terminated, oldest first.
	Threads() List[Thread]
	// Thread returns one thread. One that never was counts as terminated.
	Thread(id int) Thread
	// Waits explains at most limit of the threads that wait for a variable.
	Waits(limit int) []Wait
	// Choose makes a runnable thread take the next step.
	Choose(thread int)

	// Frames returns a thread's call stack, the innermost frame first.
	Frames(thread int) List[Frame]
	// Innermost returns the innermost frame of the student's code, however deep
	// the stack is. For a terminated thread, it gives the top level.
	Innermost(thread int) Frame
	// Exception returns, at Raised or Uncaught, the exception and any variables
	// whose values have caused it.
	Exception() (exception Item, causes []Item)
	// Summary is State for what is still reachable, with at most limit rows and
	// limit stack entries. It also reports whether that is all.
	Summary(limit int) (state State, whole bool)

	// Track lets a machine that has not run yet watch a place of another run.
	Track(place Place)
	// Mark remembers enough for Changes to tell what the next step does.
	Mark()
	// Changes lists what the last step made, bound or assigned. It is known only
	// if Mark was called before that step.
	Changes() (changes []Item, known bool)
}

// A Framed is a [Machine] whose environment is a chain of frames that steps change.
type Framed interface {
	// ChangedEnvironment reports whether the last step made a frame or assigned
	// something, in the student's code.
	ChangedEnvironment() bool
}

// A Site is a step of the program's code.
type Site struct {
	Kind StepKind
	// Span is the source statement that the step begins, or else its phrase.
	Span analysis.Span
	// Piece is the part of its file that was fed with it, if it is a top level's.
	Piece analysis.Span
	// BeginsLine marks a statement that is not on the line of the one before it.
	BeginsLine bool
	// Pauses marks a statement by which the program itself asks a debugger to stop.
	Pauses bool
	// Procedures has the names of the procedures whose first statement this is.
	Procedures []string
	// Translated, unless it is nil, gives the step's own statement in the translation.
	Translated func() analysis.Span
}
