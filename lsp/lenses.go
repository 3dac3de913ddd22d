// This file offers code lenses, each of which runs a command of the client's.

package lsp

import (
	"context"
	"slices"

	"go.lsp.dev/protocol"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/lsp/internal/wire"
)

func (s *server) codeLenses(_ context.Context, params *protocol.CodeLensParams) ([]protocol.CodeLens, error) {
	view, err := s.view(params.TextDocument)
	if err != nil {
		return nil, err
	}
	var lenses []protocol.CodeLens
	offer := func(at protocol.Range, title, command string, arguments ...any) {
		if !slices.Contains(s.initial.Commands, command) {
			return
		}
		lens := protocol.CodeLens{Range: at, Command: protocol.Command{Title: title, Command: command}}
		for _, argument := range arguments {
			lens.Command.Arguments = append(lens.Command.Arguments, wire.Encode(argument))
		}
		lenses = append(lenses, lens)
	}

	document, program := s.uriOf(view.File.Path), s.uriOf(view.Program.File().Path)
	var top protocol.Range
	offer(top, "Run", "notional.run", program)
	offer(top, "Debug", "notional.debug", program)
	offer(top, "Kernel", "notional.showKernel", document, top.Start)
	for _, definition := range named(view) {
		if at := s.rangeOf(definition.Head); definition.Callable() && outermost(definition) && at.Start.Line > 0 {
			offer(at, "Kernel", "notional.showKernel", document, at.Start)
		}
	}
	return lenses, nil
}

// outermost reports whether no procedure is around a definition.
func outermost(definition *analysis.Definition) bool {
	for parent := definition.Parent; parent != nil; parent = parent.Parent {
		if parent.Callable() {
			return false
		}
	}
	return true
}
