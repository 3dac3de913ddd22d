// This file answers for the call hierarchy. An item is a procedure, found again
// by the position of its name, or a file, which makes the calls outside any.

package lsp

import (
	"context"
	"path/filepath"

	"go.lsp.dev/protocol"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/lsp/internal/workspace"
)

func (s *server) prepareCallHierarchy(_ context.Context, params *protocol.CallHierarchyPrepareParams) ([]protocol.CallHierarchyItem, error) {
	_, symbol, err := s.symbolAt(params.TextDocumentPositionParams)
	if callee := procedureOf(symbol); callee != nil {
		return []protocol.CallHierarchyItem{s.procedureItem(callee)}, nil
	}
	return nil, err
}

func (s *server) incomingCalls(_ context.Context, params *protocol.CallHierarchyIncomingCallsParams) ([]protocol.CallHierarchyIncomingCall, error) {
	s.workspace.Survey()
	view, symbol, err := s.symbolOfItem(params.Item)
	if symbol == nil {
		return nil, err
	}
	callers := newGrouping()
	for _, index := range s.workspace.Indexes(view, symbol) {
		for _, call := range index.Calls {
			switch {
			case call.Callee == nil || !call.Callee.Origin().Same(symbol):
			case call.Caller != nil && call.Caller.Span.File == call.Name.File:
				callers.add(s.procedureItem(call.Caller), s.location(call.Name))
			default:
				callers.add(s.fileItem(call.Name.File), s.location(call.Name))
			}
		}
	}
	calls := make([]protocol.CallHierarchyIncomingCall, len(callers.items))
	for i, item := range callers.items {
		calls[i] = protocol.CallHierarchyIncomingCall{From: item, FromRanges: callers.ranges[i]}
	}
	return calls, nil
}

func (s *server) outgoingCalls(_ context.Context, params *protocol.CallHierarchyOutgoingCallsParams) ([]protocol.CallHierarchyOutgoingCall, error) {
	view, symbol, err := s.symbolOfItem(params.Item)
	if err != nil || symbol == nil && params.Item.Kind != protocol.SymbolKindFile {
		return nil, err
	}
	callees := newGrouping()
	for _, call := range view.Index().Calls {
		caller := value(call.Caller)
		if caller.Span.File != view.File {
			caller.Symbol = nil
		}
		if callee := procedureOf(call.Callee); callee != nil && call.Name.File == view.File && caller.Symbol == symbol {
			callees.add(s.procedureItem(callee), s.location(call.Name))
		}
	}
	calls := make([]protocol.CallHierarchyOutgoingCall, len(callees.items))
	for i, item := range callees.items {
		calls[i] = protocol.CallHierarchyOutgoingCall{To: item, FromRanges: callees.ranges[i]}
	}
	return calls, nil
}

// procedureOf returns the procedure or method that a symbol is bound to, or nil.
func procedureOf(symbol *analysis.Symbol) *analysis.Definition {
	if symbol == nil {
		return nil
	}
	if definition := symbol.Origin().Definition; definition != nil && definition.Callable() {
		return definition
	}
	return nil
}

func (s *server) procedureItem(definition *analysis.Definition) protocol.CallHierarchyItem {
	return protocol.CallHierarchyItem{
		Name:           definition.Symbol.Name,
		Detail:         signatureOf(definition.Symbol),
		Kind:           kinds[definition.Kind].symbol,
		URI:            s.uriOf(definition.Span.File.Path),
		Range:          s.rangeOf(definition.Span),
		SelectionRange: s.rangeOf(selection(definition)),
	}
}

func (s *server) fileItem(file *analysis.File) protocol.CallHierarchyItem {
	return protocol.CallHierarchyItem{
		Name:  filepath.Base(file.Path),
		Kind:  protocol.SymbolKindFile,
		URI:   s.uriOf(file.Path),
		Range: s.positions(file).Range(0, len(file.Text)),
	}
}

// symbolOfItem gives no symbol for a file.
func (s *server) symbolOfItem(item protocol.CallHierarchyItem) (workspace.View, *analysis.Symbol, error) {
	view, symbol, err := s.symbolAt(protocol.TextDocumentPositionParams{
		TextDocument: protocol.TextDocumentIdentifier{URI: item.URI},
		Position:     item.SelectionRange.Start,
	})
	if item.Kind == protocol.SymbolKindFile {
		symbol = nil
	}
	return view, symbol, err
}

// A grouping gathers the places of calls by the item at their other end.
type grouping struct {
	items  []protocol.CallHierarchyItem
	ranges [][]protocol.Range
	number map[protocol.Location]int
	seen   map[protocol.Location]bool
}

func newGrouping() *grouping {
	return &grouping{number: map[protocol.Location]int{}, seen: map[protocol.Location]bool{}}
}

func (g *grouping) add(item protocol.CallHierarchyItem, call protocol.Location) {
	if g.seen[call] {
		return // its file is included more than once
	}
	g.seen[call] = true
	key := protocol.Location{URI: item.URI, Range: item.SelectionRange}
	i, known := g.number[key]
	if !known {
		i = len(g.items)
		g.number[key], g.items, g.ranges = i, append(g.items, item), append(g.ranges, nil)
	}
	g.ranges[i] = append(g.ranges[i], call.Range)
}
