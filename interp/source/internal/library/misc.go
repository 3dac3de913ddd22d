package library

// This file has output, input, errors, and the functions on strings.

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/source/internal/value"
)

func misc() []Entry {
	return []Entry{
		primitive("display(val, prepend = undefined)", "Prints val on a line, after the string prepend if there is one, and returns val.",
			displaying("display", value.Standard.Print)),
		primitive("raw_display(str, prepend = undefined)", "Is like display, but prints a string without quotes.",
			displaying("raw_display", value.Raw)),
		primitive("stringify(val, indent = 2, maxLineLength = 80)", "Returns the text that display prints for val.", stringify),
		primitive("error(str, prepend = undefined)", "Ends the program with an error that shows str, after prepend if there is one.", raise),
		primitive("prompt(str)", "Shows str, and returns the next line of standard input, or null if there is none.", prompt),
		primitive("get_time()", "Returns the number of milliseconds since 1970 began.", getTime),
		predicate("is_number", "a number", is[float64]),
		predicate("is_string", "a string", is[*value.String]),
		predicate("is_boolean", "true or false", is[bool]),
		predicate("is_function", "a function", is[value.Function]),
		predicate("is_undefined", "undefined", func(v value.Value) bool { return v == value.Undefined }),
		primitive("parse_int(str, radix)", "Returns the integer that str starts with, in a radix from 2 to 36, or NaN.", parseInt),
		primitive("char_at(str, index)", "Returns the character of str at an index from 0, or undefined past its end.", charAt),
		primitive("arity(f)", "Returns the number of arguments that the function f must have.", arity),
		constant("undefined", "The value of what has no other.", value.Undefined),
		constant("NaN", "The result of arithmetic that has no answer, such as 0 / 0.", math.NaN()),
		constant("Infinity", "The number that is greater than all others.", math.Inf(1)),
	}
}

// prefixed prints the first argument after the second, if that is there.
func prefixed(a []value.Value, show func(value.Value) (string, error)) (string, error) {
	text, err := show(a[0])
	if err != nil || len(a) == 1 || a[1] == value.Undefined {
		return text, err
	}
	prefix, err := value.Raw(a[1])
	return prefix + " " + text, err
}

func displaying(name string, show func(value.Value) (string, error)) func(Machine, []value.Value) (value.Value, error) {
	return func(m Machine, a []value.Value) (value.Value, error) {
		if len(a) == 2 && a[1] != value.Undefined && !is[*value.String](a[1]) {
			return nil, Needs(name, "a string as its second argument", a[1])
		}
		host, err := m.World()
		if err != nil {
			return nil, err
		}
		text, err := prefixed(a, show)
		if err == nil {
			m.Spend(64 * len(text))
			host.Write(interp.Stdout, text+"\n")
		}
		return a[0], err
	}
}

func stringify(m Machine, a []value.Value) (value.Value, error) {
	layout := value.Standard
	for i, setting := range []struct {
		field *int
		most  float64
	}{{&layout.Indent, 10}, {&layout.Width, math.MaxInt32 / 2}} {
		if i+1 >= len(a) || a[i+1] == value.Undefined {
			continue
		}
		x, ok := a[i+1].(float64)
		if !ok || math.IsNaN(x) {
			return nil, Needs("stringify", "numbers for the layout", a[i+1])
		}
		*setting.field = int(min(max(x, 0), setting.most))
	}
	text, err := layout.Print(a[0])
	m.Spend(64 * len(text))
	return value.FromText(text), err
}

func raise(_ Machine, a []value.Value) (value.Value, error) {
	text, err := prefixed(a, value.Standard.Print)
	if err != nil {
		return nil, err
	}
	return nil, &Fault{"error", text}
}

func prompt(m Machine, a []value.Value) (value.Value, error) {
	host, err := m.World()
	if err != nil {
		return nil, err
	}
	question, err := value.Raw(a[0])
	if err != nil {
		return nil, err
	}
	host.Write(interp.Stderr, question+" ")
	line, err := host.ReadLine()
	if err != nil {
		return value.Null, nil
	}
	return value.FromText(strings.TrimRight(line, "\r\n")), nil
}

func getTime(m Machine, _ []value.Value) (value.Value, error) {
	host, err := m.World()
	if err != nil {
		return nil, err
	}
	return float64(host.Now().UnixMilli()), nil
}

func parseInt(m Machine, a []value.Value) (value.Value, error) {
	s, ok := a[0].(*value.String)
	if !ok {
		return nil, Needs("parse_int", "a string", a[0])
	}
	radix, _ := a[1].(float64)
	if radix != math.Trunc(radix) || radix < 2 || radix > 36 {
		return nil, Needs("parse_int", "an integer from 2 to 36 as its radix", a[1])
	}
	if err := m.Reserve(8 * int64(s.Len())); err != nil { // for the texts made of it here
		return nil, err
	}
	text, negative := strings.CutPrefix(strings.ToLower(strings.TrimSpace(s.Text())), "-")
	if !negative {
		text = strings.TrimPrefix(text, "+")
	}
	if radix == 16 {
		text = strings.TrimPrefix(text, "0x")
	}
	digits := text[:len(text)-len(strings.TrimLeftFunc(text, func(r rune) bool {
		_, err := strconv.ParseUint(string(r), int(radix), 8)
		return err == nil
	}))]
	if digits == "" {
		return math.NaN(), nil
	}
	const enough = 1100 // digits to pass the largest number in any radix
	digits = "0" + strings.TrimLeft(digits, "0")
	integer, _ := new(big.Int).SetString(digits[:min(len(digits), enough)], int(radix))
	x, _ := integer.Float64()
	if negative {
		x = -x
	}
	return x, nil
}

func charAt(m Machine, a []value.Value) (value.Value, error) {
	s, ok := a[0].(*value.String)
	if !ok {
		return nil, Needs("char_at", "a string", a[0])
	}
	index, ok := a[1].(float64)
	if !ok || index != math.Trunc(index) || index < 0 {
		return nil, Needs("char_at", "an integer from 0 up as its index", a[1])
	}
	if index >= float64(s.Len()) {
		return value.Undefined, nil
	}
	units, err := s.Units(m.Reserve)
	if err != nil {
		return nil, err
	}
	return value.FromUnit(units[int(index)]), nil
}

func arity(_ Machine, a []value.Value) (value.Value, error) {
	f, ok := a[0].(value.Function)
	if !ok {
		return nil, Needs("arity", "a function", a[0])
	}
	return float64(f.Signature().Least), nil
}
