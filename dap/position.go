package dap

// This file says where in the run a stop is, and why.

import (
	"fmt"
	"strings"

	"github.com/google/go-dap"

	"github.com/notional-machines/notional/dap/internal/debugger"
)

// A position says where in the run a stop is.
type position struct {
	Step         int64  `json:"step"`
	FurthestStep int64  `json:"furthestStep"`
	Rule         string `json:"rule,omitempty"`
	NextRule     string `json:"nextRule,omitempty"`
	Stepping     string `json:"stepping"`
}

func (s *session) position() position {
	m := s.debugger.Present()
	rule, _ := m.LastStep()
	return position{Step: m.Steps(), FurthestStep: s.debugger.Furthest(), Rule: rule, NextRule: m.NextRule(), Stepping: s.stepping()}
}

func (p position) String() string {
	var rules []string
	if p.Rule != "" {
		rules = append(rules, "applied "+p.Rule)
	}
	if p.NextRule != "" {
		rules = append(rules, "next "+p.NextRule)
	}
	return strings.TrimSuffix(fmt.Sprintf("Step %d: %s", p.Step, strings.Join(rules, ", ")), ": ")
}

func (s *session) stepping() string {
	if s.debugger.ByRule {
		return byMachine
	}
	return bySource
}

type stoppedBody struct {
	dap.StoppedEventBody
	Notional position `json:"notional"`
}

func (s *session) stoppedBody() stoppedBody {
	halt, position := s.halt, s.position()
	body := dap.StoppedEventBody{
		Reason: string(halt.Cause), ThreadId: halt.Thread, AllThreadsStopped: true,
		Description: position.String(), Text: halt.Remark,
	}
	switch {
	case halt.Cause == debugger.ExceptionHit:
		body.Description, body.Text = body.Description+"; "+halt.Fault.Message, halt.Fault.Message
	case halt.Remark != "":
		body.Description = halt.Remark + ". " + body.Description
	}
	for _, b := range halt.Hits {
		body.HitBreakpointIds = append(body.HitBreakpointIds, b.ID)
	}
	return stoppedBody{body, position}
}
