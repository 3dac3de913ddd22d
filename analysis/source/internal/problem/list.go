package problem

// This file collects a program's diagnostics.

import (
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/diagnose"
)

// mostOfAKind is far more than are ever shown. Without it, a file with a
// mistake at each character would take a thousand times its size.
const mostOfAKind = 10_000

// A List keeps the first diagnostics of each kind. Its zero value is empty.
type List struct {
	reports diagnose.List
	counts  map[*diagnose.Kind]int
}

// Add reports a mistake. The report is nil if it is not kept.
func (l *List) Add(kind *diagnose.Kind, span analysis.Span, format string, arguments ...any) *diagnose.Report {
	if l.counts == nil {
		l.counts = map[*diagnose.Kind]int{}
	}
	if l.counts[kind]++; l.counts[kind] > mostOfAKind {
		return nil
	}
	return l.reports.Add(kind, span, format, arguments...)
}

// Diagnostics returns what was kept, in the order of the text.
func (l *List) Diagnostics() []analysis.Diagnostic {
	diagnostics := l.reports.Diagnostics()
	slices.SortStableFunc(diagnostics, func(a, b analysis.Diagnostic) int { return a.Span.Start - b.Span.Start })
	return diagnostics
}
