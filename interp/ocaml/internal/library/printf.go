package library

// This file has Printf. A format is a string until it is applied. It then gives
// a builtin that waits for all the arguments, and writes nothing before that.

import (
	"slices"

	"github.com/notional-machines/notional/internal/ocaml/format"
	"github.com/notional-machines/notional/interp/ocaml/internal/engine"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

// A printing is one use of a format.
type printing struct {
	name   string
	pieces []format.Piece
	// target is the channel or the buffer. It is () if the result is a string.
	target val
	// then, unless it is nil, is given that string.
	then *val
}

func printfModule() module {
	to := func(name string, target val) native {
		return func(m *machine, args []val) (val, error) {
			return printing{name: name, pieces: parseFormat(args[0].Text()), target: target}.start(m)
		}
	}
	toFirst := func(name string) native {
		return func(m *machine, args []val) (val, error) { return to(name, args[0])(m, args[1:]) }
	}
	return module{"Printf", "Formatted output. A format has %d, %i, %u, %x, %X, %o, %s, %S, %c, %C, %f, %F, %e, %E, %g, %G, %h, %H, %b, %B, %a and %t, with flags, a width and a precision.", "", []entry{
		acting("printf", "('a, out_channel, unit) format -> 'a", "Writes its arguments to standard output, as a format says.", to("Printf.printf", value.Abstract(stdout))),
		acting("eprintf", "('a, out_channel, unit) format -> 'a", "Writes its arguments to standard error, as a format says.", to("Printf.eprintf", value.Abstract(stderr))),
		acting("fprintf", "out_channel -> ('a, out_channel, unit) format -> 'a", "Writes its arguments to a channel, as a format says.", toFirst("Printf.fprintf")),
		acting("bprintf", "Buffer.t -> ('a, Buffer.t, unit) format -> 'a", "Adds its arguments to a buffer, as a format says.", toFirst("Printf.bprintf")),
		pure("sprintf", "('a, unit, string) format -> 'a", "Makes a string of its arguments, as a format says.", to("Printf.sprintf", unit)),
		pure("ksprintf", "(string -> 'd) -> ('b, unit, string, 'd) format4 -> 'b", "Makes a string as `sprintf` does, and applies a function to it.", func(m *machine, args []val) (val, error) {
			return printing{"Printf.ksprintf", parseFormat(args[1].Text()), unit, new(args[0])}.start(m)
		}),
	}}
}

func (p printing) start(m *machine) (val, error) {
	m.Spend(int64(len(p.pieces)))
	arguments := 0
	for _, each := range p.pieces {
		arguments += piece(each).arguments()
	}
	if arguments == 0 {
		return p.print(m, "", nil)
	}
	return p.builtin(arguments, func(m *machine, args []val) (val, error) { return p.print(m, "", args) }).Value(), nil
}

func (p printing) builtin(arity int, run native) *engine.Builtin {
	b := &engine.Builtin{Name: p.name, Arity: arity, Run: run}
	if p.target != unit {
		b.Effect = engine.Acts
	}
	return b
}

// print goes on from the text so far.
func (p printing) print(m *machine, before string, args []val) (val, error) {
	text := &buffer{[]byte(before)}
	for len(p.pieces) > 0 {
		next := piece(p.pieces[0])
		own := args[:next.arguments()]
		if p.pieces, args = p.pieces[1:], args[len(own):]; next.Verb == 'a' || next.Verb == 't' {
			return unit, p.delegate(m, value.Frozen(text.text).Text(), own, slices.Clone(args))
		}
		if err := next.write(m, text, own); err != nil {
			return unit, err
		}
	}
	switch result := value.Frozen(text.text); {
	case p.then != nil:
		return unit, engine.CallThen(*p.then, []val{result}, p.builtin(1, func(_ *machine, args []val) (val, error) { return args[0], nil }))
	case p.target == unit:
		return result, nil
	default:
		return unit, inside[writer](p.target).write(m, result.Text())
	}
}

// delegate calls the program's own printer, for %a or %t.
func (p printing) delegate(m *machine, before string, own, rest []val) error {
	if p.target != unit {
		if err := inside[writer](p.target).write(m, before); err != nil {
			return err
		}
	}
	return engine.CallThen(own[0], append([]val{p.target}, own[1:]...), p.builtin(1, func(m *machine, args []val) (val, error) {
		if p.target != unit {
			return p.print(m, "", rest)
		}
		text, err := join(m, "", before, args[0].Text())
		if err != nil {
			return unit, err
		}
		return p.print(m, text.Text(), rest)
	}))
}
