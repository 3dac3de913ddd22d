package trace

import (
	"fmt"
	"io"
	"strings"

	"github.com/notional-machines/notional/internal/markdown"
)

// Markdown returns a writer of a heading and a nested list for each state.
func Markdown(w io.Writer) Writer { return &markdownWriter{out: w} }

type markdownWriter struct {
	out io.Writer
	lecturer
}

func (w *markdownWriter) Write(step Step) error {
	b := w.draw(step)
	var text strings.Builder
	if step.Step > 0 {
		text.WriteString("\n")
	}
	fmt.Fprintf(&text, "### %s\n\n", b.heading)
	if b.applied != "" {
		fmt.Fprintf(&text, "Applied to %s\n\n", markdown.Code(b.applied))
	}
	for _, s := range b.sections {
		fmt.Fprintf(&text, "- **%s**", s.title)
		if s.remark != "" {
			text.WriteString(", " + markdown.Escape(s.remark))
		}
		for _, line := range s.lines(textWidth) {
			text.WriteString("\n  - " + markdown.Code(line))
		}
		text.WriteString("\n")
	}
	_, err := io.WriteString(w.out, text.String())
	return err
}

func (*markdownWriter) Close() error { return nil }
