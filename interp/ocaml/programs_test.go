package ocaml_test

// Each .ml file under testdata/ocaml is a test, apart from those in a lib folder.
// Its comments say what is expected:
//
//	(*> text *)        the next line of output
//	(*! code: text *)  a run-time diagnostic on this line, whose message or notes have the text
//	(*= text *)        the next line of the trace, without its number and its spacing
//	(*? option *)      input LINE, status N, memory MiB, echo, from (this line on), or
//	                   slow (run it only in plain mode)
//
// It must do the same plain and observed.

import (
	"bufio"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/ocaml"
	"github.com/notional-machines/notional/interp/trace"
)

func TestPrograms(t *testing.T) { testFolder(t, "../../testdata/ocaml") }
func TestExamples(t *testing.T) { testFolder(t, "../../examples/ocaml") }

func testFolder(t *testing.T, root string) {
	err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Name() == "lib" {
			return filepath.SkipDir
		}
		if filepath.Ext(path) == ".ml" {
			t.Run(filepath.ToSlash(path[len(root)+1:]), func(t *testing.T) { testProgram(t, path) })
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}

type expectation struct {
	output, trace []string
	problems      map[int]string // by line
	options       map[string][]string
	from          int
}

var marker = regexp.MustCompile(`\(\*([>!?=]) (?:(.*) )?\*\)$`)

func expectationOf(file *analysis.File) expectation {
	e := expectation{problems: map[int]string{}, options: map[string][]string{}}
	for line := 1; line <= file.LineCount(); line++ {
		switch m := marker.FindStringSubmatch(file.Line(line).Text()); {
		case m == nil:
		case m[1] == ">":
			e.output = append(e.output, m[2]+"\n")
		case m[1] == "=":
			e.trace = append(e.trace, m[2])
		case m[1] == "!":
			e.problems[line] = m[2]
		case m[2] == "from":
			e.from = line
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
	want, program := expectationOf(file), analyze(t, file)
	if len(want.output)+len(want.problems)+len(want.trace) == 0 {
		t.Fatal("the file expects nothing")
	}
	if want.trace != nil {
		checkTrace(t, program, want)
	}
	for _, mode := range []interp.Mode{interp.Plain, interp.Observed} {
		if mode == interp.Observed && want.options["slow"] != nil {
			break
		}
		system := interp.System{Folder: t.TempDir()}
		if lines := want.options["input"]; lines != nil {
			system.Input = bufio.NewReader(strings.NewReader(strings.Join(lines, "\n") + "\n"))
		}
		got := run(program, system, interp.Options{Mode: mode, Echo: want.options["echo"] != nil, MaxMemory: int64(want.number("memory")) << 20})
		if diff := cmp.Diff(want.output, slices.Collect(strings.Lines(got.Output))); diff != "" {
			t.Errorf("mode %d: output (-want +got):\n%s", mode, diff)
		}
		if got.Status != want.number("status") {
			t.Errorf("mode %d: status %d, want %d", mode, got.Status, want.number("status"))
		}
		if len(got.Problems) != len(want.problems) {
			t.Errorf("mode %d: %d diagnostics, want %d", mode, len(got.Problems), len(want.problems))
		}
		for line, problem := range got.Problems {
			if code, text, _ := strings.Cut(want.problems[line], ": "); !strings.HasPrefix(problem, code+": ") || !strings.Contains(problem, text) {
				t.Errorf("mode %d: line %d: unexpected %s", mode, line, problem)
			}
		}
	}
}

func checkTrace(t *testing.T, program analysis.Program, want expectation) {
	options := interp.Options{Mode: interp.Traced}
	for _, phrase := range ocaml.New().(interp.Phrased).Phrases(program) {
		if phrase.Line() == want.from {
			options.From = phrase
		}
	}
	start := func(host interp.Host) interp.Machine {
		options.Host = host
		return ocaml.New().Start(program, options)
	}
	var text strings.Builder
	if _, err := trace.Record(t.Context(), start, interp.System{}, 1000, trace.Text(&text)); err != nil {
		t.Fatal(err)
	}
	var got []string
	for line := range strings.Lines(text.String()) {
		if line = strings.Join(strings.Fields(strings.TrimLeft(line, " 0123456789")), " "); line != "" && !strings.HasPrefix(line, "Line ") {
			got = append(got, line)
		}
	}
	if diff := cmp.Diff(want.trace, got); diff != "" {
		t.Errorf("trace (-want +got):\n%s", diff)
	}
}

type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

// analyze reads a program that must have no errors.
func analyze(t failer, file *analysis.File) analysis.Program {
	t.Helper()
	program := ocaml.New().Analyze(file, analysis.Disk{})
	for _, d := range program.Diagnostics() {
		if d.Severity == analysis.Error {
			t.Fatalf("line %d: %s\n%s", d.Span.Line(), d.Message, file.Text)
		}
	}
	return program
}

// An outcome is what a run did.
type outcome struct {
	Output   string
	Status   int
	Problems map[int]string // by line
}

func run(program analysis.Program, system interp.System, options interp.Options) outcome {
	return runBy(program, system, options, func(m interp.Machine) interp.Stop { return m.Run(interp.Goal{}) })
}

// runBy runs a program to its end, with advance taking it from one stop to the next.
func runBy(program analysis.Program, system interp.System, options interp.Options, advance func(interp.Machine) interp.Stop) outcome {
	var output strings.Builder
	system.Output = func(_ interp.Stream, text string) { output.WriteString(text) }
	options.Host = system
	machine, problems := ocaml.New().Start(program, options), map[int]string{}
	for {
		stop := advance(machine)
		for _, d := range stop.Diagnostics {
			text := d.Code + ": " + d.Message
			for _, note := range d.Notes {
				if note.Span.File == nil {
					text += "; " + note.Message
				}
			}
			problems[d.Span.Line()] = text
		}
		if stop.Reason.Final() {
			return outcome{output.String(), stop.Status, problems}
		}
	}
}
