// Package diagnosetest tests a front end on archives of small programs.
//
// A line that should get an error or a warning ends with a marker that has its
// code, and no other line may get one. After each program comes a snapshot of
// its messages and fixes, so that wording gets reviewed: `go test -update`
// rewrites those. Files under lib/ are only read by the others.
package diagnosetest

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/generatedtest"
	"github.com/notional-machines/notional/internal/report"
)

// A Folder maps paths to texts.
type Folder map[string]string

// Open implements [analysis.Files].
func (f Folder) Open(name string) (*analysis.File, error) {
	text, ok := f[filepath.ToSlash(name)]
	if !ok {
		return nil, &fs.PathError{Op: "cannot read", Path: name, Err: fs.ErrNotExist}
	}
	return analysis.NewFile(filepath.ToSlash(name), text), nil
}

// A Suite says how to test one language.
type Suite struct {
	Language analysis.Language
	// Marker matches a marker, and its group the codes in it.
	Marker *regexp.Regexp
	// Show, if it is set, adds to the snapshot of a program.
	Show func(archive string, program analysis.Program) string
}

func (s Suite) analyze(files Folder, name string) analysis.Program {
	return s.Language.Analyze(analysis.NewFile(name, files[name]), files)
}

// findings returns a program's errors and warnings, and its hints if asked.
func findings(program analysis.Program, hints bool) []analysis.Diagnostic {
	return slices.DeleteFunc(slices.Clone(program.Diagnostics()), func(d analysis.Diagnostic) bool { return d.Severity == analysis.Hint && !hints })
}

// Archives tests the archives under testdata. Only hints.txtar gets hints.
func (s Suite) Archives(t *testing.T) {
	archives, err := filepath.Glob("testdata/*.txtar")
	if err != nil || len(archives) == 0 {
		t.Fatalf("no archives: %v", err)
	}
	for _, name := range archives {
		t.Run(strings.TrimSuffix(filepath.Base(name), ".txtar"), func(t *testing.T) { s.archive(t, name) })
	}
}

func (s Suite) archive(t *testing.T, name string) {
	archive, err := txtar.ParseFile(name)
	if err != nil {
		t.Fatal(err)
	}
	files, marked := Folder{}, Folder{}
	for _, file := range archive.Files {
		marked[file.Name], files[file.Name] = string(file.Data), s.Marker.ReplaceAllString(string(file.Data), "")
	}
	updated := &txtar.Archive{Comment: archive.Comment}
	for _, file := range archive.Files {
		extension := path.Ext(file.Name)
		if extension == ".out" {
			continue
		}
		if updated.Files = append(updated.Files, file); strings.HasPrefix(file.Name, "lib/") || extension != s.Language.Extensions()[0] {
			continue
		}
		t.Run(file.Name, func(t *testing.T) {
			program := s.analyze(files, file.Name)
			diagnostics := findings(program, filepath.Base(name) == "hints.txtar")
			s.checkMarkers(t, file.Name, marked, diagnostics)
			got, snapshot := s.describe(t, files, file.Name, diagnostics), strings.TrimSuffix(file.Name, extension)+".out"
			if s.Show != nil {
				got += s.Show(filepath.Base(name), program)
			}
			if got != "" {
				updated.Files = append(updated.Files, txtar.File{Name: snapshot, Data: []byte(got)})
			}
			if diff := cmp.Diff(files[snapshot], got); diff != "" && !*generatedtest.Update {
				t.Errorf("snapshot (-want +got):\n%s", diff)
			}
		})
	}
	if *generatedtest.Update {
		if err := os.WriteFile(name, txtar.Format(updated), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

// Reference checks that each kind has a code of its own, that its example has
// that mistake and no other, and that a page of the manual shows them all.
func (s Suite) Reference(t *testing.T, page, introduction string, families []*diagnose.Family) {
	name, seen := "example"+s.Language.Extensions()[0], map[string]bool{}
	for _, family := range families {
		for _, kind := range family.Kinds {
			if seen[kind.Code] {
				t.Errorf("two kinds have the code %s", kind.Code)
			}
			seen[kind.Code] = true
		}
	}
	got := introduction + diagnose.Reference(s.Language.ID(), families, func(kind *diagnose.Kind) string {
		files := Folder{name: kind.Example + "\n"}
		diagnostics := findings(s.analyze(files, name), kind.Severity == analysis.Hint)
		text := s.describe(t, files, name, diagnostics)
		if len(diagnostics) != 1 || diagnostics[0].Code != kind.Code {
			t.Errorf("the example of %s gives:\n%s", kind.Code, text)
		}
		first, _, _ := strings.Cut(text, "\n")
		return first
	})
	generatedtest.Check(t, page, got)
}

func (s Suite) checkMarkers(t *testing.T, name string, marked Folder, diagnostics []analysis.Diagnostic) {
	var want, got []string
	involved := map[string]bool{name: true}
	for _, d := range diagnostics {
		involved[d.Span.File.Path] = true
		got = append(got, fmt.Sprintf("%s:%d: %s", d.Span.File.Path, d.Span.Line(), d.Code))
	}
	for name := range involved {
		for i, line := range strings.Split(marked[name], "\n") {
			if match := s.Marker.FindStringSubmatch(line); match != nil {
				for code := range strings.FieldsSeq(match[1]) {
					want = append(want, fmt.Sprintf("%s:%d: %s", name, i+1, code))
				}
			}
		}
	}
	slices.Sort(want)
	slices.Sort(got)
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("diagnostics (-want +got):\n%s", diff)
	}
}

// describe renders diagnostics, and checks that each fix removes its own.
func (s Suite) describe(t *testing.T, files Folder, name string, diagnostics []analysis.Diagnostic) string {
	var text strings.Builder
	for _, d := range diagnostics {
		text.WriteString(report.Plain.Text(d))
		for _, fix := range d.Fixes {
			changed := d.Span.File.Path
			fixed := maps.Clone(files)
			fixed[changed] = apply(t, files[changed], fix.Edits)
			fmt.Fprintf(&text, "  fix: %s\n", fix.Title)
			for _, line := range newLines(files[changed], fixed[changed]) {
				fmt.Fprintf(&text, "    + %s\n", line)
			}
			if count(s.analyze(fixed, name).Diagnostics(), d) >= count(diagnostics, d) {
				t.Errorf("%q leaves the diagnostic:\n%s", fix.Title, fixed[changed])
			}
		}
	}
	return text.String()
}

func count(diagnostics []analysis.Diagnostic, like analysis.Diagnostic) (n int) {
	for _, d := range diagnostics {
		if d.Code == like.Code && d.Message == like.Message {
			n++
		}
	}
	return n
}

func apply(t *testing.T, text string, edits []analysis.Edit) string {
	var result strings.Builder
	done := 0
	for _, edit := range edits {
		if edit.Span.Start < done {
			t.Fatalf("edits overlap or are out of order: %v", edits)
		}
		result.WriteString(text[done:edit.Span.Start] + edit.Text)
		done = edit.Span.End
	}
	return result.String() + text[done:]
}

// newLines lists the lines of after that before does not have as often.
func newLines(before, after string) (lines []string) {
	old := strings.Split(before, "\n")
	for line := range strings.SplitSeq(after, "\n") {
		if i := slices.Index(old, line); i >= 0 {
			old = slices.Delete(old, i, i+1)
		} else {
			lines = append(lines, line)
		}
	}
	return lines
}
