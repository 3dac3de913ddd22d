package main

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// Imports run one way, and only this command knows which languages there are.
// What a package reaches by way of others, such as those under internal, counts too.
func TestImportDirections(t *testing.T) {
	const module = "github.com/notional-machines/notional/"
	below := map[string][]string{"interp": {"analysis"}, "lsp": {"analysis"}, "dap": {"analysis", "interp"}, "internal": {"analysis", "interp"}}
	languageOf := func(path string) string {
		for _, language := range languages() {
			if parts := strings.Split(path, "/"); len(parts) > 1 && parts[1] == language.ID() {
				return language.ID()
			}
		}
		return ""
	}
	listing, err := exec.CommandContext(t.Context(), "go", "list", "-f", `{{.ImportPath}} {{join .Deps " "}}`, module+"...").Output()
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(listing)) {
		paths := strings.Fields(line)
		importer := strings.TrimPrefix(paths[0], module)
		layer, _, _ := strings.Cut(importer, "/")
		for _, path := range paths[1:] {
			imported, ours := strings.CutPrefix(path, module)
			to, _, _ := strings.Cut(imported, "/")
			switch {
			case !ours || layer == "cmd" || strings.HasSuffix(importer, "test"): // a package that only serves tests
			case to != layer && to != "internal" && !slices.Contains(below[layer], to):
				t.Errorf("%s depends on %s, which is not below it", importer, imported)
			case languageOf(imported) != "" && languageOf(imported) != languageOf(importer):
				t.Errorf("%s depends on %s, which belongs to one language", importer, imported)
			}
		}
	}
}
