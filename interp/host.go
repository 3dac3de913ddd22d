package interp

import "time"

// A Stream is where a program's output goes.
type Stream int

// The streams.
const (
	Stdout Stream = iota
	Stderr
	// Browser gets whole lines that were pending, once they are final. On the
	// command line it is standard output too.
	Browser
)

// A Host is a machine's only contact with the world, so that a run can be
// replayed with the same answers and without its effects.
type Host interface {
	Write(stream Stream, text string)
	// ReadLine returns the next line of standard input with its line end, or
	// io.EOF if there is no more.
	ReadLine() (string, error)
	ReadFile(path string) ([]byte, error)
	// WriteFile replaces a file, or appends to it. It creates one that is missing.
	WriteFile(path string, data []byte, appending bool) error
	// Now is the time of day.
	Now() time.Time
}
