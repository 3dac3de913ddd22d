package ocaml_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml"
	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose/diagnosetest"
	"github.com/notional-machines/notional/internal/ocaml/core"
	"github.com/notional-machines/notional/internal/ocaml/ocamltest"
)

var language = ocamltest.Language()

// A line that should get a diagnostic ends with `  (*! code *)`.
var suite = diagnosetest.Suite{
	Language: language,
	Marker:   regexp.MustCompile(`  \(\*! (.*) \*\)`),
	Show: func(archive string, program analysis.Program) string {
		switch program := program.(*ocaml.Program); archive {
		case "inference.txtar":
			return ocamltest.Answers(program.Phrases())
		case "sugar.txtar":
			return program.Translate(analysis.Book).Text + "\n" + coreText(program.Phrases())
		}
		return ""
	},
}

func analyze(text string) *ocaml.Program {
	return language.Analyze(analysis.NewFile("test.ml", text), diagnosetest.Folder{}).(*ocaml.Program)
}

func coreText(phrases []*core.Phrase) string {
	var text strings.Builder
	for _, phrase := range phrases {
		if phrase.Definition != nil {
			let := core.Text(&core.Let{Definition: *phrase.Definition, Body: &core.Constant{Value: core.Unit{}}}, nil)
			text.WriteString(strings.TrimSuffix(let, " in ()") + "\n")
		}
	}
	return text.String()
}

func TestPrograms(t *testing.T) { suite.Archives(t) }

const introduction = `# OCaml's diagnostics

What ` + "`notional check`" + ` and the editors say of an [OCaml](ocaml.md) program, by code. An error keeps the program from
running, and a warning does not.

<!-- Generated from the diagnostics' declarations. To update it: go test ./analysis/ocaml -update -->
`

func TestReference(t *testing.T) {
	suite.Reference(t, "../../docs/ocaml-diagnostics.md", introduction, problem.Families())
}
