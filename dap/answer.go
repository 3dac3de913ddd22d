package dap

// This file answers a request, whatever is wrong with it or with the adapter.

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"runtime/debug"

	"github.com/google/go-dap"

	"github.com/notional-machines/notional/internal/lazy"
)

// placeholder matches what a client would replace in the format of an error.
var placeholder = lazy.Regexp(`\{[^}]+\}`)

func (s *session) answer(r request) {
	body, err := s.dispatch(r)
	response := dap.Response{RequestSeq: r.Seq, Command: r.Command, Success: err == nil}
	if err != nil {
		response.Message = err.Error()
		// The format has no escape for braces, so the text goes in as a variable.
		failure := &dap.ErrorMessage{Id: 1, Format: err.Error(), ShowUser: r.Command == "launch" || r.Command == "restart"}
		if placeholder().MatchString(failure.Format) {
			failure.Format, failure.Variables = "{_text}", map[string]string{"_text": err.Error()}
		}
		if errors.Is(err, errRunning) {
			response.Message = "notStopped"
		}
		body = dap.ErrorResponseBody{Error: failure}
	}
	s.flush()
	s.respond(response, body)
}

func (s *session) dispatch(r request) (body any, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			body, err = nil, s.fault(cause)
		}
	}()
	h, known := handlers[r.Command]
	switch {
	case !known:
		return nil, fmt.Errorf("there is no request %q", r.Command)
	case s.client == nil && r.Command != "initialize":
		return nil, errors.New("the first request must be initialize")
	case h.needsStop && s.phase != stopped:
		return nil, s.notStopped()
	}
	return h.run(s, r.Arguments)
}

var errRunning = errors.New("the program is running: pause it first")

func (s *session) notStopped() error {
	switch s.phase {
	case running, resting:
		return errRunning
	case over:
		return errors.New("the program has ended")
	}
	return errors.New("the program has not started")
}

// guard does something that no request waits for. If that panics, the machine
// may be in any state, so the run ends; the session does not.
func (s *session) guard(action func()) {
	defer func() {
		if cause := recover(); cause != nil {
			s.print("stderr", s.fault(cause).Error()+"\n")
			s.phase, s.debugger = over, nil
			s.emit("terminated", nil)
		}
	}()
	action()
}

func (s *session) fault(cause any) error {
	s.log.Printf("panic: %v\n%s", cause, debug.Stack())
	return fmt.Errorf("a fault in Notional itself, which its log describes: %v", cause)
}

// A handler answers one kind of request with the body of the response.
type handler struct {
	run       func(s *session, arguments json.RawMessage) (any, error)
	needsStop bool
}

// anytime makes a handler that may be called while the program runs.
func anytime[A any](run func(*session, A) (any, error)) handler {
	return handler{run: func(s *session, raw json.RawMessage) (any, error) {
		var arguments A
		if len(raw) > 0 {
			if err := json.Unmarshal(raw, &arguments); err != nil {
				return nil, argumentError(err)
			}
		}
		return run(s, arguments)
	}}
}

func whenStopped[A any](run func(*session, A) (any, error)) handler {
	return handler{run: anytime(run).run, needsStop: true}
}

var wanted = map[reflect.Kind]string{reflect.String: "a string", reflect.Bool: "true or false", reflect.Slice: "an array", reflect.Struct: "an object"}

func argumentError(err error) error {
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && wrong.Field != "" {
		return fmt.Errorf("the argument %s has a JSON %s where %s should be", wrong.Field, wrong.Value, cmp.Or(wanted[wrong.Type.Kind()], "a whole number"))
	}
	return errors.New("the arguments must be a JSON object")
}
