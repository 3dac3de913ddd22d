package diagnose

// This file says what a kind of mistake is, and writes the manual's page from them all.

import (
	"fmt"
	"strings"

	"github.com/notional-machines/notional/analysis"
)

// A Kind is one kind of mistake.
type Kind struct {
	// Code names the kind for scripts and editors. It never changes.
	Code     string
	Severity analysis.Severity
	// Description is in Markdown.
	Description string
	// Example is a program that has this mistake and no other. It is empty if
	// any such program is huge.
	Example string
}

// A Family is a section of the manual's page.
type Family struct {
	Title string
	Kinds []*Kind
}

// Add declares a kind of mistake.
func (f *Family) Add(code string, severity analysis.Severity, description, example string) *Kind {
	kind := &Kind{code, severity, description, strings.TrimPrefix(example, "\n")}
	f.Kinds = append(f.Kinds, kind)
	return kind
}

// Reference describes every kind in Markdown. It shows after each example what
// messageFor says of it.
func Reference(language string, families []*Family, messageFor func(*Kind) string) string {
	var page strings.Builder
	for _, f := range families {
		fmt.Fprintf(&page, "\n## %s\n", f.Title)
		for _, kind := range f.Kinds {
			fmt.Fprintf(&page, "\n### %s\n\n%s\n", kind.Code, kind.Description)
			if kind.Example != "" {
				fmt.Fprintf(&page, "\n```%s\n%s\n```\n\n```text\n%s\n```\n", language, kind.Example, messageFor(kind))
			}
		}
	}
	return page.String()
}
