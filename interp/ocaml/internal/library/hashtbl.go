package library

// This file has hash tables. They grow as OCaml's do, so that their bindings
// are gone through in the same order.

import (
	"slices"

	"github.com/notional-machines/notional/interp/ocaml/internal/engine"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

type table struct {
	buckets       [][]binding // each with its newest binding last
	size, initial int
}

type binding struct{ key, data val }

// bucketSize is about the number of bytes that a bucket takes with its bindings.
const bucketSize = 96

func hash(m *machine, key val) int {
	number, bytes := value.Hash(key)
	m.Spend(int64(bytes / 16))
	return number
}

func (t *table) bucket(m *machine, key val) *[]binding {
	return &t.buckets[hash(m, key)&(len(t.buckets)-1)]
}

// find returns the index of a key's newest binding before some index of its bucket, or -1.
func find(m *machine, bucket []binding, key val) (int, error) {
	for i, b := range slices.Backward(bucket) {
		if order, err := compare(m, b.key, key, true); order == 0 {
			return i, err
		}
	}
	return -1, nil
}

func (t *table) add(m *machine, b binding) error {
	if t.size >= 2*len(t.buckets) {
		if err := t.double(m); err != nil {
			return err
		}
	}
	bucket := t.bucket(m, b.key)
	if len(*bucket) > 1000 { // as a key with very many bindings makes it
		if err := engine.Grow(m, bucket, 1); err != nil {
			return err
		}
	}
	*bucket, t.size = append(*bucket, b), t.size+1
	return nil
}

func (t *table) double(m *machine) error {
	if err := m.Reserve(int64(len(t.buckets)), bucketSize); err != nil {
		return err
	}
	old := t.buckets
	t.buckets = make([][]binding, 2*len(old))
	for i, bindings := range old {
		for _, b := range bindings {
			bucket := t.bucket(m, b.key)
			*bucket = append(*bucket, b)
		}
		old[i] = nil
	}
	return nil
}

// empty leaves some number of buckets.
func (t *table) empty(m *machine, buckets int) {
	m.Spend(int64(buckets / 16))
	t.buckets, t.size = t.buckets[:buckets], 0
	if clear(t.buckets); buckets <= cap(t.buckets)/2 {
		t.buckets = slices.Clone(t.buckets)
	}
}

func (t *table) length() int { return max(t.size, len(t.buckets)/2) }

func (t *table) Elements() []val {
	pairs := make([]val, 0, t.size)
	for _, bucket := range t.buckets {
		for _, b := range slices.Backward(bucket) {
			pairs = append(pairs, value.Tuple(b.key, b.data))
		}
	}
	return pairs
}

// atKey runs a function with the table, the key's bucket and the index of its newest binding.
func atKey(run func(m *machine, t *table, bucket *[]binding, index int, args []val) (val, error)) native {
	return func(m *machine, args []val) (val, error) {
		t := inside[*table](args[0])
		bucket := t.bucket(m, args[1])
		index, err := find(m, *bucket, args[1])
		if err != nil {
			return unit, err
		}
		return run(m, t, bucket, index, args)
	}
}

func hashtblModule() module {
	const t = "('a, 'b) Hashtbl.t"
	const declarations = "type ('a, 'b) t\ntype statistics = { num_bindings : int; num_buckets : int; max_bucket_length : int; bucket_histogram : int array }"
	return module{"Hashtbl", "Tables from keys to values. A key can have several bindings, of which the newest counts.", declarations, []entry{
		pure("create", "int -> "+t, "A new, empty table. The number is a guess at its size.", newTable),
		total("length", t+" -> int", "The number of bindings.", func(args []val) val { return value.Int(inside[*table](args[0]).size) }),
		pure("hash", "'a -> int", "A number that is the same for values that are equal.", func(m *machine, args []val) (val, error) { return value.Int(hash(m, args[0])), nil }),
		action("add", t+" -> 'a -> 'b -> unit", "Binds a key, hiding any binding that it has.", func(m *machine, args []val) error {
			return inside[*table](args[0]).add(m, binding{args[1], args[2]})
		}),
		acting("replace", t+" -> 'a -> 'b -> unit", "Binds a key, in place of its newest binding.", atKey(func(m *machine, t *table, bucket *[]binding, index int, args []val) (val, error) {
			if index < 0 {
				return unit, t.add(m, binding{args[1], args[2]})
			}
			(*bucket)[index] = binding{args[1], args[2]}
			return unit, nil
		})),
		acting("remove", t+" -> 'a -> unit", "Takes away a key's newest binding, if it has one.", atKey(func(_ *machine, t *table, bucket *[]binding, index int, _ []val) (val, error) {
			if index >= 0 {
				*bucket, t.size = slices.Delete(*bucket, index, index+1), t.size-1
			}
			return unit, nil
		})),
		pure("find_opt", t+" -> 'a -> 'b option", "The value of a key, or `None`.", atKey(func(_ *machine, _ *table, bucket *[]binding, index int, _ []val) (val, error) {
			if index < 0 {
				return value.None, nil
			}
			return value.Some((*bucket)[index].data), nil
		})),
		pure("find_all", t+" -> 'a -> 'b list", "All the values of a key, the newest first.", atKey(func(m *machine, _ *table, bucket *[]binding, index int, args []val) (_ val, err error) {
			var all []val
			for ; index >= 0 && err == nil; index, err = find(m, (*bucket)[:index], args[1]) {
				all = append(all, (*bucket)[index].data)
			}
			return value.List(all, value.Nil), err
		})),
		action("clear", t+" -> unit", "Takes away all bindings.", func(m *machine, args []val) error {
			t := inside[*table](args[0])
			t.empty(m, len(t.buckets))
			return nil
		}),
		action("reset", t+" -> unit", "Takes away all bindings, and shrinks the table to its first size.", func(m *machine, args []val) error {
			t := inside[*table](args[0])
			t.empty(m, t.initial)
			return nil
		}),
		pure("copy", t+" -> "+t, "A new table with the same bindings.", func(m *machine, args []val) (val, error) {
			t := *inside[*table](args[0])
			if err := m.Reserve(int64(len(t.buckets)), bucketSize); err != nil {
				return unit, err
			}
			t.buckets = slices.Clone(t.buckets)
			for i, bucket := range t.buckets {
				t.buckets[i] = slices.Clone(bucket)
			}
			return value.Abstract(&t), nil
		}),
		pure("stats", t+" -> Hashtbl.statistics", "How the bindings are spread over the table's buckets.", statistics),
		toSequence(t+" -> ('a * 'b) Seq.t", "The bindings as they are now."),
	}}
}

func newTable(m *machine, args []val) (val, error) {
	if err := m.Reserve(max(args[0].Int(), 0), bucketSize/2); err != nil {
		return unit, err
	}
	size := 16
	for int64(size) < args[0].Int() {
		size *= 2
	}
	return value.Abstract(&table{buckets: make([][]binding, size), initial: size}), nil
}

func statistics(m *machine, args []val) (val, error) {
	t := inside[*table](args[0])
	var histogram []val
	for _, bucket := range t.buckets {
		histogram = append(histogram, make([]val, max(len(bucket)+1-len(histogram), 0))...)
		histogram[len(bucket)] = value.Int(histogram[len(bucket)].Int() + 1)
	}
	record := m.NewRecord(recordType("Hashtbl.num_bindings"))
	copy(record.Parts(), []val{value.Int(t.size), value.Int(len(t.buckets)), value.Int(len(histogram) - 1), m.NewArray(histogram)})
	m.Spend(int64(len(t.buckets) / 4))
	return record, nil
}
