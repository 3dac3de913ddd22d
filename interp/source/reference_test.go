package source

// This file writes the reference page, docs/source-library.md, from the library.

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/notional-machines/notional/internal/generatedtest"
	"github.com/notional-machines/notional/internal/markdown"
)

const introduction = `# Source's library

<!-- Generated from the library. To update it: go test ./interp/source -update -->

`

func TestReferencePage(t *testing.T) {
	generatedtest.Check(t, "../../docs/source-library.md", referencePage())
}

func referencePage() string {
	var contents []string
	var sections strings.Builder
	part := ""
	for _, v := range predeclared().Variables {
		if title := predeclared().Parts[v]; title != part {
			part = title
			contents = append(contents, fmt.Sprintf("[%s](#%s)", title, strings.ToLower(title)))
			fmt.Fprintf(&sections, "\n## %s\n\n| Name | Description |\n| --- | --- |\n", title)
		}
		head := v.Name
		if v.Signature != nil {
			head += "(" + strings.Join(v.Signature.Parameters, ", ") + ")"
		}
		fmt.Fprintf(&sections, "| %s | %s |\n", markdown.Code(head), markdown.Escape(v.Doc))
	}
	return introduction + strings.Join(contents, " ·\n") + "\n" + sections.String()
}

func TestEveryEntryIsDescribedAndUsed(t *testing.T) {
	paths, _ := filepath.Glob("../../testdata/source/*/*.sjs")
	used := map[string]bool{}
	for _, path := range paths {
		text, _ := os.ReadFile(path)
		for _, word := range regexp.MustCompile(`\w+`).FindAllString(string(text), -1) {
			used[word] = true
		}
	}
	for _, v := range predeclared().Variables {
		if !strings.HasSuffix(v.Doc, ".") || !used[v.Name] {
			t.Errorf("%s needs a sentence that describes it, and a program under testdata/source that uses it", v.Name)
		}
	}
}
