package analysis_test

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"github.com/notional-machines/notional/analysis"
)

// replaced writes data to a file, puts a space before its text, and returns the file's bytes.
func replaced(t *testing.T, path, data string, between func()) (string, error) {
	if err := os.WriteFile(path, []byte(data), 0o640); err != nil {
		t.Fatal(err)
	}
	file, err := analysis.Disk{}.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	between()
	err = analysis.Disk{}.Replace(file, " "+file.Text)
	after, readErr := os.ReadFile(path)
	if readErr != nil {
		t.Fatal(readErr)
	}
	return string(after), err
}

func TestReplaceKeepsTheEncoding(t *testing.T) {
	for name, pair := range map[string][2]string{
		"UTF-8":                 {"é\r\n", " é\r\n"},
		"UTF-8 with a mark":     {"\ufeffé", "\ufeff é"},
		"Windows-1252":          {"\xe9\x80\r", " \xe9\x80\r"},
		"UTF-16 with a mark":    {"\xff\xfe\xe9\x00", "\xff\xfe \x00\xe9\x00"},
		"UTF-16 without a mark": {"\x00a\xd8\x3d\xde\x00", "\x00 \x00a\xd8\x3d\xde\x00"},
	} {
		folder := t.TempDir()
		if got, err := replaced(t, filepath.Join(folder, "a.oz"), pair[0], func() {}); got != pair[1] || err != nil {
			t.Errorf("%s: got %q and %v", name, got, err)
		}
		if left, _ := os.ReadDir(folder); len(left) != 1 {
			t.Errorf("%s: the folder holds %v", name, left)
		}
	}
}

func TestReplaceLosesNothing(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.oz")
	const loneSurrogate = "\xff\xfea\x00\x3d\xd8b\x00"
	if got, err := replaced(t, path, loneSurrogate, func() {}); got != loneSurrogate || err == nil || !strings.Contains(err.Error(), "would be lost") {
		t.Errorf("with bytes that are no text: got %q and %v", got, err)
	}
	got, err := replaced(t, path, "old", func() { _ = os.WriteFile(path, []byte("not so old"), 0o640) })
	if got != "not so old" || err == nil || !strings.Contains(err.Error(), "has changed") {
		t.Errorf("with a change meanwhile: got %q and %v", got, err)
	}
}

func TestReplaceKeepsLinkAndMode(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("Windows has no such modes")
	}
	folder := t.TempDir()
	link, target := filepath.Join(folder, "link.oz"), filepath.Join(folder, "target.oz")
	if err := os.Symlink(target, link); err != nil {
		t.Fatal(err)
	}
	if _, err := replaced(t, link, "a", func() { _ = os.Chmod(target, 0o751) }); err != nil {
		t.Fatal(err)
	}
	text, _ := os.ReadFile(target)
	if info, err := os.Stat(target); err != nil || info.Mode() != 0o751 || string(text) != " a" {
		t.Errorf("got %q, %v and %v", text, info, err)
	}
}
