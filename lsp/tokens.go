// This file colours names by what they stand for. Keywords, literals and
// comments are left to the editor's grammar.

package lsp

import (
	"context"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/lsp/internal/workspace"
)

var legend = protocol.SemanticTokensLegend{
	TokenTypes:     []string{"variable", "parameter", "function", "namespace", "class", "method", "property", "type", "enumMember"},
	TokenModifiers: []string{"declaration", "defaultLibrary"},
}

// The modifiers, in the legend's order.
const (
	declarationModifier = 1 << iota
	libraryModifier
)

func (s *server) semanticTokens(_ context.Context, params *protocol.SemanticTokensParams) (*protocol.SemanticTokens, error) {
	view, err := s.view(params.TextDocument)
	if err != nil {
		return nil, err
	}
	return s.tokensIn(view, view.File.Whole()), nil
}

func (s *server) semanticTokensInRange(_ context.Context, params *protocol.SemanticTokensRangeParams) (*protocol.SemanticTokens, error) {
	view, err := s.view(params.TextDocument)
	if err != nil {
		return nil, err
	}
	return s.tokensIn(view, s.positions(view.File).Span(params.Range)), nil
}

// tokensIn encodes each token relative to the one before. None overlaps
// another or spans lines, which not every client could show.
func (s *server) tokensIn(view workspace.View, within analysis.Span) *protocol.SemanticTokens {
	tokens := &protocol.SemanticTokens{}
	var previous protocol.Position
	for _, name := range view.Occurrences() {
		if name.Span.End <= within.Start || within.End <= name.Span.Start {
			continue
		}
		at := s.rangeOf(name.Span)
		if at.Start.Line != at.End.Line {
			continue
		}
		if at.Start.Line != previous.Line {
			previous.Character = 0
		}
		var modifiers uint32
		if name.Symbol.InLibrary() {
			modifiers |= libraryModifier
		} else if name.Span == name.Symbol.Declaration {
			modifiers |= declarationModifier
		}
		tokens.Data = append(tokens.Data,
			at.Start.Line-previous.Line, at.Start.Character-previous.Character, at.End.Character-at.Start.Character,
			uint32(slices.Index(legend.TokenTypes, kinds[name.Symbol.Kind].token)), modifiers)
		previous = at.Start
	}
	return tokens
}
