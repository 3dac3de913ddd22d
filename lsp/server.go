// Package lsp is the language server. It knows the protocol, URIs and UTF-16,
// and no language: each feature asks for one of the optional interfaces of
// package analysis, and answers with nothing if the language lacks it.
//
// Each feature has a file. Messages are handled one at a time, in order.
package lsp

import (
	"context"
	"io"
	"log"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/lsp/internal/columns"
	"github.com/notional-machines/notional/lsp/internal/wire"
	"github.com/notional-machines/notional/lsp/internal/workspace"
)

// Options says what a server serves.
type Options struct {
	// Languages are told apart by their IDs and extensions.
	Languages []analysis.Language
	// Version is the product's, for the client's log.
	Version string
	// Log takes the reports of faults. If it is nil they are dropped.
	Log io.Writer
}

// Serve talks to one client until it says exit, its input or its process ends,
// or ctx is done. It is an error to say exit before shutdown, or to break the
// framing of messages. Serve does not wait for a read of in that is under way:
// a caller that lives on should close in afterwards.
func Serve(ctx context.Context, in io.Reader, out io.Writer, options Options) error {
	if options.Log == nil {
		options.Log = io.Discard
	}
	s := &server{
		options:    options,
		connection: wire.New(in, out, log.New(options.Log, "notional lsp: ", 0)),
		workspace:  workspace.New(options.Languages),
		documents:  map[string]*document{},
		published:  map[string]publication{},
		columns:    map[*analysis.File]*columns.Map{},
	}
	return s.connection.Serve(ctx, s)
}

type server struct {
	options    Options
	connection *wire.Connection
	workspace  *workspace.Workspace

	phase    phase
	client   abilities
	initial  settings // from the initialization options
	settings settings // the same, with the configuration on top

	documents map[string]*document   // by path
	published map[string]publication // by path
	// unsettled says that diagnostics may be out of date, and unsurveyed that
	// so may the list of files on the disk.
	unsettled, unsurveyed bool

	columns map[*analysis.File]*columns.Map // for the message in hand
}

var requests = map[string]handler{
	protocol.MethodInitialize: request((*server).initialize),
	protocol.MethodShutdown:   request((*server).shutdown),

	protocol.MethodTextDocumentHover:             request((*server).hover),
	protocol.MethodTextDocumentDefinition:        request((*server).definition),
	protocol.MethodTextDocumentDeclaration:       request((*server).declaration),
	protocol.MethodTextDocumentReferences:        request((*server).references),
	protocol.MethodTextDocumentDocumentHighlight: request((*server).highlights),
	protocol.MethodTextDocumentDocumentLink:      request((*server).links),
	protocol.MethodTextDocumentDocumentSymbol:    request((*server).documentSymbols),
	protocol.MethodWorkspaceSymbol:               request((*server).workspaceSymbols),

	protocol.MethodTextDocumentPrepareCallHierarchy: request((*server).prepareCallHierarchy),
	protocol.MethodCallHierarchyIncomingCalls:       request((*server).incomingCalls),
	protocol.MethodCallHierarchyOutgoingCalls:       request((*server).outgoingCalls),

	protocol.MethodTextDocumentCompletion:       request((*server).completion),
	protocol.MethodTextDocumentSignatureHelp:    request((*server).signatureHelp),
	protocol.MethodTextDocumentCodeAction:       request((*server).codeActions),
	protocol.MethodTextDocumentPrepareRename:    request((*server).prepareRename),
	protocol.MethodTextDocumentRename:           request((*server).rename),
	protocol.MethodTextDocumentFormatting:       request((*server).format),
	protocol.MethodTextDocumentRangeFormatting:  request((*server).formatRange),
	protocol.MethodTextDocumentOnTypeFormatting: request((*server).formatTyped),

	protocol.MethodTextDocumentSemanticTokensFull:  request((*server).semanticTokens),
	protocol.MethodTextDocumentSemanticTokensRange: request((*server).semanticTokensInRange),
	protocol.MethodTextDocumentFoldingRange:        request((*server).foldingRanges),
	protocol.MethodTextDocumentSelectionRange:      request((*server).selectionRanges),
	protocol.MethodTextDocumentInlayHint:           request((*server).inlayHints),
	protocol.MethodTextDocumentCodeLens:            request((*server).codeLenses),
	protocol.MethodTextDocumentInlineValue:         request((*server).inlineValues),

	"notional/kernel": request((*server).kernel),
	"notional/stages": request((*server).stages),
}

var notifications = map[string]handler{
	protocol.MethodInitialized:                        notification((*server).initialized),
	protocol.MethodTextDocumentDidOpen:                notification((*server).didOpen),
	protocol.MethodTextDocumentDidChange:              notification((*server).didChange),
	protocol.MethodTextDocumentDidClose:               notification((*server).didClose),
	protocol.MethodTextDocumentDidSave:                notification((*server).diskChanged),
	protocol.MethodWorkspaceDidChangeWatchedFiles:     notification((*server).diskChanged),
	protocol.MethodWorkspaceDidChangeWorkspaceFolders: notification((*server).didChangeFolders),
	protocol.MethodWorkspaceDidChangeConfiguration:    notification((*server).didChangeConfiguration),
}

// Request implements [wire.Handler].
func (s *server) Request(ctx context.Context, method string, params []byte) (any, error) {
	if err := s.admit(method); err != nil {
		return nil, err
	}
	handle := requests[method]
	if handle == nil {
		return nil, jsonrpc2.Errorf(jsonrpc2.MethodNotFound, "there is no request %s", method)
	}
	defer clear(s.columns)
	return handle(s, ctx, params)
}

// Notification implements [wire.Handler].
func (s *server) Notification(ctx context.Context, method string, params []byte) (err error) {
	if method == protocol.MethodExit {
		s.exit()
	} else if handle := notifications[method]; handle != nil && s.phase == running {
		_, err = handle(s, ctx, params)
	}
	return err
}

// Settle implements [wire.Handler].
func (s *server) Settle() {
	defer clear(s.columns)
	if s.unsurveyed {
		s.unsurveyed = false
		s.workspace.Survey()
	}
	if s.unsettled && s.phase == running {
		s.unsettled = false
		s.publishDiagnostics()
	}
}

type handler func(s *server, ctx context.Context, params []byte) (any, error)

// request adapts a typed method by decoding its parameters.
func request[Params, Result any](method func(*server, context.Context, *Params) (Result, error)) handler {
	return func(s *server, ctx context.Context, encoded []byte) (any, error) {
		var params Params
		if len(encoded) > 0 {
			if err := protocol.Unmarshal(encoded, &params); err != nil {
				return nil, jsonrpc2.Errorf(jsonrpc2.InvalidParams, "malformed parameters: %v", err)
			}
		}
		return method(s, ctx, &params)
	}
}

func notification[Params any](method func(*server, *Params) error) handler {
	return request(func(s *server, _ context.Context, params *Params) (any, error) {
		return nil, method(s, params)
	})
}
