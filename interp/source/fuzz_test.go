package source_test

import (
	"testing"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/source"
)

// FuzzProgram takes any text through the front end, the editing services and a bounded run.
func FuzzProgram(f *testing.F) {
	for _, file := range programFiles(f) {
		if expectationOf(file).options["memory"] == "" {
			f.Add(file.Text)
		}
	}
	f.Add("for (var i = 0, j; i < a.length; i++) if (x == `${y}`) throw {a: /b/}; else do x **= 2; while (“c”)")
	f.Fuzz(exercise)
}

// What has been typed so far is always such a text.
func TestTruncatedPrograms(t *testing.T) {
	for _, file := range programFiles(t) {
		for end := 0; end < len(file.Text); end += 7 {
			exercise(t, file.Text[:end])
		}
	}
}

func exercise(t *testing.T, text string) {
	file := analysis.NewFile("fuzz.sjs", text)
	program := source.New().Analyze(file, analysis.Disk{})
	for _, d := range program.Diagnostics() {
		if !file.Whole().Contains(d.Span) || d.Span.Start > d.Span.End {
			t.Fatalf("%q is outside %q", d.Message, text)
		}
		for _, fix := range d.Fixes {
			file.Apply(fix.Edits)
		}
	}
	index := program.(analysis.Indexer).Index(nil)
	for _, d := range index.Definitions {
		if !d.Span.Contains(d.Name) {
			t.Fatalf("%q lies outside its definition in %q", d.Name.Text(), text)
		}
	}
	program.(analysis.Structurer).Regions(file)
	for _, offset := range []int{len(text) / 3, len(text) / 2, len(text)} {
		program.(analysis.Completer).Complete(index, file, offset)
		program.(analysis.Explainer).TranslateAt(file, offset, analysis.Book)
	}
	if translation := program.Translate(analysis.Book); !analysis.HasErrors(program.Diagnostics()) && len(text) < 1000 {
		analyze(t, analysis.NewFile("translation", translation.Text))
	}
	const steps = 2000
	m := source.New().Start(program, interp.Options{Mode: interp.Observed, MaxMemory: 128 << 20, Host: interp.System{Output: func(interp.Stream, string) {}}})
	for m.Run(interp.Goal{Step: steps}).Reason == interp.Yielded {
		m.Summary(10)
	}
	m.Summary(50)
}
