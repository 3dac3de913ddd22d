package library

// This file is how an entry is written in Go:
//
//	pure("succ", "int -> int", "Adds one.", successor)
//
// It takes as many arguments as its type has arrows.

import (
	"cmp"
	"strings"

	"github.com/notional-machines/notional/internal/ocaml/catalog"
	"github.com/notional-machines/notional/interp/ocaml/internal/engine"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

// Short names for what every entry mentions.
type (
	val     = value.Value
	machine = engine.Machine
	// A native is the Go function of an entry. See engine.Builtin.Run.
	native = func(m *machine, args []val) (val, error)
)

var unit = value.Unit

type entry struct {
	catalog.Entry
	effect   engine.Effect
	run      native
	constant func(m *machine) val
	// code is the entry's definition, if it is written in OCaml.
	code string
	// original names the entry that this one is another name for.
	original string
}

func described(name, typ, doc string) catalog.Entry {
	return catalog.Entry{Name: name, Type: typ, Doc: doc}
}

func builtin(effect engine.Effect, name, typ, doc string, run native) entry {
	return entry{Entry: described(name, typ, doc), effect: effect, run: run}
}

// pure is a function that changes nothing.
func pure(name, typ, doc string, run native) entry { return builtin(engine.Pure, name, typ, doc, run) }

// total is a pure function that cannot fail, and takes little time and memory.
func total(name, typ, doc string, run func(args []val) val) entry {
	return pure(name, typ, doc, func(_ *machine, args []val) (val, error) { return run(args), nil })
}

// reading is a pure function that goes through one of its arguments, a string.
func reading(index int, name, typ, doc string, run native) entry {
	return pure(name, typ, doc, func(m *machine, args []val) (val, error) {
		m.Spend(int64(len(args[index].Text()) / 256))
		return run(m, args)
	})
}

// making is a pure function that needs some number of bytes, which is known beforehand.
func making(name, typ, doc string, bytes func(args []val) int, run func(args []val) val) entry {
	return pure(name, typ, doc, func(m *machine, args []val) (val, error) {
		if err := m.Reserve(int64(bytes(args)), 1); err != nil {
			return unit, err
		}
		return run(args), nil
	})
}

// acting is a function with an effect.
func acting(name, typ, doc string, run native) entry {
	return builtin(engine.Acts, name, typ, doc, run)
}

// action is such a function whose result is ().
func action(name, typ, doc string, run func(m *machine, args []val) error) entry {
	return acting(name, typ, doc, func(m *machine, args []val) (val, error) { return unit, run(m, args) })
}

// assigning is an action that changes nothing but through the machine's Assign.
func assigning(name, typ, doc string, run func(m *machine, args []val) error) entry {
	e := action(name, typ, doc, run)
	e.effect = engine.Assigns
	return e
}

func constant(name, typ, doc string, v val) entry {
	return entry{Entry: described(name, typ, doc), constant: func(*machine) val { return v }}
}

// alias is another name for an entry, such as + or List.concat. Unless a type is
// given, it has that entry's.
func alias(name, original string, typ ...string) entry {
	return entry{Entry: catalog.Entry{Name: name, Type: strings.Join(typ, "")}, original: original}
}

func (e entry) resolve(original entry) entry {
	original.Name, original.Type = e.Name, cmp.Or(e.Type, original.Type)
	return original
}

// aliases takes pairs written as name=original, or just the name if it is Stdlib's too.
func aliases(pairs string) (entries []entry) {
	for pair := range strings.FieldsSeq(pairs) {
		name, original, renamed := strings.Cut(pair, "=")
		if !renamed {
			original = name
		}
		entries = append(entries, alias(name, original))
	}
	return entries
}

// ordered gives a module the entries that compare values of its type.
func ordered(typ string) []entry {
	return []entry{alias("compare", "compare", typ+" -> "+typ+" -> int"), alias("equal", "=", typ+" -> "+typ+" -> bool")}
}

// arity counts the arrows of a type that are not within parentheses.
func arity(typ string) (arrows int) {
	depth := 0
	for _, c := range typ {
		switch {
		case c == '(':
			depth++
		case c == ')':
			depth--
		case c == '>' && depth == 0:
			arrows++
		}
	}
	return arrows
}

func invalid(message string) error { return engine.Raise("Invalid_argument", value.String(message)) }

// optional turns what fails into what gives None.
func optional(run native) native {
	return func(m *machine, args []val) (val, error) {
		if v, err := run(m, args); err == nil {
			return value.Some(v), nil
		}
		return value.None, nil
	}
}

// within reports whether some number of positions from a start lie within a length.
func within(start, count val, length int) bool {
	return start.Int() >= 0 && count.Int() >= 0 && start.Int() <= int64(length)-count.Int()
}

// position checks an index.
func position(index val, length int) (int, error) {
	if uint64(index.Int()) >= uint64(length) {
		return 0, invalid("index out of bounds")
	}
	return int(index.Int()), nil
}
