package library

// This file has the small modules: Lazy, Random, Sys and Printexc.

import (
	"math/rand/v2"
	"strings"
	"time"

	"github.com/notional-machines/notional/interp/ocaml/internal/engine"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

func lazyModule() module {
	return module{"Lazy", "Values made with `lazy`, which are evaluated at most once.", "type 'a t = 'a lazy_t\nexception Undefined", []entry{
		builtin(engine.Raises, "force", "'a Lazy.t -> 'a", "The value, which is evaluated now unless it has been.", func(_ *machine, args []val) (val, error) {
			return unit, engine.Force(args[0].Lazy())
		}),
		total("from_val", "'a -> 'a Lazy.t", "A lazy value that is evaluated already.", func(args []val) val {
			return value.Box(value.KindLazy, &value.Lazy{Value: args[0], Finished: true})
		}),
		total("is_val", "'a Lazy.t -> bool", "Whether a lazy value has been evaluated to a result.", func(args []val) val {
			return value.Bool(args[0].Lazy().Finished && !args[0].Lazy().Failed)
		}),
	}}
}

func randomModule() module {
	return module{"Random", "Random numbers, which are the same in every run with the same `--seed`.", "", []entry{
		acting("int", "int -> int", "An integer from 0 up to, but not including, a bound that is above 0 and below 2³⁰.", func(m *machine, args []val) (val, error) {
			if bound := args[0].Int(); bound <= 0 || bound >= 1<<30 {
				return unit, invalid("Random.int")
			}
			return value.Int(m.Random.Int64N(args[0].Int())), nil
		}),
		acting("float", "float -> float", "A float between 0 and a bound.", func(m *machine, args []val) (val, error) {
			return value.Float(m.Random.Float64() * args[0].Float()), nil
		}),
		action("init", "int -> unit", "Starts the numbers afresh from a seed.", func(m *machine, args []val) error {
			m.Random = rand.New(rand.NewPCG(uint64(args[0].Int()), 0))
			return nil
		}),
		total("self_init", "unit -> unit", "Does nothing, so that a run can be repeated. For other numbers, give `--seed`.", func([]val) val { return unit }),
	}}
}

func sysModule() module {
	argv := constant("argv", "string array", "The word `notional`, and then the program's arguments.", unit)
	argv.constant = func(m *machine) val {
		all := []val{value.String("notional")}
		for _, argument := range m.Args {
			all = append(all, value.String(argument))
		}
		return m.NewArray(all)
	}
	return module{"Sys", "The program's surroundings.", "", []entry{
		argv,
		constant("int_size", "int", "The number of bits in an integer.", value.Int(63)),
		constant("word_size", "int", "The number of bits in a word.", value.Int(64)),
		constant("max_array_length", "int", "The most elements that an array can have.", value.Int(value.MaxLength)),
		acting("time", "unit -> float", "The seconds that have passed since it was first called.", func(m *machine, _ []val) (val, error) {
			start, now := engine.Local[time.Time](m), m.Host.Now()
			if start.IsZero() {
				*start = now
			}
			return value.Float(now.Sub(*start).Seconds()), nil
		}),
		acting("file_exists", "string -> bool", "Whether there is a file with a name that can be read.", func(m *machine, args []val) (val, error) {
			_, err := m.Host.ReadFile(args[0].Text())
			return value.Bool(err == nil), nil
		}),
	}}
}

// spelledSize is the most bytes that an exception's strings take when they are escaped and joined.
func spelledSize(args []val) (bytes int) {
	for _, argument := range args[0].Parts() {
		if argument.Kind() == value.KindString {
			bytes += 8 * len(argument.Text())
		}
	}
	return bytes
}

func printexcModule() module {
	return module{"Printexc", "Exceptions as text.", "", []entry{
		making("to_string", "exn -> string", "An exception's name, with those of its arguments that are numbers or strings.", spelledSize, func(args []val) val {
			c := args[0].Constructor()
			name := strings.TrimPrefix(c.Module+"."+c.Name, ".")
			if c.Arity == 0 {
				return value.String(name)
			}
			var texts []string
			for _, argument := range args[0].Parts() {
				text := "_"
				if kind := argument.Kind(); kind == value.KindInt || kind == value.KindFloat || kind == value.KindString {
					text = value.Printer{Limit: value.MaxLength}.Print(argument)
				}
				texts = append(texts, text)
			}
			return value.String(name + "(" + strings.Join(texts, ", ") + ")")
		}),
	}}
}
