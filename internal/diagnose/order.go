package diagnose

// This file puts the diagnostics of several files in one order.

import (
	"cmp"
	"slices"

	"github.com/notional-machines/notional/analysis"
)

// SortInTextOrder orders the diagnostics of a main file and of those that it
// needs. A file for which inclusions gives a place is read there. The other
// files come first, as they were reported, since the main one builds on them.
func SortInTextOrder(diagnostics []analysis.Diagnostic, main *analysis.File, inclusions map[*analysis.File]analysis.Span) {
	// A file's route is the rank of the outermost file around it, and then the
	// offsets of the places that lead to it.
	routes := map[*analysis.File][]int{main: {len(diagnostics)}}
	var routeOf func(file *analysis.File, rank int) []int
	routeOf = func(file *analysis.File, rank int) []int {
		if routes[file] == nil {
			routes[file] = []int{rank} // which also ends a cycle of inclusions
			if place, included := inclusions[file]; included {
				routes[file] = slices.Concat(routeOf(place.File, rank), []int{place.Start})
			}
		}
		return routes[file]
	}
	for i, d := range diagnostics {
		routeOf(d.Span.File, i)
	}
	slices.SortStableFunc(diagnostics, func(a, b analysis.Diagnostic) int {
		if a.Span.File == b.Span.File {
			return cmp.Compare(a.Span.Start, b.Span.Start)
		}
		return slices.Compare(
			slices.Concat(routes[a.Span.File], []int{a.Span.Start}),
			slices.Concat(routes[b.Span.File], []int{b.Span.Start}))
	})
}
