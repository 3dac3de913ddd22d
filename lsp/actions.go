// This file offers code actions: the fixes of diagnostics, and putting a
// statement's translation in its place.

package lsp

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/lsp/internal/workspace"
)

func (s *server) codeActions(_ context.Context, params *protocol.CodeActionParams) ([]protocol.CodeAction, error) {
	view, err := s.view(params.TextDocument)
	if err != nil {
		return nil, err
	}
	selected := s.positions(view.File).Span(params.Range)
	var actions []protocol.CodeAction
	if wanted(params.Context.Only, protocol.CodeActionKindQuickFix) {
		actions = s.quickFixes(view, selected)
	}
	if rewriter, ok := view.Program.(analysis.Rewriter); ok && wanted(params.Context.Only, protocol.CodeActionKindRefactorRewrite) {
		if edit, ok := rewriter.RewriteAt(view.File, selected.Start, s.settings.Level); ok {
			what := fmt.Sprintf("the statement on line %d", edit.Span.Line())
			if last := view.File.LineOf(edit.Span.End); last > edit.Span.Line() {
				what = fmt.Sprintf("the statement on lines %d to %d", edit.Span.Line(), last)
			}
			actions = append(actions, protocol.CodeAction{
				Title: "Replace " + what + " with its kernel translation",
				Kind:  new(protocol.CodeActionKindRefactorRewrite),
				Edit:  s.workspaceEdit([]analysis.Edit{edit}),
			})
		}
	}
	return actions, nil
}

// wanted reports whether a filter admits a kind: "refactor" admits "refactor.rewrite".
func wanted(only []protocol.CodeActionKind, kind protocol.CodeActionKind) bool {
	return len(only) == 0 || slices.ContainsFunc(only, func(general protocol.CodeActionKind) bool {
		return general == "" || strings.HasPrefix(string(kind)+".", string(general)+".")
	})
}

func (s *server) quickFixes(view workspace.View, selected analysis.Span) []protocol.CodeAction {
	var actions []protocol.CodeAction
	for _, diagnostic := range view.Program.Diagnostics() {
		if span := diagnostic.Span; span.File != view.File || span.End < selected.Start || selected.End < span.Start {
			continue
		}
		for i, fix := range diagnostic.Fixes {
			actions = append(actions, protocol.CodeAction{
				Title:       fix.Title,
				Kind:        new(protocol.CodeActionKindQuickFix),
				Diagnostics: []protocol.Diagnostic{s.diagnostic(diagnostic)},
				IsPreferred: new(i == 0),
				Edit:        s.workspaceEdit(fix.Edits),
			})
		}
	}
	return actions
}
