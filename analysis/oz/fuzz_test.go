package oz_test

// These tests take any text through analysis, the editing services, the
// translation with its stages, and the formatter.

import (
	"flag"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz"
	"github.com/notional-machines/notional/analysis/oz/internal/oztest"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/internal/oz/lexicon"
	machine "github.com/notional-machines/notional/interp/oz"
)

func seeds(t testing.TB) []string {
	return append(oztest.Seeds(t, "internal/problem/testdata/*.txtar", "internal/format/testdata/*.txtar"),
		"declare R = r(a:1 b:fun {$ X} X end) /* c */\nfun {F Xs ?Y} % d\n case Xs of H|T andthen H > 0 then {F T R.a} else [Z suchthat Z in T] end end",
		"declare class C attr a:1 feat f meth m(X y:Y<=0 ...)=M a := @a C,m(1) {self P} end meth P skip end end O = {New C m(y:1)}",
		"functor import M(a:A) at 'm.ozf' export B c:A define B [L] = {Module.link ['l.ozf']} for I in 1..2 break:K do {M.a I} end end",
		"declare fun lazy {G a(X) \"s\" $} try lock X then raise X end end catch e(!X) then 'α'#~1.5 finally thread skip end end end",
		"\\insert a.oz\nX = {A 1}\nlocal Y = if X > 1 orelse false then X else local X in X end end in\n\\insert b.oz\nend")
}

func FuzzFrontEnd(f *testing.F) {
	for _, text := range seeds(f) {
		f.Add(text, uint(len(text)/2))
	}
	f.Fuzz(func(t *testing.T, text string, at uint) { checkFrontEnd(t, strings.ToValidUTF8(text, "?"), at) })
}

// Dropping, adding and swapping whole tokens reaches deeper than changing bytes does.
func TestShuffledTokens(t *testing.T) {
	var programs [][]string
	for _, text := range seeds(t) {
		words, done := []string{""}, 0
		for _, token := range syntax.Scan(analysis.NewFile("seed.oz", text)) {
			words, done = append(words, text[done:token.Span.End]), token.Span.End
		}
		programs = append(programs, words)
	}
	random, vocabulary := rand.New(rand.NewPCG(1, 1)), slices.Concat(programs...)
	for range *shuffles {
		words := slices.Clone(programs[random.IntN(len(programs))])
		for range 1 + random.IntN(4) {
			i, other := random.IntN(len(words)), vocabulary[random.IntN(len(vocabulary))]
			words[i] = []string{"", other, words[i] + other, " " + lexicon.Keywords[random.IntN(len(lexicon.Keywords))] + " "}[random.IntN(4)]
		}
		text, at := strings.Join(words, ""), random.Uint()
		if !t.Run("", func(t *testing.T) { checkFrontEnd(t, text, at) }) {
			t.Errorf("the text is %q, with the cursor at %d", text, at%uint(len(text)+1))
		}
	}
}

var shuffles = flag.Int("shuffles", 1000, "how many programs to make by shuffling tokens")

func analyzeText(text string) *oz.Program {
	return oz.New(machine.Catalog()).Analyze(analysis.NewFile("test.oz", text), oztest.Files{}).(*oz.Program)
}

func checkFrontEnd(t *testing.T, text string, at uint) {
	offset := int(at % uint(len(text)+1))
	for offset < len(text) && !utf8.RuneStart(text[offset]) {
		offset--
	}
	program, level := analyzeText(text), []analysis.Level{analysis.Book, analysis.Strict}[at%2]
	oztest.CheckDiagnostics(t, program.Diagnostics())
	checkEditing(t, program, offset, level)
	checkTranslation(t, program, offset, level)
	oztest.CheckFormat(t, text)
}

func checkEditing(t *testing.T, program *oz.Program, offset int, level analysis.Level) {
	file := program.File()
	index := program.Index(func(string) analysis.Program { return program })
	for _, occurrence := range index.Occurrences {
		oztest.CheckSpan(t, "an occurrence", occurrence.Span)
	}
	for _, definition := range index.Definitions {
		for _, span := range []analysis.Span{definition.Span, definition.Head, definition.Name} {
			oztest.CheckSpan(t, "a definition", span)
		}
	}
	for _, call := range index.Calls {
		if oztest.CheckSpan(t, "a callee", call.Name); call.Inside.File != nil {
			oztest.CheckSpan(t, "the inside of a call", call.Inside)
		}
	}
	for _, scope := range index.Scopes {
		oztest.CheckSpan(t, "a scope", scope.Span)
	}
	for _, region := range program.Regions(file) {
		oztest.CheckSpan(t, "a region", region.Span)
	}
	for _, call := range program.LastCalls() {
		oztest.CheckSpan(t, "a last call", call)
	}
	if word, _ := program.Complete(index, file, offset); !word.Touches(file, offset) || strings.ContainsAny(word.Text(), "\r\n") {
		t.Fatalf("completion at %d replaces %q", offset, word.Text())
	}
	if _, keyword, ok := program.RuleAt(file, offset); ok && !keyword.Touches(file, offset) {
		t.Fatalf("the keyword at %d is %q", offset, keyword.Text())
	}
	if typed := file.Apply(oz.New(nil).FormatTyped(file, offset)); !slices.Equal(strings.Fields(typed.Text), strings.Fields(file.Text)) {
		t.Fatalf("typing at %d gives %q", offset, typed.Text)
	}
	if edit, ok := program.RewriteAt(file, offset, level); ok && !analysis.HasErrors(program.Diagnostics()) {
		checkSound(t, "the rewritten program", file.Apply([]analysis.Edit{edit}).Text)
	}
}

func checkTranslation(t *testing.T, program *oz.Program, offset int, level analysis.Level) {
	file, sound := program.File(), !analysis.HasErrors(program.Diagnostics())
	blocks := program.Kernel(level).Blocks
	if broken := slices.ContainsFunc(blocks, func(block *kernel.Block) bool { return block.Broken }); len(blocks) > 0 && broken == sound {
		t.Fatalf("it is %t both that the program is sound and that a block is broken", sound)
	}
	translation := program.Translate(level)
	printed := analysis.NewFile("kernel.oz", translation.Text)
	for _, link := range translation.Links {
		oztest.CheckSpan(t, "a link", analysis.Span{File: printed, Start: link.Start, End: link.End})
		oztest.CheckSpan(t, "the source of a link", link.Source)
	}
	excerpt, ok := program.TranslateAt(file, offset, level)
	if ok && !excerpt.Source.Touches(file, offset) {
		t.Fatalf("the statement at %d is %q", offset, excerpt.Source.Text())
	}
	if want, _ := oz.TranslateInWhole(program, file, offset, level); sound && !reflect.DeepEqual(excerpt, want) {
		t.Fatalf("the statement at %d is translated as\n%s\nbut within the whole program as\n%s", offset, excerpt.Text, want.Text)
	}
	program.Stages(analysis.Span{File: file, Start: offset, End: offset}, level)
	if stages := program.Stages(analysis.Span{}, level); sound {
		for _, stage := range stages[1:] {
			checkSound(t, "the stage "+stage.Name, stage.Text)
		}
	}
}

// checkSound fails if a text that was made from a sound program has an error.
// It may show a wrong arity that was hidden, as that of `{Show()}` is.
func checkSound(t *testing.T, what, text string) {
	for _, d := range analyzeText(text).Diagnostics() {
		if d.Severity == analysis.Error && d.Code != "arity" {
			t.Fatalf("%s has an error on line %d: %s [%s]\n%s", what, d.Span.Line(), d.Message, d.Code, text)
		}
	}
}
