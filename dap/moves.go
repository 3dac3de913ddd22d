package dap

// This file has the requests that move the program. Each is answered first, and
// ends in one stopped event, or in the end of the run.

import (
	"errors"
	"time"

	"github.com/google/go-dap"

	"github.com/notional-machines/notional/dap/internal/debugger"
	"github.com/notional-machines/notional/interp"
)

// move makes a move once the request has been answered.
func (s *session) move(move func() debugger.Halt) (any, error) {
	s.next = func() { s.run(move) }
	return nil, nil
}

// moveUnasked is move for a request that a client does not know to move the program.
func (s *session) moveUnasked(move func() debugger.Halt) (any, error) {
	return s.move(func() debugger.Halt {
		s.emit("continued", dap.ContinuedEventBody{ThreadId: s.halt.Thread, AllThreadsContinued: true})
		return move()
	})
}

func (s *session) run(move func() debugger.Halt) {
	s.phase, s.pausing, s.movedAt, s.wakeAt = running, false, time.Now(), time.Time{}
	if s.printed = 0; s.debugger.Crowded() {
		s.lasting = nil
	}
	s.release()
	halt := move()
	if halt.Cause == debugger.Paused && s.flooded() {
		halt = s.stem(halt)
	}
	switch {
	case s.gone() || s.next != nil:
	case halt.Cause == debugger.Ended:
		s.finish(&dap.ExitedEventBody{ExitCode: int(halt.Status)})
	case halt.Cause == debugger.Rested:
		s.phase = resting
		s.showBrowser()
		s.flush()
	default:
		s.phase, s.halt = stopped, halt
		s.showBrowser()
		s.emit("stopped", s.stoppedBody())
	}
}

func (s *session) resume(dap.ContinueArguments) (any, error) {
	_, err := s.move(s.debugger.Continue)
	return dap.ContinueResponseBody{AllThreadsContinued: true}, err
}

func (s *session) reverseContinue(dap.ReverseContinueArguments) (any, error) {
	return s.move(s.debugger.Reverse)
}

// A plugin asks for a machine step behind its client's back, so that counts as unasked.
const instruction = "instruction"

func stepBy(stride debugger.Stride) func(*session, dap.NextArguments) (any, error) {
	return func(s *session, a dap.NextArguments) (any, error) {
		if a.Granularity == instruction {
			return s.moveUnasked(s.debugger.Rule)
		}
		return s.move(func() debugger.Halt { return s.debugger.Step(s.threadOr(a.ThreadId), stride) })
	}
}

func (s *session) stepBack(a dap.StepBackArguments) (any, error) {
	if a.Granularity == instruction {
		return s.moveUnasked(s.debugger.RuleBack)
	}
	return s.move(func() debugger.Halt { return s.debugger.StepBack(s.threadOr(a.ThreadId)) })
}

// threadOr is a thread that a client names, or if that is gone, the one that has stopped.
func (s *session) threadOr(id int) int {
	if s.debugger.Present().Thread(id).Status == interp.Terminated {
		return s.halt.Thread
	}
	return id
}

func (s *session) pause(dap.PauseArguments) (any, error) {
	switch {
	case (s.phase == running || s.phase == resting) && s.launched.NoDebug:
		return nil, errors.New("a program that runs without debugging cannot be paused")
	case s.phase == resting:
		return s.pauseResting()
	case s.phase != running && s.phase != stopped:
		return nil, s.notStopped()
	}
	s.pausing = true
	return nil, nil
}

type steppingArguments struct {
	Stepping string `json:"stepping"`
}

func (s *session) setStepping(a steppingArguments) (any, error) {
	if err := checkStepping(a.Stepping); err != nil {
		return nil, err
	}
	s.debugger.ByRule = a.Stepping == byMachine || a.Stepping == "" && !s.debugger.ByRule
	_, err := s.moveUnasked(func() debugger.Halt { return s.halt })
	return steppingArguments{s.stepping()}, err
}

type goToStepArguments struct {
	Step *int64 `json:"step"`
}

func (s *session) goToStep(a goToStepArguments) (any, error) {
	if a.Step == nil || *a.Step < 0 {
		return nil, errors.New("the step must be a number from 0 on")
	}
	return s.moveUnasked(func() debugger.Halt { return s.debugger.Go(*a.Step, debugger.Went) })
}

type nextChangeArguments struct {
	Backward bool `json:"backward"`
}

func (s *session) nextChange(a nextChangeArguments) (any, error) {
	if err := s.debugger.CanFollowEnvironment(); err != nil {
		return nil, err
	}
	return s.moveUnasked(func() debugger.Halt { return s.debugger.ToChange(a.Backward) })
}

type whoBoundArguments struct {
	VariablesReference int    `json:"variablesReference"`
	Name               string `json:"name"`
	Expression         string `json:"expression"`
	FrameID            int    `json:"frameId"`
	Forward            bool   `json:"forward"`
}

func (s *session) whoBound(a whoBoundArguments) (any, error) {
	item, err := s.itemNamed(a.VariablesReference, a.FrameID, a.Name+a.Expression)
	if err != nil {
		return nil, err
	}
	place, err := s.debugger.Watch(item)
	if err != nil {
		return nil, err
	}
	return s.moveUnasked(func() debugger.Halt { return s.debugger.WhoBound(place, item.Unbound || a.Forward && place.Mutable) })
}

type chooseThreadArguments struct {
	ThreadID int  `json:"threadId"`
	Step     bool `json:"step"`
}

func (s *session) chooseThread(a chooseThreadArguments) (any, error) {
	if err := s.debugger.CanChoose(a.ThreadID); err != nil {
		return nil, err
	}
	return s.moveUnasked(func() debugger.Halt {
		halt := s.debugger.Choose(a.ThreadID)
		switch {
		case !a.Step || halt.Cause != debugger.Stepped || halt.Thread != a.ThreadID:
			return halt
		case s.debugger.ByRule:
			return s.debugger.Rule()
		}
		return s.debugger.Step(a.ThreadID, debugger.In)
	})
}
