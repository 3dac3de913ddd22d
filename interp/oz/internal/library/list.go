package library

// This file walks lists in Go. Most of the module List is written in Oz.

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

// What one element costs, for Machine.Reserve.
const (
	valueBytes    = 16
	consBytes     = 2 * valueBytes
	variableBytes = 32
)

// walk follows a list for as long as it is bound and its elements pass a test, if
// there is one. It returns how many pairs it passed, and what comes after them,
// which is a pair only if an element failed or the list is cyclic.
func walk(list value, passes func(element value) bool) (count int, rest value) {
	var mark value
	for rest = list.Deref(); rest.Is(store.KindCons) && rest != mark; rest = rest.Cons().Tail.Deref() {
		if passes != nil && !passes(rest.Cons().Head.Deref()) {
			break
		}
		if count++; count&(count-1) == 0 {
			mark = rest // a cyclic list comes back to one of the marks
		}
	}
	return count, rest
}

// A listProgress is how far a thread had got in a list when it had to wait.
type listProgress struct {
	list, rest value
	count      int
	tested     bool
}

// resumeWalk is walk for a builtin that waits until a list is complete. It
// starts again each time it wakes, and would otherwise take quadratic time.
func resumeWalk(m *machine, list value, passes func(element value) bool) (count int, rest value) {
	progress := listProgress{list: list.Deref(), rest: list, tested: passes != nil}
	if notes, ok := m.Current().Library.(*threadNotes); ok && notes.progress.count > 0 &&
		notes.progress.list == progress.list && notes.progress.tested == progress.tested {
		progress, notes.progress = notes.progress, listProgress{}
	}
	count, progress.rest = walk(progress.rest, passes)
	if progress.count += count; progress.rest != store.Nil {
		notesOf(m.Current()).progress = progress
	}
	return progress.count, progress.rest
}

// completeLength waits until a list is complete. Who says what needs the list.
func completeLength(m *machine, who string, list value) (int, error) {
	count, rest := resumeWalk(m, list, nil)
	switch _, err := rest.Determined(); {
	case err != nil:
		return 0, err
	case rest != store.Nil:
		return 0, store.TypeError(who, "a list", list)
	}
	return count, m.Reserve(int64(count) * valueBytes)
}

// elements returns the elements of a list once it is complete. They may be unbound.
func elements(m *machine, who string, list value) ([]value, error) {
	count, err := completeLength(m, who, list)
	if err != nil {
		return nil, err
	}
	return copyElements(make([]value, count), list), nil
}

func copyElements(places []value, list value) []value {
	for i := range places {
		pair := list.Deref().Cons()
		places[i], list = pair.Head, pair.Tail
	}
	return places
}

// newList returns the list of element(0) to element(count-1).
func newList(m *machine, count int, element func(index int) value) (value, error) {
	if err := m.Reserve(int64(count) * consBytes); err != nil {
		return value{}, err
	}
	list := store.Nil
	for i := count - 1; i >= 0; i-- {
		list = store.NewCons(element(i), list)
	}
	return list, nil
}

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
	count, err := completeLength(m, who, list)
	if err != nil {
		return value{}, err
	}
	tuple := store.NewRecord(store.TupleShape(label, count))
	copyElements(tuple.Fields(), list)
	return tuple, nil
}

func listToRecord(m *machine, args []value) (value, error) {
	pairs, err := pairsIn(m, "List.toRecord", args[1])
	if err != nil {
		return value{}, err
	}
	return distinctRecord("List.toRecord", args[0], pairs, args[1])
}

// pairsIn reads a list of Feature#Value.
func pairsIn(m *machine, who string, list value) ([]store.Pair, error) {
	all, err := elements(m, who, list)
	pairs := make([]store.Pair, len(all))
	for i, element := range all {
		if element, err = element.Determined(); err != nil {
			return nil, err
		}
		if !isPair(element) {
			return nil, store.TypeError(who, "a list of pairs Feature#Value", list)
		}
		pairs[i].Value = element.Fields()[1]
		if pairs[i].Feature, err = checked(who, "feature", element.Fields()[0]); err != nil {
			return nil, err
		}
	}
	return pairs, err
}
