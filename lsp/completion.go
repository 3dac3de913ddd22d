// This file helps with what is being typed: completion and signature help.

package lsp

import (
	"cmp"
	"context"
	"fmt"
	"strings"
	"unicode/utf16"

	"go.lsp.dev/protocol"

	"github.com/notional-machines/notional/analysis"
)

// completion leaves the filtering to the client, which does it as the user types on.
func (s *server) completion(_ context.Context, params *protocol.CompletionParams) (*protocol.CompletionList, error) {
	view, offset, err := s.cursor(params.TextDocumentPositionParams)
	completer, ok := programAs[analysis.Completer](view)
	if !ok {
		return nil, err
	}
	word, candidates := completer.Complete(view.Index(), view.File, offset)
	list := &protocol.CompletionList{}
	for i, candidate := range candidates {
		item := protocol.CompletionItem{
			Label:    candidate.Label,
			Kind:     protocol.CompletionItemKindKeyword,
			SortText: protocol.NewOptional(fmt.Sprintf("%06d", i)),
		}
		text := candidate.Label
		switch symbol := candidate.Symbol; {
		case symbol != nil:
			item.Kind = kinds[symbol.Kind].completion
			item.Detail = protocol.NewOptional(cmp.Or(symbol.Synopsis, symbol.Description))
			if symbol.Signature != nil {
				item.Detail = protocol.NewOptional(symbol.Signature.String())
			}
			item.Documentation = documentation(symbol)
		case candidate.Snippet != "" && !s.client.snippets:
			continue
		case candidate.Snippet != "":
			item.Kind, item.InsertTextFormat = protocol.CompletionItemKindSnippet, protocol.InsertTextFormatSnippet
			text = withLineEnds(candidate.Snippet, view.File)
			// Only its first word calls for it, or typing `then` would offer the whole `if`.
			first, _, _ := strings.Cut(candidate.Label, " ")
			item.FilterText = protocol.NewOptional(first)
		}
		item.TextEdit = &protocol.TextEdit{Range: s.rangeOf(word), NewText: text}
		list.Items = append(list.Items, item)
	}
	return list, nil
}

// documentation is plain text, which every client shows as it is.
func documentation(symbol *analysis.Symbol) protocol.InlayHintTooltip {
	if doc := docOf(symbol); doc != "" {
		return protocol.String(doc)
	}
	return nil
}

func (s *server) signatureHelp(_ context.Context, params *protocol.SignatureHelpParams) (*protocol.SignatureHelp, error) {
	view, offset, err := s.cursor(params.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	call := view.Index().CallAt(view.File, offset)
	if call == nil || call.Callee == nil || call.Callee.Signature == nil {
		return nil, nil
	}
	signature := call.Callee.Signature
	information := protocol.SignatureInformation{Label: signature.String(), Documentation: documentation(call.Callee)}
	units := func(text string) uint32 { return uint32(len(utf16.Encode([]rune(text)))) }
	start := units(signature.Open)
	for _, parameter := range signature.Parameters {
		var label protocol.ParameterInformationLabel = protocol.String(parameter)
		if s.client.parameterOffsets {
			label = protocol.ParameterInformationLabelTuple{start, start + units(parameter)}
		}
		information.Parameters = append(information.Parameters, protocol.ParameterInformation{Label: label})
		start += units(parameter) + units(signature.Separator)
	}
	return &protocol.SignatureHelp{
		Signatures:      []protocol.SignatureInformation{information},
		ActiveSignature: new(uint32(0)),
		ActiveParameter: protocol.NewNullable(uint32(activeParameter(call, offset))),
	}, nil
}

// activeParameter is that of the argument at the cursor, or else the one after
// that of the argument before it.
func activeParameter(call *analysis.Call, offset int) int {
	active := 0
	for _, argument := range call.Arguments {
		switch {
		case offset > argument.Span.End:
			active = argument.Parameter + 1
		case offset >= argument.Span.Start:
			return argument.Parameter
		}
	}
	return active
}
