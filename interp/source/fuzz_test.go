package source_test

import (
	"bufio"
	"regexp"
	"strings"
	"testing"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/source"
)

// FuzzProgram takes any text through the front end, the editing services, each
// stage of the translation, and bounded runs that must agree.
func FuzzProgram(f *testing.F) {
	for _, file := range smallPrograms(f) {
		f.Add(file.Text)
	}
	for seed := range uint64(10) {
		f.Add(generate(seed, false))
	}
	f.Add("for (var i = 0, j; i < a.length; i++) if (x == `${y}`) throw {a: /b/}; else do x **= 2; while (“c”)")
	f.Fuzz(exercise)
}

// What has been typed so far is always such a text.
func TestTruncatedPrograms(t *testing.T) {
	for _, file := range smallPrograms(t) {
		for end := 0; end < len(file.Text); end += 23 {
			exercise(t, file.Text[:end])
		}
	}
}

func smallPrograms(t testing.TB) (files []*analysis.File) {
	for _, file := range programFiles(t) {
		if !strings.Contains(file.Path, "limits") {
			files = append(files, file)
		}
	}
	return files
}

func exercise(t *testing.T, text string) {
	file := analysis.NewFile("fuzz.sjs", text)
	program := source.New().Analyze(file, analysis.Disk{})
	for _, d := range program.Diagnostics() {
		checkDiagnostic(t, file, d)
	}
	exerciseEditing(t, program)

	observed := runBounded(t, program, interp.Observed)
	if !observed.ended {
		return
	}
	if plain := runBounded(t, program, interp.Plain); plain != observed && plain.code != "memory-limit" {
		t.Fatalf("plain gives %+v, and observed %+v", plain, observed)
	}
	for _, stage := range program.(analysis.Stager).Stages(analysis.Span{}, analysis.Book) {
		if analysis.HasErrors(program.Diagnostics()) {
			break
		}
		got := runBounded(t, analyze(t, analysis.NewFile(stage.Name, stage.Text)), interp.Plain)
		// A function prints as its text, which the translation changes.
		if got.ended && !showsFunctions.MatchString(observed.output+observed.message) && !strings.Contains(text, "string") &&
			(got.output != observed.output || got.code != observed.code) {
			t.Fatalf("the program gives %+v, and this %+v:\n%s", observed, got, stage.Text)
		}
	}
}

var showsFunctions = regexp.MustCompile(`=>|function`)

func checkSpans(t *testing.T, file *analysis.File, what string, spans ...analysis.Span) {
	for _, span := range spans {
		if !file.Whole().Contains(span) || span.Start > span.End {
			t.Fatalf("%s is at %d to %d, outside the file", what, span.Start, span.End)
		}
	}
}

func checkDiagnostic(t *testing.T, file *analysis.File, d analysis.Diagnostic) {
	checkSpans(t, file, d.Message, d.Span)
	for _, note := range d.Notes {
		if note.Span.File != nil {
			checkSpans(t, file, note.Message, note.Span)
		}
	}
	for _, fix := range d.Fixes {
		if file.Apply(fix.Edits).Text == file.Text {
			t.Fatalf("%q changes nothing", fix.Title)
		}
	}
}

func exerciseEditing(t *testing.T, program analysis.Program) {
	file, index := program.File(), program.(analysis.Indexer).Index(nil)
	for _, o := range index.Occurrences {
		if checkSpans(t, file, "a name", o.Span); o.Symbol != nil && o.Symbol.Name != o.Span.Text() {
			t.Fatalf("%q stands for %q", o.Span.Text(), o.Symbol.Name)
		}
	}
	for _, d := range index.Definitions {
		if checkSpans(t, file, "a definition", d.Span, d.Head, d.Name); !d.Span.Contains(d.Name) {
			t.Fatalf("%q lies outside its definition", d.Name.Text())
		}
	}
	for _, call := range index.Calls {
		checkSpans(t, file, "a call", call.Name, call.Inside)
	}
	for _, region := range program.(analysis.Structurer).Regions(file) {
		checkSpans(t, file, "a region", region.Span)
	}
	checkSpans(t, file, "a last call", program.(analysis.LastCaller).LastCalls()...)
	translation := program.Translate(analysis.Book)
	for _, link := range translation.Links {
		if checkSpans(t, file, "a link", link.Source); link.Start > link.End || link.End > len(translation.Text) {
			t.Fatalf("a link is outside the translation")
		}
	}
	const places = 6
	for i := range places + 1 {
		offset := len(file.Text) * i / places
		word, _ := program.(analysis.Completer).Complete(index, file, offset)
		checkSpans(t, file, "a word to complete", word)
		if excerpt, ok := program.(analysis.Explainer).TranslateAt(file, offset, analysis.Book); ok && !excerpt.Source.Touches(file, offset) {
			t.Fatalf("the translation at %d is of %q", offset, excerpt.Source.Text())
		}
		if rule, keyword, ok := program.(analysis.Explainer).RuleAt(file, offset); ok && (rule == "" || !keyword.Touches(file, offset)) {
			t.Fatalf("the rule at %d is of %q", offset, keyword.Text())
		}
		if i == places/2 {
			program.(analysis.Stager).Stages(analysis.Span{File: file, Start: offset, End: offset}, analysis.Book)
		}
	}
}

// A sample is what a bounded run did. It has not ended if it ran out of steps or memory, or read the clock.
type sample struct {
	output, code, message string
	at                    int
	ended                 bool
}

// runBounded gives an observed machine some steps, looking at it now and then, and a plain one some turns.
func runBounded(t *testing.T, program analysis.Program, mode interp.Mode) (s sample) {
	var output strings.Builder
	host := interp.System{Input: bufio.NewReader(strings.NewReader("a line\n")), Output: func(_ interp.Stream, text string) { output.WriteString(text) }}
	m := source.New().Start(program, interp.Options{Mode: mode, MaxMemory: 256 << 20, Host: host})
	for _, step := range []int64{7, 60, 900, 20_000, 20_001} {
		stop := m.Run(interp.Goal{Step: step})
		for _, d := range stop.Diagnostics {
			if s.code, s.message, s.at = d.Code, d.Message, d.Span.Start; d.Span.File != nil {
				checkDiagnostic(t, program.File(), d)
			}
		}
		if mode == interp.Observed {
			look(m)
		}
		if stop.Reason.Final() {
			s.output, s.ended = output.String(), stop.Reason == interp.Finished && !strings.Contains(program.File().Text, "get_time")
			break
		}
	}
	return s
}

// look asks for what a debugger shows, which must change nothing.
func look(m interp.Machine) {
	const few = 5
	m.Summary(few)
	for _, frame := range m.Frames(1).Page(0, 2) {
		for _, scope := range frame.Scopes() {
			scope.Parts().Page(0, few)
		}
	}
}
