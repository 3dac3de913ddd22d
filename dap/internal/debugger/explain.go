package debugger

// This file explains what has gone wrong: where the values of a failure came
// from, and who waits for whom in a program that is blocked.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/dap/internal/history"
	"github.com/notional-machines/notional/interp"
)

const (
	// maxWaits is the most waiting threads that are explained.
	maxWaits = 20
	// longestInquiry is the most moments that are replayed, unasked, to explain an exception.
	longestInquiry = 50_000_000
)

func onLine(span analysis.Span) string {
	if span.File == nil {
		return ""
	}
	return fmt.Sprintf(" on line %d", span.Line())
}

// explainException adds to an exception's diagnostic where its causes were bound.
func (d *Debugger) explainException() analysis.Diagnostic {
	r := d.Present()
	fault := r.Stop.Diagnostics[0]
	if first := r.Stop.RaisedIn; r.Stop.Reason == interp.Uncaught && first < r.Stop.Step {
		message := fmt.Sprintf("the exception has been passed on: go to step %d for the stack as it was when it was raised", first-1)
		fault.Notes = append(slices.Clip(fault.Notes), analysis.Note{Message: message})
		d.Editor.Say(message+".", fault.Span)
	}
	_, causes := r.Exception()
	if len(causes) == 0 || r.Stop.Moment > longestInquiry {
		return fault
	}
	var goal interp.Goal
	for _, cause := range causes {
		if place, err := d.Watch(cause); err == nil {
			goal.Watches = append(goal.Watches, place)
		}
	}
	var notes []analysis.Note
	_ = d.history.Scan(history.Search{ // an inquiry that is broken off says what it has
		Goal: func(*history.Replica) interp.Goal { return goal },
		Look: func(r *history.Replica) bool {
			for _, c := range r.Stop.Changes {
				message := fmt.Sprintf("%s was bound to %s%s, in step %d by thread %d", c.Place.Name, c.Value, onLine(c.Span), r.Stop.Step, c.Thread)
				if c.Span.File == nil {
					message = fmt.Sprintf("%s was bound to %s in the console, in step %d", c.Place.Name, c.Value, r.Stop.Step)
				}
				notes = append(notes, analysis.Note{Span: c.Span, Message: message})
				d.Editor.Say(message+".", c.Span)
			}
			return len(notes) == len(goal.Watches)
		},
	})
	fault.Notes = append(notes, fault.Notes...)
	return fault
}

// explainEnd reports why the program cannot go on, if there is a reason, and returns the first.
func (d *Debugger) explainEnd() analysis.Diagnostic {
	stop := d.Present().Stop
	if len(stop.Diagnostics) == 0 {
		return analysis.Diagnostic{}
	}
	faults := slices.Clone(stop.Diagnostics)
	if stop.Reason == interp.Blocked && d.Options.Mode != interp.Plain {
		notes, _ := d.explainWaits()
		faults[0].Notes = slices.Concat(faults[0].Notes, notes)
	}
	if d.explained != stop.Moment || stop.Moment == 0 {
		d.explained = stop.Moment
		for _, fault := range faults {
			d.Editor.Report(fault)
		}
	}
	return faults[0]
}

// explainLeftovers tells of a deadlock among the threads that a finished program leaves.
func (d *Debugger) explainLeftovers() {
	if notes, cyclic := d.explainWaits(); cyclic {
		d.Editor.Report(analysis.Diagnostic{
			Span: notes[0].Span, Severity: analysis.Warning, Code: "deadlock", Notes: notes,
			Message: "the program has finished, but some of its threads wait for each other",
		})
	}
}

// explainWaits has a note for each thread that waits, and then one for each cycle.
func (d *Debugger) explainWaits() (notes []analysis.Note, cyclic bool) {
	r := d.Present()
	waits, helpers := r.Waits(maxWaits), map[int]int{}
	for _, w := range waits {
		helpers[w.ID] = w.Helper
		message := fmt.Sprintf("thread %d waits for %s%s", w.ID, w.Awaited(), onLine(w.Span))
		switch {
		case w.Holds:
			message += fmt.Sprintf("; thread %d has taken it%s", w.Helper, onLine(w.Help))
		case w.Helper == w.ID:
			message += "; it would bind that itself, but only later," + onLine(w.Help)
		case w.Helper != 0:
			message += fmt.Sprintf("; thread %d may bind that%s, but waits too", w.Helper, onLine(w.Help))
		}
		notes = append(notes, analysis.Note{Span: w.Span, Message: message})
	}
	if more := r.Threads().Len - len(waits); more > 0 && len(waits) == maxWaits {
		notes = append(notes, analysis.Note{Message: fmt.Sprintf("%d more threads wait", more)})
	}
	for _, w := range waits {
		if cycle := cycleFrom(w.ID, helpers); len(cycle) > 1 {
			var b strings.Builder
			for _, id := range cycle[1:] {
				fmt.Fprintf(&b, "waits for thread %d, which ", id)
			}
			notes = append(notes, analysis.Note{Message: fmt.Sprintf("this is a deadlock: thread %d %swaits for thread %d", w.ID, &b, w.ID)})
			cyclic = true
		}
	}
	return notes, cyclic
}

// cycleFrom returns the cycle of helpers whose oldest thread is first, or nil.
func cycleFrom(first int, helpers map[int]int) []int {
	cycle := []int{first}
	for next := helpers[first]; next != first; next = helpers[next] {
		if next < first || slices.Contains(cycle, next) {
			return nil
		}
		cycle = append(cycle, next)
	}
	return cycle
}
