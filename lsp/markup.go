// This file writes the text of a hover, in Markdown or plainly. What comes
// from a user's program stays text either way.

package lsp

import (
	"fmt"
	"path/filepath"
	"strings"

	"go.lsp.dev/protocol"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/markdown"
)

// How much of a long text is shown.
const (
	maxLines     = 40
	maxLineWidth = 400
	maxNames     = 30
)

// A page is a sequence of paragraphs, in sections.
type page struct {
	markdown bool
	language string // to highlight code as
	text     strings.Builder
	divided  bool // a section has ended since the last paragraph
}

// paragraph adds Markdown of the server's own, which must read well unrendered too.
func (p *page) paragraph(text string) {
	if p.text.Len() > 0 {
		p.text.WriteString("\n\n")
		if p.divided && p.markdown {
			p.text.WriteString("---\n\n")
		}
	}
	p.text.WriteString(text)
	p.divided = false
}

func (p *page) divide() { p.divided = true }

// prose adds plain text, with its lines as they are.
func (p *page) prose(text string) {
	if text == "" {
		return
	}
	lines := cut(text)
	if !p.markdown {
		p.paragraph(strings.Join(lines, "\n"))
		return
	}
	for i, line := range lines {
		line = markdown.Escape(line)
		if line != "" && i+1 < len(lines) {
			line += "  "
		}
		lines[i] = line
	}
	p.paragraph(strings.Join(lines, "\n"))
}

// code adds highlighted code.
func (p *page) code(text string) {
	text = strings.Join(cut(text), "\n")
	if p.markdown {
		text = markdown.Block(p.language, text)
	}
	p.paragraph(text)
}

// name spells an identifier for use in a paragraph.
func (p *page) name(name string) string {
	if !p.markdown {
		return name
	}
	return markdown.Code(name)
}

// cut splits a text into lines, and shortens it where it is long or wide.
func cut(text string) []string {
	lines := strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimRight(text, "\r\n")), "\n")
	if len(lines) > maxLines+1 {
		lines = append(lines[:maxLines], fmt.Sprintf("… %d more lines", len(lines)-maxLines))
	}
	for i, line := range lines {
		if len(line) > maxLineWidth {
			lines[i] = strings.ToValidUTF8(line[:maxLineWidth], "") + " …"
		}
	}
	return lines
}

// list joins names, as far as they are shown.
func list(names []string, separator string) string {
	if len(names) > maxNames {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:maxNames], separator), len(names)-maxNames)
	}
	return strings.Join(names, separator)
}

func (p *page) content() *protocol.MarkupContent {
	if p.markdown {
		return &protocol.MarkupContent{Kind: protocol.MarkupKindMarkdown, Value: p.text.String()}
	}
	return &protocol.MarkupContent{Kind: protocol.MarkupKindPlainText, Value: p.text.String()}
}

// lineOf says where a span is, to a reader of the given file.
func lineOf(span analysis.Span, from *analysis.File) string {
	if span.File.Path == from.Path {
		return fmt.Sprintf("line %d", span.Line())
	}
	return fmt.Sprintf("line %d of %s", span.Line(), filepath.Base(span.File.Path))
}
