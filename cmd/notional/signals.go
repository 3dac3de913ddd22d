package main

// This file lets a command put its things in order after Ctrl-C or SIGTERM. One
// that has nothing to put in order leaves them to the system.

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// A signalled is a signal as the reason why a command ends.
type signalled syscall.Signal

func (s signalled) Error() string { return syscall.Signal(s).String() }

// die ends the process by the signal, which tells a shell to leave its loop
// too. Where that cannot be done, the status is the one that a shell would give.
func (s signalled) die() {
	signal.Reset(syscall.Signal(s))
	if self, err := os.FindProcess(os.Getpid()); err == nil && s != signalled(syscall.SIGPIPE) && self.Signal(syscall.Signal(s)) == nil {
		time.Sleep(patience / 4)
	}
	os.Exit(128 + int(s))
}

var endingSignals = []os.Signal{os.Interrupt, syscall.SIGTERM}

// untilSignal returns a context that the first of some signals ends, with that
// as its cause. The next ends the process, as does one after release, which returns the cause.
func untilSignal(parent context.Context, signals ...os.Signal) (ctx context.Context, release func() error) {
	ctx, cancel := context.WithCancelCause(parent)
	received, done := make(chan os.Signal, 1), make(chan struct{})
	signal.Notify(received, signals...)
	go func() {
		defer close(done)
		if s, ok := <-received; ok {
			signal.Stop(received)
			cancel(signalled(s.(syscall.Signal)))
		}
	}()
	return ctx, func() error {
		signal.Stop(received)
		close(received)
		<-done
		return context.Cause(ctx)
	}
}

// patience is how long a command may take to end once it has been told to.
const patience = 2 * time.Second

// insist ends the process soon after a context, with that one's cause, even if
// it is stuck in one long step or in a write. Last gets a moment before that.
func insist(ctx context.Context, last func()) {
	context.AfterFunc(ctx, func() {
		time.Sleep(patience)
		leaving.Lock()
		go last()
		time.Sleep(patience / 10)
		exitWith(context.Cause(ctx))
	})
}
