package debugger

// This file decides whether a stop of the machine is one for the user.

import (
	"fmt"
	"strings"

	"github.com/notional-machines/notional/dap/internal/history"
	"github.com/notional-machines/notional/interp"
)

// A finding is a moment to halt at, with the reason.
type finding struct {
	interp.Point
	halt Halt
}

// changeAt is the finding for a change, which is at the moment before it is seen.
func changeAt(stop interp.Stop, change interp.Change) finding {
	remark := fmt.Sprintf("This binds %s to %s", change.Place.Name, change.Value)
	if change.Place.Mutable {
		remark = fmt.Sprintf("This puts %s in %s", change.Value, change.Place.Name)
	}
	if change.Span.File == nil {
		remark = "The console" + strings.TrimPrefix(remark, "This")
	}
	return finding{interp.Point{Moment: stop.Moment - 1, Step: max(stop.Step-1, 0)}, Halt{Cause: DataHit, Remark: remark}}
}

// visit halts at a finding.
func (d *Debugger) visit(f finding) Halt {
	var err error
	if d.Present().Stop.Moment != f.Moment {
		err = d.history.GoTo(f.Point)
	}
	if f.halt.Cause == DataHit {
		d.announced = f.Moment
	}
	return d.arrive(f.halt, err)
}

// examine returns the findings at a replica's stop, the earliest first. It
// counts hits, and if asked to, prints the messages of log points.
func (d *Debugger) examine(r *history.Replica, logging bool) (findings []finding) {
	stop := r.Stop
	for _, change := range stop.Changes {
		f := changeAt(stop, change)
		for _, b := range d.Breakpoints.data {
			if b.Place == change.Place && d.stops(b, r, change.Thread, &f, logging) {
				findings = append(findings, f)
			}
		}
	}
	f := finding{Point: stop.Point}
	switch filters := d.Breakpoints; {
	case stop.Reason == interp.Breakpoint:
		if r.Sites()[stop.Site].Pauses {
			f.halt.Cause = LineHit
		}
		for _, b := range d.armed.bySite[stop.Site] {
			if d.stops(b, r, stop.Thread, &f, logging) {
				if f.halt.Cause = LineHit; b.Path == "" {
					f.halt.Cause = ProcedureHit
				}
			}
		}
	case stop.Reason == interp.Uncaught && (filters.Uncaught || filters.Raises), stop.Reason == interp.Raised && filters.Raises:
		f.halt.Cause = ExceptionHit
	case stop.Reason == interp.Suspended && filters.Suspensions:
		t := r.Thread(stop.Thread)
		f.halt = Halt{Cause: SuspensionHit, Remark: fmt.Sprintf("Thread %d waits for %s", t.ID, t.Awaited())}
	}
	if f.halt.Cause != "" {
		findings = append(findings, f)
	}
	return findings
}

// stops reports whether a breakpoint that has been met stops, and if so adds it
// to the finding. One whose condition cannot be evaluated does stop.
func (d *Debugger) stops(b *Breakpoint, r *history.Replica, thread int, f *finding, logging bool) bool {
	if strings.TrimSpace(b.Condition) != "" {
		holds, err := r.Innermost(thread).Test(b.Condition)
		if err != nil {
			f.halt.Remark, f.halt.Hits = fmt.Sprintf("The breakpoint's condition %s has no answer: %v", b.Condition, err), append(f.halt.Hits, b)
			return true
		}
		if !holds {
			return false
		}
	}
	if b.accepts != nil {
		if r.Stop.Moment <= b.since {
			return false
		}
		if b.hits++; !b.accepts(b.hits) {
			return false
		}
	}
	if b.LogMessage == "" {
		f.halt.Hits = append(f.halt.Hits, b)
		return true
	}
	if logging && r.Stop.Moment > b.logged {
		b.logged = r.Stop.Moment
		d.Editor.Say(interpolate(b.LogMessage, r.Innermost(thread)), b.Span)
	}
	return false
}

// recount makes the counts of hits right for the present, after a move that did not count.
func (d *Debugger) recount() error {
	now := d.Present().Stop.Moment
	if d.countedAt == now || !d.Breakpoints.resetCounts(now) {
		return nil
	}
	d.countedAt = -1
	return d.history.Scan(history.Search{
		Goal: func(r *history.Replica) interp.Goal { return d.goal(r, interp.Goal{}) },
		Look: func(r *history.Replica) bool {
			d.examine(r, false)
			return false
		},
	})
}

// interpolate replaces each {expression} of a message with its value. In a
// language that has braces of its own, they may be part of the expression.
func interpolate(message string, frame interp.Frame) string {
	var b strings.Builder
	depth, start := 0, 0
	for i, r := range message {
		switch {
		case r == '{':
			if depth++; depth == 1 {
				start = i
			}
		case depth == 0:
			b.WriteRune(r)
		case r == '}':
			if depth--; depth == 0 {
				b.WriteString(valueOf(message[start:i+1], frame))
			}
		}
	}
	if depth > 0 {
		b.WriteString(message[start:])
	}
	return b.String()
}

func valueOf(braced string, frame interp.Frame) string {
	inner := braced[1 : len(braced)-1]
	item, err := frame.Evaluate(inner)
	if err != nil && strings.Contains(inner, " ") {
		if whole, wholeErr := frame.Evaluate(braced); wholeErr == nil {
			return whole.Value
		}
	}
	if err != nil {
		return "<" + err.Error() + ">"
	}
	return item.Value
}
