//go:build unix

package main

// This file ends commands from outside: by a signal, a closed pipe or a full disk.

import (
	"bufio"
	"context"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

// The programs print "begun" and go on for ever, each in its own way.
var endless = map[string]string{
	"print.oz":  "declare proc {Loop} {Show begun} {Loop} end {Loop}",
	"print.sjs": `while (true) { display("begun"); }`,
	"print.ml":  `let () = while true do print_endline "begun" done;;`,
	"spin.oz":   "declare proc {Loop} {Loop} end {Browse pending(_)} {Show begun} {Loop}",
	"spin.sjs":  `display("begun"); while (true) {}`,
	"spin.ml":   `let () = print_endline "begun"; while true do () done;;`,
	"sleep.oz":  "{Browse pending(_)} {Show begun} {Delay 100000000}",
	"read.oz": "declare class Text from Open.file Open.text end {Browse pending(_)} {Show begun} " +
		"try _ = {{New Text init(name:stdin)} getS($)} finally {Show onward} end",
	"fifo.oz": "{Browse pending(_)} {Show begun} try _ = {New Open.file init(name:fifo)} finally {Show onward} end",
	"read.ml": `let () = print_endline "begun"; (try ignore (read_line ()) with _ -> ()); print_endline "onward";;`,
}

// prepare returns a command whose input never ends. Its last word names an
// endless program, which is the first line of that input for a top level.
func prepare(t *testing.T, line string) (process *exec.Cmd, messages *strings.Builder) {
	folder, words := t.TempDir(), strings.Fields(line)
	name := words[len(words)-1]
	stdin, keys, err := os.Pipe()
	must(t, err)
	must(t, os.WriteFile(filepath.Join(folder, name), []byte(endless[name]), 0o666))
	must(t, os.WriteFile(filepath.Join(folder, "wrong.oz"), []byte("{Show}}"), 0o666))
	must(t, syscall.Mkfifo(filepath.Join(folder, "fifo"), 0o666))
	switch words[0] {
	case "repl":
		language, err := new(input).languageOf(name)
		must(t, err)
		words = []string{"repl", "--language", language.ID()}
		_, err = keys.WriteString(endless[name] + "\n")
		must(t, err)
	case "trace":
		words = append(words, "--max-steps", "0")
	}
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	t.Cleanup(func() {
		cancel()
		_, _ = stdin.Close(), keys.Close()
	})
	process, messages = exec.CommandContext(ctx, command, words...), new(strings.Builder)
	process.Dir, process.Stdin, process.Stderr = folder, stdin, messages
	return process, messages
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// begin starts a command, and reads until it has written a line with a text.
func begin(t *testing.T, process *exec.Cmd, text string) io.Reader {
	out, err := process.StdoutPipe()
	must(t, err)
	must(t, process.Start())
	lines := bufio.NewReader(out)
	for line := ""; !strings.Contains(line, text); {
		line, err = lines.ReadString('\n')
		must(t, err)
	}
	return lines
}

func expectDeath(t *testing.T, process *exec.Cmd, by syscall.Signal, messages *strings.Builder) {
	t.Helper()
	_ = process.Wait() // the state says it all
	if process.ProcessState.Sys().(syscall.WaitStatus).Signal() != by || messages.Len() > 0 {
		t.Errorf("it ends with %v, not by %v, and says %q", process.ProcessState, by, messages)
	}
}

func TestASignalEndsARunWithItsPendingLines(t *testing.T) {
	for _, verb := range []string{"run", "repl"} {
		for _, name := range []string{"spin.oz", "spin.sjs", "spin.ml", "sleep.oz", "read.oz", "fifo.oz", "read.ml"} {
			for _, signal := range endingSignals {
				t.Run(verb+" "+name+" "+signal.String(), func(t *testing.T) {
					process, messages := prepare(t, verb+" "+name)
					out := begin(t, process, "begun")
					must(t, process.Process.Signal(signal))
					rest, _ := io.ReadAll(out)
					if want := map[string]string{".oz": "pending(_)\n"}[filepath.Ext(name)]; string(rest) != want {
						t.Errorf("it goes on to print %q, not %q", rest, want)
					}
					expectDeath(t, process, signal.(syscall.Signal), messages)
				})
			}
		}
	}
}

func TestAnInterruptedTraceIsWhole(t *testing.T) {
	for _, test := range []struct{ line, begun, end string }{
		{"trace spin.oz", "Output", "pending(_)\n"},
		{"trace --format json spin.oz", `"output"`, `pending(_)\n"}` + "\n"},
		{"trace --format latex spin.sjs", "Output", "\\end{document}\n"},
		{"trace --format html spin.ml", `"output"`, "</html>\n"},
		{"trace --format latex read.ml", "Output", "\\end{document}\n"},
	} {
		t.Run(test.line, func(t *testing.T) {
			process, messages := prepare(t, test.line)
			out := begin(t, process, test.begun)
			must(t, process.Process.Signal(os.Interrupt))
			if rest, _ := io.ReadAll(out); !strings.HasSuffix(string(rest), test.end) {
				t.Errorf("it ends in %q", rest[max(len(rest)-200, 0):])
			}
			expectDeath(t, process, syscall.SIGINT, messages)
		})
	}
}

func TestASignalEndsARunThatNobodyReads(t *testing.T) {
	t.Parallel()
	process, messages := prepare(t, "run print.oz")
	begin(t, process, "begun")
	must(t, process.Process.Signal(syscall.SIGTERM))
	expectDeath(t, process, syscall.SIGTERM, messages)
}

// writers has a use of each command that writes something.
func writers() []string {
	lines := []string{"check wrong.oz", "check --json wrong.oz", "kernel print.oz", "fmt print.oz", "run --help", "--version", "completion bash", "dap --listen 0", "run sleep.oz"}
	for _, name := range []string{"print.oz", "print.sjs", "print.ml"} {
		lines = append(lines, "run "+name, "repl "+name, "trace "+name, "trace --format html "+name)
	}
	return lines
}

func TestAClosedPipeEndsEveryCommand(t *testing.T) {
	for _, line := range writers() {
		t.Run(line, func(t *testing.T) {
			process, messages := prepare(t, line)
			out, err := process.StdoutPipe()
			must(t, err)
			must(t, out.Close())
			must(t, process.Start())
			expectDeath(t, process, syscall.SIGPIPE, messages)
		})
	}
}

func TestAFullDiskEndsEveryCommand(t *testing.T) {
	full, err := os.OpenFile("/dev/full", os.O_WRONLY, 0)
	if err != nil {
		t.Skip(err)
	}
	defer func() { _ = full.Close() }()
	for _, line := range writers() {
		t.Run(line, func(t *testing.T) {
			process, messages := prepare(t, line)
			process.Stdout = full
			_ = process.Run() // the state says it all
			if process.ProcessState.ExitCode() != 2 || messages.String() != "notional: cannot write the output: no space left on device\n" {
				t.Errorf("it ends with %v, and says %q", process.ProcessState, messages)
			}
		})
	}
}
