// Package dap is a debug adapter for any notional machine.
//
// Two goroutines serve a client. One only reads messages. The other does all
// the rest: it answers requests in order, runs the program, and is the only one
// that writes. While the program runs, that goroutine comes back every few
// milliseconds to answer what cannot wait, such as pause; and while nothing
// runs, it prepares the way back in time. So nothing here needs a lock.
//
// This package has the protocol. What a step or a breakpoint means is in
// internal/debugger, and going back is in internal/history.
package dap

import (
	"bufio"
	"cmp"
	"context"
	"io"
	"log"
	"time"

	"github.com/notional-machines/notional/interp"
)

// Options configure an adapter.
type Options struct {
	// Languages are those that can be launched.
	Languages []interp.Language
	// Log gets what goes wrong in the adapter itself. It may be nil.
	Log io.Writer
}

// patience is how long the last requests of a client that has gone may take.
const patience = 2 * time.Second

// Serve speaks the Debug Adapter Protocol with one client, until that
// disconnects, its input ends, or the context does, in which case the client is
// told that the program has ended. The caller then closes in.
func Serve(ctx context.Context, in io.Reader, out io.Writer, options Options) error {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	logger := log.New(cmp.Or(options.Log, io.Discard), "notional dap: ", 0)
	requests, read, served := make(chan request, 1024), make(chan error, 1), make(chan error, 1)
	go func() {
		defer close(requests)
		read <- readRequests(ctx, bufio.NewReader(in), requests, logger)
	}()
	go func() { served <- newSession(ctx, requests, out, options.Languages, logger).serve() }()

	var readErr error
	select {
	case err := <-served:
		select {
		case readErr = <-read:
		default:
		}
		return cmp.Or(readErr, err)
	case readErr = <-read:
	case <-ctx.Done():
	}
	select {
	case err := <-served:
		return cmp.Or(readErr, err)
	case <-time.After(patience): // it is stuck in one long step, or in a write
		return readErr
	}
}
