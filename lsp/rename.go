// This file renames a symbol, which the workspace first tries on a copy.

package lsp

import (
	"context"

	"go.lsp.dev/protocol"
)

func (s *server) prepareRename(_ context.Context, params *protocol.PrepareRenameParams) (*protocol.PrepareRenamePlaceholder, error) {
	view, offset, err := s.cursor(params.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	name, err := view.Renamable(offset)
	if err != nil {
		return nil, err
	}
	return &protocol.PrepareRenamePlaceholder{Range: s.rangeOf(name.Span), Placeholder: name.Span.Text()}, nil
}

func (s *server) rename(_ context.Context, params *protocol.RenameParams) (*protocol.WorkspaceEdit, error) {
	s.workspace.Survey()
	view, offset, err := s.cursor(params.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	edits, err := s.workspace.Rename(view, offset, params.NewName)
	if len(edits) == 0 {
		return nil, err
	}
	return s.workspaceEdit(edits), nil
}
