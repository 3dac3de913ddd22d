// This file lists definitions: as a document's outline, and across the workspace.

package lsp

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/lsp/internal/workspace"
)

// maxWorkspaceSymbols bounds the answer to a search.
const maxWorkspaceSymbols = 500

func (s *server) documentSymbols(_ context.Context, params *protocol.DocumentSymbolParams) (any, error) {
	view, err := s.view(params.TextDocument)
	if err != nil {
		return nil, err
	}
	if !s.client.nestedSymbols {
		return s.flatSymbols(named(view)), nil
	}
	children := map[*analysis.Definition][]*analysis.Definition{}
	for _, definition := range named(view) {
		parent := container(definition)
		if parent != nil && !parent.Span.Contains(definition.Span) {
			parent = nil
		}
		children[parent] = append(children[parent], definition)
	}
	return s.outline(children, nil), nil
}

func (s *server) outline(children map[*analysis.Definition][]*analysis.Definition, parent *analysis.Definition) []protocol.DocumentSymbol {
	var symbols []protocol.DocumentSymbol
	for _, definition := range children[parent] {
		symbols = append(symbols, protocol.DocumentSymbol{
			Name:           definition.Symbol.Name,
			Detail:         signatureOf(definition.Symbol),
			Kind:           kinds[definition.Kind].symbol,
			Range:          s.rangeOf(definition.Span),
			SelectionRange: s.rangeOf(selection(definition)),
			Children:       s.outline(children, definition),
		})
	}
	return symbols
}

// named lists the definitions in a view's file that an outline can show, each once.
func named(view workspace.View) []*analysis.Definition {
	var definitions []*analysis.Definition
	seen := map[analysis.Span]bool{}
	for _, definition := range view.Index().Definitions {
		if definition.Span.File == view.File && definition.Symbol != nil &&
			strings.TrimSpace(definition.Symbol.Name) != "" && !seen[definition.Name] {
			seen[definition.Name] = true
			definitions = append(definitions, definition)
		}
	}
	return definitions
}

// container is the innermost named definition around another, or nil.
func container(definition *analysis.Definition) *analysis.Definition {
	parent := definition.Parent
	for parent != nil && parent.Symbol == nil {
		parent = parent.Parent
	}
	return parent
}

// selection is a definition's name, which a client insists on finding inside it.
func selection(definition *analysis.Definition) analysis.Span {
	if definition.Span.Contains(definition.Name) {
		return definition.Name
	}
	return definition.Span
}

func signatureOf(symbol *analysis.Symbol) *string {
	if symbol.Signature == nil {
		return nil
	}
	return new(symbol.Signature.String())
}

func (s *server) flatSymbols(definitions []*analysis.Definition) []protocol.SymbolInformation {
	symbols := make([]protocol.SymbolInformation, len(definitions))
	for i, definition := range definitions {
		symbols[i].Name = definition.Symbol.Name
		symbols[i].Kind = kinds[definition.Kind].symbol
		symbols[i].Location = s.location(definition.Span)
		if parent := container(definition); parent != nil {
			symbols[i].ContainerName = new(parent.Symbol.Name)
		}
	}
	return symbols
}

func (s *server) workspaceSymbols(ctx context.Context, params *protocol.WorkspaceSymbolParams) ([]protocol.SymbolInformation, error) {
	s.workspace.Survey()
	var found []*analysis.Definition
	ranks := map[*analysis.Definition]int{}
	for _, path := range s.workspace.Paths() {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		view, err := s.workspace.View(path)
		if err != nil {
			continue // an unreadable file defines nothing
		}
		for _, definition := range named(view) {
			if rank, ok := match(params.Query, definition.Symbol.Name); ok {
				found, ranks[definition] = append(found, definition), rank
			}
		}
	}
	slices.SortStableFunc(found, func(a, b *analysis.Definition) int { return cmp.Compare(ranks[a], ranks[b]) })
	return s.flatSymbols(found[:min(len(found), maxWorkspaceSymbols)]), nil
}

// match reports whether a name has a query's letters in order, whatever their
// case. A closer match has a lower rank.
func match(query, name string) (rank int, ok bool) {
	query, name = strings.ToLower(query), strings.ToLower(name)
	switch {
	case name == query:
		return 0, true
	case strings.HasPrefix(name, query):
		return 1, true
	case strings.Contains(name, query):
		return 2, true
	}
	for _, letter := range query {
		if _, name, ok = strings.Cut(name, string(letter)); !ok {
			return 0, false
		}
	}
	return 3, true
}
