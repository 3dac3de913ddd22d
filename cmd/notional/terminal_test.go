//go:build unix

package main

import (
	"bufio"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"
	"golang.org/x/term"
)

// A terminal has the command running in it.
type terminal struct {
	*testing.T
	file    *os.File
	process *exec.Cmd
	screen  *bufio.Reader
}

func openTerminal(t *testing.T, cache string, arguments ...string) *terminal {
	return attach(t, exec.CommandContext(t.Context(), command, arguments...), cache)
}

func attach(t *testing.T, process *exec.Cmd, cache string) *terminal {
	process.Env = append(process.Environ(), "TERM=xterm", "NO_COLOR=", "HOME="+cache, "XDG_CACHE_HOME="+cache)
	file, err := pty.StartWithSize(process, &pty.Winsize{Rows: 24, Cols: 80})
	if err != nil {
		t.Fatal(err)
	}
	watchdog := time.AfterFunc(2*time.Minute, func() { _ = process.Process.Kill() })
	t.Cleanup(func() {
		watchdog.Stop()
		_, _ = file.Close(), process.Wait()
	})
	return &terminal{t, file, process, bufio.NewReader(file)}
}

// press types some keys, and then reads until each text has been written.
func (t *terminal) press(keys string, texts ...string) {
	t.Helper()
	if _, err := t.file.WriteString(keys); err != nil {
		t.Fatal(err)
	}
	for _, text := range texts {
		for seen := ""; !strings.HasSuffix(seen, text); {
			r, _, err := t.screen.ReadRune()
			if err != nil {
				t.Fatalf("after %q, %q never came; the output was %q", keys, text, seen)
			}
			seen += string(r)
		}
	}
}

func (t *terminal) status() int {
	_ = t.process.Wait() // the status says it all
	return t.process.ProcessState.ExitCode()
}

const eraseOneLine = "\x1b[1A\x1b[J"

func TestTopLevelInATerminal(t *testing.T) {
	cache := t.TempDir()
	top := openTerminal(t, cache, "repl")
	top.press("", "oz> ")
	top.press("declare Stream {Browse f(Stream)}\r", "\nf(_)\r\n", "oz> ")
	top.press("Stream = a|_\r", "f(a|_)\r\n", "oz> ")
	top.press("declare proc {Spin}\r", "| ")
	top.press("{Spin} end\r", "oz> ")
	top.press("{Show 6*7} {Sp\t", "in")
	top.press("}\r", "42\r\n")
	top.press(ctrlC, "interrupted", "oz> ")
	top.press("Stream.2 = nil\r", "f([a])\r\n", "oz> ")
	top.press("Nothing\r", "\x1b[1;31merror:", "oz> ")
	top.press("10*10\r", "100\r\n", "oz> ")
	if top.press("\x04"); top.status() != 0 {
		t.Error("Ctrl-D does not leave with status 0")
	}

	again := openTerminal(t, cache, "repl")
	again.press("", "oz> ")
	again.press("\x1b[A\r", "100\r\n")
}

func TestRunInATerminal(t *testing.T) {
	path := filepath.Join(t.TempDir(), "live.oz")
	text := "local Xs in {Browse Xs} {Delay 10} Xs = 1|_ {Delay 3600000} end"
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
	run := openTerminal(t, t.TempDir(), "run", path)
	run.press("", "_\r\n", eraseOneLine, "1|_\r\n")
	run.press(ctrlC, eraseOneLine, "1|_\r\n")
	expectDeath(t, run.process, syscall.SIGINT, new(strings.Builder))
}

func TestSIGTERMGivesTheTerminalBack(t *testing.T) {
	top := openTerminal(t, t.TempDir(), "repl")
	top.press("", "oz> ")
	top.press("declare proc {Spin} {Spin} end {Browse f(_)} {Spin}\r", "\nf(_)\r\n")
	raw, err := term.GetState(int(top.file.Fd()))
	must(t, err)
	must(t, top.process.Process.Signal(syscall.SIGTERM))
	top.press("", eraseOneLine, "f(_)\r\n")
	expectDeath(t, top.process, syscall.SIGTERM, new(strings.Builder))
	if now, err := term.GetState(int(top.file.Fd())); err == nil && *now == *raw {
		t.Error("the terminal is still raw")
	}
}
