// This file keeps the workspace in step with the editor.

package lsp

import (
	"fmt"
	"slices"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/lsp/internal/columns"
)

// A document is a file that is open in the editor.
type document struct {
	uri        uri.URI // as the client spells it
	languageID string
	version    int32
	file       *analysis.File
}

// didOpenParams stands in for the protocol's type, which respells the URI.
type didOpenParams struct {
	TextDocument struct {
		URI        string `json:"uri"`
		LanguageID string `json:"languageId"`
		Version    int32  `json:"version"`
		Text       string `json:"text"`
	} `json:"textDocument"`
}

func (s *server) didOpen(params *didOpenParams) error {
	item := params.TextDocument
	normal, err := uri.ParseStrict(item.URI)
	if err != nil {
		return err
	}
	opened := &document{uri.URI(item.URI), item.LanguageID, item.Version, analysis.NewFile(pathOf(normal), item.Text)}
	s.documents[opened.file.Path] = opened
	s.workspace.SetBuffer(opened.file, opened.languageID)
	delete(s.published, opened.file.Path)
	return s.diskChanged(nil)
}

func (s *server) didChange(params *protocol.DidChangeTextDocumentParams) error {
	changed := s.documents[pathOf(params.TextDocument.URI)]
	if changed == nil {
		return fmt.Errorf("%s is not open", params.TextDocument.URI)
	}
	changed.file = applyChanges(changed.file, params.ContentChanges)
	changed.version = params.TextDocument.Version
	s.workspace.SetBuffer(changed.file, changed.languageID)
	s.unsettled = true
	return nil
}

// applyChanges applies each change to the result of the one before. A run of
// changes from the bottom up, which is how editors report thousands at once,
// is applied in one pass, since none of them moves the next.
func applyChanges(file *analysis.File, changes []protocol.TextDocumentContentChangeEvent) *analysis.File {
	var run []analysis.Edit
	positions := columns.New(file)
	for _, change := range changes {
		switch change := change.(type) {
		case *protocol.TextDocumentContentChangeWholeDocument:
			file, run = analysis.NewFile(file.Path, change.Text), nil
			positions = columns.New(file)
		case *protocol.TextDocumentContentChangePartial:
			span := positions.Span(change.Range)
			if len(run) > 0 && span.End >= run[len(run)-1].Span.Start {
				file, run = file.Apply(run), nil
				positions = columns.New(file)
				span = positions.Span(change.Range)
			}
			run = append(run, analysis.Edit{Span: span, Text: change.Text})
		}
	}
	return file.Apply(run)
}

func (s *server) didClose(params *protocol.DidCloseTextDocumentParams) error {
	path := pathOf(params.TextDocument.URI)
	delete(s.documents, path)
	s.workspace.DropBuffer(path)
	return s.diskChanged(nil)
}

func (s *server) diskChanged(*any) error {
	s.unsettled, s.unsurveyed = true, true
	return nil
}

func (s *server) didChangeFolders(params *protocol.DidChangeWorkspaceFoldersParams) error {
	for _, removed := range params.Event.Removed {
		s.workspace.Folders = slices.DeleteFunc(s.workspace.Folders, func(path string) bool { return path == pathOf(removed.URI) })
	}
	s.addFolders(params.Event.Added)
	return s.diskChanged(nil)
}

func (s *server) addFolders(folders []protocol.WorkspaceFolder) {
	for _, folder := range folders {
		if folder.URI.IsFile() {
			s.workspace.Folders = append(s.workspace.Folders, pathOf(folder.URI))
		}
	}
}
