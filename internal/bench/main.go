// Bench times a built notional on the Oz programs in testdata/bench: under `run`,
// and under the debugger. If Mozart 2's ozc and ozengine are on PATH, it times
// them beside it.
//
//	go build ./cmd/notional && go run ./internal/bench ./notional
package main

import (
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"text/tabwriter"
	"time"
)

const runs = 5

var expectation = regexp.MustCompile(`(?m)^%> (.*\n)`)

func main() {
	log.SetFlags(0)
	paths, _ := filepath.Glob("testdata/bench/*.oz")
	if len(os.Args) != 2 || paths == nil {
		log.Fatal("usage, from the root of the checkout: go run ./internal/bench PATH-OF-NOTIONAL")
	}
	table := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "program\trun\tdebugger\tdebugger/run\tMozart\tMozart/run")
	for _, path := range paths {
		row, err := measure(os.Args[1], path)
		if err != nil {
			log.Fatalf("%s: %v", path, err)
		}
		fmt.Fprintln(table, row)
	}
	if err := table.Flush(); err != nil {
		log.Fatal(err)
	}
}

func measure(notional, path string) (row string, err error) {
	source, err := os.ReadFile(path)
	if err != nil {
		return "", err
	}
	want := ""
	for _, line := range expectation.FindAllStringSubmatch(string(source), -1) {
		want += line[1]
	}
	plain, err := median(want, command(notional, "run", path))
	if err != nil {
		return "", err
	}
	debugged, err := median(want, func() (string, error) { return debug(notional, path) })
	row = fmt.Sprintf("%s\t%.3f s\t%.3f s\t%.1f", filepath.Base(path), plain, debugged, debugged/plain)
	if _, missing := exec.LookPath("ozengine"); err != nil || missing != nil {
		return row + "\t-\t-", err
	}
	mozart, err := timeMozart(string(source), want)
	return row + fmt.Sprintf("\t%.3f s\t%.1f", mozart, mozart/plain), err
}

// timeMozart compiles a program of one `declare` block as a functor, and times running that.
func timeMozart(source, want string) (float64, error) {
	folder, err := os.MkdirTemp("", "bench")
	if err != nil {
		return 0, err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	functor, compiled := filepath.Join(folder, "main.oz"), filepath.Join(folder, "main.ozf")
	text := "functor import Application System(show:Show) define\n" + strings.Replace(source, "declare", "", 1) + "\n{Application.exit 0} end\n"
	if err := os.WriteFile(functor, []byte(text), 0o600); err != nil {
		return 0, err
	}
	if output, err := exec.Command("ozc", "-c", functor, "-o", compiled).CombinedOutput(); err != nil {
		return 0, fmt.Errorf("ozc: %w\n%s", err, output)
	}
	return median(want, command("ozengine", compiled))
}

// command returns a function that runs a command, and gives its output.
func command(name string, arguments ...string) func() (string, error) {
	return func() (string, error) {
		output, err := exec.Command(name, arguments...).Output()
		if err != nil {
			return "", fmt.Errorf("%s: %w", name, err)
		}
		return string(output), nil
	}
}

// median is the middle wall time of a whole process, in seconds.
func median(want string, run func() (string, error)) (float64, error) {
	var seconds []float64
	for range runs {
		start := time.Now()
		output, err := run()
		if err != nil {
			return 0, err
		}
		if output != want {
			return 0, fmt.Errorf("the output is %q, not %q", output, want)
		}
		seconds = append(seconds, time.Since(start).Seconds())
	}
	slices.Sort(seconds)
	return seconds[runs/2], nil
}
