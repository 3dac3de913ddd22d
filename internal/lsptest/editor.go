// This file does what an editor does: starts a session, and opens and edits documents.

package lsptest

import (
	"maps"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

// capabilities are those of a modern editor.
const capabilities = `{
	"workspace": {
		"configuration": true, "workspaceEdit": {"documentChanges": true}, "didChangeWatchedFiles": {"dynamicRegistration": true},
		"inlayHint": {"refreshSupport": true}, "semanticTokens": {"refreshSupport": true}
	},
	"textDocument": {
		"hover": {"contentFormat": ["markdown", "plaintext"]},
		"publishDiagnostics": {"relatedInformation": true, "tagSupport": {"valueSet": [1]}},
		"completion": {"completionItem": {"snippetSupport": true}},
		"signatureHelp": {"signatureInformation": {"parameterInformation": {"labelOffsetSupport": true}}},
		"documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
		"codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix", "refactor"]}}},
		"rename": {"prepareSupport": true}
	}
}`

// Initialize starts a session as a modern editor without a folder would. The
// given parameters replace that editor's.
func (c *Client) Initialize(params Object) protocol.InitializeResult {
	c.t.Helper()
	all := Object{"processId": nil, "rootUri": nil, "capabilities": JSON(capabilities)}
	maps.Copy(all, params)
	result := Call[protocol.InitializeResult](c, protocol.MethodInitialize, all)
	c.Notify(protocol.MethodInitialized, Object{})
	c.Sync() // the configuration has now been asked for, and sent
	return result
}

// Open opens a document at version 1.
func (c *Client) Open(document uri.URI, language, text string) {
	c.t.Helper()
	c.Notify(protocol.MethodTextDocumentDidOpen, Object{
		"textDocument": Object{"uri": string(document), "languageId": language, "version": 1, "text": text},
	})
}

// Change sends changes to a document.
func (c *Client) Change(document uri.URI, version int, changes ...Object) {
	c.t.Helper()
	c.Notify(protocol.MethodTextDocumentDidChange, Object{
		"textDocument": Object{"uri": string(document), "version": version}, "contentChanges": changes,
	})
}

// Replace is a change of a range.
func Replace(at protocol.Range, text string) Object { return Object{"range": &at, "text": text} }

// Range makes a range from lines and columns, which count from 0.
func Range(line, column, endLine, endColumn int) protocol.Range {
	return protocol.Range{
		Start: protocol.Position{Line: uint32(line), Character: uint32(column)},
		End:   protocol.Position{Line: uint32(endLine), Character: uint32(endColumn)},
	}
}

// In is the parameters of a request about a document.
func In(document uri.URI) Object { return Object{"textDocument": Object{"uri": string(document)}} }

// At is the parameters of a request about a position.
func At(document uri.URI, line, column int) Object {
	return With(In(document), "position", Object{"line": line, "character": column})
}

// With adds a parameter.
func With(params Object, key string, value any) Object {
	params = maps.Clone(params)
	params[key] = value
	return params
}
