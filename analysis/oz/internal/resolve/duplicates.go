package resolve

// This file finds features and names that are written twice.

import (
	"strconv"

	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
)

// A key identifies a feature: by its symbol, or by its kind and text.
type key struct {
	symbol *syntax.Symbol
	kind   syntax.TokenKind
	text   string
}

func keyOf(feature syntax.Node) (k key, known bool) {
	switch n := feature.(type) {
	case *syntax.Atom:
		return key{kind: syntax.AtomToken, text: n.Value}, true
	case *syntax.Name:
		return key{kind: syntax.NameToken, text: n.Value}, true
	case *syntax.Int:
		return key{kind: syntax.IntToken, text: n.Value.String()}, true
	case *syntax.Variable:
		return key{symbol: n.Symbol}, n.Symbol != nil
	case *syntax.Escape:
		return keyOf(n.Variable)
	}
	return k, false
}

// A featureSet holds the features of one record, head or class.
type featureSet struct {
	noun       string
	seen       map[key]syntax.Node
	positional int
}

// distinct adds the feature of a field, which has the next number if it is nil.
func (r *resolver) distinct(set *featureSet, feature, field syntax.Node) {
	k, known := keyOf(feature)
	if feature == nil {
		set.positional++
		k, known, feature = key{kind: syntax.IntToken, text: strconv.Itoa(set.positional)}, true, field
	}
	if !known {
		return
	}
	if first, repeated := set.seen[k]; repeated {
		name := diagnose.Excerpt(k.text)
		if k.symbol != nil {
			name = diagnose.Excerpt(k.symbol.Name)
		}
		report := r.report(problem.Duplicate, feature, "the %s %s is given twice", set.noun, name).Note(first.Span(), "it is first given here")
		if k.kind == syntax.IntToken && set.positional > 0 {
			report.Help("fields without a feature are numbered from 1")
		}
		return
	}
	if set.seen == nil {
		set.seen = map[key]syntax.Node{}
	}
	set.seen[k] = feature
}

func (r *resolver) checkFields(record *syntax.Record) {
	for _, field := range record.Fields {
		if field.Feature != nil {
			set := featureSet{noun: "feature"}
			for _, field := range record.Fields {
				r.distinct(&set, field.Feature, field)
			}
			return
		}
	}
}
