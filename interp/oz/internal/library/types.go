package library

// This file has the types that an entry's parameters can have.

import (
	"github.com/notional-machines/notional/interp/oz/internal/engine"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var types = map[string]*engine.Type{
	"value":     {Name: "a value", Kinds: ^store.KindsOf(store.KindSlot, store.KindVariable, store.KindFailed)},
	"number":    {Name: "a number", Kinds: store.KindsOf(store.KindInt, store.KindBigInt, store.KindFloat)},
	"int":       {Name: "an integer", Kinds: store.KindsOf(store.KindInt, store.KindBigInt)},
	"float":     {Name: "a float", Kinds: store.KindsOf(store.KindFloat)},
	"atom":      {Name: "an atom", Kinds: store.KindsOf(store.KindAtom)},
	"literal":   {Name: "an atom or a name", Kinds: store.KindsOf(store.KindAtom, store.KindName)},
	"record":    {Name: "a record", Kinds: store.KindsOf(store.KindAtom, store.KindName, store.KindCons, store.KindRecord)},
	"procedure": {Name: "a procedure", Kinds: store.KindsOf(store.KindProcedure)},
	"class":     entityType[*class]("a class"),
	"object":    entityType[*object]("an object"),
	"lock":      entityType[*lock]("a lock"),
	"functor":   entityType[*functor]("a functor"),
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
func is(typeName string) native {
	return func(_ *machine, args []value) (value, error) { return store.Bool(types[typeName].Has(args[0])), nil }
}

// elements returns the elements of a list, waiting until it is complete. Who
// says what needs the list. The elements may be unbound.
func elements(m *machine, who string, list value) ([]value, error) {
	var all []value
	for rest, mark := list, (value{}); ; rest = rest.Cons().Tail {
		var err error
		switch rest, err = rest.Determined(); {
		case err != nil:
			return nil, err
		case rest == store.Nil:
			return all, m.Reserve(int64(len(all)) * 16)
		case !rest.Is(store.KindCons) || rest == mark:
			return nil, store.TypeError(who, "a list", list)
		}
		if all = append(all, rest.Cons().Head); len(all)&(len(all)-1) == 0 {
			mark = rest // a cyclic list comes back to one of the marks
		}
	}
}
