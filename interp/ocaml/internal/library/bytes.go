package library

// This file has the text that can change: byte sequences and buffers.

import (
	"bytes"
	"slices"

	"github.com/notional-machines/notional/interp/ocaml/internal/engine"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

func repeated(m *machine, count val, c byte) ([]byte, error) {
	if count.Int() < 0 {
		return nil, invalid("Bytes.create")
	}
	if err := m.Reserve(count.Int(), 1); err != nil {
		return nil, err
	}
	return bytes.Repeat([]byte{c}, int(count.Int())), nil
}

func textLength(args []val) int { return len(args[0].Text()) }

func bytesModule() module {
	return module{"Bytes", "Sequences of bytes that can be changed.", "type t = bytes", append(ordered("Bytes.t"),
		constant("empty", "bytes", "The empty sequence.", value.Bytes(nil)),
		pure("make", "int -> char -> bytes", "A new sequence of a character repeated.", func(m *machine, args []val) (val, error) {
			made, err := repeated(m, args[0], args[1].Char())
			return value.Bytes(made), err
		}),
		making("of_string", "string -> bytes", "A new sequence with the bytes of a string.", textLength, func(args []val) val {
			return value.Bytes([]byte(args[0].Text()))
		}),
		making("to_string", "bytes -> string", "A string with the bytes as they are now.", func(args []val) int { return len(args[0].Bytes()) }, func(args []val) val {
			return value.String(string(args[0].Bytes()))
		}),
		total("length", "bytes -> int", "The number of bytes.", func(args []val) val { return value.Int(len(args[0].Bytes())) }),
		pure("get", "bytes -> int -> char", "The byte at a position, counted from 0.", func(_ *machine, args []val) (val, error) {
			index, err := position(args[1], len(args[0].Bytes()))
			if err != nil {
				return unit, err
			}
			return value.Char(args[0].Bytes()[index]), nil
		}),
		action("set", "bytes -> int -> char -> unit", "Changes the byte at a position.", func(_ *machine, args []val) error {
			index, err := position(args[1], len(args[0].Bytes()))
			if err == nil {
				args[0].Bytes()[index] = args[2].Char()
			}
			return err
		}),
		pure("sub", "bytes -> int -> int -> bytes", "A copy of the part that starts at a position and has a length.", func(m *machine, args []val) (val, error) {
			if !within(args[1], args[2], len(args[0].Bytes())) {
				return unit, invalid("String.sub / Bytes.sub")
			}
			if err := m.Reserve(args[2].Int(), 1); err != nil {
				return unit, err
			}
			return value.Bytes(slices.Clone(args[0].Bytes()[args[1].Int():][:args[2].Int()])), nil
		}),
		action("blit", "bytes -> int -> bytes -> int -> int -> unit", "Copies from a position of one sequence to a position of another, for a length.", func(m *machine, args []val) error {
			if !within(args[1], args[4], len(args[0].Bytes())) || !within(args[3], args[4], len(args[2].Bytes())) {
				return invalid("Bytes.blit")
			}
			m.Spend(int64(copy(args[2].Bytes()[args[3].Int():], args[0].Bytes()[args[1].Int():][:args[4].Int()])) / 1024)
			return nil
		}),
	)}
}

// A buffer never changes the bytes that it has, so its contents can be shared.
type buffer struct{ text []byte }

func (b *buffer) write(m *machine, text string) error {
	if err := engine.Grow(m, &b.text, len(text)); err != nil {
		return err
	}
	m.Spend(int64(len(text) / 256))
	b.text = append(b.text, text...)
	return nil
}

func (b *buffer) Elements() []val { return []val{value.Frozen(b.text)} }

func bufferModule() module {
	return module{"Buffer", "Strings that grow at their end.", "type t", []entry{
		total("create", "int -> Buffer.t", "A new, empty buffer. The number is only a hint of its size.", func([]val) val { return value.Abstract(&buffer{}) }),
		total("length", "Buffer.t -> int", "The number of bytes.", func(args []val) val { return value.Int(len(inside[*buffer](args[0]).text)) }),
		making("contents", "Buffer.t -> string", "All that has been added.", func(args []val) int { return len(inside[*buffer](args[0]).text) }, func(args []val) val {
			return value.String(string(inside[*buffer](args[0]).text)) // a copy, so that == tells two results apart
		}),
		action("add_string", "Buffer.t -> string -> unit", "Adds a string at the end.", outputString),
		action("add_char", "Buffer.t -> char -> unit", "Adds a character at the end.", outputChar),
		action("clear", "Buffer.t -> unit", "Empties a buffer.", func(_ *machine, args []val) error {
			inside[*buffer](args[0]).text = nil
			return nil
		}),
		alias("reset", "Buffer.clear"),
	}}
}

// inside returns what an abstract value is made of.
func inside[T any](v val) T {
	object, fits := v.Abstract().(T)
	if !fits {
		panic(value.Mismatch{})
	}
	return object
}
