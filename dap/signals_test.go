//go:build unix

package dap_test

import (
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

func TestASignalEndsTheProgramAndThenTheAdapter(t *testing.T) {
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM} {
		c := launch(t, "{Browse f(_)}\n"+endless, nil)
		c.until("notional/browser")
		must(c.process.Process.Signal(signal))
		c.until("terminated")
		c.wait()
		check(t, "the end", []any{c.output.String(), c.process.ProcessState.Sys().(syscall.WaitStatus).Signal()}, []any{"f(_)\n", signal})
	}
}

func TestNeitherAPipeNorADeviceIsLaunched(t *testing.T) {
	fifo := filepath.Join(t.TempDir(), "fifo.oz")
	must(syscall.Mkfifo(fifo, 0o666))
	c := start(t).initialize(nil)
	for _, path := range []string{fifo, os.DevNull} {
		c.call("setBreakpoints", object{"source": object{"path": path}, "lines": []int{1}})
		if m := c.try("launch", object{"program": path}); !strings.Contains(m.Message, "not a regular file") {
			t.Errorf("%s gets %q", path, m.Message)
		}
	}
}

// The client's queue fills up, since nothing takes from it, and then so does the pipe.
func TestLeavesWithAClientThatHasStoppedReading(t *testing.T) {
	t.Parallel()
	c := launch(t, "declare proc {Loop} {Show "+strings.Repeat("a", 4000)+"} {Loop} end {Loop}", nil)
	c.until("output")
	must(c.in.Close())
	must(c.process.Wait())
}
