package source_test

import (
	"bytes"
	"encoding/json"
	"flag"
	"os"
	"os/exec"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
)

var generated = flag.Uint64("generated", 300, "the number of generated programs")

func TestModesAndTranslationAgree(t *testing.T) {
	for seed := range *generated {
		text := generate(seed, false)
		program := analyze(t, analysis.NewFile("generated", text))
		want := run(program, interp.Options{}, "")
		translated := analyze(t, analysis.NewFile("translated", program.Translate(analysis.Book).Text))
		for name, got := range map[string]outcome{
			"observed":   run(program, interp.Options{Mode: interp.Observed}, ""),
			"translated": run(translated, interp.Options{}, ""),
		} {
			if diff := cmp.Diff(want.output+want.problem.Code, got.output+got.problem.Code); diff != "" {
				t.Fatalf("seed %d (-plain +%s):\n%s\n%s", seed, name, diff, text)
			}
		}
	}
}

// JS_SLANG names a folder in which `npm install js-slang@1.0.94` has been run.
func TestAgreesWithJSSlang(t *testing.T) {
	folder := os.Getenv("JS_SLANG")
	if folder == "" {
		t.Skip("JS_SLANG does not name an installation of js-slang")
	}
	var texts []string
	for seed := range *generated {
		texts = append(texts, generate(seed, true))
	}
	for _, file := range programFiles(t) {
		if want := expectationOf(file); want.options["memory"]+want.options["input"]+want.options["differs"] == "" {
			texts = append(texts, file.Text)
		}
	}
	input, _ := json.Marshal(texts)
	node := exec.CommandContext(t.Context(), "node", "testdata/js-slang.cjs", folder)
	node.Stdin, node.Stderr = bytes.NewReader(input), os.Stderr
	output, err := node.Output()
	var answers []struct {
		Output string
		Failed bool
	}
	if err != nil || json.Unmarshal(output, &answers) != nil || len(answers) != len(texts) {
		t.Fatalf("js-slang gave no answers: %v", err)
	}
	failed := 0
	for i, text := range texts {
		got := run(analyze(t, analysis.NewFile("generated", text)), interp.Options{}, "")
		if diff := cmp.Diff(answers[i].Output, got.output); diff != "" || answers[i].Failed != (got.problem.Code != "") {
			t.Errorf("program %d (-js-slang +Notional):\n%s\n%s\n%s", i, diff, got.problem.Message, text)
		}
		if answers[i].Failed {
			failed++
		}
	}
	t.Logf("%d programs, of which %d end in an error", len(texts), failed)
}
