package oz_test

// Each .oz file under testdata/oz is a test, apart from those in a lib folder.
// Its comments say what is expected:
//
//	%> text        the next line of output
//	%! code: text  a run-time diagnostic on this line, whose message has the text
//	%= step        the next step of the trace, as steps_test.go writes it
//	%? option      seed N, args A B, input LINE, status N, level L (of the trace), or one of:
//	               slow (run it only in plain mode), source-only (not as printed kernel)
//
// It must do the same plain and observed at both levels, and as the printed
// translation at both levels, which must translate to itself, and at each stage.

import (
	"bufio"
	"fmt"
	"io/fs"
	"iter"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz"
)

var levels = []analysis.Level{analysis.Book, analysis.Strict}

func TestPrograms(t *testing.T) {
	testFolder(t, "../../testdata/oz")
}

func TestExamples(t *testing.T) {
	testFolder(t, "../../examples")
}

func testFolder(t *testing.T, root string) {
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Name() == "lib" {
			return filepath.SkipDir
		}
		if filepath.Ext(path) == ".oz" {
			t.Run(filepath.ToSlash(path[len(root)+1:]), func(t *testing.T) { testProgram(t, path) })
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}

type expectation struct {
	output   string
	problems map[int][]string // by line
	options  map[string][]string
	steps    []string
}

var marker = regexp.MustCompile(`%([>!?=])(?: (.*))?$`)

func expectationOf(file *analysis.File) expectation {
	e := expectation{problems: map[int][]string{}, options: map[string][]string{}}
	for line := 1; line <= file.LineCount(); line++ {
		switch m := marker.FindStringSubmatch(file.Line(line).Text()); {
		case m == nil:
		case m[1] == ">":
			e.output += m[2] + "\n"
		case m[1] == "=":
			e.steps = append(e.steps, m[2])
		case m[1] == "!":
			e.problems[line] = append(e.problems[line], m[2])
		default:
			name, value, _ := strings.Cut(m[2], " ")
			e.options[name] = append(e.options[name], value)
		}
	}
	return e
}

func (e expectation) number(option string) int {
	n, _ := strconv.Atoi(strings.Join(e.options[option], ""))
	return n
}

func testProgram(t *testing.T, path string) {
	file, err := analysis.Disk{}.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	want := expectationOf(file)
	if want.output == "" && len(want.problems) == 0 && len(want.steps) == 0 {
		t.Fatal("the file expects nothing")
	}
	check := func(name string, program analysis.Program, mode interp.Mode, level analysis.Level) {
		system := interp.System{Folder: t.TempDir()}
		if lines := want.options["input"]; lines != nil {
			system.Input = bufio.NewReader(strings.NewReader(strings.Join(lines, "\n") + "\n"))
		}
		got := run(program, system, interp.Options{
			Mode: mode, Level: level, Seed: int64(want.number("seed")), Args: strings.Fields(strings.Join(want.options["args"], " ")),
		})
		if diff := cmp.Diff(want.output, got.Output); diff != "" {
			t.Errorf("%s: output (-want +got):\n%s", name, diff)
		}
		if want.options["status"] != nil && got.Status != want.number("status") {
			t.Errorf("%s: status %d, want %d", name, got.Status, want.number("status"))
		}
		checkProblems(t, name, want.problems, got.problems, program.File() == file)
	}
	program := analyze(t, file)
	if want.steps != nil {
		checkSteps(t, program, analysis.Level(strings.Join(want.options["level"], "")), want.steps)
	}
	check("plain", program, interp.Plain, analysis.Book)
	for _, level := range levels {
		if want.options["slow"] == nil && !t.Failed() {
			check("observed "+string(level), program, interp.Observed, level)
		}
		if want.options["source-only"] == nil && !t.Failed() {
			check("printed "+string(level), printedKernel(t, program, level), interp.Plain, analysis.Book)
		}
	}
	for name, stage := range printedStages(t, program) {
		if want.options["source-only"] == nil && want.options["slow"] == nil && !t.Failed() {
			check(name, stage, interp.Plain, analysis.Book)
		}
	}
}

// checkProblems compares diagnostics. Those of a printed kernel are on other
// lines and about other names, so they are only counted.
func checkProblems(t *testing.T, name string, want map[int][]string, got []analysis.Diagnostic, exactly bool) {
	t.Helper()
	count := 0
	for _, problems := range want {
		count += len(problems)
	}
	if len(got) != count {
		t.Errorf("%s: %d diagnostics, want %d", name, len(got), count)
	}
	for _, d := range got {
		matches := func(problem string) bool {
			code, text, _ := strings.Cut(problem, ": ")
			return code == d.Code && strings.Contains(d.Message, text)
		}
		if exactly && !slices.ContainsFunc(want[d.Span.Line()], matches) {
			t.Errorf("%s: line %d: unexpected %s: %s", name, d.Span.Line(), d.Code, d.Message)
		}
	}
}

type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

// analyze reads a program that must have no errors.
func analyze(t failer, file *analysis.File) analysis.Program {
	t.Helper()
	program := oz.New().Analyze(file, analysis.Disk{})
	for _, d := range program.Diagnostics() {
		if d.Severity == analysis.Error {
			t.Fatalf("line %d: %s\n%s", d.Span.Line(), d.Message, file.Text)
		}
	}
	return program
}

// printedKernel reads a program's translation back, and checks that it translates to itself.
func printedKernel(t failer, program analysis.Program, level analysis.Level) analysis.Program {
	t.Helper()
	text := program.Translate(level).Text
	printed := analyze(t, analysis.NewFile(program.File().Path, text))
	if diff := cmp.Diff(text, printed.Translate(level).Text); diff != "" {
		t.Fatalf("translating %s kernel code changes it (-before +after):\n%s", level, diff)
	}
	return printed
}

// printedStages reads back the stages between the source and the kernel.
func printedStages(t failer, program analysis.Program) iter.Seq2[string, analysis.Program] {
	return func(yield func(string, analysis.Program) bool) {
		stages := program.(analysis.Stager).Stages(analysis.Span{}, analysis.Book)
		for _, stage := range stages[1 : len(stages)-1] {
			if !yield("the stage "+stage.Name, analyze(t, analysis.NewFile(program.File().Path, stage.Text))) {
				return
			}
		}
	}
}

// An outcome is what a run did.
type outcome struct {
	Output   string
	Reason   interp.Reason
	Status   int
	Codes    []string
	problems []analysis.Diagnostic
}

func run(program analysis.Program, system interp.System, options interp.Options) outcome {
	return runBy(program, system, options, func(m interp.Machine) interp.Stop { return m.Run(interp.Goal{}) })
}

// runBy runs a program to its end, with advance taking it from one stop to the next.
func runBy(program analysis.Program, system interp.System, options interp.Options, advance func(interp.Machine) interp.Stop) (o outcome) {
	var output strings.Builder
	system.Output = func(_ interp.Stream, text string) { output.WriteString(text) }
	options.Host, options.Files = system, analysis.Disk{}
	machine := oz.New().Start(program, options)
	for !o.Reason.Final() {
		stop := advance(machine)
		o.Reason, o.Status = stop.Reason, stop.Status
		for _, d := range stop.Diagnostics {
			o.Codes, o.problems = append(o.Codes, d.Code), append(o.problems, d)
		}
	}
	pending := machine.Pending(0)
	for _, line := range pending.Slice(0, pending.Len) {
		fmt.Fprintln(&output, line)
	}
	o.Output = output.String()
	return o
}
