package oz_test

// These tests hold the editing services against resolution and the machine, at
// every name and statement of the test programs.

import (
	"flag"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/interp"
	machine "github.com/notional-machines/notional/interp/oz"
)

var editedPrograms = flag.String("programs", "../../testdata/oz/language/*.oz", "a `pattern` of the Oz files to edit")

func eachEditedProgram(t *testing.T, test func(*testing.T, *oz.Program)) {
	paths, _ := filepath.Glob(*editedPrograms)
	if len(paths) == 0 {
		t.Fatal("no programs")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			file, err := analysis.Disk{}.Open(path)
			if err != nil {
				t.Fatal(err)
			}
			test(t, machine.New().Analyze(file, analysis.Disk{}).(*oz.Program))
		})
	}
}

func TestEachUsedNameIsInScope(t *testing.T) {
	eachEditedProgram(t, func(t *testing.T, program *oz.Program) {
		index := program.Index(func(string) analysis.Program { return nil })
		for _, use := range index.Occurrences {
			symbol, at := use.Symbol, use.Span
			if symbol == nil || symbol.InLibrary() || symbol.Member || at == symbol.Declaration {
				continue
			}
			// In a head, a name may mean the outer one of two.
			if !slices.ContainsFunc(index.Visible(at.File, at.Start), func(s *analysis.Symbol) bool {
				return s == symbol || s.Name == symbol.Name && s.Declaration.Line() == at.Line()
			}) {
				t.Errorf("line %d: %s is not visible", at.Line(), at.Text())
			}
		}
	})
}

func TestRewritingKeepsTheOutput(t *testing.T) {
	outputOf := func(t *testing.T, program analysis.Program) string {
		var output strings.Builder
		system := interp.System{Folder: t.TempDir(), Output: func(_ interp.Stream, text string) { output.WriteString(text) }}
		running := machine.New().Start(program, interp.Options{Level: analysis.Book, Host: system, Files: analysis.Disk{}})
		for !running.Run(interp.Goal{}).Reason.Final() {
			output.WriteString("(stop)")
		}
		return output.String()
	}
	rewrites := 0
	eachEditedProgram(t, func(t *testing.T, program *oz.Program) {
		file := program.File()
		if strings.Contains(file.Text, "%? slow") {
			t.Skip("it runs for long")
		}
		want, tried := outputOf(t, program), map[analysis.Edit]bool{}
		for i, token := range syntax.Scan(file) {
			// A sample of the tokens, at each level by turns.
			if i%7 != 0 {
				continue
			}
			edit, ok := program.RewriteAt(file, token.Span.Start, []analysis.Level{analysis.Book, analysis.Strict}[i%2])
			if !ok || tried[edit] {
				continue
			}
			tried[edit] = true
			rewrites++
			rewritten := machine.New().Analyze(file.Apply([]analysis.Edit{edit}), analysis.Disk{})
			if analysis.HasErrors(rewritten.Diagnostics()) || outputOf(t, rewritten) != want {
				t.Errorf("line %d: the program changes when\n%s\nbecomes\n%s", edit.Span.Line(), edit.Span.Text(), edit.Text)
			}
		}
	})
	if t.Logf("%d rewrites", rewrites); rewrites == 0 {
		t.Error("nothing was rewritten")
	}
}

func FuzzEditing(f *testing.F) {
	for _, text := range []string{
		"declare R = r(a:1 b:fun {$ X} X end) /* c */\nfun {F Xs ?Y} % d\n case Xs of H|T andthen H > 0 then {F T R.a} else [Z suchthat Z in T] end end",
		"class C from D attr a:1 feat f meth m(X y:Y<=0 ...)=M a := @a C,m(1) {self P} end meth P skip end end O = {New C m(y:1)}",
		"functor import M(a:A) at 'm.ozf' export B c:A define [L] = {Module.link ['l.ozf']} for I in 1..2 break:K do {M.a I} end end",
	} {
		f.Add(text, uint(len(text)/2))
	}
	f.Fuzz(func(t *testing.T, text string, at uint) {
		file, language := analysis.NewFile("a.oz", strings.ToValidUTF8(text, "?")), oz.New(machine.Catalog())
		offset := int(at % uint(len(file.Text)+1))
		program := language.Analyze(file, emptyFiles{}).(*oz.Program)
		index := program.Index(func(string) analysis.Program { return program })

		word, _ := program.Complete(index, file, offset)
		spans := []analysis.Span{word}
		for _, occurrence := range index.Occurrences {
			spans = append(spans, occurrence.Span)
		}
		for _, definition := range index.Definitions {
			spans = append(spans, definition.Span, definition.Head, definition.Name)
		}
		for _, region := range program.Regions(file) {
			spans = append(spans, region.Span)
		}
		for _, edit := range language.FormatTyped(file, offset) {
			spans = append(spans, edit.Span)
		}
		if excerpt, ok := program.TranslateAt(file, offset, analysis.Book); ok {
			spans = append(spans, excerpt.Source)
		}
		if edit, ok := program.RewriteAt(file, offset, analysis.Strict); ok {
			spans = append(spans, edit.Span)
		}
		for _, span := range append(spans, program.LastCalls()...) {
			if span.File == nil || span.Start < 0 || span.End < span.Start || span.End > len(span.File.Text) {
				t.Errorf("the span %v is not in a file", span)
			}
		}
	})
}

type emptyFiles struct{}

func (emptyFiles) Open(path string) (*analysis.File, error) { return analysis.NewFile(path, ""), nil }
