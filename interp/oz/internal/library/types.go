package library

// This file has the types that an entry's parameters can have.

import (
	"github.com/notional-machines/notional/interp/oz/internal/engine"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var (
	integers = store.KindsOf(store.KindInt, store.KindBigInt)
	literals = store.KindsOf(store.KindAtom, store.KindName)
	records  = literals | store.KindsOf(store.KindCons, store.KindRecord)
)

var types = map[string]*engine.Type{
	"value":      {Name: "a value", Kinds: ^store.KindsOf(store.KindSlot, store.KindVariable, store.KindFailed)},
	"number":     {Name: "a number", Kinds: integers | store.KindsOf(store.KindFloat)},
	"int":        {Name: "an integer", Kinds: integers},
	"natural":    {Name: "an integer that is not negative", Kinds: integers, Test: func(v value) bool { return !isNegative(v) }},
	"char":       {Name: "a character", Kinds: store.KindsOf(store.KindInt), Test: isCharacter},
	"float":      {Name: "a float", Kinds: store.KindsOf(store.KindFloat)},
	"atom":       {Name: "an atom", Kinds: store.KindsOf(store.KindAtom)},
	"name":       {Name: "a name", Kinds: store.KindsOf(store.KindName)},
	"bool":       {Name: "true or false", Kinds: store.KindsOf(store.KindName), Test: func(v value) bool { return v == store.True || v == store.False }},
	"literal":    {Name: "an atom or a name", Kinds: literals},
	"feature":    {Name: "an integer, an atom or a name", Kinds: integers | literals},
	"record":     {Name: "a record", Kinds: records},
	"tuple":      {Name: "a tuple", Kinds: records, Test: func(v value) bool { return v.Shape().IsTuple() }},
	"procedure":  {Name: "a procedure", Kinds: store.KindsOf(store.KindProcedure)},
	"cell":       {Name: "a cell", Kinds: store.KindsOf(store.KindCell)},
	"array":      entityType[*array]("an array"),
	"byteString": entityType[byteString]("a byte string"),
	"class":      entityType[*class]("a class"),
	"dictionary": entityType[*dictionary]("a dictionary"),
	"file":       entityType[*file]("a file"),
	"functor":    entityType[*functor]("a functor"),
	"lock":       entityType[*lock]("a lock"),
	"object":     entityType[*object]("an object"),
	"port":       entityType[*port]("a port"),
	"thread":     entityType[*engine.Thread]("a thread"),
}

// entityType is the type of the entities that are a T.
func entityType[T any](name string) *engine.Type {
	return &engine.Type{Name: name, Kinds: store.KindsOf(store.KindEntity), Test: isEntity[T]}
}

func isEntity[T any](v value) bool {
	_, ok := store.As[T](v)
	return ok
}

// entity returns the entity that an argument's type has shown it to be.
func entity[T any](v value) T {
	e, _ := store.As[T](v)
	return e
}

// is returns the function that tests whether its argument is of a type.
func is(typeName string) native { return test(types[typeName].Has) }

// checked is what the machine does for a parameter with a type, for a value that
// is part of an argument. Who says what needs it.
func checked(who, typeName string, v value) (value, error) {
	v, err := v.Determined()
	if want := types[typeName]; err == nil && !want.Has(v) {
		err = store.TypeError(who, want.Name, v)
	}
	return v, err
}

// test returns a function whose result is whether its first argument passes a test.
func test(passes func(value) bool) native {
	return func(_ *machine, args []value) (value, error) { return store.Bool(passes(args[0])), nil }
}

// clamped returns an integer as an int64, or the nearest small integer to it.
func clamped(integer value) int64 {
	if integer.IsSmallInt() {
		return integer.Int()
	}
	return int64(integer.BigInt().Sign()) * (1<<62 - 1)
}
