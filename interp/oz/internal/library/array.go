package library

// This file has arrays.

import (
	"iter"
	"slices"

	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var arrayModule = module{name: "Array", doc: "Arrays, which have a replaceable element for each integer in a range.", entries: []entry{
	fun("is IsArray", "X:value", "Tests whether X is an array.", is("array")),
	fun("new NewArray", "Low:int High:int X", "Returns a new array with X at each index from Low to High.", fillArray),
	fun("get Get", "A:array I:int", "Returns the element of A at the index I, as A.I does.", func(_ *machine, args []value) (value, error) {
		place, err := elementOf(args[0], args[1])
		if err != nil {
			return value{}, err
		}
		return *place, nil
	}),
	proc("put Put", "A:array I:int X", "Makes X the element of A at the index I, as A.I := X does.", discarding(exchangeIndex)),
	proc("exchange", "A:array I:int ?Old New", "Makes New the element of A at the index I, and binds Old to the element it had.",
		func(m *machine, args []value) error {
			old, err := exchangeIndex(m, []value{args[0], args[1], args[3]})
			if err != nil {
				return err
			}
			return bindResult(m, args[2], old)
		}),
	fun("low", "A:array", "Returns the lowest index of A.", func(_ *machine, args []value) (value, error) { return store.Int(entity[*array](args[0]).low), nil }),
	fun("high", "A:array", "Returns the highest index of A.", func(_ *machine, args []value) (value, error) { return store.Int(entity[*array](args[0]).high()), nil }),
	fun("clone", "A:array", "Returns a new array with the indexes and elements of A.", func(m *machine, args []value) (value, error) {
		a := entity[*array](args[0])
		return newArray(m, a.low, a.elements)
	}),
	fun("toRecord", "Label:literal A:array", "Returns the record with that label and a field for each index of A.", arrayToRecord),
}}

type array struct {
	low      int64
	elements []value
}

func (*array) Type() string { return "Array" }

func (a *array) high() int64 { return a.low + int64(len(a.elements)) - 1 }

// place returns nil for an index that the array lacks.
func (a *array) place(index value) *value {
	if i := index.Int() - a.low; index.IsSmallInt() && 0 <= i && i < int64(len(a.elements)) {
		return &a.elements[i]
	}
	return nil
}

func (a *array) Select(index value) (value, bool) {
	if place := a.place(index); place != nil {
		return *place, true
	}
	return value{}, false
}

func (a *array) Contents() iter.Seq2[value, value] {
	return func(yield func(value, value) bool) {
		for i, element := range a.elements {
			if !yield(store.Int(a.low+int64(i)), element) {
				return
			}
		}
	}
}

func (a *array) outOfRange(exception, index value) error {
	if len(a.elements) == 0 {
		return store.Raisef(exception, "out-of-range", "this array has no index %v: it is empty", index)
	}
	return store.Raisef(exception, "out-of-range", "this array has no index %v: its indexes go from %v to %v", index, store.Int(a.low), store.Int(a.high()))
}

// newArray copies its elements.
func newArray(m *machine, low int64, elements []value) (value, error) {
	if err := m.Reserve(int64(len(elements)) * valueBytes); err != nil {
		return value{}, err
	}
	return m.Store.NewEntity(&array{low, slices.Clone(elements)}), nil
}

func fillArray(m *machine, args []value) (value, error) {
	count := clamped(args[1]) - clamped(args[0])
	if count < -1 {
		return value{}, store.Raisef(store.Atom("negativeArraySize"), "out-of-range",
			"NewArray needs its lowest index and then its highest, but got %v and %v", args[0], args[1])
	}
	if err := reserveEach(m, min(count, 1<<50)+1, valueBytes); err != nil {
		return value{}, err
	}
	if !args[0].IsSmallInt() || !args[1].IsSmallInt() {
		return value{}, store.TypeError("NewArray", "indexes of at most 18 digits", newPair(args[0], args[1]))
	}
	return m.Store.NewEntity(&array{args[0].Int(), slices.Repeat(args[2:3], int(count+1))}), nil
}

func elementOf(a, index value) (*value, error) {
	if place := entity[*array](a).place(index); place != nil {
		return place, nil
	}
	return nil, entity[*array](a).outOfRange(store.Tuple(store.Atom("arrayIndexOutOfBounds"), a, index), index)
}

func exchangeIndex(_ *machine, args []value) (old value, err error) {
	place, err := elementOf(args[0], args[1])
	if err == nil {
		old, *place = *place, args[2]
	}
	return old, err
}

func arrayToRecord(m *machine, args []value) (value, error) {
	a := entity[*array](args[1])
	if err := m.Reserve(int64(len(a.elements)) * 2 * valueBytes); err != nil {
		return value{}, err
	}
	indexes := make([]value, 0, len(a.elements))
	for index := range a.Contents() {
		indexes = append(indexes, index)
	}
	record := store.NewRecord(store.ShapeOf(args[0], indexes))
	copy(record.Fields(), a.elements)
	return record, nil
}
