// This file follows a symbol through all the programs that can see it.

package workspace

import (
	"cmp"
	"slices"

	"github.com/notional-machines/notional/analysis"
)

// Indexes returns the index of each program that can name a symbol of a view.
// A library name is followed only within the view's own.
func (w *Workspace) Indexes(view View, symbol *analysis.Symbol) []*analysis.Index {
	if symbol.InLibrary() {
		return []*analysis.Index{view.Index()}
	}
	var indexes []*analysis.Index
	for _, unit := range w.users(view, symbol.Declaration.File) {
		indexes = append(indexes, unit.Index())
	}
	return indexes
}

// References lists the written names that stand for a symbol, or for a field
// that exports it, in the order of paths and offsets.
func (w *Workspace) References(view View, symbol *analysis.Symbol) []analysis.Span {
	var spans []analysis.Span
	symbol = symbol.Origin()
	for _, index := range w.Indexes(view, symbol) {
		for _, occurrence := range index.Occurrences {
			if occurrence.Symbol != nil && !occurrence.Implied && occurrence.Symbol.Origin().Same(symbol) {
				spans = append(spans, occurrence.Span)
			}
		}
	}
	slices.SortFunc(spans, compareSpans)
	return slices.Compact(spans)
}

func compareSpans(a, b analysis.Span) int {
	return cmp.Or(cmp.Compare(a.File.Path, b.File.Path), a.Start-b.Start)
}

// Occurrences lists the written names of the view's file that stand for
// something, in the order of the text. A file that is included twice is
// listed as it is read the first time.
func (v View) Occurrences() []analysis.Occurrence {
	var found []analysis.Occurrence
	for _, occurrence := range v.Index().Occurrences {
		if occurrence.Span.File == v.File && occurrence.Symbol != nil && !occurrence.Implied {
			found = append(found, occurrence)
		}
	}
	slices.SortStableFunc(found, func(a, b analysis.Occurrence) int { return a.Span.Start - b.Span.Start })
	return slices.CompactFunc(found, func(a, b analysis.Occurrence) bool { return a.Span.Start == b.Span.Start })
}
