package source_test

// Each .sjs file under testdata/source is a test. Its comments say what is expected:
//
//	//> text        the next line of output, which ends with the program's value
//	//! code: text  a run-time error on this line, whose message has the text
//	//= step        the next step, as `rule | agenda | stash | current frame`
//	//? option      input LINE, memory MiB, differs (from js-slang), or source-only (not as its translation)
//
// It must do the same plain and observed, and as each stage of its translation.

import (
	"bufio"
	"fmt"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/source"
)

func programFiles(t testing.TB) (files []*analysis.File) {
	for _, pattern := range []string{"../../testdata/source/*/*.sjs", "../../examples/source/*.sjs"} {
		paths, _ := filepath.Glob(pattern)
		if len(paths) == 0 {
			t.Fatalf("nothing matches %s", pattern)
		}
		for _, path := range paths {
			file, err := analysis.Disk{}.Open(path)
			if err != nil {
				t.Fatal(err)
			}
			files = append(files, file)
		}
	}
	return files
}

func TestPrograms(t *testing.T) {
	for _, file := range programFiles(t) {
		t.Run(filepath.Base(file.Path), func(t *testing.T) { testProgram(t, file) })
	}
}

var marker = regexp.MustCompile(`//([>!?=])(?: (.*))?$`)

type expectation struct {
	output, problem string
	line            int
	steps           []string
	options         map[string]string
}

func expectationOf(file *analysis.File) expectation {
	e := expectation{options: map[string]string{}}
	for line := 1; line <= file.LineCount(); line++ {
		switch m := marker.FindStringSubmatch(file.Line(line).Text()); {
		case m == nil:
		case m[1] == ">":
			e.output += m[2] + "\n"
		case m[1] == "=":
			e.steps = append(e.steps, m[2])
		case m[1] == "!":
			e.problem, e.line = m[2], line
		default:
			name, value, _ := strings.Cut(m[2], " ")
			e.options[name] += value + "\n"
		}
	}
	return e
}

func testProgram(t *testing.T, file *analysis.File) {
	want := expectationOf(file)
	memory, _ := strconv.ParseInt(strings.TrimSpace(want.options["memory"]), 10, 64)
	check := func(name string, program analysis.Program, mode interp.Mode) {
		got := run(program, interp.Options{Mode: mode, MaxMemory: memory << 20}, want.options["input"])
		if diff := cmp.Diff(want.output, got.output); diff != "" {
			t.Errorf("%s: output (-want +got):\n%s", name, diff)
		}
		code, text, _ := strings.Cut(want.problem, ": ")
		if d := got.problem; d.Code != code || program.File() == file && (d.Span.Line() != want.line || !strings.Contains(d.Message, text)) {
			t.Errorf("%s: got %q on line %d, want %q on line %d", name, d.Code+": "+d.Message, d.Span.Line(), want.problem, want.line)
		}
	}
	program := analyze(t, file)
	check("plain", program, interp.Plain)
	check("observed", program, interp.Observed)
	if want.steps != nil {
		if diff := cmp.Diff(want.steps, steps(program)); diff != "" {
			t.Errorf("steps (-want +got):\n%s", diff)
		}
	}
	if want.options["source-only"] == "" {
		for _, stage := range program.(analysis.Stager).Stages(analysis.Span{}, analysis.Book) {
			check(stage.Name, analyze(t, analysis.NewFile(stage.Name, stage.Text)), interp.Plain)
		}
	}
}

func steps(program analysis.Program) (lines []string) {
	m := source.New().Start(program, interp.Options{Mode: interp.Traced, Host: interp.System{Output: func(interp.Stream, string) {}}})
	for over := false; !over; {
		over = m.Run(interp.Goal{Step: m.Steps() + 1}).Reason != interp.Reached
		state := m.State()
		parts := []string{state.Rule}
		for _, member := range state.JSON[:2] {
			parts = append(parts, strings.Join(member.Value.([]string), " · "))
		}
		lines = append(lines, strings.Join(strings.Fields(fmt.Sprint(strings.Join(parts, " | "), " | ", state.JSON[2].Value)), " "))
	}
	return lines
}

type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

// analyze reads a program that must have no errors.
func analyze(t failer, file *analysis.File) analysis.Program {
	t.Helper()
	program := source.New().Analyze(file, analysis.Disk{})
	for _, d := range program.Diagnostics() {
		if d.Severity == analysis.Error {
			t.Fatalf("line %d: %s\n%s", d.Span.Line(), d.Message, file.Text)
		}
	}
	return program
}

// An outcome is what a run did.
type outcome struct {
	output  string
	problem analysis.Diagnostic
}

func run(program analysis.Program, options interp.Options, input string) (o outcome) {
	var output strings.Builder
	options.Host = interp.System{Input: bufio.NewReader(strings.NewReader(input)), Output: func(stream interp.Stream, text string) {
		if stream == interp.Stdout {
			output.WriteString(text)
		}
	}}
	machine := source.New().Start(program, options)
	for stop := (interp.Stop{}); !stop.Reason.Final(); {
		if stop = machine.Run(interp.Goal{}); stop.Diagnostics != nil {
			o.problem = stop.Diagnostics[0]
		}
	}
	o.output = output.String()
	return o
}
