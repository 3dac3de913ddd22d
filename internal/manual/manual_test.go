// Package manual_test tests README.md and docs/*.md: it runs their examples with the built
// command, and follows their links.
//
// A page's fences are taken in order, in a new folder that has a copy of examples/.
//
//   - A fence after a paragraph that ends with a file's name in backquotes and a colon, such as
//     "Save this as `sum.oz`:", is saved as that file.
//   - A program (oz, source or ocaml) must pass `notional check` with no finding, unless it is
//     saved and a command then names it or its folder. Any other saved file must be named so too.
//   - In a console fence, each line that starts with "$ " is run by sh, and the lines after it
//     are exactly what it prints on both streams. `echo $?` shows the last status, and head or
//     sed cuts a long output. `go test ./internal/manual -update` rewrites the output.
//     Besides POSIX's commands, jq may be used; without it the page is skipped.
//   - An sh fence in which every line is a notional command must succeed. Its output is ignored.
//   - Any other fence needs its reason just above it: <!-- not run: it installs the command -->.
//     So does one of the above that cannot be run. `go test -v` lists them.
//   - A comment that starts with "Generated" leaves the rest of the page to its generator's test.
//
// Every relative link must lead to a file, and to a heading if it names one. Every page under
// docs/ must be in a table of the README.
package manual_test

import (
	"flag"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/tools/txtar"

	"github.com/notional-machines/notional/internal/testbinary"
)

const root = "../.."

var update = flag.Bool("update", false, "rewrite the output in the manual's console fences")

// command is the path of the built command.
var command string

func TestMain(m *testing.M) {
	testbinary.With(func(path string) {
		command = path
		m.Run()
	})
}

func TestExamples(t *testing.T) {
	dependOnSources(t)
	for _, page := range readManual(t, os.DirFS(root)) {
		t.Run(page.path, func(t *testing.T) {
			t.Parallel()
			faults, rewritten := runExamples(t, page)
			for _, fault := range faults {
				t.Error(fault)
			}
			if diff := cmp.Diff(string(page.text), rewritten); diff == "" {
				return
			} else if !*update {
				t.Fatalf("the output differs; -update rewrites it (-page +actual):\n%s", diff)
			}
			must(t, os.WriteFile(filepath.Join(root, page.path), []byte(rewritten), 0o644))
		})
	}
}

func TestLinks(t *testing.T) {
	for _, fault := range followLinks(t, os.DirFS(root)) {
		t.Error(fault)
	}
}

// The checks can fail: testdata/faults.txtar is a manual with one fault of each kind.
func TestFaultsAreFound(t *testing.T) {
	archive, err := txtar.ParseFile("testdata/faults.txtar")
	must(t, err)
	files, err := txtar.FS(archive)
	must(t, err)
	faults, rewritten := runExamples(t, readPage(t, files, "README.md"))
	var firstLines string
	for _, fault := range append(faults, followLinks(t, files)...) {
		first, _, _ := strings.Cut(fault, "\n")
		firstLines += first + "\n"
	}
	_, rewritten, _ = strings.Cut(rewritten, "## Output\n")
	for name, got := range map[string]string{"faults": firstLines, "rewritten": rewritten} {
		want, err := fs.ReadFile(files, name)
		must(t, err)
		if diff := cmp.Diff(string(want), got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}

// dependOnSources lists the command's sources. `go test` keeps a result until something that the
// test has read changes, and does not see what building the command reads.
func dependOnSources(t *testing.T) {
	for _, folder := range []string{"analysis", "cmd", "internal", "interp"} {
		must(t, fs.WalkDir(os.DirFS(root), folder, func(_ string, _ fs.DirEntry, err error) error { return err }))
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
