package source

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/notional-machines/notional/internal/markdown"
)

var update = flag.Bool("update", false, "rewrite the library's tables in docs/source.md")

func TestReference(t *testing.T) {
	const page, start = "../../docs/source.md", "<!-- Generated from here on. To update it: go test ./interp/source -update -->\n"
	want, err := os.ReadFile(page)
	if err != nil {
		t.Fatal(err)
	}
	written, _, _ := strings.Cut(string(want), start)
	got, part := written+start, ""
	for _, v := range predeclared().Variables {
		if title := predeclared().Parts[v]; title != part {
			got, part = got+fmt.Sprintf("\n### %s\n\n| Name | Description |\n| --- | --- |\n", title), title
		}
		head := v.Name
		if v.Signature != nil {
			head += "(" + strings.Join(v.Signature.Parameters, ", ") + ")"
		}
		got += fmt.Sprintf("| %s | %s |\n", markdown.Code(head), markdown.Escape(v.Doc))
	}
	if *update {
		if err := os.WriteFile(page, []byte(got), 0o644); err != nil {
			t.Fatal(err)
		}
	} else if diff := cmp.Diff(string(want), got); diff != "" {
		t.Errorf("%s is stale; run this test with -update (-want +got):\n%s", page, diff)
	}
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
