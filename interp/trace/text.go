package trace

import (
	"io"
	"strings"
)

// textWidth is the width to which lines are filled.
const textWidth = 96

// Text returns a writer of plain text.
func Text(w io.Writer) Writer { return &textWriter{out: w} }

type textWriter struct {
	out io.Writer
	lecturer
}

func (w *textWriter) Write(step Step) error {
	if step.Term != nil {
		_, err := io.WriteString(w.out, w.derivationLines(step))
		return err
	}
	b := w.draw(step)
	var text strings.Builder
	if step.Step > 0 {
		text.WriteString("\n")
	}
	text.WriteString(b.heading)
	if b.applied != "" {
		text.WriteString("    " + b.applied)
	}
	for _, s := range b.sections {
		if text.WriteString("\n  " + s.title); s.remark != "" {
			text.WriteString(", " + s.remark)
		}
		for _, line := range s.lines(textWidth) {
			text.WriteString("\n    " + line)
		}
	}
	_, err := io.WriteString(w.out, text.String()+"\n")
	return err
}

func (*textWriter) Close() error { return nil }
