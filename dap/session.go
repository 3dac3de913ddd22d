package dap

// This file is the session's loop.

import (
	"context"
	"io"
	"log"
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
	if s.ctx.Err() != nil && s.client != nil {
		s.guard(func() { s.finish(nil) })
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

func (s *session) gone() bool { return s.closed || s.err != nil || s.ctx.Err() != nil }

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
	s.pausing = s.pausing || s.flooded()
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
