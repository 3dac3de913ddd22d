package debugger

// This file has the breakpoints as the user has set them. They outlive a run.

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/lazy"
	"github.com/notional-machines/notional/interp"
)

// A Request is what the user asks of a breakpoint. It has one of Path, Procedure and Place.
type Request struct {
	Path string
	// Translated says that the path is that of a translation.
	Translated bool
	// Line and Column count from 1, in UTF-16 units. Column is 0 for the whole line.
	Line, Column int
	Procedure    string
	Place        interp.Place

	Condition, HitCondition, LogMessage string
}

// A Breakpoint is a request with what has come of it.
type Breakpoint struct {
	ID int
	Request
	// Span is the statement that it stops at.
	Span analysis.Span
	// Problem, unless it is empty, says why it stops nowhere.
	Problem string

	// accepts, unless it is nil, says which hits stop. They are counted from the
	// moment since, at which the breakpoint was set.
	accepts func(hit int) bool
	hits    int
	since   interp.Moment
	logged  interp.Moment // the last moment that it has logged
	invalid bool
}

// Breakpoints are all that can stop a program.
type Breakpoints struct {
	// Uncaught, Raises and Suspensions stop at those events.
	Uncaught, Raises, Suspensions bool

	inFiles          map[string][]*Breakpoint
	procedures, data []*Breakpoint
	lastID           int
	// version changes with the breakpoints.
	version int
}

// NewBreakpoints returns those that a client gets if it sets none.
func NewBreakpoints() *Breakpoints {
	return &Breakpoints{Uncaught: true, inFiles: map[string][]*Breakpoint{}}
}

// SetInFile replaces the breakpoints of a file, at a moment.
func (s *Breakpoints) SetInFile(path string, requests []Request, now interp.Moment) []*Breakpoint {
	for other := range s.inFiles {
		if SamePath(path, other) {
			path = other
		}
	}
	s.inFiles[path] = s.replace(s.inFiles[path], requests, now)
	return s.inFiles[path]
}

// SetProcedures replaces the breakpoints on procedures.
func (s *Breakpoints) SetProcedures(requests []Request, now interp.Moment) []*Breakpoint {
	s.procedures = s.replace(s.procedures, requests, now)
	return s.procedures
}

// SetData replaces the breakpoints on places.
func (s *Breakpoints) SetData(requests []Request, now interp.Moment) []*Breakpoint {
	s.data = s.replace(s.data, requests, now)
	for _, b := range s.data {
		if b.Place.Key == nil {
			b.Problem, b.invalid = lostPlace, true
		} else if !b.invalid {
			b.Problem = ""
		}
	}
	return s.data
}

const lostPlace = "This is about a variable of another run"

// LoseData is for a program that has changed, in which the places mean nothing.
func (s *Breakpoints) LoseData(lost func(*Breakpoint)) {
	for _, b := range s.data {
		b.Problem = lostPlace
		lost(b)
	}
	s.data = nil
}

// replace keeps the breakpoints that are asked for again, with their counts.
func (s *Breakpoints) replace(old []*Breakpoint, requests []Request, now interp.Moment) []*Breakpoint {
	s.version++
	kept := map[Request]*Breakpoint{}
	for _, b := range old {
		kept[b.Request] = b
	}
	breakpoints := make([]*Breakpoint, len(requests))
	for i, request := range requests {
		if breakpoints[i] = kept[request]; breakpoints[i] != nil {
			delete(kept, request)
			continue
		}
		s.lastID++
		b := &Breakpoint{ID: s.lastID, Request: request, since: now, Problem: "The program has not been launched yet"}
		var err error
		if b.accepts, err = parseHitCondition(request.HitCondition); err != nil {
			b.Problem, b.invalid = err.Error(), true
		}
		breakpoints[i] = b
	}
	return breakpoints
}

func (s *Breakpoints) all() []*Breakpoint {
	all := slices.Concat(s.procedures, s.data)
	for _, inFile := range s.inFiles {
		all = append(all, inFile...)
	}
	slices.SortFunc(all, func(a, b *Breakpoint) int { return a.ID - b.ID })
	return slices.DeleteFunc(all, func(b *Breakpoint) bool { return b.invalid })
}

// begin is for a new run.
func (s *Breakpoints) begin() {
	for _, b := range s.all() {
		b.hits, b.since, b.logged = 0, 0, 0
	}
}

// resetCounts forgets all hits, and reports whether any breakpoint counts those before now.
func (s *Breakpoints) resetCounts(now interp.Moment) (counting bool) {
	for _, b := range s.all() {
		b.hits, b.since = 0, min(b.since, now)
		counting = counting || b.accepts != nil && b.since < now
	}
	return counting
}

var hitCondition = lazy.Regexp(`^\s*(|=|==|>|>=|<|<=|=<|%)\s*([0-9]{1,15})\s*$`)

func parseHitCondition(text string) (accepts func(hit int) bool, err error) {
	if text == "" {
		return nil, nil
	}
	parts := hitCondition().FindStringSubmatch(text)
	if parts == nil {
		return nil, fmt.Errorf("%q is not a hit count: write 3 for the third hit, >=3, <3, or %%3 for every third", text)
	}
	n, _ := strconv.Atoi(parts[2])
	return func(hit int) bool {
		switch parts[1] {
		case ">":
			return hit > n
		case ">=":
			return hit >= n
		case "<":
			return hit < n
		case "<=", "=<":
			return hit <= n
		case "%":
			return n > 0 && hit%n == 0
		}
		return hit == n
	}, nil
}
