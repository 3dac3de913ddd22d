package library

// This file writes the reference page, docs/ocaml-library.md, from the catalog.

import (
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/notional-machines/notional/internal/markdown"
	"github.com/notional-machines/notional/internal/ocaml/catalog"
)

var update = flag.Bool("update", false, "write the reference page")

const introduction = `# OCaml's library

<!-- Generated from the library. To update it: go test ./interp/ocaml/internal/library -update -->

`

func TestReferencePage(t *testing.T) {
	const path = "../../../../docs/ocaml-library.md"
	want := referencePage(Get().catalog)
	if *update {
		if err := os.WriteFile(path, []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	got, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(want, strings.ReplaceAll(string(got), "\r\n", "\n")); diff != "" {
		t.Errorf("docs/ocaml-library.md is out of date; run this test with -update (-want +got):\n%s", diff)
	}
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
