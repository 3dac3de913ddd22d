package trace

import (
	"fmt"
	"io"
	"strings"
	"unicode"
)

// LaTeX returns a writer of a whole document for pdflatex. It needs no package
// beyond LaTeX's own, so a step can also be copied into another document.
func LaTeX(w io.Writer) Writer { return &latexWriter{out: w} }

type latexWriter struct {
	out io.Writer
	lecturer
}

const latexPreamble = `\documentclass[a4paper]{article}
\addtolength{\oddsidemargin}{-2cm}
\addtolength{\textwidth}{4cm}
\addtolength{\topmargin}{-2cm}
\addtolength{\textheight}{4cm}
\begin{document}
\raggedright\small
`

func (w *latexWriter) Write(step Step) error {
	b := w.draw(step)
	var text strings.Builder
	if step.Step == 0 {
		text.WriteString(latexPreamble)
	}
	fmt.Fprintf(&text, "\n\\subsubsection*{%s}\n\\begin{description}\\setlength{\\itemsep}{0pt}\n", b.heading)
	if b.applied != "" {
		fmt.Fprintf(&text, "\\item[Applied to] %s\n", typewriter(b.applied))
	}
	for _, s := range b.sections {
		fmt.Fprintf(&text, "\\item[%s]", s.title)
		lines := s.lines(textWidth)
		for i, line := range lines {
			lines[i] = typewriter(line)
		}
		if s.remark != "" {
			lines = append([]string{typewriter(s.remark)}, lines...)
		}
		text.WriteString(" " + strings.Join(lines, "\\newline\n") + "\n")
	}
	_, err := io.WriteString(w.out, text.String()+"\\end{description}\n")
	return err
}

func (w *latexWriter) Close() error {
	_, err := io.WriteString(w.out, "\n\\end{document}\n")
	return err
}

var latexSymbols = map[rune]string{'→': `$\rightarrow$`, '…': `\ldots{}`, 'ρ': `$\rho$`, '\'': `\char13{}`, '`': `\char18{}`}

// typewriter sets a text as it is. A character that LaTeX's own fonts lack is
// written as its code point.
func typewriter(text string) string {
	var b strings.Builder
	for _, r := range text {
		switch {
		case latexSymbols[r] != "":
			b.WriteString(latexSymbols[r])
		case strings.ContainsRune(`\{}$&#^_%~`, r):
			fmt.Fprintf(&b, `\char%d{}`, r)
		case r == '|':
			b.WriteString(`|\allowbreak{}`)
		case r >= ' ' && r <= '~', r <= unicode.MaxLatin1 && unicode.IsLetter(r) && !strings.ContainsRune("ÐðÞþ", r):
			b.WriteRune(r)
		default:
			fmt.Fprintf(&b, "<U+%04X>", r)
		}
	}
	return `\texttt{` + b.String() + `\strut}`
}
