package trace

// This file lays out the states of a machine that rewrites one term. As in a
// derivation by hand, a name is explained once, and again only if that changes.

import (
	"fmt"
	"strings"
)

// news returns the definitions of a step's names that have not been given yet.
func (l *lecturer) news(step Step) (definitions []string) {
	if l.explained == nil {
		l.explained = map[string]string{}
	}
	for _, table := range step.Tables {
		for _, row := range table.Rows {
			if l.explained[row.Name] != row.Value {
				l.explained[row.Name], definitions = row.Value, append(definitions, row.Name+" = "+row.Value)
			}
		}
	}
	return definitions
}

// derive returns the sections of a board.
func (l *lecturer) derive(step Step) []section {
	sections := []section{{title: "Term", remark: step.Term.Purpose, items: []string{step.Term.String()}}}
	if news := l.news(step); news != nil {
		sections = append(sections, section{title: "Where", items: news})
	}
	return sections
}

// derivationLines returns a step as a line of text, with what goes with it below.
func (l *lecturer) derivationLines(step Step) string {
	const margin = "                   "
	var text strings.Builder
	if step.Term.Phrase != l.phrase {
		if l.phrase = step.Term.Phrase; step.Step > 0 {
			text.WriteString("\n")
		}
		text.WriteString(strings.TrimSuffix(fmt.Sprintf("Line %d: %s", l.phrase.Line(), step.Term.Purpose), " ") + "\n")
	}
	fmt.Fprintf(&text, "%4d  %-12s %s\n", step.Step, step.Rule, step.Term)
	for _, definition := range l.news(step) {
		text.WriteString(margin + "  where " + definition + "\n")
	}
	if step.Output != "" {
		fmt.Fprintf(&text, "%s  prints %q\n", margin, step.Output)
	}
	return text.String()
}
