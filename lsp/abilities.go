package lsp

import (
	"slices"

	"go.lsp.dev/protocol"
)

// abilities is what the server needs to know of a client's capabilities.
type abilities struct {
	markdown                           bool // in hovers
	relatedInformation, unnecessaryTag bool
	snippets, parameterOffsets         bool
	nestedSymbols                      bool
	codeActions, prepareRename         bool
	versionedEdits                     bool
	foldingLimit                       int // 0 for none

	configuration, watchFiles   bool
	refreshHints, refreshTokens bool
}

func abilitiesOf(client *protocol.ClientCapabilities) abilities {
	text, workspace := value(client.TextDocument), value(client.Workspace)
	completion := value(value(text.Completion).CompletionItem)
	signature := value(value(text.SignatureHelp).SignatureInformation)
	diagnostics := value(text.PublishDiagnostics)
	return abilities{
		markdown:           slices.Contains(value(text.Hover).ContentFormat, protocol.MarkupKindMarkdown),
		relatedInformation: value(diagnostics.RelatedInformation),
		unnecessaryTag:     slices.Contains(diagnostics.TagSupport.ValueSet, protocol.DiagnosticTagUnnecessary),
		snippets:           value(completion.SnippetSupport),
		parameterOffsets:   value(value(signature.ParameterInformation).LabelOffsetSupport),
		nestedSymbols:      value(value(text.DocumentSymbol).HierarchicalDocumentSymbolSupport),
		codeActions:        value(text.CodeAction).CodeActionLiteralSupport.CodeActionKind.ValueSet != nil,
		prepareRename:      value(value(text.Rename).PrepareSupport),
		versionedEdits:     value(value(workspace.WorkspaceEdit).DocumentChanges),
		foldingLimit:       int(value(value(text.FoldingRange).RangeLimit)),
		configuration:      value(workspace.Configuration),
		watchFiles:         value(value(workspace.DidChangeWatchedFiles).DynamicRegistration),
		refreshHints:       value(value(workspace.InlayHint).RefreshSupport),
		refreshTokens:      value(value(workspace.SemanticTokens).RefreshSupport),
	}
}

// value reads an optional field, whose absence means the zero value.
func value[T any](optional *T) (v T) {
	if optional != nil {
		v = *optional
	}
	return v
}
