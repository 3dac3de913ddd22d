// Package diagnose helps the front ends to write diagnostics: their kinds,
// their fixes, and the small words of their messages.
package diagnose

import (
	"fmt"

	"github.com/notional-machines/notional/analysis"
)

// A List collects diagnostics. Its zero value is empty.
type List struct {
	reports []*Report
}

// A Report is a diagnostic that is still being written.
type Report analysis.Diagnostic

// Add reports a mistake.
func (l *List) Add(kind *Kind, span analysis.Span, format string, arguments ...any) *Report {
	report := &Report{Span: span, Severity: kind.Severity, Code: kind.Code, Message: fmt.Sprintf(format, arguments...)}
	l.reports = append(l.reports, report)
	return report
}

// Diagnostics returns what was reported, in that order.
func (l *List) Diagnostics() []analysis.Diagnostic {
	diagnostics := make([]analysis.Diagnostic, len(l.reports))
	for i, report := range l.reports {
		diagnostics[i] = analysis.Diagnostic(*report)
	}
	return diagnostics
}

// Note points at a related place. Like the other methods it does nothing to a
// nil report, which stands for a message that was left out.
func (r *Report) Note(span analysis.Span, format string, arguments ...any) *Report {
	if r != nil {
		r.Notes = append(r.Notes, analysis.Note{Span: span, Message: fmt.Sprintf(format, arguments...)})
	}
	return r
}

// Help adds a note that belongs to no place.
func (r *Report) Help(format string, arguments ...any) *Report {
	return r.Note(analysis.Span{}, format, arguments...)
}

// Fix offers a repair.
func (r *Report) Fix(title string, edits ...analysis.Edit) *Report {
	if r != nil {
		r.Fixes = append(r.Fixes, analysis.Fix{Title: title, Edits: edits})
	}
	return r
}

// Write offers to replace the reported text.
func (r *Report) Write(text string) *Report {
	if r == nil {
		return nil
	}
	return r.Fix("Write "+Excerpt(text), Replace(r.Span, text))
}
