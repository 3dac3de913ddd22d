// This file reads what the client can do.

package lsp

import (
	"encoding/json"
	"slices"
	"strings"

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

// abilitiesOf takes what is absent or misspelled for an ability that the client lacks.
func abilitiesOf(capabilities protocol.LSPAny) abilities {
	var tree any
	_ = json.Unmarshal(capabilities, &tree)
	get := func(path string) any {
		node := tree
		for key := range strings.SplitSeq(path, ".") {
			object, _ := node.(map[string]any)
			node = object[key]
		}
		return node
	}
	has := func(path string) bool { return get(path) == true }
	lists := func(path string, item any) bool {
		list, _ := get(path).([]any)
		return slices.Contains(list, item)
	}
	foldingLimit, _ := get("textDocument.foldingRange.rangeLimit").(float64)
	return abilities{
		markdown:           lists("textDocument.hover.contentFormat", "markdown"),
		relatedInformation: has("textDocument.publishDiagnostics.relatedInformation"),
		unnecessaryTag:     lists("textDocument.publishDiagnostics.tagSupport.valueSet", float64(protocol.DiagnosticTagUnnecessary)),
		snippets:           has("textDocument.completion.completionItem.snippetSupport"),
		parameterOffsets:   has("textDocument.signatureHelp.signatureInformation.parameterInformation.labelOffsetSupport"),
		nestedSymbols:      has("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport"),
		codeActions:        get("textDocument.codeAction.codeActionLiteralSupport") != nil,
		prepareRename:      has("textDocument.rename.prepareSupport"),
		foldingLimit:       int(foldingLimit),
		versionedEdits:     has("workspace.workspaceEdit.documentChanges"),
		configuration:      has("workspace.configuration"),
		watchFiles:         has("workspace.didChangeWatchedFiles.dynamicRegistration"),
		refreshHints:       has("workspace.inlayHint.refreshSupport"),
		refreshTokens:      has("workspace.semanticTokens.refreshSupport"),
	}
}
