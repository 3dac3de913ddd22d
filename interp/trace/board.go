package trace

// This file lays a state out as on a blackboard, for the formats that are read
// by people: sections of lines, with each environment named and written once.

import (
	"fmt"
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
)

// A board is one state.
type board struct {
	// heading gives the step and the rule, and applied what that was applied to.
	heading, applied string
	sections         []section
}

type section struct {
	title string
	// remark follows the title. Unlike that, it may have the program's own words in it.
	remark string
	items  []string
	// inline says that the items are short, and can share lines.
	inline bool
}

// A lecturer draws the boards of one trace. An environment keeps its name throughout.
type lecturer struct {
	environments map[string]string
	// explained has what each name of a derivation was last said to be, and
	// phrase is what the last term came from.
	explained map[string]string
	phrase    analysis.Span
}

func (l *lecturer) draw(step Step) board {
	b := board{heading: fmt.Sprintf("Step %d", step.Step), applied: abbreviate(step.Applied.Text)}
	if step.Rule != "" {
		b.heading += ": " + step.Rule
	}
	if step.Term != nil {
		return board{heading: b.heading, sections: l.derive(step)}.withOutput(step)
	}
	if step.Thread != 0 && slices.ContainsFunc(step.Stacks, func(s interp.Stack) bool { return s.Thread > 1 }) {
		b.heading += fmt.Sprintf(" in thread %d", step.Thread)
	}
	environments, written := section{title: "Environments"}, map[string]bool{}
	for _, stack := range step.Stacks {
		if stack.Remark == string(interp.Terminated) && stack.Thread != step.Thread {
			continue // it has been wiped off the board
		}
		s := section{title: stack.Title, remark: stack.Remark}
		if len(stack.Entries) == 0 && s.remark == "" {
			s.remark = "empty"
		}
		for _, entry := range stack.Entries {
			if entry.Environment == nil {
				s.items = append(s.items, abbreviate(entry.Text))
				continue
			}
			text := interp.FormatEnvironment(entry.Environment)
			name := l.name(text)
			if name != text && !written[name] {
				written[name], environments.items = true, append(environments.items, name+" = "+text)
			}
			s.items = append(s.items, "("+abbreviate(entry.Text)+", "+name+")")
		}
		b.sections = append(b.sections, s)
	}
	if len(environments.items) > 0 {
		b.sections = append(b.sections, environments)
	}
	for _, table := range step.Tables {
		b.sections = append(b.sections, tableSection(table))
	}
	return b.withOutput(step)
}

func (b board) withOutput(step Step) board {
	if lines := outputLines(step); lines != nil {
		b.sections = append(b.sections, section{title: "Output", items: lines})
	}
	return b
}

func outputLines(step Step) []string {
	if step.Output == "" {
		return nil
	}
	return strings.Split(strings.TrimSuffix(strings.ReplaceAll(step.Output, "\r", ""), "\n"), "\n")
}

func (l *lecturer) name(environment string) string {
	if environment == "{}" {
		return environment
	}
	if l.environments == nil {
		l.environments = map[string]string{}
	}
	if l.environments[environment] == "" {
		l.environments[environment] = fmt.Sprintf("E%d", len(l.environments)+1)
	}
	return l.environments[environment]
}

func tableSection(table interp.Table) section {
	s := section{title: table.Title, remark: table.Remark, inline: true}
	for _, row := range table.Rows {
		// Figures are long, and what is dead has been wiped off the board.
		switch s.inline = row.Figure == nil; {
		case !s.inline && row.Figure.Dead:
		case row.Value == "":
			s.items = append(s.items, row.Name)
		default:
			s.items = append(s.items, row.Name+" = "+abbreviate(row.Value))
		}
	}
	if len(s.items) == 0 {
		s.remark = "empty"
	}
	return s
}

// longestText is the most characters that a statement or value takes on the board.
const longestText = 160

// abbreviate leaves out the middle of a long text, since both its ends tell:
// the next statement and the last, or a procedure's head and its environment.
func abbreviate(text string) string {
	characters := []rune(text)
	if len(characters) <= longestText {
		return text
	}
	head, tail := string(characters[:longestText/2]), string(characters[len(characters)-longestText/3:])
	if i := strings.LastIndexByte(head, ' '); i > len(head)/2 {
		head = head[:i]
	}
	if i := strings.IndexByte(tail, ' '); i >= 0 && i < len(tail)/2 {
		tail = tail[i+1:]
	}
	return head + " … " + tail
}

// lines returns a section's items, filling lines of a width with those that are inline.
func (s section) lines(width int) (lines []string) {
	if !s.inline {
		return s.items
	}
	for i, item := range s.items {
		if i < len(s.items)-1 {
			item += ","
		}
		if last := len(lines) - 1; last >= 0 && len(lines[last])+1+len(item) <= width {
			lines[last] += " " + item
		} else {
			lines = append(lines, item)
		}
	}
	return lines
}
