// Package debugger is what the keys of a debugger mean, on any machine: where a
// step ends, which breakpoint stops it, and what is said about that. It knows
// neither a language nor the protocol.
//
// A move is a method that returns a [Halt]. It runs on the caller's goroutine,
// and gives the [Editor] a turn every few milliseconds.
package debugger

import (
	"cmp"
	"errors"
	"fmt"
	"time"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/dap/internal/history"
	"github.com/notional-machines/notional/internal/exit"
	"github.com/notional-machines/notional/interp"
)

// An Editor is the user's side of a debugger.
type Editor interface {
	// Attend is as in a [history.Witness].
	Attend(wait time.Duration) bool
	// Say prints a line of the debugger's own. The span may be nowhere.
	Say(text string, about analysis.Span)
	// Report prints a diagnostic of the run.
	Report(diagnostic analysis.Diagnostic)
	// Placed says that a breakpoint has moved, or has found or lost its statement.
	Placed(breakpoint *Breakpoint)
}

// Config is a program, and how to run it.
type Config struct {
	Language interp.Language
	// Program is nil for a top level.
	Program analysis.Program
	// Options has the real host. In plain mode nothing stops the program.
	Options     interp.Options
	Breakpoints *Breakpoints
	// Places are those of an earlier run of the same program that may be watched.
	Places []interp.Place
	Editor Editor
}

// A Debugger is one run of a program.
type Debugger struct {
	Config
	history *history.History
	files   *snapshot
	// ByRule says that the ordinary steps are the machine's, and not statements.
	ByRule bool

	armed arming
	// countedAt is the moment for which the breakpoints' counts of hits are right.
	countedAt interp.Moment
	// announced is the moment of the last halt for a change that was still to come.
	announced interp.Moment
	// explained is the moment of the last end that has been reported.
	explained interp.Moment
	// trail has the latest steps by statement, so that each can be taken back exactly.
	trail []footprint
}

// New returns a debugger whose first move is Start.
func New(config Config) *Debugger {
	d := &Debugger{Config: config}
	options := config.Options
	d.files = &snapshot{Files: options.Files, opened: map[string]opened{}}
	options.Files = d.files
	d.history = history.New(func(host interp.Host) interp.Machine {
		options.Host = host
		if config.Program == nil {
			return config.Language.(interp.Interactive).StartTopLevel(options)
		}
		return config.Language.Start(config.Program, options)
	}, config.Options.Host, witness{config.Editor}, cmp.Or(options.MaxMemory, interp.DefaultMaxMemory))
	d.Breakpoints.begin()
	for _, place := range config.Places {
		d.history.Track(place)
		d.Present().Track(place)
	}
	d.arm(d.Present())
	return d
}

// A snapshot gives every replay the files that the run first got.
type snapshot struct {
	analysis.Files
	opened map[string]opened
}

type opened struct {
	file *analysis.File
	err  error
}

func (s *snapshot) Open(path string) (*analysis.File, error) {
	o, known := s.opened[path]
	if !known {
		o.file, o.err = s.Files.Open(path)
		s.opened[path] = o
	}
	return o.file, o.err
}

type witness struct{ Editor }

func (w witness) Happened(stop interp.Stop) {
	if stop.Reason == interp.Uncaught {
		w.Report(stop.Diagnostics[0])
	}
}

// Present is the machine that the user looks at. A move may replace it.
func (d *Debugger) Present() *history.Replica { return d.history.Present }

// Furthest is the number of steps that the run is known to take, at least.
func (d *Debugger) Furthest() int64 { return d.history.Furthest() }

// Changes is as in a [history.History].
func (d *Debugger) Changes() []interp.Item { return d.history.Changes() }

// Tend is as in a [history.History].
func (d *Debugger) Tend() bool { return d.history.Tend() }

// Crowded is as in a [history.History].
func (d *Debugger) Crowded() bool { return d.history.Crowded() }

// Watch returns the place of an item of the present, ready to be watched.
func (d *Debugger) Watch(item interp.Item) (interp.Place, error) {
	if item.Place == nil {
		return interp.Place{}, fmt.Errorf("%s is a value that no variable or cell holds", item.Name)
	}
	place := item.Place()
	d.history.Track(place)
	return place, nil
}

// A Cause says why a move has ended, in the protocol's words.
type Cause string

// The causes.
const (
	Entry         Cause = "entry"
	Stepped       Cause = "step"
	Went          Cause = "goto"
	Paused        Cause = "pause"
	LineHit       Cause = "breakpoint"
	ProcedureHit  Cause = "function breakpoint"
	DataHit       Cause = "data breakpoint"
	ExceptionHit  Cause = "exception"
	SuspensionHit Cause = "suspension"
	// Rested means that a top level has nothing to do until it is fed.
	Rested Cause = "rested"
	// Ended means that the program is over, and there is nothing to look at.
	Ended Cause = "ended"
)

// A Halt is the end of a move.
type Halt struct {
	Cause Cause
	// Thread is the one to look at. It has terminated only if all have.
	Thread int
	// Remark, unless it is empty, is what there is to say besides the cause.
	Remark string
	Hits   []*Breakpoint
	// Fault explains an ExceptionHit.
	Fault analysis.Diagnostic
	// Status is the exit status, at Ended.
	Status exit.Status
}

// Start goes to step 0, and unless it is to stop there, continues.
func (d *Debugger) Start(stopOnEntry bool) Halt {
	if stopOnEntry && d.Options.Mode != interp.Plain {
		return d.Go(0, Entry)
	}
	return d.Resume()
}

// Resume is Continue, for a plain machine too.
func (d *Debugger) Resume() Halt {
	if d.Options.Mode != interp.Plain {
		return d.Continue()
	}
	r := d.Present()
	if err := r.Travel(func() interp.Goal { return interp.Goal{} }, r.Over); err != nil {
		return Halt{Cause: Paused}
	}
	d.explainEnd()
	return d.end()
}

// Stay is the move that halts where the present is.
func (d *Debugger) Stay(cause Cause) Halt { return d.arrive(Halt{Cause: cause}, nil) }

// Go goes to the state after a number of steps, whatever is on the way.
func (d *Debugger) Go(step int64, cause Cause) Halt {
	err := d.history.GoToStep(step)
	if now := d.Present().Stop; err == nil && now.Step < step {
		return d.arrive(Halt{Cause: cause, Remark: fmt.Sprintf("The program takes only %d steps", now.Step)}, nil)
	}
	return d.arrive(Halt{Cause: cause}, err)
}

// arrive completes the halt of a move, or replaces it if there has been an error.
func (d *Debugger) arrive(halt Halt, err error) Halt {
	r := d.Present()
	switch reason := r.Stop.Reason; {
	case errors.Is(err, history.ErrInterrupted):
		halt = Halt{Cause: Paused}
	case err != nil:
		halt = Halt{Cause: Stepped, Remark: err.Error()}
	case halt.Cause == DataHit:
	case reason == interp.Blocked || reason == interp.Limited:
		halt.Cause, halt.Fault = ExceptionHit, d.explainEnd()
	case reason == interp.Uncaught || reason == interp.Raised:
		halt.Cause, halt.Fault = ExceptionHit, d.explainException()
	case reason == interp.Finished && halt.Remark == "":
		halt.Remark = "The program has finished"
	}
	if halt.Remark != "" && halt.Cause != Stepped || err != nil && halt.Cause != Paused {
		d.Editor.Say(halt.Remark+".", r.Stop.Span)
	}
	if halt.Thread = r.Stop.Thread; halt.Thread == 0 {
		_, halt.Thread = r.LastStep()
		if threads := r.Threads(); threads.Len > 0 && r.Thread(halt.Thread).Status == interp.Terminated {
			halt.Thread = threads.Slice(0, 1)[0].ID
		}
	}
	halt.Thread = max(halt.Thread, 1)
	d.arm(r)
	return halt
}

func (d *Debugger) end() Halt {
	stop := d.Present().Stop
	halt := Halt{Cause: Ended, Status: exit.Of(stop)}
	switch {
	case stop.Reason == interp.Idle:
		halt.Cause = Rested
	case stop.Reason == interp.Finished && d.Options.Mode != interp.Plain:
		d.explainLeftovers()
	}
	return halt
}
