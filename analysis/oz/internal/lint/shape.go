package lint

// This file compares records and patterns by their labels and features.

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

const consShape = "'|( 1 2"

// shapeOf is a text that two constants or records share exactly if they have
// the same label and features. It is "" if those are not known.
func shapeOf(node syntax.Node) string {
	switch n := node.(type) {
	case *syntax.Int:
		return n.Value.String()
	case *syntax.Float:
		return strconv.FormatFloat(n.Value+0, 'e', -1, 64)
	case *syntax.Atom:
		return "'" + n.Value
	case *syntax.Name:
		return n.Value
	case *syntax.String:
		if n.Value == "" {
			return "'nil"
		}
		return consShape
	case *syntax.List:
		return consShape
	case *syntax.Tuple:
		features := make([]string, len(n.Elements))
		for i := range features {
			features[i] = strconv.Itoa(i + 1)
		}
		return "'#( " + strings.Join(features, " ")
	case *syntax.Record:
		label := shapeOf(n.Label)
		fields, known := fieldsOf(n)
		if !known || label == "" || n.Open {
			return ""
		}
		if len(fields) == 0 {
			return label
		}
		features := make([]string, len(fields))
		for i, f := range fields {
			features[i] = f.feature
		}
		return label + "( " + strings.Join(features, " ")
	}
	return ""
}

type field struct {
	feature string // its shape
	value   syntax.Node
}

// fieldsOf lists a record's fields in one fixed order, if its features are constants.
func fieldsOf(record *syntax.Record) (fields []field, known bool) {
	positional := 0
	for _, f := range record.Fields {
		feature := shapeOf(f.Feature)
		if f.Feature == nil {
			positional++
			feature = strconv.Itoa(positional)
		}
		if feature == "" {
			return nil, false
		}
		fields = append(fields, field{feature, f.Value})
	}
	slices.SortFunc(fields, func(a, b field) int {
		return cmp.Or(len(a.feature)-len(b.feature), strings.Compare(a.feature, b.feature))
	})
	return fields, true
}

// alignedParts gives the parts of two records of one shape, so that equal
// indices correspond. They are complete unless the two are written differently.
func alignedParts(a, b syntax.Node) (xs, ys []syntax.Node, complete bool) {
	x, aIsList := a.(*syntax.List)
	y, bIsList := b.(*syntax.List)
	if aIsList && bIsList {
		if len(x.Elements) == len(y.Elements) {
			return append(slices.Clip(x.Elements), tailOf(x)), append(slices.Clip(y.Elements), tailOf(y)), true
		}
		return x.Elements, y.Elements, false
	}
	xs, ys = partsOf(a), partsOf(b)
	return xs, ys, xs != nil && ys != nil
}

func tailOf(list *syntax.List) syntax.Node {
	if list.Tail == nil {
		return &syntax.Atom{Value: "nil"}
	}
	return list.Tail
}

func partsOf(node syntax.Node) (parts []syntax.Node) {
	switch n := node.(type) {
	case *syntax.Tuple:
		return n.Elements
	case *syntax.Record:
		fields, _ := fieldsOf(n)
		for _, f := range fields {
			parts = append(parts, f.value)
		}
	}
	return parts
}
