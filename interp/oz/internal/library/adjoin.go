package library

// This file makes a record from another, with fields added, replaced or left out.

import (
	"slices"

	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// adjoin returns a record with some new fields, and those of an old one that they do not replace.
func adjoin(m *machine, label, old value, fields []store.Pair) (value, error) {
	if err := m.Reserve(int64(len(old.Fields())+len(fields)) * 2 * valueBytes); err != nil {
		return value{}, err
	}
	shape := old.Shape()
	if slices.ContainsFunc(fields, func(p store.Pair) bool { return shape.Index(p.Feature) < 0 }) {
		return union(label, old, recordOf(label, fields...)), nil
	}
	// Programs keep their state in a record, and mostly the arity stays as it is.
	if shape.Label != label {
		shape = shape.WithLabel(label)
	}
	record := store.NewRecord(shape)
	copy(record.Fields(), old.Fields())
	for _, p := range fields {
		record.Fields()[shape.Index(p.Feature)] = p.Value
	}
	return record, nil
}

// union merges two arities. Where both have a feature, the second's field counts.
func union(label, first, second value) value {
	a, b := first.Shape(), second.Shape()
	features, fields := make([]value, 0, a.Width+b.Width), make([]value, 0, a.Width+b.Width)
	for i, j := 0, 0; i < a.Width || j < b.Width; {
		order := (a.Width - i) - (b.Width - j) // decides it once one of them is used up
		if i < a.Width && j < b.Width {
			order = store.CompareFeatures(b.Feature(j), a.Feature(i))
		}
		if order > 0 {
			features, fields = append(features, a.Feature(i)), append(fields, first.Fields()[i])
		} else {
			features, fields = append(features, b.Feature(j)), append(fields, second.Fields()[j])
			j++
		}
		if order >= 0 {
			i++
		}
	}
	record := store.NewRecord(store.ShapeOf(label, features))
	copy(record.Fields(), fields)
	return record
}

func adjoinAt(m *machine, args []value) (value, error) {
	return adjoin(m, args[0].Label(), args[0], []store.Pair{{Feature: args[1], Value: args[2]}})
}

func adjoinList(m *machine, args []value) (value, error) {
	pairs, err := pairsIn(m, "AdjoinList", args[1])
	if err != nil {
		return value{}, err
	}
	return adjoin(m, args[0].Label(), args[0], pairs)
}

func without(m *machine, record value, features []value) (value, error) {
	dropped := make([]bool, len(record.Fields()))
	for _, feature := range features {
		if !feature.IsFeature() {
			continue
		}
		if index := record.Shape().Index(feature); index >= 0 {
			dropped[index] = true
		}
	}
	var kept []store.Pair
	for i, pair := range pairsOf(record) {
		if !dropped[i] {
			kept = append(kept, pair)
		}
	}
	return recordOf(record.Label(), kept...), m.Reserve(int64(len(dropped)) * 2 * valueBytes)
}

func subtractList(m *machine, args []value) (value, error) {
	features, err := featuresIn(m, "Record.subtractList", args[1])
	if err != nil {
		return value{}, err
	}
	return without(m, args[0], features)
}
