package source_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/source/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose/diagnosetest"
	"github.com/notional-machines/notional/interp/source"
)

var suite = diagnosetest.Suite{Language: source.New(), Marker: regexp.MustCompile(`  //! (.*)`)}

func TestMessages(t *testing.T) { suite.Archives(t) }

const introduction = `# Source's diagnostics

What ` + "`notional check`" + ` and the editors say of a [Source](source.md) program, by code. An error keeps the program from running, a
warning does not, and only an editor shows a hint.

<!-- Generated from the diagnostics' declarations. To update it: go test ./analysis/source -update -->
`

func TestReference(t *testing.T) {
	suite.Reference(t, "../../docs/source-diagnostics.md", introduction, problem.Families())
}

func TestNestingIsLimited(t *testing.T) {
	for _, form := range [][3]string{
		{"(", "1", ")"}, {"[", "1", "]"}, {"{", "1;", "}"}, {"- ", "1", ""}, {"x => ", "1", ""}, {"1 + ", "1", ""},
		{"", "head", "(1)"}, {"true ? 1 : ", "1", ""}, {"if (true) {} else ", "{}", ""}, {"while (true) {", "", "}"},
	} {
		for depth, want := range map[int]int{1600: 0, 6000: 1, 100_000: 1} {
			text := strings.Repeat(form[0], depth) + form[1] + strings.Repeat(form[2], depth)
			if !strings.HasSuffix(text, "}") {
				text += ";"
			}
			got := suite.Language.Analyze(analysis.NewFile("deep.sjs", text), nil).Diagnostics()
			if len(got) != want || want == 1 && got[0].Code != "too-deep" {
				t.Errorf("%q, %d deep: %d diagnostics, want %d", form, depth, len(got), want)
			}
		}
	}
}

// A flood of one mistake is cut short, and hides no other.
func TestDiagnosticsAreLimited(t *testing.T) {
	got := suite.Language.Analyze(analysis.NewFile("flood.sjs", strings.Repeat(";", 50_000)+"\nx;"), nil).Diagnostics()
	if len(got) != 10_001 || got[len(got)-1].Code != "undeclared" {
		t.Errorf("%d diagnostics, of which the last is %s", len(got), got[len(got)-1].Code)
	}
}
