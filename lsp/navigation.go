// This file leads from a name to its definition and its uses, and from the
// name of a file to that file.

package lsp

import (
	"context"

	"go.lsp.dev/protocol"

	"github.com/notional-machines/notional/analysis"
)

// definition leads to where a symbol gets its value, which may be far from
// where it is declared.
func (s *server) definition(_ context.Context, params *protocol.DefinitionParams) ([]protocol.Location, error) {
	view, offset, err := s.cursor(params.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	for _, reference := range s.workspace.FileReferences(view.File.Path) {
		if reference.Span.Touches(view.File, offset) {
			if _, err := s.workspace.Open(reference.Path); err == nil {
				return []protocol.Location{{URI: s.uriOf(reference.Path)}}, nil
			}
		}
	}
	symbol := value(view.Index().OccurrenceAt(view.File, offset)).Symbol
	if symbol == nil || symbol.InLibrary() {
		return nil, nil
	}
	return []protocol.Location{s.location(definedAt(symbol))}, nil
}

func definedAt(symbol *analysis.Symbol) analysis.Span {
	if symbol = symbol.Origin(); symbol.Definition != nil {
		return symbol.Definition.Name
	}
	return symbol.Declaration
}

func (s *server) declaration(_ context.Context, params *protocol.DeclarationParams) ([]protocol.Location, error) {
	_, symbol, err := s.symbolAt(params.TextDocumentPositionParams)
	if symbol == nil || symbol.InLibrary() {
		return nil, err
	}
	return []protocol.Location{s.location(symbol.Declaration)}, nil
}

func (s *server) references(_ context.Context, params *protocol.ReferenceParams) ([]protocol.Location, error) {
	s.workspace.Survey()
	view, symbol, err := s.symbolAt(params.TextDocumentPositionParams)
	if symbol == nil {
		return nil, err
	}
	var locations []protocol.Location
	for _, span := range s.workspace.References(view, symbol) {
		if params.Context.IncludeDeclaration || span != symbol.Origin().Declaration {
			locations = append(locations, s.location(span))
		}
	}
	return locations, nil
}

func (s *server) highlights(_ context.Context, params *protocol.DocumentHighlightParams) ([]protocol.DocumentHighlight, error) {
	view, symbol, err := s.symbolAt(params.TextDocumentPositionParams)
	if symbol == nil {
		return nil, err
	}
	var highlights []protocol.DocumentHighlight
	for _, occurrence := range view.Occurrences() {
		if occurrence.Symbol.Origin().Same(symbol.Origin()) {
			kind := protocol.DocumentHighlightKindRead
			if occurrence.Writes {
				kind = protocol.DocumentHighlightKindWrite
			}
			highlights = append(highlights, protocol.DocumentHighlight{Range: s.rangeOf(occurrence.Span), Kind: kind})
		}
	}
	return highlights, nil
}

func (s *server) links(_ context.Context, params *protocol.DocumentLinkParams) ([]protocol.DocumentLink, error) {
	file, _, err := s.workspace.Source(pathOf(params.TextDocument.URI))
	if err != nil {
		return nil, err
	}
	var links []protocol.DocumentLink
	for _, reference := range s.workspace.FileReferences(file.Path) {
		if _, err := s.workspace.Open(reference.Path); err == nil {
			links = append(links, protocol.DocumentLink{Range: s.rangeOf(reference.Span), Target: new(s.uriOf(reference.Path))})
		}
	}
	return links, nil
}
