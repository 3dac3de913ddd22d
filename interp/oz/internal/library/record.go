package library

// This file makes records and tuples, and takes them apart.

import (
	"slices"

	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var recordModule = module{name: "Record", doc: "Records. Fields are taken in the order of the arity: integers, then atoms, then names.", entries: []entry{
	fun("is IsRecord", "X:value", "Tests whether X is a record; atoms, names, tuples and lists are records.", is("record")),
	fun("label Label", "R:record", "Returns the label of R.", func(_ *machine, args []value) (value, error) { return args[0].Label(), nil }),
	fun("width Width", "R:record", "Returns the number of fields of R.",
		func(_ *machine, args []value) (value, error) { return store.Int(len(args[0].Fields())), nil }),
	fun("arity Arity", "R:record", "Returns the list of the features of R, in order.",
		func(m *machine, args []value) (value, error) {
			return newList(m, len(args[0].Fields()), args[0].Shape().Feature)
		}),
	fun("make MakeRecord", "Label:literal Features", "Returns a record with that label and a new variable at each of the list of features.", makeRecord),
	fun("clone", "R:record", "Returns a record with the label and features of R, and a new variable in each field.",
		func(m *machine, args []value) (value, error) { return blankRecord(m, args[0].Shape()) }),
	fun("adjoin Adjoin", "R:record S:record", "Returns a record with the label and fields of S, and also those fields of R that S lacks.",
		func(m *machine, args []value) (value, error) {
			return adjoin(m, args[1].Label(), args[0], pairsOf(args[1]))
		}),
	fun("adjoinAt AdjoinAt", "R:record F:feature X", "Returns a record like R, but with X at the feature F.", adjoinAt),
	fun("adjoinList AdjoinList", "R:record Pairs", "Returns a record like R, but with a field for each Feature#Value of Pairs.", adjoinList),
	fun("subtract", "R:record F:value", "Returns a record like R, but without the feature F.",
		func(m *machine, args []value) (value, error) { return without(m, args[0], args[1:2]) }),
	fun("subtractList", "R:record Features", "Returns a record like R, but without any of the list of features.", subtractList),
	fun("toList", "R:record", "Returns the list of the values of the fields of R.", fieldList),
	fun("toListInd", "R:record", "Returns the list of the fields of R, each as Feature#Value.", pairList),
	fun("toDictionary", "R:record", "Returns a new dictionary with the fields of R.", recordToDictionary),
	fun("waitOr", "R:record", "Waits until some field of R is bound, and returns the feature of the first that is.", waitForField),
	proc("waitNeededFirst", "R:record", "Waits until some field of R is needed.", func(_ *machine, args []value) error {
		if !args[0].HasFields() {
			return store.TypeError("Record.waitNeededFirst", "a record with a field", args[0])
		}
		return waitUntilNeeded(args[0].Fields())
	}),
}}

var tupleModule = module{name: "Tuple", doc: "Tuples, the records whose features are 1, 2, 3 and so on.", entries: []entry{
	fun("is IsTuple", "X:value", "Tests whether X is a tuple; atoms, names and lists are tuples.", is("tuple")),
	fun("make MakeTuple", "Label:literal Width:natural", "Returns a tuple with that label and Width new variables.",
		func(m *machine, args []value) (value, error) {
			return blankRecord(m, store.TupleShape(args[0], int(clamped(args[1]))))
		}),
	fun("append", "T:tuple U:tuple", "Returns the tuple with the label of U, the fields of T, and then the fields of U.", appendTuples),
	fun("toArray", "T:tuple", "Returns a new array with the fields of T, from index 1.", func(m *machine, args []value) (value, error) {
		return newArray(m, 1, args[0].Fields())
	}),
}}

var recordHelpers = module{name: internal, entries: []entry{
	fun("fieldAt", "R:record Position:int", "", func(_ *machine, args []value) (value, error) { return args[0].Fields()[args[1].Int()-1], nil }),
	fun("featureAt", "R:record Position:int", "", func(_ *machine, args []value) (value, error) {
		return args[0].Shape().Feature(int(args[1].Int()) - 1), nil
	}),
}}

var pairShape = store.TupleShape(store.Hash, 2).Intern()

func isPair(v value) bool { return v.Is(store.KindRecord) && v.Shape().Same(pairShape) }

func newPair(first, second value) value {
	pair := store.NewProperRecord(pairShape)
	*pair.At(0), *pair.At(1) = first, second
	return pair
}

func field(feature string, v value) store.Pair {
	return store.Pair{Feature: store.Atom(feature), Value: v}
}

// recordOf is for fields of which the last with each feature counts.
func recordOf(label value, fields ...store.Pair) value {
	record, _ := store.Record(label, fields...)
	return record
}

// distinctRecord is for fields that must have different features. They came from a list.
func distinctRecord(who string, label value, fields []store.Pair, list value) (value, error) {
	record, distinct := store.Record(label, fields...)
	if !distinct {
		return value{}, store.Raisef(store.KernelError("recordConstruction", label, list), "duplicate-feature",
			"%s needs features that all differ, but got %v", who, list)
	}
	return record, nil
}

func pairsOf(record value) []store.Pair {
	pairs, shape := make([]store.Pair, len(record.Fields())), record.Shape()
	for i, v := range record.Fields() {
		pairs[i] = store.Pair{Feature: shape.Feature(i), Value: v}
	}
	return pairs
}

// reserveEach is Machine.Reserve for a count that may be huge.
func reserveEach(m *machine, count, bytes int64) error { return m.Reserve(min(count, 1<<50) * bytes) }

func blankRecord(m *machine, shape *store.Shape) (value, error) {
	if err := reserveEach(m, int64(shape.Width), valueBytes+variableBytes); err != nil {
		return value{}, err
	}
	record := store.NewRecord(shape)
	for i := range shape.Width {
		record.Fields()[i] = m.Store.Fresh()
	}
	return record, nil
}

func makeRecord(m *machine, args []value) (value, error) {
	features, err := featuresIn(m, "MakeRecord", args[1])
	if err != nil {
		return value{}, err
	}
	pairs := make([]store.Pair, len(features))
	for i, feature := range features {
		pairs[i].Feature = feature
	}
	model, err := distinctRecord("MakeRecord", args[0], pairs, args[1])
	if err != nil {
		return value{}, err
	}
	return blankRecord(m, model.Shape())
}

func fieldList(m *machine, args []value) (value, error) {
	fields := args[0].Fields()
	return newList(m, len(fields), func(i int) value { return fields[i] })
}

func pairList(m *machine, args []value) (value, error) {
	fields, shape := args[0].Fields(), args[0].Shape()
	return newList(m, len(fields), func(i int) value { return newPair(shape.Feature(i), fields[i]) })
}

func waitForField(_ *machine, args []value) (value, error) {
	if !args[0].HasFields() {
		return value{}, store.TypeError("Record.waitOr", "a record with a field", args[0])
	}
	index, err := firstBound(args[0].Fields())
	return args[0].Shape().Feature(index), err
}

func appendTuples(m *machine, args []value) (value, error) {
	first, second := args[0].Fields(), args[1].Fields()
	if err := m.Reserve(int64(len(first)+len(second)) * 2 * valueBytes); err != nil {
		return value{}, err
	}
	return store.Tuple(args[1].Label(), slices.Concat(first, second)...), nil
}
