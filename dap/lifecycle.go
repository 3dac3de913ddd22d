package dap

// This file begins and ends sessions and runs. A program starts once both
// launch and configurationDone are in, whichever comes first.

import (
	"encoding/json"
	"errors"
	"maps"
	"slices"

	"github.com/google/go-dap"

	"github.com/notional-machines/notional/dap/internal/debugger"
)

func (s *session) initialize(raw json.RawMessage) (any, error) {
	if s.client != nil {
		return nil, errors.New("the session is initialized already")
	}
	client := dap.InitializeRequestArguments{LinesStartAt1: true, ColumnsStartAt1: true}
	if raw != nil {
		if err := json.Unmarshal(raw, &client); err != nil {
			return nil, argumentError(err)
		}
	}
	s.client, s.next = &client, func() { s.emit("initialized", nil) }
	return capabilities, nil
}

func (s *session) launch(arguments launchArguments) (any, error) {
	if s.debugger != nil || s.phase != unstarted {
		return nil, errors.New("a program has been launched already")
	}
	config, err := s.load(arguments)
	if err == nil {
		s.next = func() { s.begin(arguments, config) }
	}
	return nil, err
}

func (s *session) configurationDone(struct{}) (any, error) {
	if !s.configured && s.debugger != nil {
		s.next = s.start
	}
	s.configured = true
	return nil, nil
}

type restartArguments struct {
	Arguments *launchArguments `json:"arguments"`
}

// restart reads the program again, and keeps the breakpoints and the kind of stepping.
func (s *session) restart(restart restartArguments) (any, error) {
	arguments, old := s.launched, s.debugger
	if restart.Arguments != nil {
		arguments = *restart.Arguments
	}
	if old != nil && arguments.Stepping == s.launched.Stepping {
		arguments.Stepping = s.stepping()
	}
	config, err := s.load(arguments)
	if err != nil {
		return nil, err
	}
	s.next = func() {
		if s.phase == stopped {
			s.emit("continued", dap.ContinuedEventBody{ThreadId: s.halt.Thread, AllThreadsContinued: true})
		}
		if old == nil || old.Program == nil || config.Program == nil || old.Program.File().Text != config.Program.File().Text || old.Options.Level != config.Options.Level {
			clear(s.places)
			s.breakpoints.LoseData(s.Placed)
		}
		s.begin(arguments, config)
	}
	return nil, nil
}

func (s *session) begin(arguments launchArguments, config debugger.Config) {
	config.Places = slices.Collect(maps.Values(s.places))
	s.launched, s.problems = arguments, nil
	s.phase, s.debugger = unstarted, debugger.New(config)
	s.debugger.ByRule = arguments.Stepping == byMachine
	if s.configured {
		s.start()
	}
}

func (s *session) start() {
	s.run(func() debugger.Halt { return s.debugger.Start(s.launched.StopOnEntry) })
}

func (s *session) terminate(dap.TerminateArguments) (any, error) {
	s.next = func() { s.finish(nil) }
	return nil, nil
}

func (s *session) disconnect(dap.DisconnectArguments) (any, error) {
	if s.phase != over {
		s.printPending()
	}
	s.closed = true
	return nil, nil
}

// finish ends the run. The client then disconnects, or restarts.
func (s *session) finish(exited *dap.ExitedEventBody) {
	if s.phase == over {
		return
	}
	s.printPending()
	if s.phase = over; exited != nil {
		s.emit("exited", exited)
	}
	s.emit("terminated", nil)
}
