// This file tells a debugging editor which names to show values beside.

package lsp

import (
	"context"

	"go.lsp.dev/protocol"

	"github.com/notional-machines/notional/analysis"
)

// inlineValues names the variables of the stopped procedure, up to the line of
// the stop. The editor looks them up by name, so one that is hidden or out of
// scope at the stop is left out: it would be shown with another's value.
func (s *server) inlineValues(_ context.Context, params *protocol.InlineValueParams) ([]protocol.InlineValueVariableLookup, error) {
	view, err := s.view(params.TextDocument)
	if err != nil {
		return nil, err
	}
	index, positions := view.Index(), s.positions(view.File)
	within, stop := positions.Span(params.Range), positions.Span(params.Context.StoppedLocation)
	within.End = min(within.End, view.File.Line(stop.Line()).End)

	// The procedures that lie beside the stop have frames of their own.
	var others []analysis.Span
	for _, definition := range index.Definitions {
		switch span := definition.Span; {
		case !definition.Callable() || span.File != view.File:
		case span.Start < stop.Start && stop.Start < span.End:
			within.Start = max(within.Start, span.Start)
		default:
			others = append(others, span)
		}
	}

	visible := map[*analysis.Symbol]bool{}
	for _, symbol := range index.Visible(view.File, stop.Start) {
		visible[symbol] = symbol.Kind == analysis.Variable || symbol.Kind == analysis.Parameter
	}
	var values []protocol.InlineValueVariableLookup
	shownOn := map[*analysis.Symbol]int{}
	for _, name := range view.Occurrences() {
		for len(others) > 0 && others[0].End <= name.Span.Start {
			others = others[1:]
		}
		elsewhere := len(others) > 0 && others[0].Contains(name.Span)
		if line := name.Span.Line(); within.Contains(name.Span) && !elsewhere && visible[name.Symbol] && shownOn[name.Symbol] != line {
			shownOn[name.Symbol] = line
			values = append(values, protocol.InlineValueVariableLookup{
				Range: s.rangeOf(name.Span), VariableName: new(name.Symbol.Name), CaseSensitiveLookup: true,
			})
		}
	}
	return values, nil
}
