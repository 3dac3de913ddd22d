package report

import (
	"fmt"
	"slices"

	"github.com/notional-machines/notional/analysis"
)

// Limit is the most diagnostics shown for one file.
const Limit = 100

// Shown picks the errors and warnings to print. If there are too many, errors
// go before warnings, and the last says how many are left out.
func Shown(diagnostics []analysis.Diagnostic) (picked []analysis.Diagnostic) {
	all := slices.DeleteFunc(slices.Clone(diagnostics), func(d analysis.Diagnostic) bool { return d.Severity == analysis.Hint })
	if len(all) <= Limit {
		return all
	}
	warnings := Limit
	for _, d := range all {
		if d.Severity == analysis.Error {
			warnings--
		}
	}
	for _, d := range all {
		if d.Severity != analysis.Error {
			warnings--
		}
		if len(picked) < Limit && (d.Severity == analysis.Error || warnings >= 0) {
			picked = append(picked, d)
		}
	}
	last := &picked[Limit-1]
	last.Notes = append(slices.Clip(last.Notes), analysis.Note{
		Message: fmt.Sprintf("%d more diagnostics are not shown: the limit is %d for a file", len(all)-Limit, Limit),
	})
	return picked
}
