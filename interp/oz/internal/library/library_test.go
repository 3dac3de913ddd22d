package library

import (
	"strings"
	"testing"

	"github.com/notional-machines/notional/internal/oz/catalog"
)

func TestParagraphsHaveNoProblems(t *testing.T) {
	for _, p := range paragraphs() {
		for _, d := range p.analyze(Get().language).Diagnostics() {
			t.Errorf("%s, line %d: %s", p.name, d.Span.Line(), d.Message)
		}
	}
}

func TestEntriesAreDescribed(t *testing.T) {
	for _, m := range Get().catalog.Modules {
		if !m.Unsupported && !strings.HasSuffix(m.Doc, ".") {
			t.Errorf("the module %s needs a description, as a sentence", m.Name)
		}
		for _, e := range m.Entries {
			if e.Kind != catalog.Unsupported && !strings.HasSuffix(e.Doc, ".") {
				t.Errorf("%s.%s needs a description, as a sentence", m.Name, e.Field)
			}
		}
	}
}

func TestEntriesAreDefinedOnce(t *testing.T) {
	l, seen := Get(), map[string]bool{}
	for _, m := range l.helpers.Modules {
		names := []string{m.Name}
		for _, e := range m.Entries {
			names = append(append(names, m.Name+"."+e.Field), e.Aliases...)
			d := l.Define(e)
			if defined := d.Builtin != nil || d.Procedure != nil || d.Constant != nil; defined == (e.Kind == catalog.Unsupported) {
				t.Errorf("%s.%s: having a definition is %v", m.Name, e.Field, defined)
			}
		}
		for _, name := range names {
			if seen[name] {
				t.Errorf("%s is defined twice", name)
			}
			seen[name] = true
		}
	}
}

func BenchmarkBuild(b *testing.B) {
	for b.Loop() {
		build()
	}
}
