package main

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
)

var host = platform{runtime.GOOS, runtime.GOARCH}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// in runs a command in a folder.
func in(folder, name string, arguments ...string) string {
	return must(release{root: folder}.output(nil, name, arguments...))
}

// doTheMainJob uses a binary on the examples of a folder that is not the checkout.
func doTheMainJob(t *testing.T, notional, folder string) {
	t.Helper()
	for command, want := range map[string]string{
		"check examples":                           "",
		"kernel examples/sum.oz":                   "proc {",
		"trace examples/sum.oz":                    "Step 1: ",
		"trace --format html examples/sum.oz":      "</html>",
		"run examples/source/factorial.sjs":        "6",
		"run --echo examples/ocaml/closures.ml":    "val ",
		"trace --format json examples/dataflow.oz": `"status":"suspended"`,
	} {
		if got := in(folder, notional, strings.Fields(command)...); !strings.Contains(got, want) {
			t.Errorf("%s prints no %q:\n%.500s", command, want, got)
		}
	}
}

func TestTheArchiveWorksOutsideTheCheckout(t *testing.T) {
	if !slices.Contains(platforms, host) {
		t.Skip("there is no archive for", host)
	}
	out, again := t.TempDir(), t.TempDir()
	for _, folder := range []string{out, again} {
		if err := run("v1.2.3", folder, false, []string{host.String()}); err != nil {
			t.Fatal(err)
		}
	}
	name := "notional-v1.2.3-" + host.os + "-" + host.arch
	archive := must(filepath.Glob(filepath.Join(out, name+".*")))[0]
	want := fmt.Sprintf("%x  %s\n", sha256.Sum256(must(os.ReadFile(archive))), filepath.Base(archive))
	for _, folder := range []string{out, again} {
		if got := string(must(os.ReadFile(filepath.Join(folder, "SHA256SUMS")))); got != want {
			t.Errorf("the checksums are %q, want %q", got, want)
		}
	}

	in(out, "tar", "-xf", archive)
	unpacked := filepath.Join(out, name)
	notional := filepath.Join(unpacked, "notional")
	doTheMainJob(t, notional, unpacked)
	if got := in(out, notional, "--version"); !strings.HasPrefix(got, "notional version v1.2.3 ") {
		t.Errorf("--version says %q", got)
	}
	for path, want := range map[string]string{
		"README.md": "# Notional", "docs/installing.md": "# Installing", "completions/_notional": "#compdef notional",
		"editors/nvim/plugin/notional.lua": "require", "THIRD-PARTY.txt": "=== github.com/spf13/cobra",
	} {
		if !bytes.Contains(must(os.ReadFile(filepath.Join(unpacked, path))), []byte(want)) {
			t.Errorf("%s has no %q", path, want)
		}
	}
}

func TestAZipHasItsFilesInOneFolder(t *testing.T) {
	data := must(zipped("top", []file{{"docs/a.md", 0o644, []byte("text")}}))
	archive := must(zip.NewReader(bytes.NewReader(data), int64(len(data))))
	if got := string(must(fs.ReadFile(archive, "top/docs/a.md"))); got != "text" {
		t.Errorf("the file has %q", got)
	}
}

func TestGoInstallInAClone(t *testing.T) {
	r := must(newRelease("v0"))
	if _, err := os.Stat(filepath.Join(r.root, ".git")); err != nil {
		t.Skip("the sources are not a git checkout")
	}
	clone, bin := t.TempDir(), t.TempDir()
	in(bin, "git", "clone", "--depth=1", "--no-tags", "file:///"+strings.TrimPrefix(filepath.ToSlash(r.root), "/"), clone)
	// With an archive's settings, the packages are compiled once for both tests.
	must(release{root: clone}.output(append(host.environment(), "GOFLAGS=-trimpath", "GOBIN="+bin), "go", "install", "./cmd/notional"))
	notional := filepath.Join(bin, "notional")
	doTheMainJob(t, notional, clone)
	if got := in(bin, notional, "--version"); !strings.Contains(got, in(clone, "git", "rev-parse", "--short=12", "HEAD")) && !strings.Contains(got, in(clone, "git", "describe", "--tags", "--always")) {
		t.Errorf("--version names neither the commit nor its tag: %s", got)
	}
}

func TestWrongArguments(t *testing.T) {
	for want, err := range map[string]error{
		"unknown platform":   run("v1", t.TempDir(), false, []string{"plan9/386"}),
		"is not a version":   run("v1 -X other=1", t.TempDir(), false, nil),
		"needs one platform": run("v1", t.TempDir(), true, nil),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
