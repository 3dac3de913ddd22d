// Package limitstest has files that go beyond a limit, for the tests of the
// command line and of the debug adapter.
package limitstest

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

// Memory is the limit, in MiB, under which the files are to be run.
const Memory = 16

// A File is refused with an exit status, and a message that says something.
type File struct {
	Name, Text string
	Status     int
	Says       string
}

// Files lists them. The one with no text is a folder.
func Files() []File {
	const memory = "which is the limit of --max-memory"
	brackets := strings.Repeat("(", 20_000) + ")"
	files := []File{
		{"brackets.oz", brackets, 1, "more than 5000 deep"},
		{"brackets.sjs", brackets, 1, "more than 5000 deep"},
		{"brackets.ml", brackets, 1, "more than 5000 deep"},
		{"integer.ml", "let x = " + strings.Repeat("9", 100_000) + ";;", 1, "too large"},
		{"self.oz", `\insert self.oz`, 1, "into itself"},
		{"self.ml", `#use "self.ml";;`, 1, "being read already"},
		{"inserts_folder.oz", `\insert folder.oz`, 1, "it is a folder"},
		{"uses_folder.ml", `#use "folder.oz";;`, 1, "it is a folder"},
		{"folder.oz", "", 2, "cannot read"},
		{"binary.oz", "\x7fELF\x02\x01\x01\x00\x00\x00", 2, "binary file"},
		{"huge.sjs", strings.Repeat(" ", 16<<20+1), 2, "at most 16 MiB"},

		{"recursion.oz", "declare fun {Down N} 1+{Down N} end {Show {Down 1}}", 4, memory},
		{"recursion.sjs", "function down(n) { return 1 + down(n); } down(1);", 4, memory},
		{"recursion.ml", "let rec down n = 1 + down n let x = down 1;;", 4, memory},
		{"list.oz", "declare fun {From N} N|{From N+1} end {Show {From 1}}", 4, memory},
		{"list.sjs", "let xs = null; while (true) { xs = pair(1, xs); }", 4, memory},
		{"list.ml", "let rec grow xs = grow (1 :: xs) let x = grow [];;", 4, memory},
		{"threads.oz", "declare proc {Fork} thread {Fork} end thread {Fork} end end {Fork}", 4, memory},
		{"string.sjs", `let s = "a"; while (true) { s = s + s; }`, 4, memory},
		{"string.ml", `let rec double s = double (s ^ s) let x = double "a";;`, 4, memory},
	}
	if runtime.GOOS != "windows" {
		files = append(files,
			File{"inserts_device.oz", `\insert '/dev/zero'`, 1, "not a regular file"},
			File{"uses_device.ml", `#use "/dev/zero";;`, 1, "not a regular file"})
	}
	return files
}

// Write puts the files in a new folder, and returns that.
func Write(t *testing.T) string {
	t.Helper()
	folder := t.TempDir()
	for _, file := range Files() {
		var err error
		if path := filepath.Join(folder, file.Name); file.Text == "" {
			err = os.Mkdir(path, 0o777)
		} else {
			err = os.WriteFile(path, []byte(file.Text+"\n"), 0o666)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	return folder
}
