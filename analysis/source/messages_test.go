package source_test

// Each archive under testdata holds small programs, each followed by a snapshot
// of its messages and of what their fixes make of it. -update rewrites those.

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/tools/txtar"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/source/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/report"
	"github.com/notional-machines/notional/interp/source"
)

var update = flag.Bool("update", false, "rewrite the snapshots and docs/source-diagnostics.md")

func check(file *analysis.File) []analysis.Diagnostic {
	return source.New().Analyze(file, analysis.Disk{}).Diagnostics()
}

func compare(t *testing.T, path, got string) {
	if *update {
		if err := os.WriteFile(path, []byte(got), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	want, err := os.ReadFile(path)
	if diff := cmp.Diff(string(want), got); err != nil || diff != "" {
		t.Errorf("%s (-want +got): %v\n%s", path, err, diff)
	}
}

func TestMessages(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.txtar")
	if len(paths) == 0 {
		t.Fatal("there are no archives")
	}
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		got := &txtar.Archive{Comment: archive.Comment}
		for _, file := range archive.Files {
			if name, ok := strings.CutSuffix(file.Name, ".sjs"); ok {
				got.Files = append(got.Files, file, txtar.File{Name: name + ".out", Data: []byte(describe(t, analysis.NewFile(file.Name, string(file.Data))))})
			}
		}
		compare(t, path, string(txtar.Format(got)))
	}
}

// describe lists a file's messages, and checks that each fix leaves fewer.
func describe(t *testing.T, file *analysis.File) string {
	var text strings.Builder
	diagnostics := check(file)
	for _, d := range diagnostics {
		line, column := file.Position(d.Span.Start)
		fmt.Fprintf(&text, "%d:%d: %s: %s [%s]\n", line, column, d.Severity, d.Message, d.Code)
		for _, note := range d.Notes {
			fmt.Fprintf(&text, "  note: %s\n", note.Message)
		}
		for _, fix := range d.Fixes {
			fixed := file.Apply(fix.Edits)
			fmt.Fprintf(&text, "  fix: %s\n", strings.TrimSpace(fixed.Line(fix.Edits[0].Span.Line()).Text()))
			if len(check(fixed)) >= len(diagnostics) {
				t.Errorf("%q does not help:\n%s", fix.Title, fixed.Text)
			}
		}
	}
	return text.String()
}

const introduction = `# Diagnostics of Source

What ` + "`notional check`" + ` and the editors say of a [Source](source.md) program, by code. An error keeps the program from running, a
warning does not, and only an editor shows a hint.

This page is generated. To add a diagnostic, declare it in ` + "`analysis/source/internal/problem`" + `, report it from ` + "`syntax` or `resolve`" + `,
add a program to an archive in ` + "`analysis/source/testdata`" + `, and run ` + "`go test ./analysis/source -update`" + `.
`

// Each example has its own mistake and no other, and the manual shows them all.
func TestReference(t *testing.T) {
	compare(t, "../../docs/source-diagnostics.md", introduction+diagnose.Reference("js", problem.Families(), func(kind *diagnose.Kind) string {
		diagnostics := check(analysis.NewFile("example.sjs", kind.Example+"\n"))
		if len(diagnostics) != 1 || diagnostics[0].Code != kind.Code {
			t.Errorf("the example of %s gives %v", kind.Code, diagnostics)
			return ""
		}
		first, _, _ := strings.Cut(report.Plain.Text(diagnostics[0]), "\n")
		return first
	}))
}

func TestNestingIsLimited(t *testing.T) {
	for _, form := range [][3]string{
		{"(", "1", ")"}, {"[", "1", "]"}, {"{", "1;", "}"}, {"- ", "1", ""}, {"x => ", "1", ""}, {"1 + ", "1", ""},
		{"", "head", "(1)"}, {"true ? 1 : ", "1", ""}, {"if (true) {} else ", "{}", ""}, {"while (true) {", "", "}"},
	} {
		for depth, want := range map[int]int{1600: 0, 100_000: 1} {
			text := strings.Repeat(form[0], depth) + form[1] + strings.Repeat(form[2], depth)
			if !strings.HasSuffix(text, "}") {
				text += ";"
			}
			if got := check(analysis.NewFile("deep.sjs", text)); len(got) != want || want == 1 && got[0].Code != "nesting-limit" {
				t.Errorf("%q, %d deep: %d diagnostics, want %d", form, depth, len(got), want)
			}
		}
	}
}
