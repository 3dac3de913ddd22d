// Bench times a built notional on the Oz programs in testdata/bench: as `run`
// does, and counting steps as the debugger does. If Mozart 2's ozc and ozengine
// are on PATH, it times them beside it.
//
//	go build ./cmd/notional && go run ./internal/bench ./notional
package main

import (
	"fmt"
	"log"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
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
	fmt.Fprintln(table, "program\trun\tobserved\tobserved/run\tMozart\tMozart/run")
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
	plain, err := median(want, notional, "run", path)
	if err != nil {
		return "", err
	}
	observed, err := median(want, notional, "run", "--max-steps", strconv.FormatInt(math.MaxInt64, 10), path)
	row = fmt.Sprintf("%s\t%.3f s\t%.3f s\t%.1f", filepath.Base(path), plain, observed, observed/plain)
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
	return median(want, "ozengine", compiled)
}

// median is the middle wall time of a whole process, in seconds.
func median(want, command string, arguments ...string) (float64, error) {
	var seconds []float64
	for range runs {
		start := time.Now()
		output, err := exec.Command(command, arguments...).Output()
		if err != nil {
			return 0, fmt.Errorf("%s: %w", command, err)
		}
		if string(output) != want {
			return 0, fmt.Errorf("%s printed %q, not %q", command, output, want)
		}
		seconds = append(seconds, time.Since(start).Seconds())
	}
	slices.Sort(seconds)
	return seconds[runs/2], nil
}
