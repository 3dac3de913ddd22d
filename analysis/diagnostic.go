// This file says what a message about a program is made of.

package analysis

import "slices"

// Severity says how much a diagnostic matters.
type Severity string

// The severities.
const (
	// Error is a fault of syntax, scope, known arity or type. The program does not run.
	Error Severity = "error"
	// Warning is anything else that will surely go wrong. The program still runs.
	Warning Severity = "warning"
	// Hint is a remark that only an editor shows, such as an unused variable.
	Hint Severity = "hint"
)

// A Diagnostic is one message about a program, from analysis or from a run.
type Diagnostic struct {
	Span     Span
	Severity Severity
	// Code names the kind of fault, such as "less-equal". It never changes.
	Code    string
	Message string
	Notes   []Note
	// Fixes are safe repairs, the best first.
	Fixes []Fix
}

// A Note adds to a diagnostic. Its span may be nowhere.
type Note struct {
	Span    Span
	Message string
}

// A Fix is a repair that an editor can apply.
type Fix struct {
	Title string
	Edits []Edit
}

// HasErrors reports whether any of the diagnostics is an [Error].
func HasErrors(diagnostics []Diagnostic) bool {
	return slices.ContainsFunc(diagnostics, func(d Diagnostic) bool { return d.Severity == Error })
}
