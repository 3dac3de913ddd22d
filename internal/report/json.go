package report

import (
	"encoding/json"
	"io"

	"github.com/notional-machines/notional/analysis"
)

type location struct {
	Path      string `json:"path,omitempty"`
	Line      int    `json:"line,omitempty"`
	Column    int    `json:"column,omitempty"`
	EndLine   int    `json:"endLine,omitempty"`
	EndColumn int    `json:"endColumn,omitempty"`
}

func locate(span analysis.Span) (l location) {
	if span.File != nil {
		l.Path = span.File.Path
		l.Line, l.Column = span.File.Position(span.Start)
		l.EndLine, l.EndColumn = span.File.Position(span.End)
	}
	return l
}

// WriteJSON writes a diagnostic as one object on a line of its own.
func WriteJSON(w io.Writer, d analysis.Diagnostic) error {
	type note struct {
		location
		Message string `json:"message"`
	}
	notes := make([]note, len(d.Notes))
	for i, n := range d.Notes {
		notes[i] = note{locate(n.Span), n.Message}
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(struct {
		location
		Severity analysis.Severity `json:"severity"`
		Code     string            `json:"code"`
		Message  string            `json:"message"`
		Notes    []note            `json:"notes"`
	}{locate(d.Span), d.Severity, d.Code, d.Message, notes})
}
