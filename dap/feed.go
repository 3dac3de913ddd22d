package dap

// This file is the top level of an editor: a session that is fed its program
// a piece at a time, and waits for more when it has nothing to do.

import (
	"errors"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/dap/internal/debugger"
	"github.com/notional-machines/notional/internal/columns"
	"github.com/notional-machines/notional/internal/report"
	"github.com/notional-machines/notional/interp"
)

type feeding struct {
	// wakeAt is when the machine is to go on, while it sleeps.
	wakeAt time.Time
	// problems are those of the last feed, and the exceptions since.
	problems []analysis.Diagnostic
	marked   []problem // as they were last sent
}

type feedArguments struct {
	Path  string `json:"path"`
	Text  string `json:"text"`
	Range *place `json:"range"`
}

type feedBody struct {
	Fed bool `json:"fed"`
}

type problem struct {
	Severity analysis.Severity `json:"severity"`
	Code     string            `json:"code"`
	Message  string            `json:"message"`
	Place    *place            `json:"place,omitempty"`
}

func (s *session) canFeed() error {
	switch {
	case s.phase == unstarted || s.phase == over:
		return s.notStopped()
	case !s.launched.TopLevel:
		return errors.New(`this session runs a program; one that can be fed is launched with "toplevel": true`)
	}
	return nil
}

func (s *session) feed(a feedArguments) (any, error) {
	if err := s.canFeed(); err != nil {
		return nil, err
	}
	if strings.TrimSpace(a.Path) == "" {
		return nil, errors.New(`a feed needs a "path": that of its file, or any name`)
	}
	file, err := launchArguments{Program: a.Path, Text: &a.Text, Cwd: s.launched.Cwd}.read()
	if err != nil {
		return nil, err
	}
	piece := analysis.Span{File: file, End: len(file.Text)}
	if r := a.Range; r != nil {
		piece.Start = s.offset(file, r.Line, r.Column)
		piece.End = max(piece.Start, s.offset(file, r.EndLine, r.EndColumn))
	}
	diagnostics, err := s.debugger.Feed(piece, s.unslept())
	if err != nil {
		return nil, err
	}
	s.problems = nil
	fed := s.check(diagnostics) == nil
	s.showProblems()
	if s.phase == stopped {
		_, err = s.moveUnasked(s.debugger.Settle)
	} else {
		_, err = s.move(s.debugger.Resume)
	}
	return feedBody{fed}, err
}

// offset converts a client's position, which may lie beyond its line or the file.
func (s *session) offset(file *analysis.File, line, column int) int {
	if line += s.lineShift(); line > file.LineCount() {
		return len(file.Text)
	}
	text := file.Line(line)
	return text.Start + columns.Offset(text.Text(), column+s.columnShift())
}

func (s *session) interrupt(struct{}) (any, error) {
	if err := s.canFeed(); err != nil {
		return nil, err
	}
	if err := s.debugger.Interrupt(s.unslept()); err != nil {
		return nil, err
	}
	if s.phase == stopped {
		return s.moveUnasked(s.debugger.Resume)
	}
	return s.move(s.debugger.Resume)
}

// unslept is what is left of the machine's sleep. It counts only once.
func (s *session) unslept() time.Duration {
	left := max(0, time.Until(s.wakeAt))
	s.wakeAt = time.Time{}
	return left
}

// pauseResting stops a top level that has nothing to do, so that it can be looked at.
func (s *session) pauseResting() (any, error) {
	return s.move(func() debugger.Halt { return s.debugger.Stay(debugger.Paused) })
}

// showProblems sends what is to be marked in a top level's sources, if that has changed.
func (s *session) showProblems() {
	top, ok := s.debugger.Present().Machine.(interp.TopLevel)
	if !ok {
		return
	}
	marks := []problem{}
	for _, d := range slices.Concat(s.problems, top.Waiting()) {
		if len(marks) < report.Limit {
			marks = append(marks, problem{d.Severity, d.Code, d.Message, s.place(d.Span, false)})
		}
	}
	if len(marks)+len(s.marked) > 0 && !reflect.DeepEqual(marks, s.marked) {
		s.marked = marks
		s.emit("notional/problems", map[string]any{"problems": marks})
	}
}
