package library

// This file writes the reference page, docs/ocaml-library.md, from the catalog.

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/notional-machines/notional/internal/generatedtest"
	"github.com/notional-machines/notional/internal/markdown"
	"github.com/notional-machines/notional/internal/ocaml/catalog"
)

const introduction = `# OCaml's library

<!-- Generated from the library. To update it: go test ./interp/ocaml/internal/library -update -->

`

func TestReferencePage(t *testing.T) {
	generatedtest.Check(t, "../../../../docs/ocaml-library.md", referencePage(Get().catalog))
}

func referencePage(modules []*catalog.Module) string {
	var contents []string
	var sections strings.Builder
	for _, m := range modules {
		contents = append(contents, fmt.Sprintf("[%s](#%s)", m.Name, strings.ToLower(m.Name)))
		fmt.Fprintf(&sections, "\n## %s\n\n%s\n\n", m.Name, m.Doc)
		if m.Declarations != "" {
			fmt.Fprintf(&sections, "```ocaml\n%s\n```\n\n", m.Declarations)
		}
		for _, e := range slices.SortedFunc(slices.Values(m.Entries), func(a, b *catalog.Entry) int { return strings.Compare(a.Name, b.Name) }) {
			fmt.Fprintf(&sections, "- %s: %s\n", markdown.Code(spelled(e.Name)+" : "+e.Type), e.Doc)
		}
	}
	return introduction + strings.Join(contents, " ·\n") + "\n" + strings.ReplaceAll(strings.TrimRight(sections.String(), "\n"), "\n\n\n", "\n\n") + "\n"
}
