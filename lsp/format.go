// This file formats. The layout is the language's own, so the client's tab
// size and the like play no part.

package lsp

import (
	"context"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/notional-machines/notional/analysis"
)

// formatter gives nil for a language that has none, and with an error.
func (s *server) formatter(document protocol.TextDocumentIdentifier) (*analysis.File, analysis.Formatter, error) {
	file, language, err := s.workspace.Source(pathOf(document.URI))
	formatter, _ := language.(analysis.Formatter)
	return file, formatter, err
}

func (s *server) format(_ context.Context, params *protocol.DocumentFormattingParams) ([]protocol.TextEdit, error) {
	file, formatter, err := s.formatter(params.TextDocument)
	if formatter == nil {
		return nil, err
	}
	edits, _ := formatter.Format(file) // the diagnostics show why any part is skipped
	return s.textEdits(edits), nil
}

func (s *server) formatRange(_ context.Context, params *protocol.DocumentRangeFormattingParams) ([]protocol.TextEdit, error) {
	file, formatter, err := s.formatter(params.TextDocument)
	if formatter == nil {
		return nil, err
	}
	// A selection of whole lines ends at the start of the next.
	selected := s.positions(file).Span(params.Range)
	first, last := selected.Line(), file.LineOf(max(selected.Start, selected.End-1))
	edits, _ := formatter.Format(file)
	return s.textEdits(slices.DeleteFunc(edits, func(edit analysis.Edit) bool {
		return edit.Span.Line() < first || last < edit.Span.Line()
	})), nil
}

func (s *server) formatTyped(_ context.Context, params *protocol.DocumentOnTypeFormattingParams) ([]protocol.TextEdit, error) {
	file, formatter, err := s.formatter(params.TextDocument)
	if formatter == nil {
		return nil, err
	}
	return s.textEdits(formatter.FormatTyped(file, s.positions(file).Offset(params.Position))), nil
}
