package ocamltest

// This file has what must hold of any text at all, for fuzzing.

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml"
	"github.com/notional-machines/notional/internal/ocaml/core"
)

var expectation = regexp.MustCompile(`(?m) *\(\*[>!?=] .*\*\)$`)

// Samples lists the test programs, without the comments that say what is expected
// of them. It is given the path of the module's root.
func Samples(t testing.TB, root string) (texts []string) {
	archives, _ := filepath.Glob(filepath.Join(root, "analysis/ocaml/testdata/*.txtar"))
	for _, path := range archives {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, file := range archive.Files {
			if filepath.Ext(file.Name) == ".ml" {
				texts = append(texts, expectation.ReplaceAllString(string(file.Data), ""))
			}
		}
	}
	programs, _ := filepath.Glob(filepath.Join(root, "testdata/ocaml/*/*.ml"))
	for _, path := range programs {
		file, err := analysis.Disk{}.Open(path)
		if err != nil {
			t.Fatal(err)
		}
		texts = append(texts, expectation.ReplaceAllString(file.Text, ""))
	}
	if len(archives) == 0 || len(programs) == 0 {
		t.Fatalf("%s lacks its test programs", root)
	}
	return texts
}

// CheckSpans fails unless each span lies in the file.
func CheckSpans(t testing.TB, file *analysis.File, what string, spans ...analysis.Span) {
	for _, span := range spans {
		if span.Start > span.End || !file.Whole().Contains(span) {
			t.Fatalf("%s is at %d-%d, which is not in:\n%s", what, span.Start, span.End, file.Text)
		}
	}
}

// CheckDiagnostics fails unless each lies in the file with its notes, and has fixes that change that.
func CheckDiagnostics(t testing.TB, file *analysis.File, diagnostics []analysis.Diagnostic) {
	for _, d := range diagnostics {
		CheckSpans(t, file, d.Message, d.Span)
		for _, note := range d.Notes {
			if note.Span.File != nil {
				CheckSpans(t, file, note.Message, note.Span)
			}
		}
		for _, fix := range d.Fixes {
			if file.Apply(fix.Edits).Text == file.Text {
				t.Fatalf("the fix %q of %q changes nothing in:\n%s", fix.Title, d.Message, file.Text)
			}
		}
	}
}

// Exercise asks everything that an editor can of a text that needs no other file, with
// the cursor at an offset. It returns the text's program and that of its translation,
// which must have the same types. Both are nil if the text has an error.
func Exercise(t testing.TB, analyze func(text string) *ocaml.Program, text string, offset int) (program, translated *ocaml.Program) {
	program = analyze(text)
	file, index := program.File(), program.Index(nil)
	CheckDiagnostics(t, file, program.Diagnostics())
	for _, occurrence := range index.Occurrences {
		CheckSpans(t, file, "a name", occurrence.Span)
	}
	for _, definition := range index.Definitions {
		CheckSpans(t, file, "a definition", definition.Span, definition.Head, definition.Name)
	}
	for _, call := range index.Calls {
		CheckSpans(t, file, "a call", call.Inside, call.Name)
	}
	for _, region := range program.Regions(file) {
		CheckSpans(t, file, "a region", region.Span)
	}
	if word, candidates := program.Complete(index, file, offset); candidates != nil {
		CheckSpans(t, file, "the word to complete", word)
	}
	if _, keyword, ok := program.RuleAt(file, offset); ok {
		CheckSpans(t, file, "the keyword", keyword)
	}
	if excerpt, ok := program.TranslateAt(file, offset, analysis.Book); ok {
		CheckSpans(t, file, "the sugar", excerpt.Source)
	}
	translation := program.Translate(analysis.Book).Text
	if analysis.HasErrors(program.Diagnostics()) {
		return nil, nil
	}
	translated = analyze(translation)
	if analysis.HasErrors(translated.Diagnostics()) || Answers(translated.Phrases()) != Answers(program.Phrases()) {
		t.Fatalf("the translation of\n%s\ndiffers from it:\n%s\n%v", text, translation, translated.Diagnostics())
	}
	return program, translated
}

// Answers is what a top level says of some phrases, without their values.
func Answers(phrases []*core.Phrase) string {
	var text strings.Builder
	for _, phrase := range phrases {
		for _, echo := range phrase.Echo {
			text.WriteString(echo.Text + "\n")
		}
	}
	return text.String()
}
