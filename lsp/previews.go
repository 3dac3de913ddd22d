// This file answers the requests of Notional's own, which docs/lsp.md describes.

package lsp

import (
	"cmp"
	"context"
	"fmt"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/lsp/internal/columns"
	"github.com/notional-machines/notional/lsp/internal/workspace"
)

type previewParams struct {
	TextDocument protocol.TextDocumentIdentifier `json:"textDocument"`
	Position     *protocol.Position              `json:"position"`
	Level        string                          `json:"level"`
}

type kernelResult struct {
	Language string         `json:"language"`
	Level    analysis.Level `json:"level"`
	Text     string         `json:"text"`
	Links    []kernelLink   `json:"links"`
}

type kernelLink struct {
	Source protocol.Range `json:"source"`
	Kernel protocol.Range `json:"kernel"`
}

func (s *server) kernel(_ context.Context, params *previewParams) (*kernelResult, error) {
	view, level, err := s.preview(params)
	if err != nil {
		return nil, err
	}
	translation := view.Program.Translate(level)
	result := &kernelResult{Language: view.Language.ID(), Level: level, Text: translation.Text}
	positions := columns.New(analysis.NewFile("", translation.Text))
	for _, link := range translation.Links {
		if link.Source.File == view.File {
			result.Links = append(result.Links, kernelLink{s.rangeOf(link.Source), positions.Range(link.Start, link.End)})
		}
	}
	return result, nil
}

type stagesResult struct {
	Language string         `json:"language"`
	Level    analysis.Level `json:"level"`
	Stages   []stage        `json:"stages"`
}

type stage struct {
	Name string `json:"name"`
	Text string `json:"text"`
}

func (s *server) stages(_ context.Context, params *previewParams) (*stagesResult, error) {
	view, level, err := s.preview(params)
	if err != nil {
		return nil, err
	}
	stager, ok := view.Program.(analysis.Stager)
	if !ok {
		return nil, fmt.Errorf("the translation of %s has no stages", view.Language.ID())
	}
	var around analysis.Span
	if params.Position != nil {
		around = s.positions(view.File).Span(protocol.Range{Start: *params.Position, End: *params.Position})
	}
	result := &stagesResult{Language: view.Language.ID(), Level: level}
	for _, next := range stager.Stages(around, level) {
		result.Stages = append(result.Stages, stage{next.Name, next.Text})
	}
	return result, nil
}

func (s *server) preview(params *previewParams) (workspace.View, analysis.Level, error) {
	level, err := analysis.ParseLevel(cmp.Or(params.Level, string(s.settings.Level)))
	if err != nil {
		return workspace.View{}, "", jsonrpc2.NewError(jsonrpc2.InvalidParams, err.Error())
	}
	view, err := s.view(params.TextDocument)
	return view, level, err
}
