package main

// This file is where a running program's output goes. On a terminal, the lines
// that may yet change are drawn below the rest, and drawn again as they do.

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"golang.org/x/term"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
)

const refreshInterval = 40 * time.Millisecond

type console struct {
	out       *output
	messages  io.Writer // standard error
	err       error     // the first error in writing
	terminal  bool
	drawn     int  // the number of live lines on the screen
	midLine   bool // the last output did not end its line
	refreshed time.Time
}

// newConsole writes to standard output and standard error, through the given writers.
func newConsole(out *output, messages io.Writer) *console {
	return &console{out: out, messages: messages, terminal: isTerminal(os.Stdout), refreshed: time.Now()}
}

func (c *console) write(stream interp.Stream, text string) {
	c.erase()
	if stream == interp.Stderr {
		c.flush()
		_, _ = io.WriteString(c.messages, text)
	} else if text != "" {
		c.out.print(text)
		c.midLine = !strings.HasSuffix(text, "\n")
	}
}

func (c *console) flush() { c.err = c.out.Flush() }

func (c *console) show(diagnostics ...analysis.Diagnostic) {
	for _, d := range diagnostics {
		c.write(interp.Stderr, styleFor(os.Stderr).Text(d))
	}
}

func (c *console) erase() {
	if c.drawn > 0 {
		fmt.Fprintf(c.out, "\r\x1b[%dA\x1b[J", c.drawn)
		c.drawn = 0
	}
}

// refresh is redraw, unless that has just been done.
func (c *console) refresh(machine interp.Machine) {
	if time.Since(c.refreshed) >= refreshInterval {
		c.redraw(machine)
	}
}

// redraw brings the screen up to date.
func (c *console) redraw(machine interp.Machine) {
	if c.erase(); c.terminal && !c.midLine {
		for _, line := range liveLines(machine) {
			fmt.Fprintln(c.out, line)
			c.drawn++
		}
	}
	c.flush()
	c.refreshed = time.Now()
}

// liveLines returns as much of the pending lines as fits a terminal, a row each.
func liveLines(machine interp.Machine) []string {
	columns, rows := terminalSize()
	pending := machine.Pending(columns - 2)
	if room := rows - 3; pending.Len > room {
		return append(pending.Page(0, room), fmt.Sprintf("… and %d more", pending.Len-room))
	}
	return pending.Page(0, pending.Len)
}

func terminalSize() (columns, rows int) {
	columns, rows, err := term.GetSize(int(os.Stdout.Fd()))
	if err != nil || columns < 8 || rows < 4 {
		return 80, 24
	}
	return columns, rows
}

// finish prints the pending lines as they stand.
func (c *console) finish(machine interp.Machine) error {
	c.erase()
	pending := machine.Pending(0)
	for i := range pending.Len {
		c.write(interp.Browser, pending.Slice(i, i+1)[0]+"\n")
	}
	c.flush()
	return c.err
}
