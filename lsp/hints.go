// This file gives inlay hints: parameter names, last calls and captured variables.

package lsp

import (
	"context"
	"maps"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/lsp/internal/workspace"
)

func (s *server) inlayHints(_ context.Context, params *protocol.InlayHintParams) ([]protocol.InlayHint, error) {
	view, err := s.view(params.TextDocument)
	if err != nil {
		return nil, err
	}
	within := s.positions(view.File).Span(params.Range)
	labels := map[int]protocol.InlayHint{} // by offset: a file may be included twice
	add := func(file *analysis.File, offset int, hint protocol.InlayHint) {
		if within.Touches(file, offset) {
			hint.Position = s.positions(file).Position(offset)
			labels[offset] = hint
		}
	}

	if s.settings.InlayHints.ParameterNames {
		for _, call := range view.Index().Calls {
			for _, argument := range call.Arguments {
				if argument.Hint != "" {
					add(argument.Span.File, argument.Span.Start, protocol.InlayHint{
						Label: protocol.String(argument.Hint), Kind: protocol.InlayHintKindParameter, PaddingRight: new(true),
					})
				}
			}
		}
	}
	if caller, ok := view.Program.(analysis.LastCaller); ok && s.settings.InlayHints.LastCalls {
		for _, call := range caller.LastCalls() {
			add(call.File, call.End, protocol.InlayHint{
				Label: protocol.String("last call"), PaddingLeft: new(true),
				Tooltip: protocol.String("Nothing is left to do after this call, so the stack does not grow."),
			})
		}
	}
	if s.settings.InlayHints.CapturedVariables {
		for procedure, names := range captures(view, within) {
			add(procedure.Head.File, procedure.Head.End, protocol.InlayHint{
				Label: protocol.String("captures " + list(names, " ")), PaddingLeft: new(true),
				Tooltip: protocol.String("The procedure takes these from where it is defined."),
			})
		}
	}

	var hints []protocol.InlayHint
	for _, offset := range slices.Sorted(maps.Keys(labels)) {
		hints = append(hints, labels[offset])
	}
	return hints, nil
}

// captures names, for each procedure whose head ends within a span, the
// variables that it uses and that are declared outside it.
func captures(view workspace.View, within analysis.Span) map[*analysis.Definition][]string {
	occurrences := view.Occurrences()
	captured := map[*analysis.Definition][]string{}
	for _, procedure := range view.Index().Definitions {
		if !procedure.Callable() || !within.Touches(procedure.Head.File, procedure.Head.End) {
			continue
		}
		first, _ := slices.BinarySearchFunc(occurrences, procedure.Head.End, func(o analysis.Occurrence, offset int) int {
			return o.Span.Start - offset
		})
		seen := map[*analysis.Symbol]bool{}
		for _, use := range occurrences[first:] {
			if use.Span.Start >= procedure.Span.End {
				break
			}
			symbol := use.Symbol
			inner := procedure.Span.Contains(symbol.Declaration) && symbol.Declaration != procedure.Name
			if !inner && !symbol.InLibrary() && !symbol.Member && !seen[symbol] {
				seen[symbol] = true
				captured[procedure] = append(captured[procedure], symbol.Name)
			}
		}
	}
	return captured
}
