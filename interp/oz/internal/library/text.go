package library

// This file turns a virtual string into the text that it stands for. One can be
// nested as deep as memory allows, so the reader keeps a stack of its own.

import (
	"errors"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// textOf waits until a virtual string is complete. Who says what needs it.
func textOf(m *machine, who string, v value) (string, error) {
	return (&textReader{m: m}).require(who, v)
}

// readText is textOf for a value that need not be a virtual string.
func readText(m *machine, v value) (text string, ok bool, err error) {
	text, err = (&textReader{m: m}).read("a test", v)
	if errors.Is(err, errNotText) {
		return "", false, nil
	}
	return text, err == nil, err
}

type textReader struct {
	m *machine
	// minus, unless it is nil, is the sign of negative numbers, which then keep all their digits.
	minus *string
	textProgress
}

type textProgress struct {
	text []byte
	open []openTuple
	// part is being read. If it is a string, rest is what is left of it.
	part, rest value
}

type openTuple struct {
	tuple value
	next  int
}

// errNotText says that the reader's part is no virtual string.
var errNotText = errors.New("not a virtual string")

func (r *textReader) require(who string, v value) (string, error) {
	text, err := r.read(who, v)
	if errors.Is(err, errNotText) {
		return "", store.Raisef(store.TypeError(who, "a virtual string", v).Value, "type-error",
			"%s needs text (strings, atoms and numbers, joined by #), but got %v: Value.toVirtualString gives the text of any value", who, r.part)
	}
	return text, err
}

func (r *textReader) read(who string, v value) (string, error) {
	r.textProgress = takeBookmark(r.m, who, v, textProgress{part: v, rest: v})
	// A cyclic value makes the stack grow, and a shared one the count of parts.
	for parts, limit := 0, 2*(len(r.text)+len(r.open))+1024; ; parts++ {
		err := r.readPart()
		if err == nil && parts+len(r.text) > limit {
			limit *= 2
			err = r.checkGrowth(parts)
		}
		if mustWait(err) {
			leaveBookmark(r.m, who, v, r.textProgress)
		}
		if err != nil {
			return "", err
		}
		if !r.advance() {
			return string(r.text), nil
		}
	}
}

// advance moves to the next part, if there is one.
func (r *textReader) advance() bool {
	for len(r.open) > 0 {
		top := &r.open[len(r.open)-1]
		if fields := top.tuple.Fields(); top.next < len(fields) {
			r.part, r.rest = fields[top.next], fields[top.next]
			top.next++
			return true
		}
		r.open = r.open[:len(r.open)-1]
	}
	return false
}

func (r *textReader) checkGrowth(parts int) error {
	seen := map[value]bool{}
	for _, open := range r.open {
		if seen[open.tuple] {
			r.part = open.tuple
			return errNotText
		}
		seen[open.tuple] = true
	}
	return r.m.Reserve(int64(parts)*valueBytes + 4*int64(len(r.text)))
}

func (r *textReader) readPart() error {
	v, err := r.part.Determined()
	switch {
	case err != nil:
		return err
	case v == store.Nil || v == store.Hash:
	case v.Is(store.KindAtom):
		r.text = append(r.text, v.Text()...)
	case v.Is(store.KindCons):
		return r.characters()
	case v.IsInt() || v.IsFloat():
		return r.number(v)
	case v.Is(store.KindRecord) && v.Label() == store.Hash && v.Shape().IsTuple():
		r.open = append(r.open, openTuple{tuple: v})
	case isEntity[byteString](v):
		r.text = append(r.text, entity[byteString](v).text()...)
	default:
		return errNotText
	}
	return nil
}

func (r *textReader) characters() error {
	count, rest := walk(r.rest, func(c value) bool {
		if c = c.Deref(); !isCharacter(c) {
			return false
		}
		r.text = utf8.AppendRune(r.text, runeOf(c))
		return true
	})
	if r.rest = rest; rest == store.Nil {
		return r.m.Reserve(int64(count) * valueBytes)
	}
	if rest.Is(store.KindCons) {
		rest = rest.Cons().Head
	}
	if _, err := rest.Determined(); err != nil {
		return err
	}
	return errNotText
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
