package library

// This file has dictionaries. They are hash tables, which are sorted when they are listed.

import (
	"iter"
	"maps"
	"slices"

	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var dictionaryModule = module{name: "Dictionary", doc: "Dictionaries, which map integers, atoms and names to replaceable items. Keys are listed in the order of an arity.", entries: []entry{
	fun("is IsDictionary", "X:value", "Tests whether X is a dictionary.", is("dictionary")),
	fun("new NewDictionary", "", "Returns a new, empty dictionary.", func(m *machine, _ []value) (value, error) { return m.Store.NewEntity(new(dictionary)), nil }),
	proc("put", "D:dictionary Key:feature X", "Makes X the item of D at Key, as D.Key := X does.", putKey),
	fun("get", "D:dictionary Key:feature", "Returns the item of D at Key, as D.Key does.", dot),
	fun("condGet", "D:dictionary Key:feature Default", "Returns the item of D at Key, or Default if there is none.",
		func(_ *machine, args []value) (value, error) {
			return entity[*dictionary](args[0]).itemOr(args[1], args[2]), nil
		}),
	fun("member", "D:dictionary Key:feature", "Tests whether D has an item at Key.", func(_ *machine, args []value) (value, error) {
		_, found := entity[*dictionary](args[0]).Select(args[1])
		return store.Bool(found), nil
	}),
	proc("exchange", "D:dictionary Key:feature ?Old New", "Makes New the item of D at Key, and binds Old to the item that was there.",
		func(m *machine, args []value) error {
			old, err := exchangeKey(m, []value{args[0], args[1], args[3]})
			if err != nil {
				return err
			}
			return bindResult(m, args[2], old)
		}),
	proc("condExchange", "D:dictionary Key:feature Default ?Old New", "Is like Dictionary.exchange, but binds Old to Default if there was no item.",
		func(m *machine, args []value) error {
			d := entity[*dictionary](args[0])
			old := d.itemOr(args[1], args[2])
			d.put(args[1], args[4])
			return bindResult(m, args[3], old)
		}),
	proc("remove", "D:dictionary Key:feature", "Removes the item of D at Key, if there is one.", func(_ *machine, args []value) error {
		entity[*dictionary](args[0]).remove(args[1])
		return nil
	}),
	proc("removeAll", "D:dictionary", "Removes all the items of D.", func(_ *machine, args []value) error {
		*entity[*dictionary](args[0]) = dictionary{}
		return nil
	}),
	fun("isEmpty", "D:dictionary", "Tests whether D has no items.", test(func(d value) bool { return entity[*dictionary](d).size() == 0 })),
	fun("keys", "D:dictionary", "Returns the list of the keys of D.", listing(func(key, _ value) value { return key })),
	fun("items", "D:dictionary", "Returns the list of the items of D.", listing(func(_, item value) value { return item })),
	fun("entries", "D:dictionary", "Returns the list of Key#Item for each key of D.", listing(newPair)),
	fun("clone", "D:dictionary", "Returns a new dictionary with the keys and items of D.", func(m *machine, args []value) (value, error) {
		d := entity[*dictionary](args[0])
		if err := m.Reserve(int64(d.size()) * itemBytes); err != nil {
			return value{}, err
		}
		return m.Store.NewEntity(&dictionary{maps.Clone(d.items), maps.Clone(d.large), slices.Clone(d.keys), d.inOrder}), nil
	}),
	fun("toRecord", "Label:literal D:dictionary", "Returns the record with that label and a field for each key of D.",
		func(m *machine, args []value) (value, error) {
			d := entity[*dictionary](args[1])
			if err := m.Reserve(int64(d.size()) * itemBytes); err != nil {
				return value{}, err
			}
			return recordOf(args[0], d.sorted()...), nil
		}),
}}

const itemBytes = 5 * valueBytes

type dictionary struct {
	items map[value]value
	// large has the keys that are big integers, which can be equal without being ==.
	large map[string]store.Pair
	// keys has every key, and perhaps some that have been removed. The first
	// inOrder are sorted, so that listing a large dictionary again is quick.
	keys    []value
	inOrder int
}

func (*dictionary) Type() string { return "Dictionary" }

func (d *dictionary) size() int { return len(d.items) + len(d.large) }

func largeKey(key value) string { return key.BigInt().Text(16) }

func (d *dictionary) Select(key value) (value, bool) {
	if key.Is(store.KindBigInt) {
		pair, found := d.large[largeKey(key)]
		return pair.Value, found
	}
	item, found := d.items[key]
	return item, found
}

func (d *dictionary) itemOr(key, otherwise value) value {
	if item, found := d.Select(key); found {
		return item
	}
	return otherwise
}

func (d *dictionary) put(key, item value) {
	before := d.size()
	if key.Is(store.KindBigInt) {
		if d.large == nil {
			d.large = map[string]store.Pair{}
		}
		d.large[largeKey(key)] = store.Pair{Feature: key, Value: item}
	} else {
		if d.items == nil {
			d.items = map[value]value{}
		}
		d.items[key] = item
	}
	if d.size() > before {
		d.keys = append(d.keys, key)
	}
}

func (d *dictionary) remove(key value) {
	if key.Is(store.KindBigInt) {
		delete(d.large, largeKey(key))
	} else {
		delete(d.items, key)
	}
	if len(d.keys) > 2*d.size()+16 {
		d.sortKeys()
	}
}

// sortKeys merges the keys that are new into the others, and drops those that have gone.
func (d *dictionary) sortKeys() {
	if added := d.keys[d.inOrder:]; len(added) > 0 {
		slices.SortFunc(added, store.CompareFeatures)
		added = slices.Clone(added)
		for old, end := d.inOrder, len(d.keys); len(added) > 0; end-- {
			if last := added[len(added)-1]; old > 0 && store.CompareFeatures(d.keys[old-1], last) > 0 {
				d.keys[end-1], old = d.keys[old-1], old-1
			} else {
				d.keys[end-1], added = last, added[:len(added)-1]
			}
		}
	}
	if len(d.keys) > d.size() {
		d.keys = slices.CompactFunc(d.keys, func(a, b value) bool { return store.CompareFeatures(a, b) == 0 })
		d.keys = slices.DeleteFunc(d.keys, func(key value) bool {
			_, present := d.Select(key)
			return !present
		})
	}
	d.inOrder = len(d.keys)
}

func (d *dictionary) sorted() []store.Pair {
	pairs := make([]store.Pair, 0, d.size())
	for key, item := range d.Contents() {
		pairs = append(pairs, store.Pair{Feature: key, Value: item})
	}
	return pairs
}

func (d *dictionary) Contents() iter.Seq2[value, value] {
	return func(yield func(value, value) bool) {
		d.sortKeys()
		for _, key := range d.keys {
			if item, _ := d.Select(key); !yield(key, item) {
				return
			}
		}
	}
}

func missingKey(d, key value) error {
	return store.Raisef(store.KernelError("dict", d, key), "no-key",
		"this dictionary has no key %v: Dictionary.condGet gives a default for a key that may be missing", key)
}

func putKey(_ *machine, args []value) error {
	entity[*dictionary](args[0]).put(args[1], args[2])
	return nil
}

func exchangeKey(m *machine, args []value) (value, error) {
	old, found := entity[*dictionary](args[0]).Select(args[1])
	if !found {
		return value{}, missingKey(args[0], args[1])
	}
	return old, putKey(m, args)
}

// listing returns the function that lists something for each item of a dictionary.
func listing(element func(key, item value) value) native {
	return func(m *machine, args []value) (value, error) {
		pairs := entity[*dictionary](args[0]).sorted()
		return newList(m, len(pairs), func(i int) value { return element(pairs[i].Feature, pairs[i].Value) })
	}
}

func recordToDictionary(m *machine, args []value) (value, error) {
	if err := m.Reserve(int64(len(args[0].Fields())) * itemBytes); err != nil {
		return value{}, err
	}
	d := new(dictionary)
	for _, pair := range pairsOf(args[0]) {
		d.put(pair.Feature, pair.Value)
	}
	return m.Store.NewEntity(d), nil
}
