package library

// This file turns a virtual string into the text that it stands for.

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var virtualStringModule = module{name: "VirtualString", doc: "Virtual strings: strings, atoms, numbers and byte strings, and any of those joined by #. A float has five digits there, and FloatToString gives them all.", entries: []entry{
	fun("is IsVirtualString", "X", "Tests whether X is a virtual string.", func(m *machine, args []value) (value, error) {
		_, ok, err := (&textReader{m: m}).read(args[0])
		return store.Bool(ok), err
	}),
	fun("toString", "V", "Returns the text of V as a string.", ofText("VirtualString.toString",
		func(m *machine, text string, _ []value) (value, error) { return newString(m, text, store.Nil) })),
	fun("toStringWithTail", "V Tail", "Returns the text of V as a list of characters that ends in Tail.", ofText("VirtualString.toStringWithTail",
		func(m *machine, text string, args []value) (value, error) { return newString(m, text, args[1]) })),
	fun("toAtom", "V", "Returns the text of V as an atom.", ofText("VirtualString.toAtom",
		func(_ *machine, text string, _ []value) (value, error) { return store.Atom(text), nil })),
	fun("toByteString", "V", "Returns the text of V as a byte string.", ofText("VirtualString.toByteString", encodeBytes)),
	fun("length", "V", "Returns the number of characters in the text of V.", ofText("VirtualString.length",
		func(_ *machine, text string, _ []value) (value, error) {
			return store.Int(utf8.RuneCountInString(text)), nil
		})),
	fun("changeSign", "V Sign", "Returns a virtual string like V, in which numbers are written with the virtual string Sign for minus.", changeSign),
	missing("toCompactString"),
}}

// ofText returns a function whose first argument is a virtual string.
func ofText(who string, run func(m *machine, text string, args []value) (value, error)) native {
	return func(m *machine, args []value) (value, error) {
		text, err := textOf(m, who, args[0])
		if err != nil {
			return value{}, err
		}
		return run(m, text, args)
	}
}

// textOf waits until a virtual string is complete. Who says what needs it.
func textOf(m *machine, who string, v value) (string, error) {
	return (&textReader{m: m}).require(who, v)
}

func changeSign(m *machine, args []value) (value, error) {
	const who = "VirtualString.changeSign"
	sign, err := textOf(m, who, args[1])
	if err != nil {
		return value{}, err
	}
	text, err := (&textReader{m: m, minus: &sign}).require(who, args[0])
	if err != nil {
		return value{}, err
	}
	return newString(m, text, store.Nil)
}

// A textReader reads one virtual string. That can be nested as deep as memory
// allows, so the reader keeps a stack of its own.
type textReader struct {
	m *machine
	// minus, unless it is nil, is the sign of negative numbers, which then keep all their digits.
	minus *string
	text  []byte
	open  []openTuple
	// wrong is the part that is no virtual string.
	wrong value
}

type openTuple struct {
	tuple value
	next  int
}

var errNotText = errors.New("not a virtual string")

func (r *textReader) require(who string, v value) (string, error) {
	text, ok, err := r.read(v)
	if ok || err != nil {
		return text, err
	}
	return "", store.Raisef(store.TypeError(who, "a virtual string", v).Value, "type-error",
		"%s needs text (strings, atoms and numbers, joined by #), but got %v: Value.toVirtualString gives the text of any value", who, r.wrong)
}

// read reports whether v is a virtual string, and if so returns its text.
func (r *textReader) read(v value) (text string, ok bool, err error) {
	err = r.part(v)
	// A cyclic value makes the stack grow, and a shared one the count of parts.
	for parts, limit := 0, 1024; err == nil && len(r.open) > 0; parts++ {
		top := &r.open[len(r.open)-1]
		switch {
		case parts+len(r.text) > limit:
			if limit *= 2; r.isCyclic() {
				r.wrong, err = v, errNotText
			} else {
				err = r.m.Reserve(int64(parts)*valueBytes + 2*int64(len(r.text)))
			}
		case top.next == len(top.tuple.Fields()):
			r.open = r.open[:len(r.open)-1]
		default:
			top.next++
			err = r.part(top.tuple.Fields()[top.next-1])
		}
	}
	if errors.Is(err, errNotText) {
		return "", false, nil
	}
	return string(r.text), err == nil, err
}

func (r *textReader) isCyclic() bool {
	seen := map[value]bool{}
	for _, open := range r.open {
		if seen[open.tuple] {
			return true
		}
		seen[open.tuple] = true
	}
	return false
}

func (r *textReader) part(v value) error {
	v, err := v.Determined()
	switch {
	case err != nil:
		return err
	case v == store.Nil || v == store.Hash:
	case v.Is(store.KindAtom):
		r.text = append(r.text, v.Text()...)
	case v.Is(store.KindCons):
		return r.characters(v)
	case v.IsInt() || v.IsFloat():
		return r.number(v)
	case v.Is(store.KindRecord) && v.Label() == store.Hash && v.Shape().IsTuple():
		r.open = append(r.open, openTuple{tuple: v})
	case isEntity[byteString](v):
		r.text = append(r.text, entity[byteString](v).text()...)
	default:
		r.wrong = v
		return errNotText
	}
	return nil
}

func (r *textReader) characters(list value) error {
	count, rest := resumeWalk(r.m, list, isCharacter)
	if rest.Is(store.KindCons) && !rest.Cons().Head.Deref().IsDetermined() {
		rest = rest.Cons().Head
	}
	switch _, err := rest.Determined(); {
	case err != nil:
		return err
	case rest != store.Nil:
		r.wrong = list
		return errNotText
	}
	for range count {
		pair := list.Deref().Cons()
		r.text, list = utf8.AppendRune(r.text, runeOf(pair.Head.Deref())), pair.Tail
	}
	return r.m.Reserve(int64(count) * valueBytes)
}

func (r *textReader) number(v value) error {
	text, err := r.m.Print(v)
	switch {
	case r.minus != nil:
		text = strings.ReplaceAll(text, "~", *r.minus)
	case v.IsFloat() && !math.IsNaN(v.Float()) && !math.IsInf(v.Float(), 0):
		text = roundedFloat(v.Float())
	default:
		text = strings.Replace(text, "~", "-", 1)
	}
	r.text = append(r.text, text...)
	return err
}

// roundedFloat writes five significant digits, as Mozart does in a virtual string.
func roundedFloat(x float64) string {
	digits, exponent, scaled := strings.Cut(strconv.FormatFloat(x, 'g', 5, 64), "e")
	if !strings.Contains(digits, ".") {
		digits += ".0"
	}
	if scaled {
		return digits + "e" + strings.TrimPrefix(exponent, "+")
	}
	return digits
}
