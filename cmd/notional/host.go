package main

// This file is a program's way to the world. Whatever it waits for there, such
// as a line of input or a named pipe, the end of a context breaks the wait off.

import (
	"bufio"
	"bytes"
	"context"
	"io"
	"os"

	"github.com/notional-machines/notional/interp"
)

type host struct {
	interp.System
	ctx context.Context
}

// newHost gives a program an input whose lines must fit in its memory.
func (f *machineFlags) newHost(ctx context.Context, output func(interp.Stream, string), input io.Reader) interp.Host {
	lines := &boundedLines{Reader: input, limit: int64(f.maxMemory)}
	return host{interp.System{Output: output, Input: bufio.NewReaderSize(lines, 64<<10)}, ctx}
}

func (h host) ReadFile(path string) (data []byte, err error) {
	h.use(path, func() { data, err = h.System.ReadFile(path) })
	return data, err
}

func (h host) WriteFile(path string, data []byte, appending bool) (err error) {
	h.use(path, func() { err = h.System.WriteFile(path, data, appending) })
	return err
}

// use does not break off the use of a regular file, which would leave it half written.
func (h host) use(path string, action func()) {
	if info, err := os.Stat(path); err != nil || info.Mode().IsRegular() {
		action()
	} else {
		await(h.ctx, action)
	}
}

// await shows what has been written so far, and does something that may never end.
func await(ctx context.Context, action func()) {
	_ = stdout.Flush() // the run's next turn notices a failure
	done := make(chan struct{})
	go func() {
		defer close(done)
		action()
	}()
	select {
	case <-done:
	case <-ctx.Done():
		panic(brokenOff{Reason: interp.Yielded})
	}
}

// A brokenOff is a panic that ends a run in the middle of a call to its host. Any
// answer would let the program go on, and print or write what it never should have.
type brokenOff interp.Stop

// breakable is a machine whose Run reports a brokenOff as its stop.
type breakable struct{ interp.Machine }

func (m breakable) Run(goal interp.Goal) (stop interp.Stop) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case brokenOff:
			stop = interp.Stop(cause)
		default:
			panic(cause)
		}
	}()
	return m.Machine.Run(goal)
}

// A keyboard reads standard input until its context ends.
type keyboard struct{ ctx context.Context }

func (k keyboard) Read(p []byte) (count int, err error) {
	await(k.ctx, func() { count, err = os.Stdin.Read(p) })
	return count, err
}

// boundedLines ends a run that reads a line of more bytes than a limit.
type boundedLines struct {
	io.Reader
	limit, length int64
}

func (b *boundedLines) Read(p []byte) (int, error) {
	count, err := b.Reader.Read(p)
	if end := bytes.LastIndexByte(p[:count], '\n'); end >= 0 {
		b.length = int64(count - end - 1)
	} else if b.length += int64(count); b.length > b.limit {
		panic(brokenOff{Reason: interp.Limited, Diagnostics: limitReached("memory-limit", "a line of input has more than %d MiB, which is the limit of --max-memory", b.limit>>20)})
	}
	return count, err
}
