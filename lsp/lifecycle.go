// This file starts and ends a session, and says what the server can do.

package lsp

import (
	"context"
	"errors"
	"os"
	"slices"
	"syscall"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/lsp/internal/wire"
)

type phase int

const (
	starting phase = iota
	running
	shutDown
)

// admit refuses a request that comes out of turn.
func (s *server) admit(method string) error {
	switch initialize := method == protocol.MethodInitialize; {
	case s.phase == starting && !initialize:
		return jsonrpc2.NewError(jsonrpc2.ServerNotInitialized, "the first request must be initialize")
	case s.phase == running && initialize:
		return jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server is initialized already")
	case s.phase == shutDown:
		return jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server has been shut down")
	}
	return nil
}

// initializeParams stands in for the protocol's type, which cannot be decoded
// if a client spells any one of its many capabilities oddly.
type initializeParams struct {
	ProcessID    int                        `json:"processId"`
	Root         string                     `json:"rootUri"`
	Folders      []protocol.WorkspaceFolder `json:"workspaceFolders"`
	Capabilities protocol.LSPAny            `json:"capabilities"`
	Options      protocol.LSPAny            `json:"initializationOptions"`
}

func (s *server) initialize(_ context.Context, params *initializeParams) (*protocol.InitializeResult, error) {
	s.phase = running
	s.client = abilitiesOf(params.Capabilities)
	s.takeOptions(params.Options)

	if root, err := uri.ParseStrict(params.Root); err == nil && len(params.Folders) == 0 {
		params.Folders = []protocol.WorkspaceFolder{{URI: root}}
	}
	s.addFolders(params.Folders)

	if alive(params.ProcessID) {
		go s.watchEditor(params.ProcessID)
	}
	return &protocol.InitializeResult{
		Capabilities: s.capabilities(),
		ServerInfo:   protocol.ServerInfo{Name: "notional", Version: protocol.NewOptional(s.options.Version)},
	}, nil
}

func (s *server) capabilities() protocol.ServerCapabilities {
	var triggers analysis.Triggers
	for _, language := range s.options.Languages {
		if prompter, ok := language.(analysis.Prompter); ok {
			more := prompter.Triggers()
			triggers.Completion = append(triggers.Completion, more.Completion...)
			triggers.Signature = append(triggers.Signature, more.Signature...)
			triggers.Format = append(triggers.Format, more.Format...)
		}
	}
	distinct := func(keys []string) []string { return slices.Compact(slices.Sorted(slices.Values(keys))) }

	yes := protocol.Boolean(true)
	capabilities := protocol.ServerCapabilities{
		TextDocumentSync: &protocol.TextDocumentSyncOptions{
			OpenClose: new(true), Change: new(protocol.TextDocumentSyncKindIncremental), Save: yes,
		},
		Workspace: &protocol.WorkspaceOptions{
			WorkspaceFolders: &protocol.WorkspaceFoldersServerCapabilities{Supported: new(true), ChangeNotifications: yes},
		},
		HoverProvider:                   yes,
		DefinitionProvider:              yes,
		DeclarationProvider:             yes,
		ReferencesProvider:              yes,
		DocumentHighlightProvider:       yes,
		DocumentSymbolProvider:          yes,
		WorkspaceSymbolProvider:         yes,
		CallHierarchyProvider:           yes,
		RenameProvider:                  yes,
		FoldingRangeProvider:            yes,
		SelectionRangeProvider:          yes,
		InlayHintProvider:               yes,
		InlineValueProvider:             yes,
		DocumentFormattingProvider:      yes,
		DocumentRangeFormattingProvider: yes,
		DocumentLinkProvider:            &protocol.DocumentLinkOptions{},
		CodeLensProvider:                &protocol.CodeLensOptions{},
		CompletionProvider:              &protocol.CompletionOptions{TriggerCharacters: distinct(triggers.Completion)},
		SignatureHelpProvider:           &protocol.SignatureHelpOptions{TriggerCharacters: distinct(triggers.Signature)},
		SemanticTokensProvider:          &protocol.SemanticTokensOptions{Legend: legend, Full: yes, Range: yes},
		DocumentOnTypeFormattingProvider: protocol.DocumentOnTypeFormattingOptions{
			FirstTriggerCharacter: "\n", MoreTriggerCharacter: distinct(triggers.Format),
		},
	}
	if s.client.prepareRename {
		capabilities.RenameProvider = &protocol.RenameOptions{PrepareProvider: new(true)}
	}
	if s.client.codeActions {
		capabilities.CodeActionProvider = &protocol.CodeActionOptions{
			CodeActionKinds: []protocol.CodeActionKind{protocol.CodeActionKindQuickFix, protocol.CodeActionKindRefactorRewrite},
		}
	}
	return capabilities
}

func (s *server) initialized(*struct{}) error {
	s.askForConfiguration()
	if !s.client.watchFiles {
		return nil
	}
	var watched protocol.DidChangeWatchedFilesRegistrationOptions
	for _, language := range s.options.Languages {
		for _, extension := range language.Extensions() {
			watched.Watchers = append(watched.Watchers, protocol.FileSystemWatcher{GlobPattern: protocol.Pattern("**/*" + extension)})
		}
	}
	s.connection.Call(protocol.MethodClientRegisterCapability, &protocol.RegistrationParams{
		Registrations: []protocol.Registration{{ID: "sources", Method: protocol.MethodWorkspaceDidChangeWatchedFiles, RegisterOptions: wire.Encode(&watched)}},
	}, nil)
	return nil
}

func (s *server) shutdown(context.Context, *any) (any, error) {
	s.phase = shutDown
	return nil, nil
}

func (s *server) exit() {
	if s.phase == shutDown {
		s.connection.Close(nil)
	} else {
		s.connection.Close(errors.New("the editor said exit before shutdown"))
	}
}

// watchEditor ends the session when the editor's process has ended. Its pipe may
// stay open, held by another of its children.
func (s *server) watchEditor(editor int) {
	for alive(editor) {
		select {
		case <-s.connection.Done():
			return
		case <-time.After(time.Second):
		}
	}
	s.connection.Close(errors.New("the editor's process has ended"))
}

// alive reports whether a process exists. From inside a container the editor's
// does not, which is why only one that was seen alive is watched.
func alive(id int) bool {
	if id <= 0 {
		return false
	}
	process, err := os.FindProcess(id)
	if err != nil {
		return false
	}
	defer func() { _ = process.Release() }()
	return !errors.Is(process.Signal(syscall.Signal(0)), os.ErrProcessDone)
}
