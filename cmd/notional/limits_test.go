package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/notional-machines/notional/internal/limitstest"
)

// refusal runs the command on a file, which is its standard input too, and checks that it fails cleanly.
func refusal(t *testing.T, path string, arguments ...string) (status int, said string) {
	t.Helper()
	var messages strings.Builder
	process := exec.CommandContext(t.Context(), command, append(arguments, fmt.Sprint("--max-memory=", limitstest.Memory))...)
	stdin, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = stdin.Close() }()
	process.Dir, process.Stdin, process.Stderr = filepath.Dir(path), stdin, &messages
	_ = process.Run() // the status says it all
	if said = messages.String(); len(said) > 2000 || strings.Contains(said, "goroutine") {
		t.Errorf("%s says %.2000s", arguments, said)
	}
	return process.ProcessState.ExitCode(), said
}

func TestFilesBeyondALimit(t *testing.T) {
	folder := limitstest.Write(t)
	for _, file := range limitstest.Files() {
		t.Run(file.Name, func(t *testing.T) {
			path := filepath.Join(folder, file.Name)
			expect := func(wantStatus int, want string, arguments ...string) {
				if status, said := refusal(t, path, arguments...); status != wantStatus || !strings.Contains(said, want) {
					t.Errorf("%s gives status %d, and says %q", arguments, status, said)
				}
			}
			expect(file.Status, file.Says, "run", file.Name)
			language, _ := new(input).languageOf(file.Name)
			// At the limit on memory, a top level ends only the input.
			expect(map[int]int{1: 1, 2: 2, 4: 1}[file.Status], file.Says, "repl", "--language", language.ID())
			if file.Status != 4 {
				expect(file.Status, file.Says, "trace", file.Name)
				return
			}
			for format := range traceFormats("") {
				expect(4, "which is the limit of --max-", "trace", "--max-steps=100", "--format", format, file.Name)
			}
		})
	}
}

func TestTheTopLevelReadsAPipeInAnyEncoding(t *testing.T) {
	for name, bytes := range map[string]string{
		"UTF-8": "\ufeff&\u00e9\r\n", "Latin-1": "&\xe9\n", "UTF-16": "\xff\xfe&\x00\xe9\x00\r\x00\n\x00",
	} {
		process := exec.CommandContext(t.Context(), command, "repl")
		process.Stdin = strings.NewReader(bytes)
		if output, _ := process.CombinedOutput(); string(output) != "233\n" {
			t.Errorf("%s gives %q", name, output)
		}
	}
}

func TestInputThatNeverEnds(t *testing.T) {
	const zeros = "/dev/zero"
	if _, err := os.Stat(zeros); err != nil {
		t.Skip(err)
	}
	folder := t.TempDir()
	reader, brackets := filepath.Join(folder, "read.ml"), filepath.Join(folder, "brackets")
	for path, text := range map[string]string{reader: "let line = read_line ()", brackets: strings.Repeat("(\n", 1_000_000)} {
		if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	for _, test := range []struct {
		stdin     string
		arguments []string
		status    int
		says      string
	}{
		{zeros, []string{"run", "-"}, 2, "at most 16 MiB"},
		{zeros, []string{"run", zeros}, 2, "not a regular file"},
		{zeros, []string{"repl"}, 2, "at most 16 MiB"},
		{zeros, []string{"run", reader}, 4, "a line of input has more than 16 MiB"},
		{zeros, []string{"trace", reader}, 4, "a line of input has more than 16 MiB"},
		{brackets, []string{"repl"}, 4, "[input-limit]"},
		{brackets, []string{"repl", "--language=source"}, 4, "[input-limit]"},
		{brackets, []string{"repl", "--language=ocaml"}, 4, "[input-limit]"},
	} {
		if status, said := refusal(t, test.stdin, test.arguments...); status != test.status || !strings.Contains(said, test.says) {
			t.Errorf("%s gives status %d, and says %q", test.arguments, status, said)
		}
	}
}
