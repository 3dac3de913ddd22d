package library

// This file has objects, and what the translation of a method calls.

import (
	"iter"
	"slices"

	"github.com/notional-machines/notional/interp/oz/internal/engine"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var objectModule = module{name: "Object", doc: "Objects, which keep state in attributes and answer messages.", entries: []entry{
	fun("is IsObject", "X:value", "Tests whether X is an object.", is("object")),
	constant("base BaseObject", "A class with just the method noop, which does nothing.", baseObject),
	fun("access", "Self:object A:value", "Returns the content of the attribute or cell A; `@A` in a method stands for it.", accessAttribute),
	proc("assign", "Self:object A:value X", "Makes X the content of the attribute or cell A; `A := X` in a method stands for it.", assignAttribute),
	fun("exchange", "Self:object A:value X", "Is like Object.assign, and returns the old content.", exchangeAttribute),
	proc("callAs", "Self:object C:class Message:record", "Runs the class C's method for Message on Self; `C,Message` stands for it.", callAs),
	fun("lockOf", "Self:object", "Returns the lock of an object whose class has the property locking.", lockOf),
	proc("allow", "Self:object Message:record Features", "Raises an error if Message has a feature that is not in the list Features.", allow),
	proc("mismatch", "Self:object Message:record", "Raises the error for a message that does not fit the head of its method.",
		func(_ *machine, args []value) error { return mismatch(args[0], args[1]) }),
}}

var objectHelpers = module{name: internal, entries: []entry{
	fun("newObject", "C:value", "", newObject),
	proc("noop", "Self Message", "", nothing),
}}

type object struct {
	class                *class
	self                 value
	attributes, features []value
	lock                 value // if the class is locking
}

func (*object) Type() string { return "Object" }

func (o *object) String() string { return titled("Object", o.class.name) }

// Contents gives the attributes, and then the features.
func (o *object) Contents() iter.Seq2[value, value] {
	return func(yield func(value, value) bool) {
		for sort, values := range [][]value{o.attributes, o.features} {
			for i, member := range o.class.members[sort].all {
				if !yield(member.name, values[i]) {
					return
				}
			}
		}
	}
}

func (o *object) Select(feature value) (value, bool) {
	if index := o.class.members[features].shape.Index(feature); index >= 0 {
		return o.features[index], true
	}
	return value{}, false
}

func (o *object) Receive(message value) (method, delivered value, err error) {
	return o.class.lookUp(o.self, message)
}

var otherwise = store.Atom("otherwise")

func (c *class) lookUp(receiver, message value) (method, delivered value, err error) {
	if !message.IsRecord() {
		return method, delivered, store.TypeError("an object", "a record as its message", message)
	}
	if found, ok := c.members[methods].find(message.Label()); ok {
		return found.value, message, nil
	}
	if found, ok := c.members[methods].find(otherwise); ok {
		return found.value, store.Tuple(otherwise, message), nil
	}
	return method, delivered, objectError("no-method", "lookup", []value{receiver, message},
		"%v has no method %v, for the message %v", receiver, message.Label(), message)
}

func baseObject(m *machine) value {
	c, noop := &class{name: "BaseObject"}, m.Entry(libraryOf(m).helpers.Field(internal, "noop"))
	for sort := range c.members {
		var own []member
		if sort == methods {
			own = []member{{name: store.Atom("noop"), value: noop, owner: c}}
		}
		_ = c.inherit(sort, own, nil) // with no parents there is no conflict
	}
	return m.Store.NewEntity(c)
}

func newObject(m *machine, args []value) (value, error) {
	c, ok := store.As[*class](args[0])
	if !ok {
		return value{}, store.TypeError("New", "a class", args[0])
	}
	initial := func(sort int) []value {
		values := make([]value, len(c.members[sort].all))
		for i, member := range c.members[sort].all {
			if values[i] = member.value; member.free {
				values[i] = m.Store.Fresh()
			}
		}
		return values
	}
	o := &object{class: c, attributes: initial(attributes), features: initial(features)}
	if c.locking {
		o.lock = newLock(m)
	}
	o.self = m.Store.NewEntity(o)
	return o.self, nil
}

// attribute returns the place of an attribute of self, or nil if the name is no
// feature, and so must be a cell or the like.
func attribute(self, name value) (*value, error) {
	o := entity[*object](self)
	if !name.IsFeature() {
		return nil, nil
	}
	if index := o.class.members[attributes].shape.Index(name); index >= 0 {
		return &o.attributes[index], nil
	}
	return nil, objectError("no-attribute", "@", []value{self, name}, "%v has no attribute %v", self, name)
}

func accessAttribute(m *machine, args []value) (value, error) {
	switch place, err := attribute(args[0], args[1]); {
	case err != nil:
		return value{}, err
	case place == nil:
		return catAccess(m, args[1:])
	default:
		return *place, nil
	}
}

func assignAttribute(m *machine, args []value) error {
	if !args[1].IsFeature() { // a dictionary need not have the key yet
		return catAssign(m, args[1:])
	}
	_, err := exchangeAttribute(m, args)
	return err
}

func exchangeAttribute(m *machine, args []value) (old value, err error) {
	place, err := attribute(args[0], args[1])
	switch {
	case err != nil:
		return old, err
	case place == nil:
		return catExchange(m, args[1:])
	}
	old, *place = *place, args[2]
	return old, nil
}

func callAs(_ *machine, args []value) error {
	method, message, err := entity[*class](args[1]).lookUp(args[1], args[2])
	if err != nil {
		return err
	}
	return engine.Call(method, args[0], message)
}

func lockOf(_ *machine, args []value) (value, error) {
	o := entity[*object](args[0])
	if !o.class.locking {
		return value{}, objectError("no-lock", "locking", []value{args[0]}, "%v has no lock: write `prop locking` in its class", args[0])
	}
	return o.lock, nil
}

func allow(m *machine, args []value) error {
	allowed, err := elements(m, "Object.allow", args[2])
	for i := 0; err == nil && i < len(args[1].Fields()); i++ {
		feature := args[1].Shape().Feature(i)
		if !slices.ContainsFunc(allowed, func(v value) bool { return v.Deref() == feature }) {
			return mismatch(args[0], args[1])
		}
	}
	return err
}

func mismatch(self, message value) error {
	return objectError("method-arity", "arityMismatch", []value{message, self},
		"the message %v does not have the arguments that the method %v takes", message, message.Label())
}
