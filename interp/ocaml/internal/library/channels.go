package library

// This file has input and output. What is written reaches the host at once.

import (
	"errors"
	"io/fs"
	"strings"
	"unicode"

	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/ocaml/internal/engine"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

// A writer is an out_channel or a buffer.
type writer interface {
	write(m *machine, text string) error
}

type stream interp.Stream

const stdout, stderr = stream(interp.Stdout), stream(interp.Stderr)

func (s stream) write(m *machine, text string) error {
	m.Spend(int64(len(text) / 64))
	m.Host.Write(interp.Stream(s), text)
	return nil
}

type outputFile struct {
	path   string
	closed bool
}

func (f *outputFile) write(m *machine, text string) error {
	if m.Spend(200 + int64(len(text)/64)); f.closed {
		return engine.Raise("Sys_error", value.String("Bad file descriptor"))
	}
	return systemError(f.path, m.Host.WriteFile(f.path, []byte(text), true))
}

func systemError(path string, err error) error {
	if err == nil {
		return nil
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	reason := []rune(err.Error())
	reason[0] = unicode.ToUpper(reason[0])
	return engine.Raise("Sys_error", value.String(path+": "+string(reason)))
}

// An input has what is left of a file, or of the last line of standard input.
type input struct {
	rest string
	file bool
}

// more makes sure that something is left.
func (in *input) more(m *machine) error {
	if in.rest == "" && !in.file {
		in.rest, _ = m.Host.ReadLine() // at an error, the input has ended
	}
	if in.rest == "" {
		return engine.Raise("End_of_file")
	}
	return nil
}

func (in *input) line(m *machine) (val, error) {
	err := in.more(m)
	line, rest, _ := strings.Cut(in.rest, "\n")
	in.rest = rest
	return value.String(line), err
}

func outputString(m *machine, args []val) error {
	return inside[writer](args[0]).write(m, args[1].Text())
}

func outputChar(m *machine, args []val) error {
	return inside[writer](args[0]).write(m, string([]byte{args[1].Char()}))
}

// printers makes print_int and its kin for one stream.
func printers(prefix string, to stream, where string) []entry {
	printer := func(name, parameter, doc string, text func(val) string) entry {
		return action(prefix+name, parameter+" -> unit", "Writes "+doc+" to "+where+".", func(m *machine, args []val) error { return to.write(m, text(args[0])) })
	}
	return []entry{
		printer("string", "string", "a string", val.Text),
		printer("endline", "string", "a string and a line end", func(v val) string { return v.Text() + "\n" }),
		printer("newline", "unit", "a line end", func(val) string { return "\n" }),
		printer("char", "char", "a character", func(v val) string { return string([]byte{v.Char()}) }),
		printer("int", "int", "an integer", val.String),
		printer("float", "float", "a float", func(v val) string { return floatText(v.Float()) }),
		printer("bytes", "bytes", "a byte sequence", func(v val) string { return string(v.Bytes()) }),
	}
}

func channels() []entry {
	stdin := constant("stdin", "in_channel", "Standard input.", unit)
	stdin.constant = func(m *machine) val { return value.Abstract(engine.Local[input](m)) }
	return append(append(printers("print_", stdout, "standard output"), printers("prerr_", stderr, "standard error")...),
		stdin,
		constant("stdout", "out_channel", "Standard output.", value.Abstract(stdout)),
		constant("stderr", "out_channel", "Standard error.", value.Abstract(stderr)),
		action("output_string", "out_channel -> string -> unit", "Writes a string to a channel.", outputString),
		action("output_char", "out_channel -> char -> unit", "Writes a character to a channel.", outputChar),
		total("flush", "out_channel -> unit", "Has nothing to do, as what is written is sent on at once.", func([]val) val { return unit }),
		alias("flush_all", "flush", "unit -> unit"),
		acting("open_out", "string -> out_channel", "Opens a file for writing, and empties it. Raises `Sys_error` if it cannot.", func(m *machine, args []val) (val, error) {
			path := args[0].Text()
			return value.Abstract(&outputFile{path: path}), systemError(path, m.Host.WriteFile(path, nil, false))
		}),
		action("close_out", "out_channel -> unit", "Closes a file that was opened for writing.", func(_ *machine, args []val) error {
			if file, is := args[0].Abstract().(*outputFile); is {
				file.closed = true
			}
			return nil
		}),
		acting("open_in", "string -> in_channel", "Opens a file for reading. Raises `Sys_error` if it cannot.", func(m *machine, args []val) (val, error) {
			data, err := m.Host.ReadFile(args[0].Text())
			if err != nil {
				return unit, systemError(args[0].Text(), err)
			}
			if err := m.Reserve(int64(len(data)), 1); err != nil {
				return unit, err
			}
			return value.Abstract(&input{string(data), true}), nil
		}),
		action("close_in", "in_channel -> unit", "Closes a channel, which then has nothing left to read.", func(_ *machine, args []val) error {
			*inside[*input](args[0]) = input{file: true}
			return nil
		}),
		alias("close_in_noerr", "close_in"),
		acting("input_line", "in_channel -> string", "Reads a line, without its end. Raises `End_of_file` if none is left.", func(m *machine, args []val) (val, error) {
			return inside[*input](args[0]).line(m)
		}),
		acting("input_char", "in_channel -> char", "Reads a character. Raises `End_of_file` if none is left.", func(m *machine, args []val) (val, error) {
			in := inside[*input](args[0])
			if err := in.more(m); err != nil {
				return unit, err
			}
			c := in.rest[0]
			in.rest = in.rest[1:]
			return value.Char(c), nil
		}),
	)
}
