package dap

// This file is the session's loop, and its way of answering.

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"runtime/debug"
	"time"

	"github.com/google/go-dap"

	"github.com/notional-machines/notional/dap/internal/debugger"
	"github.com/notional-machines/notional/interp"
)

type session struct {
	ctx       context.Context
	requests  <-chan request
	languages []interp.Language
	log       *log.Logger
	wire

	// client is nil until it has introduced itself.
	client      *dap.InitializeRequestArguments
	configured  bool
	breakpoints *debugger.Breakpoints
	places      map[string]interp.Place // by data id

	launched launchArguments
	debugger *debugger.Debugger
	phase    phase
	halt     debugger.Halt
	// next is what is to be done once the current request has been answered. It
	// breaks off any move.
	next    func()
	movedAt time.Time
	pausing bool
	closed  bool

	handles
	sources
	console
	feeding
}

// A phase is how far the program has got.
type phase int

const (
	unstarted phase = iota
	running
	resting // a top level that waits to be fed, which the client sees as running
	stopped
	over
)

func newSession(ctx context.Context, requests <-chan request, out io.Writer, languages []interp.Language, logger *log.Logger) *session {
	return &session{
		ctx: ctx, requests: requests, languages: languages, log: logger, wire: wire{out: out},
		breakpoints: debugger.NewBreakpoints(), places: map[string]interp.Place{},
		handles: handles{values: map[int]*heldValue{}},
	}
}

// lull is how long a client must be silent before the way back is prepared. It
// asks many things at each stop, and those come first.
const lull = 50 * time.Millisecond

func (s *session) serve() error {
	for !s.gone() {
		switch next := s.next; {
		case next != nil:
			s.next = nil
			s.guard(next)
		case s.phase != stopped:
			s.receive(nil)
		case !s.receive(time.After(lull)):
			s.guard(s.tend)
		}
	}
	return s.err
}

// tend prepares the way back in time, and ends once it has answered a request.
func (s *session) tend() {
	for s.debugger.Tend() {
		if s.receive(expired) {
			return
		}
	}
	s.receive(nil)
}

func (s *session) gone() bool { return s.closed || s.err != nil }

// expired is a timer that has always run out.
var expired = func() <-chan time.Time {
	c := make(chan time.Time)
	close(c)
	return c
}()

// receive answers one request, unless a timer runs out before there is one.
func (s *session) receive(timer <-chan time.Time) bool {
	var r request
	var open bool
	select {
	case r, open = <-s.requests:
	default:
		select {
		case r, open = <-s.requests:
		case <-s.ctx.Done():
		case <-timer:
			return false
		}
	}
	if s.closed = !open; open {
		s.answer(r)
	}
	return true
}

// grace is how long a move may take before requests are answered in the middle
// of it. A client may thus send one step after another without waiting.
const grace = 30 * time.Millisecond

// Attend is the session's turn during a move.
func (s *session) Attend(wait time.Duration) bool {
	if wait == 0 && time.Since(s.movedAt) < grace {
		return true
	}
	s.refresh(wait)
	timer := expired
	if wait > 0 {
		timer, s.wakeAt = time.After(wait), time.Now().Add(wait)
	}
	goesOn := func() bool { return !s.gone() && !s.pausing && s.next == nil }
	for goesOn() {
		if !s.receive(timer) {
			break
		}
	}
	return goesOn()
}

func (s *session) answer(r request) {
	body, err := s.dispatch(r)
	response := dap.Response{RequestSeq: r.Seq, Command: r.Command, Success: err == nil}
	if err != nil {
		response.Message = err.Error()
		// The format has no escape for braces, so the text goes in as a variable.
		failure := &dap.ErrorMessage{Id: 1, Format: err.Error(), ShowUser: r.Command == "launch" || r.Command == "restart"}
		if placeholder.MatchString(failure.Format) {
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

func argumentError(err error) error {
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && wrong.Field != "" {
		return fmt.Errorf("the argument %s cannot be a JSON %s", wrong.Field, wrong.Value)
	}
	return errors.New("the arguments must be a JSON object")
}
