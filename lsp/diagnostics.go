// This file publishes diagnostics: for each open document, and for the files
// that they include.

package lsp

import (
	"errors"
	"maps"
	"slices"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/report"
	"github.com/notional-machines/notional/lsp/internal/workspace"
)

// A publication is what the diagnostics of a file were made from.
type publication struct {
	uri  uri.URI
	file *analysis.File
	unit *workspace.Unit // nil if the file was refused
}

func (s *server) publishDiagnostics() {
	fresh := map[string]publication{}
	findings := map[string][]analysis.Diagnostic{}
	for _, path := range slices.Sorted(maps.Keys(s.documents)) {
		open := s.documents[path]
		var view workspace.View
		err := s.connection.Guard("the analysis", func() (err error) {
			view, err = s.workspace.View(path)
			return err
		})
		fresh[path] = publication{open.uri, open.file, view.Unit}
		if err != nil {
			if !errors.Is(err, workspace.ErrUnknownLanguage) {
				findings[path] = []analysis.Diagnostic{{Span: analysis.Span{File: open.file}, Severity: analysis.Error, Code: "unreadable", Message: err.Error()}}
			}
			continue
		}
		claimed := map[*analysis.File]bool{view.File: true}
		for _, diagnostic := range view.Program.Diagnostics() {
			file := diagnostic.Span.File
			if _, taken := fresh[file.Path]; !taken && s.documents[file.Path] == nil {
				fresh[file.Path], claimed[file] = publication{s.uriOf(file.Path), file, view.Unit}, true
			}
			if claimed[file] {
				findings[file.Path] = append(findings[file.Path], diagnostic)
			}
		}
	}

	for path, old := range s.published {
		if fresh[path].uri != old.uri {
			s.connection.Notify(protocol.MethodTextDocumentPublishDiagnostics, &protocol.PublishDiagnosticsParams{URI: old.uri})
		}
	}
	affected := false
	for _, path := range slices.Sorted(maps.Keys(fresh)) {
		if now, old := fresh[path], s.published[path]; now != old {
			s.publish(now, findings[path])
			affected = affected || now.file == old.file && s.documents[path] != nil
		}
	}
	s.published = fresh
	if affected {
		s.refresh()
	}
}

// refresh has the client ask again about documents that did not change themselves.
func (s *server) refresh() {
	if s.client.refreshTokens {
		s.connection.Call(protocol.MethodWorkspaceSemanticTokensRefresh, nil, nil)
	}
	if s.client.refreshHints {
		s.connection.Call(protocol.MethodWorkspaceInlayHintRefresh, nil, nil)
	}
}

func (s *server) publish(about publication, diagnostics []analysis.Diagnostic) {
	params := &protocol.PublishDiagnosticsParams{URI: about.uri}
	if open := s.documents[about.file.Path]; open != nil {
		params.Version = protocol.NewOptional(open.version)
	}
	if len(diagnostics) > report.Limit {
		// Hints must not crowd an error out.
		slices.SortStableFunc(diagnostics, func(a, b analysis.Diagnostic) int {
			return int(severities[a.Severity]) - int(severities[b.Severity])
		})
		if shown := report.Shown(diagnostics); len(shown) == report.Limit {
			diagnostics = shown // whose last says how many are left out
		}
		diagnostics = diagnostics[:report.Limit]
	}
	for _, diagnostic := range diagnostics {
		params.Diagnostics = append(params.Diagnostics, s.diagnostic(diagnostic))
	}
	s.connection.Notify(protocol.MethodTextDocumentPublishDiagnostics, params)
}

var severities = map[analysis.Severity]protocol.DiagnosticSeverity{
	analysis.Error:   protocol.DiagnosticSeverityError,
	analysis.Warning: protocol.DiagnosticSeverityWarning,
	analysis.Hint:    protocol.DiagnosticSeverityHint,
}

func (s *server) diagnostic(diagnostic analysis.Diagnostic) protocol.Diagnostic {
	converted := protocol.Diagnostic{
		Range:    s.rangeOf(diagnostic.Span),
		Severity: severities[diagnostic.Severity],
		Code:     protocol.String(diagnostic.Code),
		Source:   protocol.NewOptional("notional"),
	}
	message := diagnostic.Message
	for _, note := range diagnostic.Notes {
		switch {
		case note.Span.File == nil:
			message += "\n" + note.Message
		case s.client.relatedInformation:
			converted.RelatedInformation = append(converted.RelatedInformation,
				protocol.DiagnosticRelatedInformation{Location: s.location(note.Span), Message: note.Message})
		default:
			message += "\n" + lineOf(note.Span, diagnostic.Span.File) + ": " + note.Message
		}
	}
	converted.Message = protocol.String(message)
	if diagnostic.Severity == analysis.Hint && s.client.unnecessaryTag {
		converted.Tags = protocol.NewDiagnosticTags(protocol.DiagnosticTagUnnecessary)
	}
	return converted
}
