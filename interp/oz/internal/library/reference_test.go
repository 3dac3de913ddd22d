package library

// This file writes the reference page, docs/oz-library.md, from the catalog.

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/notional-machines/notional/internal/generatedtest"
	"github.com/notional-machines/notional/internal/oz/catalog"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

const introduction = `# Oz's library

<!-- Generated from the library. To update it: go test ./interp/oz/internal/library -update -->

Each entry is a field of a module, as in List.map, and many also have a name of their own, as in Map.
A function is shown as the right side of a binding. An argument with a question mark is one that the entry binds.
An entry waits for the arguments whose values it needs.
`

func TestReferencePage(t *testing.T) {
	generatedtest.Check(t, "../../../../docs/oz-library.md", referencePage(Get().catalog))
}

func referencePage(c *catalog.Catalog) string {
	var contents, lacking []string
	var sections strings.Builder
	for _, m := range c.Modules {
		if m.Unsupported {
			lacking = append(lacking, m.Name+aliases(m.Entries...))
			continue
		}
		contents = append(contents, fmt.Sprintf("[%s](#%s)", m.Name, strings.ToLower(m.Name)))
		sections.WriteString(section(m))
	}
	return introduction + "\n" + strings.Join(contents, " ·\n") + "\n" + sections.String() +
		"\n## Not supported\n\nUsing one of these modules of Mozart gives a warning, and reaching that use raises an exception.\n\n" +
		strings.Join(lacking, ", ") + ".\n"
}

func section(m *catalog.Module) string {
	text := fmt.Sprintf("\n## %s\n\n%s", m.Name, prose(m.Doc))
	if m.System {
		text += " A functor must import this module."
	}
	text += "\n\n"
	var lacking []string
	for _, e := range slices.SortedFunc(slices.Values(m.Entries), func(a, b *catalog.Entry) int { return strings.Compare(a.Field, b.Field) }) {
		call := m.Name + "." + kernel.Atom(e.Field).String()
		switch e.Kind {
		case catalog.Unsupported:
			lacking = append(lacking, e.Field)
			continue
		case catalog.Function, catalog.Procedure:
			call = "{" + strings.Join(append([]string{call}, e.Parameters...), " ") + "}"
		}
		if e.Kind == catalog.Function {
			call = "_ = " + call
		}
		text += fmt.Sprintf("- `%s`%s: %s\n", call, aliases(e), prose(e.Doc))
	}
	if lacking != nil {
		text += "\nNot supported: " + strings.Join(lacking, ", ") + ".\n"
	}
	return text
}

func aliases(entries ...*catalog.Entry) string {
	var names []string
	for _, e := range entries {
		names = append(names, e.Aliases...)
	}
	if names == nil {
		return ""
	}
	return " (`" + strings.Join(names, "`, `") + "`)"
}

var markup = regexp.MustCompile("`[^`]*`|[\\\\*_~<\\[]")

// prose keeps a description from being read as Markdown, apart from its code spans.
func prose(description string) string {
	return markup.ReplaceAllStringFunc(description, func(found string) string {
		if len(found) > 1 {
			return found
		}
		return `\` + found
	})
}
