package source_test

import (
	"strings"
	"testing"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/source"
)

func TestInputsSeeTheLatestNames(t *testing.T) {
	var got strings.Builder
	host := interp.System{Output: func(_ interp.Stream, text string) { got.WriteString(text) }}
	top := source.New().(interp.Interactive).StartTopLevel(interp.Options{Host: host})
	for _, input := range [][2]string{
		{"const x = 1; const f = () => x; x;", "1\n"},
		{"const x = 2; const head = 30; x;", "2\n"},
		{"const x = 9; const y = z;", "undeclared"},
		{"{ const x = 7; x; }", "7\n"},
		{"let y = 400; y;", "400\n"},
		{"f() + x + head + y", "433\n"},
		{"x = 3;", "assign-constant"},
	} {
		got.Reset()
		for _, d := range top.Feed(analysis.NewFile("input", input[0]).Whole(), 0) {
			got.WriteString(d.Code)
		}
		for stop := (interp.Stop{}); !stop.Reason.Final(); {
			stop = top.Run(interp.Goal{})
		}
		if got.String() != input[1] {
			t.Errorf("%s gives %q, want %q", input[0], got.String(), input[1])
		}
	}
}
