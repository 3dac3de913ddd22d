// This file converts between the protocol's URIs and positions and the paths
// and offsets of analysis.

package lsp

import (
	"maps"
	"slices"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/lsp/internal/columns"
	"github.com/notional-machines/notional/lsp/internal/workspace"
)

// pathOf names the file of a URI. One that is not on a disk keeps its scheme,
// so that it is not taken for one that is.
func pathOf(normal uri.URI) string {
	if normal.IsFile() {
		return normal.FsPath()
	}
	return normal.StringNoEncoding()
}

// uriOf spells the URI of an open document as the client did.
func (s *server) uriOf(path string) uri.URI {
	if open := s.documents[path]; open != nil {
		return open.uri
	}
	return uri.File(path)
}

func (s *server) view(document protocol.TextDocumentIdentifier) (workspace.View, error) {
	return s.workspace.View(pathOf(document.URI))
}

// cursor returns a document's view, and a position in it as an offset.
func (s *server) cursor(at protocol.TextDocumentPositionParams) (workspace.View, int, error) {
	view, err := s.view(at.TextDocument)
	if err != nil {
		return view, 0, err
	}
	return view, s.positions(view.File).Offset(at.Position), nil
}

// symbolAt returns a document's view, and the symbol at a position or nil.
func (s *server) symbolAt(at protocol.TextDocumentPositionParams) (workspace.View, *analysis.Symbol, error) {
	view, offset, err := s.cursor(at)
	if err != nil {
		return view, nil, err
	}
	return view, value(view.Index().OccurrenceAt(view.File, offset)).Symbol, nil
}

// programAs finds one of the optional interfaces in a view's program. The view
// that comes with an error has none.
func programAs[Interface any](view workspace.View) (Interface, bool) {
	program, ok := value(view.Unit).Program.(Interface)
	return program, ok
}

func (s *server) positions(file *analysis.File) *columns.Map {
	if s.columns[file] == nil {
		s.columns[file] = columns.New(file)
	}
	return s.columns[file]
}

func (s *server) rangeOf(span analysis.Span) protocol.Range {
	return s.positions(span.File).Range(span.Start, span.End)
}

func (s *server) location(span analysis.Span) protocol.Location {
	return protocol.Location{URI: s.uriOf(span.File.Path), Range: s.rangeOf(span)}
}

func (s *server) textEdits(edits []analysis.Edit) []protocol.TextEdit {
	converted := make([]protocol.TextEdit, len(edits))
	for i, edit := range edits {
		converted[i] = protocol.TextEdit{Range: s.rangeOf(edit.Span), NewText: withLineEnds(edit.Text, edit.Span.File)}
	}
	return converted
}

// withLineEnds respells the line ends of a text as a file does.
func withLineEnds(text string, file *analysis.File) string {
	if !strings.ContainsAny(text, "\r\n") {
		return text
	}
	end := file.LineEnd()
	return strings.NewReplacer("\r\n", end, "\r", end, "\n", end).Replace(text)
}

// workspaceEdit names the documents' versions if the client can check them.
func (s *server) workspaceEdit(edits []analysis.Edit) *protocol.WorkspaceEdit {
	byPath := map[string][]analysis.Edit{}
	for _, edit := range edits {
		byPath[edit.Span.File.Path] = append(byPath[edit.Span.File.Path], edit)
	}
	if !s.client.versionedEdits {
		changes := map[uri.URI][]protocol.TextEdit{}
		for path, edits := range byPath {
			changes[s.uriOf(path)] = s.textEdits(edits)
		}
		return &protocol.WorkspaceEdit{Changes: changes}
	}
	var changes []protocol.DocumentChange
	for _, path := range slices.Sorted(maps.Keys(byPath)) {
		change := &protocol.TextDocumentEdit{}
		change.TextDocument.URI = s.uriOf(path)
		if open := s.documents[path]; open != nil {
			change.TextDocument.Version = new(open.version)
		}
		for _, edit := range s.textEdits(byPath[path]) {
			change.Edits = append(change.Edits, &edit)
		}
		changes = append(changes, change)
	}
	return &protocol.WorkspaceEdit{DocumentChanges: changes}
}

// kinds names each kind of symbol in the protocol's three vocabularies.
var kinds = map[analysis.SymbolKind]struct {
	symbol     protocol.SymbolKind
	completion protocol.CompletionItemKind
	token      string
}{
	analysis.Variable:    {protocol.SymbolKindVariable, protocol.CompletionItemKindVariable, "variable"},
	analysis.Parameter:   {protocol.SymbolKindVariable, protocol.CompletionItemKindVariable, "parameter"},
	analysis.Function:    {protocol.SymbolKindFunction, protocol.CompletionItemKindFunction, "function"},
	analysis.Module:      {protocol.SymbolKindModule, protocol.CompletionItemKindModule, "namespace"},
	analysis.Class:       {protocol.SymbolKindClass, protocol.CompletionItemKindClass, "class"},
	analysis.Method:      {protocol.SymbolKindMethod, protocol.CompletionItemKindMethod, "method"},
	analysis.Field:       {protocol.SymbolKindField, protocol.CompletionItemKindField, "property"},
	analysis.Type:        {protocol.SymbolKindEnum, protocol.CompletionItemKindEnum, "type"},
	analysis.Constructor: {protocol.SymbolKindEnumMember, protocol.CompletionItemKindEnumMember, "enumMember"},
}

// value reads through a pointer, whose absence means the zero value.
func value[T any](optional *T) (v T) {
	if optional != nil {
		v = *optional
	}
	return v
}
