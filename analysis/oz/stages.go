package oz

// This file shows the translation one rewrite at a time.

import (
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/format"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/analysis/oz/internal/translate"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

// Stages returns the source, and then the text after each rewrite.
func (p *Program) Stages(around analysis.Span, level analysis.Level) []analysis.Stage {
	tree, procedure := p.tree, p.procedureAround(around)
	source := p.file.Text
	if procedure.File != nil {
		wide := focus{program: p, point: procedure}
		tree, source = wide.tree(), indented(procedure.Text())
	}
	stages := []analysis.Stage{{Name: "Source", Text: source}}
	for stage := translate.Procedures; stage <= translate.LastStage(level); stage++ {
		program := translate.UpTo(tree, p.catalog, stage)
		var text string
		if procedure.File != nil {
			text = definitionIn(program, procedure)
		} else {
			text = program.Print().Text
		}
		stages = append(stages, analysis.Stage{Name: stage.String(), Text: indented(text)})
	}
	return stages
}

// procedureAround returns the span of the innermost named procedure around a place.
func (p *Program) procedureAround(place analysis.Span) (span analysis.Span) {
	if place.File == nil {
		return span
	}
	syntax.Inspect(p.tree, func(node syntax.Node) bool {
		if isNamedProcedure(node) && node.Span().Contains(place) {
			span = node.Span()
		}
		return p.mayHold(node, place)
	})
	return span
}

// definitionIn prints the outermost statement that came from a span.
func definitionIn(program *kernel.Program, span analysis.Span) (text string) {
	for _, block := range program.Blocks {
		kernel.Walk(block.Body, func(s kernel.Statement) {
			_, procedure := s.(*kernel.Procedure)
			if _, sugar := s.(*kernel.Sugar); text == "" && (procedure || sugar) && s.From().Span == span {
				text = kernel.Text(s)
			}
		})
	}
	return text
}

// indented lays out text in which source and translation are mixed.
func indented(text string) string {
	return strings.TrimRight(format.Generated(text+"\n"), " \n") + "\n"
}
