package library

// This file has the primitives on pairs, lists, streams and arrays.

import (
	"slices"

	"github.com/notional-machines/notional/internal/source/tree"
	"github.com/notional-machines/notional/interp/source/internal/value"
)

func lists() []Entry {
	asLists := value.Standard
	asLists.Lists = true
	return []Entry{
		primitive("pair(left, right)", "Makes a pair, which is an array of two elements.",
			func(m Machine, a []value.Value) (value.Value, error) { return m.NewPair(a[0], a[1]), nil }),
		primitive("head(xs)", "Returns the first part of the pair xs.", getting("head", 0)),
		primitive("tail(xs)", "Returns the second part of the pair xs.", getting("tail", 1)),
		primitive("set_head(xs, val)", "Makes val the head of the pair xs.", setting("set_head", 0)),
		primitive("set_tail(xs, val)", "Makes val the tail of the pair xs.", setting("set_tail", 1)),
		predicate("is_pair", "a pair", func(v value.Value) bool { return value.AsPair(v) != nil }),
		predicate("is_null", "null, the empty list", func(v value.Value) bool { return v == value.Null }),
		primitive("is_list(val)", "Tells whether val is null, or a pair whose tail is a list.", isList),
		primitive("list(...values)", "Makes a list of the values.", list),
		primitive("display_list(val, prepend = undefined)", "Is like display, but prints a list as list(1, 2).", displaying("display_list", asLists.Print)),
		primitive("draw_data(x1, ...xs)", "Returns x1, and draws nothing: the picture of the machine shows all pairs as boxes.",
			func(_ Machine, a []value.Value) (value.Value, error) { return a[0], nil }),
		primitive("$finite(xs)", "Returns xs, unless its tails never end.", finite),
		primitive("$circular(xs)", "Ends the program, since a walk through xs would not end.", circular),
	}
}

func getting(name string, index int) func(Machine, []value.Value) (value.Value, error) {
	return func(_ Machine, a []value.Value) (value.Value, error) {
		if pair := value.AsPair(a[0]); pair != nil {
			return pair.Elements[index], nil
		}
		return nil, Needs(name, "a pair", a[0])
	}
}

func setting(name string, index int) func(Machine, []value.Value) (value.Value, error) {
	return func(m Machine, a []value.Value) (value.Value, error) {
		if pair := value.AsPair(a[0]); pair != nil {
			return value.Undefined, m.SetElement(pair, index, a[1])
		}
		return nil, Needs(name, "a pair", a[0])
	}
}

// end returns the first tail that is not a pair, or nil if there is none. It finds
// a cycle by coming back to a pair that it remembers at each power of 2.
func end(m Machine, rest value.Value) value.Value {
	var remembered *value.Array
	length := 0
	for pair := value.AsPair(rest); pair != nil; pair = value.AsPair(rest) {
		if pair == remembered {
			rest = nil
			break
		}
		if length++; length&(length-1) == 0 {
			remembered = pair
		}
		rest = pair.Elements[1]
	}
	m.Spend(16 * length)
	return rest
}

func isList(m Machine, a []value.Value) (value.Value, error) { return end(m, a[0]) == value.Null, nil }

func finite(m Machine, a []value.Value) (value.Value, error) {
	if end(m, a[0]) == nil {
		return circular(m, a)
	}
	return a[0], nil
}

func circular(_ Machine, a []value.Value) (value.Value, error) {
	return nil, &Fault{"circular", "this would never end, since it goes round in " + value.Describe(a[0])}
}

func list(m Machine, elements []value.Value) (value.Value, error) {
	var rest value.Value = value.Null
	for _, element := range slices.Backward(elements) {
		rest = m.NewPair(element, rest)
	}
	return rest, nil
}

func streams() []Entry {
	return []Entry{
		primitive("stream(...values)", "Makes a stream of the values.",
			func(m Machine, a []value.Value) (value.Value, error) { return stream(m, slices.Clone(a)), nil }),
	}
}

func stream(m Machine, elements []value.Value) value.Value {
	if len(elements) == 0 {
		return value.Null
	}
	rest := func(m Machine, _ []value.Value) (value.Value, error) { return stream(m, elements[1:]), nil }
	return m.NewPair(elements[0], &Primitive{Apply: rest, signature: &tree.Signature{}, text: "() => ..."})
}

func arrays() []Entry {
	return []Entry{
		primitive("array_length(arr)", "Returns the number of elements of arr, which is 1 more than its last index.", arrayLength),
		predicate("is_array", "an array", is[*value.Array]),
	}
}

// arrayLength measures a string too, as it does in js-slang.
func arrayLength(_ Machine, a []value.Value) (value.Value, error) {
	switch v := a[0].(type) {
	case *value.Array:
		return float64(len(v.Elements)), nil
	case *value.String:
		return float64(v.Len()), nil
	}
	return nil, Needs("array_length", "an array", a[0])
}
