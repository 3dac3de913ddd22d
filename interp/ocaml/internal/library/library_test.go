package library

import (
	"regexp"
	"strings"
	"testing"

	"github.com/notional-machines/notional/analysis"
)

func TestDeclarations(t *testing.T) {
	var uses strings.Builder
	for name := range Get().Names() {
		uses.WriteString("let _ = " + name + "\n")
	}
	for _, m := range Get().catalog {
		uses.WriteString("open " + m.Name + "\n")
	}
	for _, d := range Language().Analyze(analysis.NewFile("uses.ml", uses.String()), nil).Diagnostics() {
		t.Errorf("%s: %s", d.Span.File.Path, d.Message)
	}
	seen := map[string]bool{}
	for _, m := range Get().catalog {
		for _, e := range m.Entries {
			name, d := qualified(m.Name, e.Name), Get().Define(e)
			if seen[name] || !strings.HasSuffix(e.Doc, ".") || d.Builtin == nil && d.Source == nil && d.Constant == nil {
				t.Errorf("%s is defined twice, or lacks a description or a value", name)
			}
			seen[name] = true
		}
	}
}

var label = regexp.MustCompile(`[a-z]+:`)

// The type that an entry claims must be one that its code has, variables and all.
func TestWrittenEntriesHaveTheirTypes(t *testing.T) {
	for _, m := range modules() {
		for _, e := range append(m.entries, written(m.name)...) {
			if e.code == "" {
				continue
			}
			text := "module Entry : sig val " + spelled(e.Name) + " : " + label.ReplaceAllString(e.Type, "") + " end = struct\n" + e.code + "\nend"
			for _, d := range Language().Analyze(analysis.NewFile("entry.ml", text), nil).Diagnostics() {
				if d.Severity != analysis.Hint {
					t.Errorf("%s.%s: %s", m.name, e.Name, d.Message)
				}
			}
		}
	}
}
