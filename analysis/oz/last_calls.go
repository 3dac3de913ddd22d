package oz

// This file finds the last calls. It looks in the kernel translation, where
// `X|{F Xr}` shows as one because the record is built first.

import (
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/translate"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

// LastCalls implements [analysis.LastCaller]. It leaves out calls of the
// library, which are not recursion.
func (p *Program) LastCalls() []analysis.Span {
	var calls []analysis.Span
	for _, block := range translate.File(p.tree, p.catalog, analysis.Book).Blocks {
		kernel.Walk(block.Body, func(statement kernel.Statement) {
			if procedure, ok := statement.(*kernel.Procedure); ok && procedure.Role <= kernel.Method {
				calls = appendLastCalls(calls, procedure.Body)
			}
		})
	}
	return calls
}

func appendLastCalls(calls []analysis.Span, last kernel.Statement) []analysis.Span {
	switch s := last.(type) {
	case *kernel.Sequence:
		if shared, ok := s.Statements[0].(*kernel.Procedure); ok && shared.Role == kernel.Alternative {
			calls = appendLastCalls(calls, shared.Body)
		}
		return appendLastCalls(calls, s.Statements[len(s.Statements)-1])
	case *kernel.Local:
		return appendLastCalls(calls, s.Body)
	case *kernel.If:
		return appendLastCalls(appendLastCalls(calls, s.Then), s.Else)
	case *kernel.Case:
		return appendLastCalls(appendLastCalls(calls, s.Then), s.Else)
	case *kernel.Try:
		return appendLastCalls(calls, s.Handler)
	case *kernel.Apply:
		if _, library := s.Callee.(*kernel.Library); !library && strings.HasPrefix(s.Span.Text(), "{") {
			return append(calls, s.Span)
		}
	}
	return calls
}
