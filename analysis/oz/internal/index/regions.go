// This file lists what can be selected and folded.

package index

import (
	"cmp"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

// Regions lists the phrases and comments of one of a tree's files.
func Regions(tree *syntax.File, file *analysis.File) []analysis.Region {
	var regions []analysis.Region
	syntax.Inspect(tree, func(node syntax.Node) bool {
		if span := node.Span(); span.File == file && span.Start < span.End {
			regions = append(regions, analysis.Region{Span: span, Kind: regionKind(node)})
		}
		return true
	})

	var run analysis.Span // of comments that each have a line to themselves
	previousLine := 0
	flush := func() {
		if run.File != nil {
			regions = append(regions, analysis.Region{Span: run, Kind: analysis.CommentRegion})
		}
		run = analysis.Span{}
	}
	for _, token := range syntax.Scan(file) {
		line := token.Span.Line()
		if token.Kind != syntax.CommentToken || line != previousLine+1 {
			flush()
		}
		if token.Kind == syntax.CommentToken {
			if run = cmp.Or(run, token.Span).To(token.Span); line == previousLine {
				flush()
			}
		}
		previousLine = file.LineOf(token.Span.End)
	}
	flush()
	return regions
}

func regionKind(node syntax.Node) analysis.RegionKind {
	switch n := node.(type) {
	case *syntax.Clause:
		return analysis.BranchRegion
	case *syntax.Block:
		// One that starts with a definition on its first line leaves that line to it.
		if n.Declare && n.Body.Span().Line() != n.Span().Line() {
			return analysis.BranchRegion
		}
		return analysis.PhraseRegion
	case *syntax.Procedure, *syntax.Local, *syntax.If, *syntax.Case, *syntax.Thread, *syntax.Lock, *syntax.Try, *syntax.Raise,
		*syntax.Search, *syntax.For, *syntax.Class, *syntax.Method, *syntax.Functor,
		*syntax.Record, *syntax.List, *syntax.Call, *syntax.Comprehension:
		span := node.Span()
		closer := span.File.Line(span.File.LineOf(span.End))
		switch strings.TrimLeft(span.File.Text[closer.Start:span.End], " \t") {
		case "end", ")", "]", "}":
			return analysis.BlockRegion
		}
		return analysis.BranchRegion
	}
	return analysis.PhraseRegion
}
