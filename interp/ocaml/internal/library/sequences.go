package library

// This file has what is written in Go of lists, arrays and sequences.

import (
	"math"
	"slices"

	"github.com/notional-machines/notional/interp/ocaml/internal/engine"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

// cellSize is the number of bytes that an element takes in a list.
const cellSize = 2 * engine.ValueSize

// measure gives a list's length, and reserves some bytes for each element. No memory has room for a cyclic one.
func measure(m *machine, list val, size int64) (int, error) {
	length, finite := list.Length()
	if !finite {
		return 0, m.Reserve(math.MaxInt64, size)
	}
	return length, m.Reserve(int64(length), size)
}

func appendLists(m *machine, args []val) (list val, err error) {
	if _, err := measure(m, args[0], cellSize); err != nil {
		return unit, err
	}
	end := &list
	for cell := args[0].Cell(); cell != nil; cell = cell[1].Cell() {
		*end = value.Cons(cell[0], unit)
		end = &end.Cell()[1]
	}
	*end = args[1]
	return list, nil
}

func listModule() module {
	return module{"List", "Lists. The functions go from left to right, unless they say otherwise.", "type 'a t = 'a list",
		aliases("append=@ flatten=List.concat stable_sort=List.sort fast_sort=List.sort find_all=List.filter")}
}

// newArray makes an array of the elements of some others.
func newArray(m *machine, parts ...[]val) (val, error) {
	length := int64(0)
	for _, part := range parts {
		length += int64(len(part))
	}
	if err := reserveArray(m, length); err != nil {
		return unit, err
	}
	return m.NewArray(slices.Concat(parts...)), nil
}

func reserveArray(m *machine, length int64) error {
	if length < 0 {
		return invalid("Array.make")
	}
	err := m.Reserve(length, engine.ValueSize)
	if err == nil && length > value.MaxLength {
		return invalid("Array.make")
	}
	return err
}

func arrayModule() module {
	return module{"Array", "Arrays, whose positions count from 0.", "type 'a t = 'a array", append(
		aliases("stable_sort=Array.sort fast_sort=Array.sort unsafe_get=Array.get unsafe_set=Array.set create=Array.make"),
		total("length", "'a array -> int", "The number of elements.", func(args []val) val { return value.Int(len(args[0].Parts())) }),
		pure("get", "'a array -> int -> 'a", "The element at a position. It is also written `a.(i)`.", func(_ *machine, args []val) (val, error) {
			parts := args[0].Parts()
			index, err := position(args[1], len(parts))
			if err != nil {
				return unit, err
			}
			return parts[index], nil
		}),
		assigning("set", "'a array -> int -> 'a -> unit", "Changes the element at a position. It is also written `a.(i) <- v`.", func(m *machine, args []val) error {
			index, err := position(args[1], len(args[0].Parts()))
			if err != nil {
				return err
			}
			return m.Assign(args[0], index, args[2])
		}),
		pure("make", "int -> 'a -> 'a array", "A new array of some length, with one and the same value at every position.", func(m *machine, args []val) (val, error) {
			if err := reserveArray(m, args[0].Int()); err != nil {
				return unit, err
			}
			return m.NewArray(slices.Repeat(args[1:], int(args[0].Int()))), nil
		}),
		pure("copy", "'a array -> 'a array", "A new array with the same elements.", func(m *machine, args []val) (val, error) { return newArray(m, args[0].Parts()) }),
		pure("append", "'a array -> 'a array -> 'a array", "A new array with the elements of two.", func(m *machine, args []val) (val, error) {
			return newArray(m, args[0].Parts(), args[1].Parts())
		}),
		pure("sub", "'a array -> int -> int -> 'a array", "A copy of the part that starts at a position and has a length.", func(m *machine, args []val) (val, error) {
			if !within(args[1], args[2], len(args[0].Parts())) {
				return unit, invalid("Array.sub")
			}
			return newArray(m, args[0].Parts()[args[1].Int():][:args[2].Int()])
		}),
		pure("of_list", "'a list -> 'a array", "A new array with the elements of a list.", func(m *machine, args []val) (val, error) {
			length, err := measure(m, args[0], engine.ValueSize)
			if err != nil {
				return unit, err
			}
			return m.NewArray(slices.AppendSeq(make([]val, 0, length), args[0].Elements())), nil
		}),
		pure("to_list", "'a array -> 'a list", "The elements, as a list.", func(m *machine, args []val) (val, error) {
			if err := m.Reserve(int64(len(args[0].Parts())), cellSize); err != nil {
				return unit, err
			}
			return value.List(args[0].Parts(), value.Nil), nil
		}),
	)}
}

func seqModule() module {
	return module{"Seq", "Sequences, whose elements are computed each time that they are asked for.",
		"type 'a t = unit -> 'a node and 'a node = Nil | Cons of 'a * 'a t", aliases("concat_map=Seq.flat_map")}
}

// A collection is a queue, a stack or a hash table.
type collection interface {
	value.Container
	// length is at least the number of elements, and measures the work of listing them.
	length() int
}

// toSequence is the entry that gives a collection's elements as they are now.
func toSequence(typ, doc string) entry {
	return pure("to_seq", typ, doc, func(m *machine, args []val) (val, error) {
		c := inside[collection](args[0])
		if err := m.Reserve(int64(c.length()), engine.ValueSize+cellSize); err != nil {
			return unit, err
		}
		return sequence(c.Elements()), nil
	})
}

func sequence(all []val) val {
	return (&engine.Builtin{Name: "to_seq", Arity: 1, Run: func(m *machine, _ []val) (val, error) {
		if len(all) == 0 {
			return value.Construct(m.Library.Constructor("Seq.Nil")), nil
		}
		return value.Construct(m.Library.Constructor("Seq.Cons"), all[0], sequence(all[1:])), nil
	}}).Value()
}
