package format_test

import (
	stdcmp "cmp"
	"flag"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/tools/txtar"
	"pgregory.net/rapid"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/oztest"
)

// An archive has the file "want", and the file "in" unless that is "want" with
// no indentation at all.
func examples(t testing.TB) map[string][2]string {
	paths, _ := filepath.Glob("testdata/*.txtar")
	if len(paths) == 0 {
		t.Fatal("no archives")
	}
	pairs := map[string][2]string{}
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		in, want := string(archive.Files[0].Data), string(archive.Files[len(archive.Files)-1].Data)
		if len(archive.Files) == 1 {
			in = regexp.MustCompile(`(?m)^ +`).ReplaceAllString(want, "")
		}
		pairs[filepath.Base(path)] = [2]string{in, want}
	}
	return pairs
}

func TestExamples(t *testing.T) {
	for name, pair := range examples(t) {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			in, want := strings.ReplaceAll(pair[0], "\n", end), strings.ReplaceAll(pair[1], "\n", end)
			if diff := cmp.Diff(want, oztest.Formatted(in)); diff != "" {
				t.Errorf("%s with %q: -want +got:\n%s", name, end, diff)
			}
		}
	}
}

func TestDamagedExamplesKeepTheirTree(t *testing.T) {
	pairs := examples(t)
	names := slices.Sorted(maps.Keys(pairs))
	pieces := []string{"", " ", "\t", "\n", "\r", "\n\t ", "end", "%", "/*", "*/", `"`, "'", "&", "(", "}", ":", "é", "\\", " if ", " declare ", "\n declare\n"}
	rapid.Check(t, func(t *rapid.T) {
		text := []rune(pairs[rapid.SampledFrom(names).Draw(t, "example")][0])
		for range rapid.IntRange(0, 4).Draw(t, "damages") {
			at := rapid.IntRange(0, len(text)-1).Draw(t, "at")
			text = slices.Replace(text, at, at+rapid.IntRange(0, 1).Draw(t, "cut"), []rune(rapid.SampledFrom(pieces).Draw(t, "piece"))...)
		}
		oztest.CheckFormat(t, string(text))
	})
}

var programs = flag.String("programs", "", "a `pattern` of Oz files to format in place of the project's own")

func TestProgramsKeepTheirTree(t *testing.T) {
	paths, _ := filepath.Glob(stdcmp.Or(*programs, "../../../../testdata/oz/*/*.oz"))
	if len(paths) == 0 {
		t.Fatal("no programs")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			file, err := analysis.Disk{}.Open(path)
			if err != nil {
				t.Skip(err)
			}
			oztest.CheckFormat(t, file.Text)
		})
	}
}

func TestOutputIsInProportion(t *testing.T) {
	text := strings.Repeat("thread\n", 20_000) + strings.Repeat("end\n", 20_000)
	if got := len(oztest.Formatted(text)); got > 100*len(text) {
		t.Errorf("%d bytes became %d", len(text), got)
	}
}
