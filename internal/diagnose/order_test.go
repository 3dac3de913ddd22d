package diagnose

import (
	"fmt"
	"strings"
	"testing"

	"github.com/notional-machines/notional/analysis"
)

func TestSortInTextOrder(t *testing.T) {
	file := func(name string) *analysis.File { return analysis.NewFile(name, "0123456789") }
	main, outer, inner, first, second := file("main"), file("outer"), file("inner"), file("first"), file("second")
	at := func(f *analysis.File, offset int) analysis.Span {
		return analysis.Span{File: f, Start: offset, End: offset}
	}
	var diagnostics []analysis.Diagnostic
	for _, span := range []analysis.Span{at(main, 9), at(inner, 0), at(first, 7), at(outer, 8), at(second, 0), at(main, 1), at(outer, 2), at(first, 3)} {
		diagnostics = append(diagnostics, analysis.Diagnostic{Span: span})
	}
	SortInTextOrder(diagnostics, main, map[*analysis.File]analysis.Span{outer: at(main, 5), inner: at(outer, 4), main: at(inner, 1)})
	var got []string
	for _, d := range diagnostics {
		got = append(got, fmt.Sprint(d.Span.File.Path, d.Span.Start))
	}
	if want := "first3 first7 second0 main1 outer2 inner0 outer8 main9"; strings.Join(got, " ") != want {
		t.Errorf("got %v, want %s", got, want)
	}
}
