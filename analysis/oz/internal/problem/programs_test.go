package problem_test

// Each archive under testdata/ holds small programs. A line that should get an
// error or a warning ends with `  %! code`, and no other line may get one. After
// each program comes a snapshot of its messages and fixes, so that wording gets
// reviewed: `go test -update` rewrites those. Files under lib/ are only inserted.

import (
	"flag"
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
	"github.com/notional-machines/notional/analysis/oz"
	"github.com/notional-machines/notional/internal/report"
	machine "github.com/notional-machines/notional/interp/oz"
)

var update = flag.Bool("update", false, "rewrite the snapshots and docs/diagnostics.md")

// A folder maps paths to texts.
type folder map[string]string

func (f folder) Open(name string) (*analysis.File, error) {
	text, ok := f[filepath.ToSlash(name)]
	if !ok {
		return nil, &fs.PathError{Op: "cannot read", Path: name, Err: fs.ErrNotExist}
	}
	return analysis.NewFile(filepath.ToSlash(name), text), nil
}

// check returns a program's errors and warnings, and its hints if asked.
func (f folder) check(name string, hints bool) []analysis.Diagnostic {
	all := oz.New(machine.Catalog()).Analyze(analysis.NewFile(name, f[name]), f).Diagnostics()
	return slices.DeleteFunc(slices.Clone(all), func(d analysis.Diagnostic) bool { return d.Severity == analysis.Hint && !hints })
}

var marker = regexp.MustCompile(`  %! (.*)`)

func TestPrograms(t *testing.T) {
	archives, err := filepath.Glob("testdata/*.txtar")
	if err != nil || len(archives) == 0 {
		t.Fatalf("no archives: %v", err)
	}
	for _, name := range archives {
		t.Run(strings.TrimSuffix(filepath.Base(name), ".txtar"), func(t *testing.T) { testArchive(t, name) })
	}
}

func testArchive(t *testing.T, name string) {
	archive, err := txtar.ParseFile(name)
	if err != nil {
		t.Fatal(err)
	}
	files, marked := folder{}, folder{}
	for _, file := range archive.Files {
		marked[file.Name], files[file.Name] = string(file.Data), marker.ReplaceAllString(string(file.Data), "")
	}
	updated := &txtar.Archive{Comment: archive.Comment}
	for _, file := range archive.Files {
		if path.Ext(file.Name) != ".oz" {
			continue
		}
		if updated.Files = append(updated.Files, file); strings.HasPrefix(file.Name, "lib/") {
			continue
		}
		t.Run(file.Name, func(t *testing.T) {
			hints := filepath.Base(name) == "hints.txtar"
			diagnostics := files.check(file.Name, hints)
			checkMarkers(t, file.Name, marked, diagnostics)
			got, snapshot := describe(t, files, file.Name, diagnostics), strings.TrimSuffix(file.Name, ".oz")+".out"
			if got != "" {
				updated.Files = append(updated.Files, txtar.File{Name: snapshot, Data: []byte(got)})
			}
			if diff := cmp.Diff(files[snapshot], got); diff != "" && !*update {
				t.Errorf("messages (-want +got):\n%s", diff)
			}
		})
	}
	if *update {
		if err := os.WriteFile(name, txtar.Format(updated), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

func checkMarkers(t *testing.T, name string, marked folder, diagnostics []analysis.Diagnostic) {
	var want, got []string
	involved := map[string]bool{name: true}
	for _, d := range diagnostics {
		involved[d.Span.File.Path] = true
		got = append(got, fmt.Sprintf("%s:%d: %s", d.Span.File.Path, d.Span.Line(), d.Code))
	}
	for name := range involved {
		for i, line := range strings.Split(marked[name], "\n") {
			if match := marker.FindStringSubmatch(line); match != nil {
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
func describe(t *testing.T, files folder, name string, diagnostics []analysis.Diagnostic) string {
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
			if count(fixed.check(name, true), d) >= count(diagnostics, d) {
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
