// Package oztest has what the tests of Oz's front end share: programs to start
// from, and the properties that hold for any text.
package oztest

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/format"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

// A T takes the failures of a test, a fuzz target or a property.
type T interface {
	Fatalf(format string, arguments ...any)
}

// Seeds reads the Oz programs that some patterns name, alone or in archives.
func Seeds(t T, patterns ...string) (texts []string) {
	for _, pattern := range patterns {
		paths, err := filepath.Glob(pattern)
		if err != nil || len(paths) == 0 {
			t.Fatalf("no seeds in %s: %v", pattern, err)
		}
		for _, path := range paths {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatalf("%v", err)
			}
			archive := txtar.Parse(data)
			if len(archive.Files) == 0 {
				texts = append(texts, string(data))
			}
			for _, file := range archive.Files {
				if extension := filepath.Ext(file.Name); extension == ".oz" || extension == "" {
					texts = append(texts, string(file.Data))
				}
			}
		}
	}
	return texts
}

// Files is an [analysis.Files] with a few small texts to insert, sound and broken.
type Files struct{}

var inserted = map[string]string{
	"a.oz": "declare fun {A X} X+1 end\n",
	"b.oz": "{Show b} % no declare\n",
	"c.oz": "// not a comment\nfun {C} 1\n",
	"d.oz": "\\insert b.oz\n\\insert d.oz\n",
}

// Open implements [analysis.Files].
func (Files) Open(path string) (*analysis.File, error) {
	text, ok := inserted[path]
	if !ok {
		return nil, &fs.PathError{Op: "cannot read", Path: path, Err: fs.ErrNotExist}
	}
	return analysis.NewFile(path, text), nil
}

// CheckSpan fails unless a span is whole characters of a file.
func CheckSpan(t T, what string, span analysis.Span) {
	if span.File == nil || span.Start < 0 || span.End < span.Start || span.End > len(span.File.Text) {
		t.Fatalf("%s has the span %d to %d, which is not in a file", what, span.Start, span.End)
	}
	for _, offset := range []int{span.Start, span.End} {
		if offset < len(span.File.Text) && !utf8.RuneStart(span.File.Text[offset]) {
			t.Fatalf("%s splits the character at %d of %q", what, offset, span.File.Text)
		}
	}
}

// CheckDiagnostics fails unless each diagnostic can be shown and its fixes applied.
func CheckDiagnostics(t T, diagnostics []analysis.Diagnostic) {
	for _, d := range diagnostics {
		CheckSpan(t, d.Code, d.Span)
		if d.Message == "" || !utf8.ValidString(d.Message) || strings.Contains(d.Message, "%!") && !strings.Contains(d.Span.File.Text, "!") {
			t.Fatalf("%q gives the message %q", d.Span.File.Text, d.Message)
		}
		for _, note := range d.Notes {
			if note.Span.File != nil {
				CheckSpan(t, "a note of "+d.Code, note.Span)
			}
		}
		for _, fix := range d.Fixes {
			if len(fix.Edits) == 0 {
				t.Fatalf("%q has the fix %q, which does nothing", d.Span.File.Text, fix.Title)
			}
			done := map[*analysis.File]int{}
			for _, edit := range fix.Edits {
				if CheckSpan(t, fix.Title, edit.Span); edit.Span.Start < done[edit.Span.File] {
					t.Fatalf("%q has the fix %q, whose edits overlap or are out of order", d.Span.File.Text, fix.Title)
				}
				done[edit.Span.File] = edit.Span.End
			}
		}
	}
}

// Formatted lays a text out.
func Formatted(text string) string {
	file := analysis.NewFile("test.oz", text)
	edits, _ := format.File(file)
	return file.Apply(edits).Text
}

// CheckFormat fails unless formatting keeps a text's meaning, and is done after one go.
func CheckFormat(t T, text string) {
	once := Formatted(text)
	if twice := Formatted(once); twice != once {
		t.Fatalf("%q became %q, and then %q", text, once, twice)
	}
	if before, after := meaning(text), meaning(once); !slices.Equal(before, after) {
		t.Fatalf("%q became %q:\n%s", text, once, cmp.Diff(before, after))
	}
}

type emptyFiles struct{}

func (emptyFiles) Open(path string) (*analysis.File, error) { return analysis.NewFile(path, ""), nil }

// meaning spells a text's tokens with their lines, and its tree.
func meaning(text string) (parts []string) {
	file := analysis.NewFile("test.oz", text)
	tokens := syntax.Scan(file)
	for _, token := range tokens {
		parts = append(parts, fmt.Sprint(token.Span.Line(), token.Span.Text()))
	}
	tokenAt := func(offset int) int {
		i, _ := slices.BinarySearchFunc(tokens, offset, func(t syntax.Token, offset int) int { return t.Span.Start - offset })
		return i
	}
	tree, _ := syntax.Parse(file, emptyFiles{})
	syntax.Inspect(tree, func(node syntax.Node) bool {
		parts = append(parts, fmt.Sprintf("%T %d %d", node, tokenAt(node.Span().Start), tokenAt(node.Span().End)))
		return true
	})
	return parts
}
