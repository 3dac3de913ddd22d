package ocaml_test

import (
	"math/rand/v2"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/notional-machines/notional/analysis"
)

// samples lists the programs of the archives.
func samples(t testing.TB) (texts []string) {
	paths, _ := filepath.Glob("testdata/*.txtar")
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, file := range archive.Files {
			if filepath.Ext(file.Name) == ".ml" {
				texts = append(texts, suite.Marker.ReplaceAllString(string(file.Data), ""))
			}
		}
	}
	return texts
}

// exercise asks everything of a text, and checks that a valid one keeps its
// types when it loses its sugar.
func exercise(t *testing.T, text string, offset int) {
	defer func() {
		if r := recover(); r != nil {
			t.Logf("at %d of:\n%s", offset, text)
			panic(r)
		}
	}()
	program := analyze(text)
	file, index := program.File(), program.Index(nil)
	var spans []analysis.Span
	for _, d := range program.Diagnostics() {
		spans = append(spans, d.Span)
		for _, fix := range d.Fixes {
			file.Apply(fix.Edits)
		}
	}
	for _, occurrence := range index.Occurrences {
		spans = append(spans, occurrence.Span)
	}
	for _, region := range program.Regions(file) {
		spans = append(spans, region.Span)
	}
	for _, span := range spans {
		if span.Start > span.End || !file.Whole().Contains(span) {
			t.Fatalf("the span %d-%d is not in:\n%s", span.Start, span.End, text)
		}
	}
	program.Complete(index, file, offset)
	program.RuleAt(file, offset)
	program.TranslateAt(file, offset, analysis.Book)
	translation := program.Translate(analysis.Book).Text
	if analysis.HasErrors(program.Diagnostics()) {
		return
	}
	coreText(program.Phrases())
	if plain := analyze(translation); analysis.HasErrors(plain.Diagnostics()) || echo(plain.Phrases()) != echo(program.Phrases()) {
		t.Fatalf("the translation of\n%s\ndiffers from it:\n%s\n%v", text, translation, plain.Diagnostics())
	}
}

var word = regexp.MustCompile(`\w+|\s+|\S`)

func TestDamagedPrograms(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, text := range samples(t) {
		exercise(t, text, 0)
		for range 60 {
			words := word.FindAllString(text, -1)
			switch i, j := random.IntN(len(words)), random.IntN(len(words)); random.IntN(4) {
			case 0:
				words = words[:i]
			case 1:
				words = slices.Delete(words, i, i+1)
			case 2:
				words = slices.Insert(words, i, words[j], " ")
			default:
				words[i] = words[j]
			}
			damaged := strings.Join(words, "")
			exercise(t, damaged, random.IntN(len(damaged)+1))
		}
	}
}

func FuzzAnalyze(f *testing.F) {
	for _, text := range samples(f) {
		f.Add(text, uint(len(text)/2))
	}
	f.Fuzz(func(t *testing.T, text string, offset uint) { exercise(t, text, int(offset%uint(len(text)+1))) })
}
