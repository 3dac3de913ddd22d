package library

// This file has the few entries of List that are written in Go.

import "github.com/notional-machines/notional/interp/oz/internal/store"

var listModule = module{name: "List", doc: "Lists. What goes through one from left to right works on a stream too, and waits for more of it.", entries: []entry{
	fun("is IsList", "X:value", "Tests whether X is a list that ends in nil.", isList),
	fun("length Length", "Xs:value", "Returns the number of elements of Xs.", length),
	fun("nth Nth", "Xs N:int", "Returns the element of Xs at the position N, counting from 1; an unbound end of Xs is extended to reach it.", nth),
	fun("toTuple", "Label:literal Xs", "Returns the tuple with that label whose fields are the elements of Xs.",
		func(m *machine, args []value) (value, error) { return listToTuple(m, "List.toTuple", args[0], args[1]) }),
	fun("toRecord", "Label:literal Pairs", "Returns the record with that label and a field for each Feature#Value of Pairs.", listToRecord),
}}

var listHelpers = module{name: internal, entries: []entry{
	fun("notList", "Who:atom X", "", func(_ *machine, args []value) (value, error) {
		return value{}, store.TypeError(args[0].Text(), "a list", args[1])
	}),
	fun("tupleOf", "Who:atom Xs", "", func(m *machine, args []value) (value, error) {
		return listToTuple(m, args[0].Text(), store.Hash, args[1])
	}),
}}

func isList(m *machine, args []value) (value, error) {
	count, rest := walk(args[0], nil)
	if !rest.IsDetermined() {
		return value{}, continueIn(m, "isListFrom", rest)
	}
	return store.Bool(rest == store.Nil), m.Reserve(int64(count) * valueBytes)
}

func length(m *machine, args []value) (value, error) {
	switch count, rest := walk(args[0], nil); {
	case rest == store.Nil:
		return store.Int(count), m.Reserve(int64(count) * valueBytes)
	case !rest.IsDetermined(): // a stream, which Oz can count without holding on to it
		return value{}, continueIn(m, "lengthFrom", rest, store.Int(count))
	}
	return value{}, store.TypeError("Length", "a list", args[0])
}

func nth(m *machine, args []value) (value, error) {
	const longestWalk = 1 << 16 // further than this, other threads must get their turns
	n := clamped(args[1])
	if n < 1 {
		return value{}, store.TypeError("Nth", "a position of 1 or more", args[1])
	}
	rest, position := args[0].Deref(), int64(1)
	for ; rest.Is(store.KindCons) && position < min(n, longestWalk); position++ {
		rest = rest.Cons().Tail.Deref()
	}
	if position < n || !rest.Is(store.KindCons) {
		return value{}, continueIn(m, "nthFrom", rest, store.Int(position), args[1])
	}
	return rest.Cons().Head, m.Reserve(n * valueBytes)
}

func listToTuple(m *machine, who string, label, list value) (value, error) {
	fields, err := elements(m, who, list)
	return store.Tuple(label, fields...), err
}

func listToRecord(m *machine, args []value) (value, error) {
	pairs, err := pairsIn(m, "List.toRecord", args[1])
	if err != nil {
		return value{}, err
	}
	return distinctRecord("List.toRecord", args[0], pairs, args[1])
}
