// This file answers a hover: what the name or keyword is, and then the kernel
// translation of the statement that it is in.

package lsp

import (
	"cmp"
	"context"

	"go.lsp.dev/protocol"

	"github.com/notional-machines/notional/analysis"
)

func (s *server) hover(_ context.Context, params *protocol.HoverParams) (*protocol.Hover, error) {
	view, offset, err := s.cursor(params.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	page := &page{markdown: s.client.markdown, language: view.Language.ID()}
	var about analysis.Span

	if name := view.Index().OccurrenceAt(view.File, offset); name != nil && name.Symbol != nil && offset < name.Span.End {
		about = name.Span
		page.symbol(name.Symbol, view.File)
	}
	if explainer, ok := view.Program.(analysis.Explainer); ok {
		if rule, keyword, ok := explainer.RuleAt(view.File, offset); ok {
			about = keyword
			page.paragraph(rule)
		}
		if excerpt, ok := explainer.TranslateAt(view.File, offset, s.settings.Level); ok {
			page.divide()
			page.excerpt(excerpt, s.settings.Level)
			if about.File == nil && excerpt.Source.File == view.File {
				about = excerpt.Source
			}
		}
	}

	if page.text.Len() == 0 {
		return nil, nil
	}
	hover := &protocol.Hover{Contents: page.content()}
	if about.File != nil {
		hover.Range = new(s.rangeOf(about))
	}
	return hover, nil
}

func (p *page) symbol(symbol *analysis.Symbol, from *analysis.File) {
	if symbol.Signature != nil {
		p.code(symbol.Signature.String())
	} else if symbol.Synopsis != "" {
		p.code(symbol.Synopsis)
	}
	sentence := symbol.Name + " is " + symbol.Description
	if !symbol.InLibrary() {
		sentence += ", declared on " + lineOf(symbol.Origin().Declaration, from)
	}
	p.prose(sentence + ".")
	p.prose(docOf(symbol))
}

func docOf(symbol *analysis.Symbol) string { return cmp.Or(symbol.Doc, symbol.Origin().Doc) }

func (p *page) excerpt(excerpt analysis.Excerpt, level analysis.Level) {
	if excerpt.Head {
		names := make([]string, len(excerpt.External))
		for i, name := range excerpt.External {
			names[i] = p.name(name)
		}
		p.paragraph("External references: " + cmp.Or(list(names, ", "), "none") + ".")
	}
	switch {
	case excerpt.Heading != "":
		p.paragraph(excerpt.Heading)
	case level == analysis.Strict:
		p.paragraph("In the strict kernel language:")
	default:
		p.paragraph("In the kernel language:")
	}
	p.code(excerpt.Text)
}
