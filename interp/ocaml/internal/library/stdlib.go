package library

// This file has Stdlib's comparisons, exceptions and references.

import (
	"slices"

	"github.com/notional-machines/notional/internal/ocaml/catalog"
	"github.com/notional-machines/notional/internal/ocaml/core"
	"github.com/notional-machines/notional/interp/ocaml/internal/engine"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

const stdlibDeclarations = `type ('a, 'b) result = Ok of 'a | Error of 'b
type in_channel
type out_channel
exception Failure of string
exception Invalid_argument of string
exception Not_found
exception Exit
exception Division_by_zero
exception End_of_file
exception Sys_error of string
exception Match_failure of (string * int * int)
exception Assert_failure of (string * int * int)
exception Stack_overflow
exception Out_of_memory`

func stdlibModule() module {
	return module{catalog.Stdlib, "The names that every program has.", stdlibDeclarations,
		slices.Concat(comparisons(), basics(), references(), integers(), floats(), conversions(), channels())}
}

func compare(m *machine, a, b val, total bool) (value.Order, error) {
	order, parts, err := value.Compare(a, b, total)
	if m.Spend(1 + int64(parts/4)); err != nil {
		return 0, invalid(err.Error())
	}
	return order, nil
}

func comparison(name, doc string, outcomes ...value.Order) entry {
	return pure(name, "'a -> 'a -> bool", doc, func(m *machine, args []val) (val, error) {
		order, err := compare(m, args[0], args[1], false)
		return value.Bool(slices.Contains(outcomes, order)), err
	})
}

// extreme gives the first of two values if they are equal or in an order.
func extreme(name, doc string, wanted value.Order) entry {
	return pure(name, "'a -> 'a -> 'a", doc, func(m *machine, args []val) (val, error) {
		order, err := compare(m, args[0], args[1], false)
		if order == 0 || order == wanted {
			return args[0], err
		}
		return args[1], err
	})
}

func comparisons() []entry {
	return []entry{
		comparison("=", "Whether two values have the same contents. Functions cannot be compared.", 0),
		comparison("<>", "Whether two values differ in their contents.", -1, 1, value.Unordered),
		comparison("<", "Whether the first value comes before the second.", -1),
		comparison("<=", "Whether the first value comes before the second, or equals it.", -1, 0),
		comparison(">", "Whether the first value comes after the second.", 1),
		comparison(">=", "Whether the first value comes after the second, or equals it.", 0, 1),
		pure("compare", "'a -> 'a -> int", "-1, 0 or 1, as the first value comes before, equals or comes after the second.", func(m *machine, args []val) (val, error) {
			order, err := compare(m, args[0], args[1], true)
			return value.Int(int(order)), err
		}),
		extreme("min", "The smaller of two values.", -1),
		extreme("max", "The larger of two values.", 1),
		total("==", "'a -> 'a -> bool", "Whether two values are one and the same in memory. To compare contents, use `=`.", func(args []val) val { return value.Bool(args[0] == args[1]) }),
		total("!=", "'a -> 'a -> bool", "Whether two values are apart in memory. To compare contents, use `<>`.", func(args []val) val { return value.Bool(args[0] != args[1]) }),
	}
}

func raising(name, typ, doc string, exception func(argument val) error) entry {
	return builtin(engine.Raises, name, typ, doc, func(_ *machine, args []val) (val, error) { return unit, exception(args[0]) })
}

func basics() []entry {
	return []entry{
		raising("raise", "exn -> 'a", "Raises an exception.", engine.Throw),
		alias("raise_notrace", "raise"),
		raising("failwith", "string -> 'a", "Raises `Failure` with a message.", func(message val) error { return engine.Failure(message.Text()) }),
		raising("invalid_arg", "string -> 'a", "Raises `Invalid_argument` with a message.", func(message val) error { return invalid(message.Text()) }),
		action("exit", "int -> 'a", "Ends the program with an exit status.", func(_ *machine, args []val) error { return engine.Exit(int(uint8(args[0].Int()))) }),
		total("not", "bool -> bool", "The opposite truth value.", func(args []val) val { return value.Bool(!args[0].Bool()) }),
		total("&&", "bool -> bool -> bool", "Whether both are true. In `a && b`, b is evaluated only if a is true.", func(args []val) val { return value.Bool(args[0].Bool() && args[1].Bool()) }),
		total("||", "bool -> bool -> bool", "Whether either is true. In `a || b`, b is evaluated only if a is false.", func(args []val) val { return value.Bool(args[0].Bool() || args[1].Bool()) }),
		total("fst", "'a * 'b -> 'a", "The first element of a pair.", func(args []val) val { return args[0].Parts()[0] }),
		total("snd", "'a * 'b -> 'b", "The second element of a pair.", func(args []val) val { return args[0].Parts()[1] }),
		total("ignore", "'a -> unit", "Drops a value.", func([]val) val { return unit }),
		pure("^", "string -> string -> string", "Joins two strings.", func(m *machine, args []val) (val, error) {
			return join(m, "", args[0].Text(), args[1].Text())
		}),
		pure("@", "'a list -> 'a list -> 'a list", "Joins two lists, copying the first.", appendLists),
	}
}

func references() []entry {
	step := func(name, doc string, by int64) entry {
		return assigning(name, "int ref -> unit", doc, func(m *machine, args []val) error {
			return m.Assign(args[0], 0, value.Int(args[0].Parts()[0].Int()+by))
		})
	}
	return []entry{
		pure("ref", "'a -> 'a ref", "Makes a new reference that holds a value.", func(m *machine, args []val) (val, error) {
			reference := m.NewRecord(core.Ref)
			reference.Parts()[0] = args[0]
			return reference, nil
		}),
		total("!", "'a ref -> 'a", "The value that a reference holds now.", func(args []val) val { return args[0].Parts()[0] }),
		assigning(":=", "'a ref -> 'a -> unit", "Makes a reference hold another value.", func(m *machine, args []val) error { return m.Assign(args[0], 0, args[1]) }),
		step("incr", "Adds one to what a reference holds.", 1),
		step("decr", "Takes one from what a reference holds.", -1),
	}
}
