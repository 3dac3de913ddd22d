package dap

// This file has the requests that set breakpoints.

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"

	"github.com/google/go-dap"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/dap/internal/debugger"
	"github.com/notional-machines/notional/interp"
)

func (s *session) now() interp.Moment {
	if s.debugger == nil {
		return 0
	}
	return s.debugger.Present().Stop.Moment
}

func (s *session) setBreakpoints(a dap.SetBreakpointsArguments) (any, error) {
	if a.Breakpoints == nil {
		for _, line := range a.Lines {
			a.Breakpoints = append(a.Breakpoints, dap.SourceBreakpoint{Line: line})
		}
	}
	path, translated := s.pathIn(a.Source)
	requests := make([]debugger.Request, len(a.Breakpoints))
	for i, b := range a.Breakpoints {
		requests[i] = debugger.Request{
			Path: path, Translated: translated, Line: b.Line + s.lineShift(),
			Condition: b.Condition, HitCondition: b.HitCondition, LogMessage: b.LogMessage,
		}
		if b.Column != 0 {
			requests[i].Column = b.Column + s.columnShift()
		}
	}
	return s.placeAll(s.breakpoints.SetInFile(path, requests, s.now()), path), nil
}

func (s *session) setFunctionBreakpoints(a dap.SetFunctionBreakpointsArguments) (any, error) {
	requests := make([]debugger.Request, len(a.Breakpoints))
	for i, b := range a.Breakpoints {
		requests[i] = debugger.Request{Procedure: b.Name, Condition: b.Condition, HitCondition: b.HitCondition}
	}
	return s.placeAll(s.breakpoints.SetProcedures(requests, s.now()), ""), nil
}

func (s *session) setDataBreakpoints(a dap.SetDataBreakpointsArguments) (any, error) {
	requests := make([]debugger.Request, len(a.Breakpoints))
	for i, b := range a.Breakpoints {
		requests[i] = debugger.Request{Place: s.places[b.DataId], Condition: b.Condition, HitCondition: b.HitCondition}
	}
	return s.placeAll(s.breakpoints.SetData(requests, s.now()), ""), nil
}

func (s *session) placeAll(breakpoints []*debugger.Breakpoint, path string) dap.SetBreakpointsResponseBody {
	body := dap.SetBreakpointsResponseBody{Breakpoints: make([]dap.Breakpoint, len(breakpoints))}
	if len(breakpoints) > 0 {
		if sites, known := s.sitesFor(path); known {
			debugger.Place(breakpoints, sites, func(*debugger.Breakpoint) {})
		}
	}
	for i, b := range breakpoints {
		body.Breakpoints[i] = s.breakpoint(b)
	}
	return body
}

// sitesFor gives the steps of the program. Before a launch it gives those of a
// file as it would be run by itself, since not every client heeds later news.
func (s *session) sitesFor(path string) (sites []interp.Site, known bool) {
	if s.debugger != nil {
		return s.debugger.Present().Sites(), !s.launched.NoDebug
	}
	file, err := analysis.Disk{}.Open(path)
	if err != nil {
		return nil, false
	}
	language, err := s.languageOf(path, "")
	if err != nil {
		return nil, false
	}
	options := interp.Options{Mode: interp.Observed, Files: analysis.Disk{}}
	return language.Start(language.Analyze(file, analysis.Disk{}), options).Sites(), true
}

func (s *session) breakpoint(b *debugger.Breakpoint) dap.Breakpoint {
	answer := dap.Breakpoint{Id: b.ID, Verified: b.Problem == "", Message: b.Problem}
	switch p := s.place(b.Span, b.Translated); {
	case s.launched.NoDebug:
		answer.Verified, answer.Message = false, "The program runs without debugging"
	case answer.Verified && p != nil:
		answer.Source, answer.Line = p.Source, p.Line
		// A column would make a client show the breakpoint as one inside the line.
		if b.Column != 0 {
			answer.Column = p.Column
		}
	case b.Line != 0:
		answer.Line = b.Line - s.lineShift()
	}
	return answer
}

// Placed tells the client of a breakpoint's new place.
func (s *session) Placed(b *debugger.Breakpoint) {
	s.emit("breakpoint", dap.BreakpointEventBody{Reason: "changed", Breakpoint: s.breakpoint(b)})
}

func (s *session) setExceptionBreakpoints(a dap.SetExceptionBreakpointsArguments) (any, error) {
	for _, option := range a.FilterOptions {
		a.Filters = append(a.Filters, option.FilterId)
	}
	s.breakpoints.Uncaught = slices.Contains(a.Filters, filterUncaught)
	s.breakpoints.Raises = slices.Contains(a.Filters, filterRaised)
	s.breakpoints.Suspensions = slices.Contains(a.Filters, filterSuspension)
	return nil, nil
}

func (s *session) breakpointLocations(a dap.BreakpointLocationsArguments) (any, error) {
	path, translated := s.pathIn(a.Source)
	sites, _ := s.sitesFor(path)
	locations := []dap.BreakpointLocation{}
	for _, spot := range debugger.SpotsIn(sites, path, translated) {
		if line := spot.Span.Line() - s.lineShift(); a.Line <= line && line <= max(a.Line, a.EndLine) {
			p := s.place(spot.Span, translated)
			before, after := line == a.Line && p.Column < a.Column, a.EndColumn != 0 && line == max(a.Line, a.EndLine) && p.Column > a.EndColumn
			if !before && !after {
				locations = append(locations, dap.BreakpointLocation{Line: p.Line, Column: p.Column})
			}
		}
	}
	return dap.BreakpointLocationsResponseBody{Breakpoints: slices.Compact(locations)}, nil
}

func (s *session) dataBreakpointInfo(a dap.DataBreakpointInfoArguments) (any, error) {
	item, err := s.itemNamed(a.VariablesReference, a.FrameId, a.Name)
	var place interp.Place
	if err == nil {
		place, err = s.debugger.Watch(item)
	}
	if err != nil {
		return dap.DataBreakpointInfoResponseBody{Description: err.Error()}, nil
	}
	// An id from an earlier session must not mean something else in this one.
	id := strconv.FormatUint(rand.Uint64(), 36)
	for known, other := range s.places {
		if other == place {
			id = known
		}
	}
	s.places[id] = place
	body := dap.DataBreakpointInfoResponseBody{DataId: id, Description: fmt.Sprintf("%s is bound", place.Name), AccessTypes: []dap.DataBreakpointAccessType{"write"}}
	if place.Mutable {
		body.Description = fmt.Sprintf("%s is assigned", place.Name)
	}
	return body, nil
}
