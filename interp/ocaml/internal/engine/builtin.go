package engine

// This file is what the library sees of the machine.

import (
	"errors"
	"reflect"
	"slices"

	"github.com/notional-machines/notional/internal/ocaml/catalog"
	"github.com/notional-machines/notional/internal/ocaml/core"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

// A Library gives the values of the catalog's entries.
type Library interface {
	Define(entry *catalog.Entry) Definition
	// Constructor returns one of the library's by its name: Failure, Seq.Cons.
	Constructor(name string) *core.Constructor
}

// A Definition is a builtin, or a function written in OCaml, or else a constant.
type Definition struct {
	Name     string
	Builtin  *Builtin
	Source   func() *core.Definition
	Constant func(m *Machine) Value
}

// A Builtin is a function that is written in Go.
type Builtin struct {
	Name   string
	Arity  int
	Effect Effect
	// Given has the arguments of a partial application.
	Given []Value
	// Run must not keep the slice of arguments. An error is one that a function
	// of this package has returned.
	Run func(m *Machine, arguments []Value) (Value, error)
}

// An Effect says what a builtin does besides giving a value.
type Effect uint8

// The effects.
const (
	// Pure builtins can be run twice, or by a debugger, without harm.
	Pure Effect = iota
	// Raises is for those whose purpose is to raise an exception.
	Raises
	// Assigns is for those that change nothing but through [Machine.Assign].
	Assigns
	Acts
)

// Value returns the builtin as a function.
func (b *Builtin) Value() Value { return value.Box(value.KindBuiltin, b) }

func builtinOf(v Value) *Builtin { return value.Unbox[Builtin](v, value.KindBuiltin) }

// A request is what a builtin asks of the machine in place of giving a value.
type request func(m *Machine, n *node, env *Environment)

func (request) Error() string { return "a request to the machine" }

var (
	errOutOfMemory = errors.New("out of memory")
	errEffect      = errors.New("an effect in a watch")
)

// Throw raises an exception.
func Throw(exception Value) error {
	return request(func(m *Machine, n *node, env *Environment) { m.raise(n, env, exception) })
}

// Raise raises one of the library's exceptions.
func Raise(name string, arguments ...Value) error {
	return request(func(m *Machine, n *node, env *Environment) {
		m.raise(n, env, value.Construct(m.Library.Constructor(name), arguments...))
	})
}

// Failure raises Failure.
func Failure(message string) error { return Raise("Failure", value.String(message)) }

// Force gives the result of a lazy value.
func Force(lazy *value.Lazy) error {
	return request(func(m *Machine, n *node, env *Environment) { m.force(n, env, lazy) })
}

// CallThen applies a function to arguments, and then a builtin to the result.
func CallThen(function Value, arguments []Value, then *Builtin) error {
	return request(func(m *Machine, n *node, env *Environment) {
		m.push(n, env, inCallback, then.Value())
		base := len(m.values)
		m.values = append(m.values, arguments...)
		slices.Reverse(m.values[base:])
		m.apply(n, env, function, base)
	})
}

// Exit ends the program.
func Exit(status int) error {
	return request(func(m *Machine, n *node, env *Environment) {
		if m.aside != nil {
			m.fail(n, env, Failure("the console cannot end the program"))
			return
		}
		m.dropPhrases()
		m.end(interp.Finished, status)
	})
}

// fail does what a builtin's error asks for.
func (m *Machine) fail(n *node, env *Environment, err error) {
	if do, ok := errors.AsType[request](err); ok {
		do(m, n, env)
		return
	}
	m.evaluate(n, env)
	m.abandon(err)
}

// Local returns the machine's own T, which starts out as the zero T. The
// library keeps its state there.
func Local[T any](m *Machine) *T {
	key := reflect.TypeFor[T]()
	if m.locals[key] == nil {
		m.locals[key] = new(T)
	}
	return m.locals[key].(*T)
}
