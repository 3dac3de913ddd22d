// Package exit has the exit statuses, which the command line and the debug adapter share.
package exit

import (
	"fmt"

	"github.com/notional-machines/notional/interp"
)

// A Status is an exit status. As an error, it says that all has been reported.
type Status int

// The statuses. A program may choose any other.
const (
	Finished Status = 0
	Failed   Status = 1  // the program has an error, or an exception went uncaught
	Usage    Status = 2  // wrong usage, or a file that cannot be read or written
	Blocked  Status = 3  // a top-level block waits for good
	Limited  Status = 4  // a limit was reached
	Fault    Status = 70 // in Notional itself
)

func (s Status) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

// Err is nil for Finished, and otherwise the status.
func (s Status) Err() error {
	if s == Finished {
		return nil
	}
	return s
}

// Of returns the status of a run whose stop is final.
func Of(stop interp.Stop) Status {
	switch {
	case stop.Reason == interp.Limited:
		return Limited
	case stop.Reason == interp.Blocked && stop.Status == 0:
		return Blocked
	}
	return Status(stop.Status)
}
