package main

// This file is the one way out of the process, whatever has ended the command.

import (
	"errors"
	"fmt"
	"os"
	"runtime/debug"
	"sync"

	"github.com/notional-machines/notional/internal/exit"
)

// leaving lets only one goroutine leave.
var leaving sync.Mutex

// leave writes out what is left, reports a command's error, and exits.
func leave(err error) {
	unwritten := stdout.Flush()
	leaving.Lock()
	if _, interrupted := errors.AsType[signalled](err); unwritten != nil && !interrupted {
		err = unwritten
	}
	exitWith(err)
}

func exitWith(err error) {
	if s, ok := errors.AsType[signalled](err); ok {
		s.die()
	}
	os.Exit(int(statusOf(err)))
}

// statusOf reports an error, unless that has been done.
func statusOf(err error) exit.Status {
	status, reported := errors.AsType[exit.Status](err)
	if err == nil || reported {
		return status
	}
	complain(err)
	return exit.Usage
}

// complain reports an error that has no place in a source file.
func complain(err error) { fmt.Fprintf(os.Stderr, "notional: %v\n", err) }

// guard turns a panic into a message and a status of its own, so that a script
// does not take it for the student's fault.
func guard(action func() error) (err error) {
	defer func() {
		cause := recover()
		if cause == nil {
			return
		}
		_ = stdout.Flush() // leave reports a failure
		complain(fmt.Errorf("a fault in Notional itself, not in the program: %v; for a report, run it again with GOTRACEBACK=1", cause))
		if os.Getenv("GOTRACEBACK") != "" {
			debug.PrintStack()
		}
		err = exit.Fault
	}()
	return action()
}
