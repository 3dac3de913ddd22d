package dap

// This file shows threads, call stacks and exceptions.

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/google/go-dap"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/dap/internal/debugger"
	"github.com/notional-machines/notional/interp"
)

// The most threads and frames in one response.
const (
	maxThreads = 1000
	maxFrames  = 2000
)

func (s *session) liveThreads() interp.List[interp.Thread] {
	if s.debugger == nil || s.phase == over || s.launched.NoDebug {
		return interp.List[interp.Thread]{}
	}
	return s.debugger.Present().Threads()
}

// threads always lists the thread that has stopped, and never none.
func (s *session) threads(struct{}) (any, error) {
	all := s.liveThreads()
	shown := all.Page(0, maxThreads)
	if s.phase == stopped && !slices.ContainsFunc(shown, func(t interp.Thread) bool { return t.ID == s.halt.Thread }) {
		shown = append(shown[:min(len(shown), maxThreads-1)], s.debugger.Present().Thread(s.halt.Thread))
	}
	threads := make([]dap.Thread, len(shown))
	for i, t := range shown {
		threads[i] = dap.Thread{Id: t.ID, Name: threadName(t)}
	}
	switch last := len(threads) - 1; {
	case last < 0:
		threads = append(threads, dap.Thread{Id: 1, Name: "Thread 1"})
	case all.Len > len(threads):
		threads[last].Name += fmt.Sprintf(" (%d more threads are not listed)", all.Len-len(threads))
	}
	return dap.ThreadsResponseBody{Threads: threads}, nil
}

func threadName(t interp.Thread) string {
	name := fmt.Sprintf("Thread %d", t.ID)
	if t.Origin.File != nil {
		name += fmt.Sprintf(" (line %d)", t.Origin.Line())
	}
	if t.Awaits != "" {
		return name + ": waits for " + t.Awaited()
	}
	return name + ": " + string(t.Status)
}

type pageArguments struct {
	Start int `json:"start"`
	Count int `json:"count"`
}

type threadDetails struct {
	dap.Thread
	Status interp.Status `json:"status"`
	Awaits string        `json:"awaits,omitempty"`
	Origin *place        `json:"origin,omitempty"`
}

func (s *session) threadPage(a pageArguments) (any, error) {
	all, threads := s.liveThreads(), []threadDetails{}
	for _, t := range all.Page(a.Start, min(cmp.Or(a.Count, maxThreads), maxThreads)) {
		threads = append(threads, threadDetails{dap.Thread{Id: t.ID, Name: threadName(t)}, t.Status, t.Awaits, s.place(t.Origin, false)})
	}
	return map[string]any{"total": all.Len, "threads": threads}, nil
}

func (s *session) stackTrace(a dap.StackTraceArguments) (any, error) {
	m := s.debugger.Present()
	frames, innermost, at := m.Frames(a.ThreadId), m.Innermost(a.ThreadId), m.Thread(a.ThreadId).Span
	if frames.Len == 0 {
		if a.ThreadId != s.halt.Thread {
			return nil, fmt.Errorf("there is no thread %d", a.ThreadId)
		}
		// The last state has a frame too, for its scopes.
		innermost.Name = "top level"
		if program := s.debugger.Program; program != nil {
			end := len(strings.TrimRight(program.File().Text, " \t\r\n"))
			innermost.Name, at = "the end of the program", analysis.Span{File: program.File(), Start: end, End: end}
		}
		frames = interp.ListOf([]interp.Frame{innermost})
	}
	// What the library is in the middle of is of no interest in the source.
	hidden := innermost.Index
	if s.debugger.ByRule {
		hidden = 0
	}
	body := dap.StackTraceResponseBody{StackFrames: []dap.StackFrame{}, TotalFrames: frames.Len - hidden}
	for _, f := range frames.Page(hidden+max(a.StartFrame, 0), min(cmp.Or(a.Levels, maxFrames), maxFrames)) {
		frame := dap.StackFrame{Id: s.holdFrame(a.ThreadId, f), Name: f.Name}
		p := s.placeOfFrame(f)
		if p == nil && f.Index <= innermost.Index {
			p = cmp.Or(s.placeOfFrame(innermost), s.place(at, false))
		}
		if p == nil {
			frame.PresentationHint = "subtle"
		} else {
			frame.Source, frame.Line, frame.Column, frame.EndLine, frame.EndColumn = p.Source, p.Line, p.Column, p.EndLine, p.EndColumn
		}
		body.StackFrames = append(body.StackFrames, frame)
	}
	return body, nil
}

func (s *session) placeOfFrame(f interp.Frame) *place {
	if s.debugger.ByRule {
		if p := s.place(f.Translated(), true); p != nil {
			return p
		}
	}
	return s.place(f.Span, false)
}

func (s *session) exceptionInfo(dap.ExceptionInfoArguments) (any, error) {
	if s.halt.Cause != debugger.ExceptionHit {
		return nil, errors.New("the program has not stopped at an exception")
	}
	fault := s.halt.Fault
	body := dap.ExceptionInfoResponseBody{
		ExceptionId: fault.Code, Description: fault.Message, BreakMode: "unhandled",
		Details: &dap.ExceptionDetails{Message: fault.Message, TypeName: fault.Code},
	}
	if s.debugger.Present().Stop.Reason == interp.Raised {
		body.BreakMode = "always"
	}
	for _, note := range fault.Notes {
		if note.Span.File != nil {
			note.Message += fmt.Sprintf(" (%s:%d)", filepath.Base(note.Span.File.Path), note.Span.Line())
		}
		body.Details.StackTrace += note.Message + "\n"
	}
	return body, nil
}
