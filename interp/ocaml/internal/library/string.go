package library

// This file has the functions on strings that call no other.

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/internal/ocaml/literal"
	"github.com/notional-machines/notional/interp/ocaml/internal/engine"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

func join(m *machine, separator string, texts ...string) (val, error) {
	size := int64(len(separator)) * int64(len(texts))
	for _, text := range texts {
		size += int64(len(text))
	}
	if err := m.Reserve(size, 1); err != nil {
		return unit, err
	}
	return value.String(strings.Join(texts, separator)), nil
}

// onText is a function whose result is at most four times as long as its argument.
func onText(name, doc string, f func(string) string) entry {
	return pure(name, "string -> string", doc, func(m *machine, args []val) (val, error) {
		if err := m.Reserve(int64(len(args[0].Text())), 4); err != nil {
			return unit, err
		}
		return value.String(f(args[0].Text())), nil
	})
}

// recase changes some number of characters from the start.
func recase(change func(byte) byte, count int) func(string) string {
	return func(s string) string {
		changed := []byte(s)
		for i := range min(len(s), count) {
			changed[i] = change(s[i])
		}
		return string(changed)
	}
}

// search makes an entry and its twin that gives an option. It is given the arguments, and returns -1 for none.
func search(name, parameters, doc string, find func(args []val) int) []entry {
	run := func(m *machine, args []val) (val, error) {
		index := find(args)
		if m.Spend(int64(len(args[0].Text()) / 1024)); index < 0 {
			return unit, engine.Raise("Not_found")
		}
		return value.Int(index), nil
	}
	checked := func(run native) native {
		return func(m *machine, args []val) (val, error) {
			if len(args) == 3 && !within(args[1], value.Int(0), len(args[0].Text())) {
				return unit, invalid("String.index_from / Bytes.index_from")
			}
			return run(m, args)
		}
	}
	return []entry{
		pure(name, parameters+" -> int", doc+" Raises `Not_found` if there is none.", checked(run)),
		pure(name+"_opt", parameters+" -> int option", doc+" It is `None` if there is none.", checked(optional(run))),
	}
}

func stringModule() module {
	const all = 1<<31 - 1
	return module{"String", "Strings, which are sequences of bytes that never change.", "type t = string", slices.Concat(
		ordered("String.t"),
		aliases("cat=^ of_bytes=Bytes.to_string to_bytes=Bytes.of_string lowercase=String.lowercase_ascii uppercase=String.uppercase_ascii capitalize=String.capitalize_ascii"),
		search("index", "string -> char", "The first position of a character.", func(args []val) int { return strings.IndexByte(args[0].Text(), args[1].Char()) }),
		search("rindex", "string -> char", "The last position of a character.", func(args []val) int { return strings.LastIndexByte(args[0].Text(), args[1].Char()) }),
		search("index_from", "string -> int -> char", "The first position of a character, from a position on.", func(args []val) int {
			index := strings.IndexByte(args[0].Text()[args[1].Int():], args[2].Char())
			if index < 0 {
				return index
			}
			return index + int(args[1].Int())
		}),
		[]entry{
			constant("empty", "string", "The empty string.", value.String("")),
			total("length", "string -> int", "The number of bytes.", func(args []val) val { return value.Int(len(args[0].Text())) }),
			pure("get", "string -> int -> char", "The character at a position, counted from 0. It is also written `s.[i]`.", func(_ *machine, args []val) (val, error) {
				index, err := position(args[1], len(args[0].Text()))
				if err != nil {
					return unit, err
				}
				return value.Char(args[0].Text()[index]), nil
			}),
			pure("make", "int -> char -> string", "A character repeated some number of times.", func(m *machine, args []val) (val, error) {
				made, err := repeated(m, args[0], args[1].Char())
				return value.Frozen(made), err
			}),
			pure("sub", "string -> int -> int -> string", "The part that starts at a position and has a length.", func(_ *machine, args []val) (val, error) {
				if !within(args[1], args[2], len(args[0].Text())) {
					return unit, invalid("String.sub / Bytes.sub")
				}
				return value.String(args[0].Text()[args[1].Int():][:args[2].Int()]), nil
			}),
			pure("concat", "string -> string list -> string", "Joins strings, with a separator between them.", concatenate),
			pure("split_on_char", "char -> string -> string list", "The parts between the occurrences of a character, empty ones included.", split),
			reading(0, "contains", "string -> char -> bool", "Whether a character occurs.", func(_ *machine, args []val) (val, error) {
				return value.Bool(strings.IndexByte(args[0].Text(), args[1].Char()) >= 0), nil
			}),
			reading(0, "starts_with", "prefix:string -> string -> bool", "Whether a string begins with another.", func(_ *machine, args []val) (val, error) {
				return value.Bool(strings.HasPrefix(args[1].Text(), args[0].Text())), nil
			}),
			reading(0, "ends_with", "suffix:string -> string -> bool", "Whether a string ends with another.", func(_ *machine, args []val) (val, error) {
				return value.Bool(strings.HasSuffix(args[1].Text(), args[0].Text())), nil
			}),
			onText("trim", "A string without the white space at its ends.", func(s string) string { return strings.Trim(s, " \t\n\r\f") }),
			onText("escaped", "A string as it is written between quotes.", func(s string) string { return literal.Escaped(s, '"') }),
			onText("lowercase_ascii", "A string with A to Z in lower case.", recase(lower, all)),
			onText("uppercase_ascii", "A string with a to z in upper case.", recase(upper, all)),
			onText("capitalize_ascii", "A string with its first character in upper case.", recase(upper, 1)),
			onText("uncapitalize_ascii", "A string with its first character in lower case.", recase(lower, 1)),
		})}
}

func concatenate(m *machine, args []val) (val, error) {
	length, err := measure(m, args[1], engine.ValueSize)
	if err != nil {
		return unit, err
	}
	texts := make([]string, 0, length)
	for part := range args[1].Elements() {
		texts = append(texts, part.Text())
	}
	return join(m, args[0].Text(), texts...)
}

func split(m *machine, args []val) (val, error) {
	text, separator := args[1].Text(), args[0].Char()
	if err := m.Reserve(int64(strings.Count(text, string([]byte{separator}))), cellSize); err != nil {
		return unit, err
	}
	m.Spend(int64(len(text) / 64))
	for list := value.Nil; ; {
		last := strings.LastIndexByte(text, separator)
		if list = value.Cons(value.String(text[last+1:]), list); last < 0 {
			return list, nil
		}
		text = text[:last]
	}
}
