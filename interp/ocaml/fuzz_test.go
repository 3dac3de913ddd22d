package ocaml_test

import (
	"io"
	"io/fs"
	"strings"
	"testing"
	"time"

	"github.com/notional-machines/notional/analysis"
	front "github.com/notional-machines/notional/analysis/ocaml"
	"github.com/notional-machines/notional/internal/diagnose/diagnosetest"
	"github.com/notional-machines/notional/internal/ocaml/ocamltest"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/ocaml"
)

// Any text can be edited, and one without errors does the same plain, observed and without its sugar.
func FuzzProgram(f *testing.F) {
	for _, text := range ocamltest.Samples(f, "../..") {
		f.Add(text, uint16(len(text)/2))
	}
	for _, form := range forms {
		f.Add(prelude+";; "+strings.ReplaceAll(form, "#", "(f x y)"), uint16(len(form)))
	}
	f.Fuzz(func(t *testing.T, text string, cursor uint16) {
		program, translated := ocamltest.Exercise(t, analyzeAlone, text, int(cursor)%(len(text)+1))
		if program == nil {
			return
		}
		plain, ended := checkModes(t, program, int64(cursor%200))
		// Match_failure and Assert_failure have a column in them, which the translation moves.
		if !ended || strings.Contains(plain, "_failure") || strings.Contains(text, "_failure") {
			return
		}
		if bare, ended := runBriefly(t, translated, interp.Plain, 0); ended && bare != plain {
			t.Fatalf("%s\nit does:\n%s\nwithout its sugar, it does:\n%s", text, plain, bare)
		}
	})
}

func analyzeAlone(text string) *front.Program {
	return ocaml.New().Analyze(analysis.NewFile("fuzz.ml", text), diagnosetest.Folder{}).(*front.Program)
}

// checkModes compares the modes, and returns what the plain one does. It looks at the
// observed machine after some steps, which must change nothing.
func checkModes(t *testing.T, program analysis.Program, look int64) (plain string, ended bool) {
	plain, ended = runBriefly(t, program, interp.Plain, 0)
	observed, alsoEnded := runBriefly(t, program, interp.Observed, look)
	// Of a run that is cut short, only the beginning is known.
	if plain != observed && (ended || !strings.HasPrefix(observed, plain)) && (alsoEnded || !strings.HasPrefix(plain, observed)) {
		t.Fatalf("%s\nplain, it does:\n%s\nobserved, it does:\n%s", program.File().Text, plain, observed)
	}
	return plain, ended
}

// runBriefly returns a program's output and messages, and whether it ended within its time and memory.
func runBriefly(t *testing.T, program analysis.Program, mode interp.Mode, look int64) (record string, ended bool) {
	host := &sandbox{files: map[string][]byte{}}
	machine := ocaml.New().Start(program, interp.Options{Mode: mode, Echo: true, Host: host, MaxMemory: 128 << 20})
	for turn := 0; turn < 4 && host.output.Len() < 1<<20; turn++ {
		stop := machine.Run(interp.Goal{Step: look})
		ocamltest.CheckDiagnostics(t, program.File(), stop.Diagnostics)
		if stop.Reason == interp.Limited {
			break
		}
		for _, d := range stop.Diagnostics {
			if d.Code == "wrong-type" {
				t.Fatalf("a well-typed program goes wrong:\n%s", program.File().Text)
			}
			host.output.WriteString(d.Message)
		}
		if mode == interp.Observed {
			machine.State()
			expand(machine.Innermost(1).Scopes(), 2)
		}
		if look = 0; stop.Reason.Final() {
			return host.output.String(), true
		}
	}
	return host.output.String(), false
}

func expand(items []interp.Item, depth int) {
	for _, item := range items {
		if item.Parts != nil && depth > 0 {
			expand(item.Parts().Page(0, 4), depth-1)
		}
	}
}

// A sandbox is a host with no input, no clock and files of its own.
type sandbox struct {
	output strings.Builder
	files  map[string][]byte
}

func (s *sandbox) Write(_ interp.Stream, text string) { s.output.WriteString(text) }
func (*sandbox) ReadLine() (string, error)            { return "", io.EOF }
func (*sandbox) Now() time.Time                       { return time.Time{} }

func (s *sandbox) ReadFile(path string) ([]byte, error) {
	if data, ok := s.files[path]; ok {
		return data, nil
	}
	return nil, fs.ErrNotExist
}

func (s *sandbox) WriteFile(path string, data []byte, appending bool) error {
	if !appending {
		s.files[path] = nil
	}
	s.files[path] = append(s.files[path], data...)
	return nil
}
