package library

// This file converts between numbers, characters, truth values and strings.

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/notional-machines/notional/internal/ocaml/literal"
	"github.com/notional-machines/notional/interp/ocaml/internal/engine"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

func conversions() []entry {
	return []entry{
		total("float_of_int", "int -> float", "The float nearest to an integer.", func(args []val) val { return value.Float(float64(args[0].Int())) }),
		total("int_of_float", "float -> int", "The whole part of a float.", func(args []val) val {
			if x := args[0].Float(); math.Abs(x) < 1<<63 {
				return value.Int(int64(x))
			}
			return value.Int(0)
		}),
		alias("float", "float_of_int"),
		alias("truncate", "int_of_float"),
		total("int_of_char", "char -> int", "The code of a character.", func(args []val) val { return value.Int(int(args[0].Char())) }),
		character("char_of_int", "char_of_int"),
		total("string_of_int", "int -> string", "An integer in decimal digits.", func(args []val) val { return value.String(args[0].String()) }),
		total("string_of_float", "float -> string", "A float with up to 12 significant digits.", func(args []val) val { return value.String(floatText(args[0].Float())) }),
		total("string_of_bool", "bool -> string", `"true" or "false".`, func(args []val) val { return value.String(args[0].String()) }),
		pure("int_of_string", "string -> int", "Reads an integer, which may start with 0x, 0o or 0b. Raises `Failure` if it cannot.", readInt),
		pure("int_of_string_opt", "string -> int option", "Reads an integer, or gives `None`.", optional(readInt)),
		pure("float_of_string", "string -> float", "Reads a float. Raises `Failure` if it cannot.", readFloat),
		pure("float_of_string_opt", "string -> float option", "Reads a float, or gives `None`.", optional(readFloat)),
		pure("bool_of_string", "string -> bool", "Reads \"true\" or \"false\". Raises `Invalid_argument` for anything else.", readBool),
		pure("bool_of_string_opt", "string -> bool option", "Reads \"true\" or \"false\", or gives `None`.", optional(readBool)),
	}
}

func character(name, complaint string) entry {
	return pure(name, "int -> char", "The character with a code. Raises `Invalid_argument` unless that is from 0 to 255.", func(_ *machine, args []val) (val, error) {
		if code := args[0].Int(); code < 0 || code > 255 {
			return unit, invalid(complaint)
		}
		return value.Char(byte(args[0].Int())), nil
	})
}

func floatText(x float64) string { return literal.WithPoint(floatDigits(x, 'g', 12)) }

func readInt(m *machine, args []val) (val, error) {
	m.Spend(int64(textLength(args) / 16))
	text, negative := strings.CutPrefix(strings.ToLower(args[0].Text()), "-")
	if !negative {
		text = strings.TrimPrefix(text, "+")
	}
	base, limit := 10, uint64(maxInt)
	if prefixed := map[string]int{"0x": 16, "0o": 8, "0b": 2, "0u": 10}[text[:min(2, len(text))]]; prefixed != 0 {
		base, limit, text = prefixed, math.MaxInt64, text[2:]
	} else if negative {
		limit++
	}
	n, err := strconv.ParseUint(strings.ReplaceAll(text, "_", ""), base, 64)
	switch {
	case err != nil || n > limit || text[0] == '_':
		return unit, engine.Failure("int_of_string")
	case negative:
		return value.Int(-int64(n)), nil
	}
	return value.Int(int64(n)), nil
}

func readFloat(m *machine, args []val) (val, error) {
	m.Spend(int64(textLength(args) / 16))
	text := strings.ToLower(strings.ReplaceAll(strings.TrimLeft(args[0].Text(), " \t\n\r"), "_", ""))
	if strings.Contains(text, "0x") && !strings.Contains(text, "p") {
		text += "p0"
	}
	x, err := strconv.ParseFloat(text, 64)
	if errors.Is(err, strconv.ErrSyntax) {
		return unit, engine.Failure("float_of_string")
	}
	return value.Float(x), nil
}

func readBool(_ *machine, args []val) (val, error) {
	if text := args[0].Text(); text == "true" || text == "false" {
		return value.Bool(text == "true"), nil
	}
	return unit, invalid("bool_of_string")
}

func lower(c byte) byte {
	if 'A' <= c && c <= 'Z' {
		return c - 'A' + 'a'
	}
	return c
}

func upper(c byte) byte {
	if 'a' <= c && c <= 'z' {
		return c - 'a' + 'A'
	}
	return c
}

func charModule() module {
	return module{"Char", "Characters, which are bytes.", "type t = char", slices.Concat(aliases("code=int_of_char lowercase=Char.lowercase_ascii uppercase=Char.uppercase_ascii"), []entry{
		character("chr", "Char.chr"),
		alias("equal", "=", "Char.t -> Char.t -> bool"),
		total("compare", "Char.t -> Char.t -> int", "The difference of two characters' codes.", func(args []val) val { return value.Int(int(args[0].Char()) - int(args[1].Char())) }),
		total("lowercase_ascii", "char -> char", "A letter from A to Z in lower case, and any other character as it is.", func(args []val) val { return value.Char(lower(args[0].Char())) }),
		total("uppercase_ascii", "char -> char", "A letter from a to z in upper case, and any other character as it is.", func(args []val) val { return value.Char(upper(args[0].Char())) }),
		total("escaped", "char -> string", "A character as it is written between quotes.", func(args []val) val {
			return value.String(literal.Escaped(string([]byte{args[0].Char()}), '\''))
		}),
	})}
}

func boolModule() module {
	return module{"Bool", "Truth values.", "type t = bool", slices.Concat(ordered("bool"), aliases("not to_string=string_of_bool"))}
}
