package oz

// This file completes the word at the end of a text typed into a debugger.

import (
	"slices"
	"strings"
	"unicode"

	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// maxFeatures is the most features offered for one value.
const maxFeatures = 500

func endsIdentifier(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' }

func (c context) Complete(text string) (start int, completions []interp.Item) {
	before := strings.TrimRightFunc(text, func(r rune) bool { return !endsIdentifier(r) })
	switch {
	case strings.HasSuffix(before, "."):
		path := before[len(strings.TrimRightFunc(before, func(r rune) bool { return r == '.' || !endsIdentifier(r) })):]
		completions = c.features(strings.TrimSuffix(path, "."))
	case strings.HasSuffix(before, "@"):
		completions = append(c.features("self"), c.identifiers()...)
	default:
		completions = c.identifiers()
	}
	return len(before), slices.DeleteFunc(completions, func(item interp.Item) bool { return !strings.HasPrefix(item.Name, text[len(before):]) })
}

// identifiers lists the frame's own, the innermost first, and then the library's.
func (c context) identifiers() (items []interp.Item) {
	taken := map[string]bool{}
	add := func(name, kind string) {
		if !taken[name] {
			taken[name], items = true, append(items, interp.Item{Name: name, Type: kind})
		}
	}
	for _, b := range slices.Backward(c.inScope()) {
		add(b.Identifier.String(), c.outline("", b.Value).Type)
	}
	for _, module := range Catalog().Modules {
		if module.Unsupported {
			continue
		}
		add(module.Name, "module")
		for _, entry := range module.Entries {
			for _, alias := range entry.Aliases {
				add(alias, "library")
			}
		}
	}
	return items
}

// features lists those of an expression's value.
func (c context) features(expression string) (items []interp.Item) {
	v, err := c.evaluate(expression)
	if v = v.Deref(); err != nil {
		return nil
	}
	for i, field := range v.Fields()[:min(len(v.Fields()), maxFeatures)] {
		items = append(items, c.outline(v.Shape().Feature(i).String(), field))
	}
	if container, ok := store.As[store.Container](v); ok {
		for feature, content := range container.Contents() {
			if items = append(items, c.outline(feature.String(), content)); len(items) == maxFeatures {
				break
			}
		}
	}
	return items
}
