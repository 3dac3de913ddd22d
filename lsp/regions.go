// This file folds and selects by the nesting of the text.

package lsp

import (
	"cmp"
	"context"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/notional-machines/notional/analysis"
)

// regions lists a document's regions in order, outer ones before inner ones.
func (s *server) regions(document protocol.TextDocumentIdentifier) (*analysis.File, []analysis.Region, error) {
	view, err := s.view(document)
	structurer, ok := programAs[analysis.Structurer](view)
	if !ok {
		return nil, nil, err
	}
	regions := structurer.Regions(view.File)
	slices.SortStableFunc(regions, func(a, b analysis.Region) int {
		return cmp.Or(a.Span.Start-b.Span.Start, b.Span.End-a.Span.End)
	})
	return view.File, regions, nil
}

// foldingRanges gives whole lines, and of those that start on one line the outermost.
func (s *server) foldingRanges(_ context.Context, params *protocol.FoldingRangeParams) ([]protocol.FoldingRange, error) {
	file, regions, err := s.regions(params.TextDocument)
	var folds []protocol.FoldingRange
	folded := 0
	for _, region := range regions {
		first, last := region.Span.Line(), file.LineOf(region.Span.End)
		if region.Kind == analysis.BlockRegion {
			last--
		}
		if region.Kind == analysis.PhraseRegion || last <= first || first == folded {
			continue
		}
		fold := protocol.FoldingRange{StartLine: uint32(first - 1), EndLine: uint32(last - 1)}
		if region.Kind == analysis.CommentRegion {
			fold.Kind = protocol.FoldingRangeKindComment
		}
		folds, folded = append(folds, fold), first
		if len(folds) == s.client.foldingLimit {
			break
		}
	}
	return folds, err
}

func (s *server) selectionRanges(_ context.Context, params *protocol.SelectionRangeParams) ([]protocol.SelectionRange, error) {
	file, regions, err := s.regions(params.TextDocument)
	if file == nil {
		return nil, err
	}
	selections := make([]protocol.SelectionRange, len(params.Positions))
	for i, position := range params.Positions {
		offset := s.positions(file).Offset(position)
		outer := file.Whole()
		selection := &protocol.SelectionRange{Range: s.rangeOf(outer)}
		for _, region := range regions {
			if span := region.Span; span.Touches(file, offset) && span != outer && outer.Contains(span) {
				outer, selection = span, &protocol.SelectionRange{Range: s.rangeOf(span), Parent: selection}
			}
		}
		selections[i] = *selection
	}
	return selections, nil
}
