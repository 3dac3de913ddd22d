package store

// This file prints values as Show does. A value can be nested as deep as memory
// allows, so the printer keeps a stack of its own.

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/notional-machines/notional/internal/oz/kernel"
)

// briefLength is the most bytes that a value takes in a message.
const briefLength = 120

// String prints a value briefly, for a message.
func (v Value) String() string {
	text, _ := Printer{Limit: briefLength}.Print(v)
	return text
}

// A Printer says how to print. The zero Printer prints a value whole.
type Printer struct {
	// Limit, unless it is 0, cuts the text after that many bytes, with "…".
	Limit int
	// Substitute, unless it is nil, is asked about each part of the value, and
	// each variable on the way to it. Any text that it gives is printed instead.
	Substitute func(part Value) string
}

// Print returns the text of a value, and whether that is all of it.
func (p Printer) Print(v Value) (text string, whole bool) {
	if p.Limit == 0 {
		p.Limit = math.MaxInt
	}
	w := writer{Printer: p}
	w.cycles = w.findCycles(v)
	w.value(v, free)
	for len(w.open) > 0 && w.text.Len() <= p.Limit {
		w.advance()
	}
	if text = w.text.String(); len(text) <= p.Limit {
		return text, true
	}
	for !utf8.RuneStart(text[p.Limit]) {
		p.Limit--
	}
	return text[:p.Limit] + "…", false
}

// A position says which infix forms need parentheses.
type position int

const (
	free position = iota
	beforeBar
	besideHash
)

// A form is a way to write a record.
type form int

const (
	prefixForm form = iota
	hashForm
	bracketForm
	barForm
)

// An openRecord is a record that is partly written.
type openRecord struct {
	record Value
	form   form
	next   int // the index of the next field
	closer string
}

type writer struct {
	Printer
	text strings.Builder
	open []openRecord
	// cycles has the records that contain themselves: 0 until one is written,
	// and then the number in its name.
	cycles map[Value]int
	named  int
}

// resolve dereferences a value, or returns the text that stands in for it.
func (w *writer) resolve(v Value) (Value, string) {
	for w.Substitute != nil {
		if text := w.Substitute(v); text != "" {
			return Value{}, text
		}
		if !v.IsReference() || v.Content() == v {
			break
		}
		v = v.Content()
	}
	return v.Deref(), ""
}

func (w *writer) value(v Value, where position) {
	v, substitute := w.resolve(v)
	number, cyclic := w.cycles[v]
	switch {
	case substitute != "":
		w.text.WriteString(substitute)
	case !v.HasFields():
		w.text.WriteString(leaf(v))
	case number > 0:
		fmt.Fprintf(&w.text, "R%d", number)
	default:
		w.begin(v, where, cyclic)
	}
}

func (w *writer) begin(record Value, where position, cyclic bool) {
	r, shape := openRecord{record: record}, record.Shape()
	switch {
	case record.Is(KindCons) && w.isList(record):
		r.form = bracketForm
	case record.Is(KindCons):
		r.form = barForm
	case shape.Label == Hash && shape.IsTuple() && shape.Width > 1:
		r.form = hashForm
	}
	if where == beforeBar && record.Is(KindCons) || where == besideHash && (r.form == barForm || r.form == hashForm) ||
		where != free && cyclic {
		w.text.WriteByte('(')
		r.closer = ")"
	}
	if cyclic {
		w.named++
		w.cycles[record] = w.named
		fmt.Fprintf(&w.text, "R%d=", w.named)
	}
	switch r.form {
	case bracketForm:
		w.text.WriteByte('[')
		r.closer = "]" + r.closer
	case prefixForm:
		w.text.WriteString(leaf(shape.Label) + "(")
		r.closer = ")" + r.closer
	}
	w.open = append(w.open, r)
}

// advance writes the next part of the innermost open record.
func (w *writer) advance() {
	r := &w.open[len(w.open)-1]
	fields, index := r.record.Fields(), r.next
	if r.next++; index == len(fields) {
		w.text.WriteString(r.closer)
		w.open = w.open[:len(w.open)-1]
		return
	}
	where, separator := free, " "
	switch r.form {
	case hashForm:
		where, separator = besideHash, "#"
	case barForm:
		where, separator = beforeBar, "|"
	}
	if index == 1 && r.record.Is(KindCons) {
		tail, _ := w.resolve(fields[1])
		switch _, cyclic := w.cycles[tail]; {
		case r.form == bracketForm && tail == Nil:
			return
		case tail.Is(KindCons) && !cyclic:
			r.record, r.next, fields = tail, 1, []Value{{}, tail.Cons().Head}
		case !cyclic:
			where = free
		}
	}
	if index > 0 {
		w.text.WriteString(separator)
	}
	if shape := r.record.Shape(); !shape.IsTuple() {
		w.text.WriteString(leaf(shape.Feature(index)) + ":")
	}
	w.value(fields[index], where)
}

// isList reports whether a pair begins a list that ends in nil. One that is too
// long to be printed to its end counts as a list.
func (w *writer) isList(v Value) bool {
	for length := 0; v.Is(KindCons); length++ {
		if _, cyclic := w.cycles[v]; cyclic && length > 0 {
			return false
		}
		if length > max(w.Limit, 10_000) {
			return true
		}
		v, _ = w.resolve(v.Cons().Tail)
	}
	return v == Nil
}

// leaf prints a dereferenced value that has no fields.
func leaf(v Value) string {
	switch v.Kind() {
	case KindInt:
		return strings.Replace(strconv.FormatInt(v.Int(), 10), "-", "~", 1)
	case KindBigInt:
		return kernel.Int{Int: v.BigInt()}.String()
	case KindFloat:
		return kernel.Float(v.Float()).Shown()
	case KindAtom:
		return kernel.Atom(v.Text()).String()
	case KindName:
		if keyword := (*name)(v.pointer).keyword; keyword != "" {
			return keyword
		}
		return "<Name>"
	case KindProcedure:
		signature := v.Signature()
		return strings.TrimSpace(fmt.Sprintf("<P/%d %s", signature.Arity, signature.Name)) + ">"
	case KindCell:
		return "<Cell>"
	case KindEntity:
		if custom, ok := As[fmt.Stringer](v); ok {
			return custom.String()
		}
		entity, _ := As[Entity](v)
		return "<" + entity.Type() + ">"
	case KindFailed:
		return "<Failed value>"
	default:
		return "_"
	}
}
