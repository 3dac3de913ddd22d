package main

// This file buffers standard output, so that a failure to write is reported once.

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"runtime"
	"sync"
	"syscall"
)

// stdout is what every command but the servers writes to.
var stdout = newOutput(os.Stdout)

// An output takes nothing more after its first failure. It has a lock for the
// sake of insist, which flushes it behind a machine's back.
type output struct {
	mutex  sync.Mutex
	buffer *bufio.Writer
}

func newOutput(w io.Writer) *output { return &output{buffer: bufio.NewWriterSize(w, 64<<10)} }

func (o *output) Write(p []byte) (int, error) {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	return o.buffer.Write(p)
}

// print leaves any failure to Flush.
func (o *output) print(text string) {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	_, _ = o.buffer.WriteString(text)
}

// Flush returns the first failure since the start, as the reason to end a command.
func (o *output) Flush() error {
	o.mutex.Lock()
	defer o.mutex.Unlock()
	err := o.buffer.Flush()
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		err = inner.Err
	}
	switch {
	case err == nil:
		return nil
	case closedPipe(err):
		return signalled(syscall.SIGPIPE)
	}
	return fmt.Errorf("cannot write the output: %w", err)
}

// closedPipe is for Windows. Elsewhere, SIGPIPE has ended the process by now.
func closedPipe(err error) bool {
	const brokenPipe, noData = syscall.Errno(109), syscall.Errno(232)
	return runtime.GOOS == "windows" && (errors.Is(err, brokenPipe) || errors.Is(err, noData))
}
