package value

// This file prints values as the top level does, on one line.

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/notional-machines/notional/internal/ocaml/core"
	"github.com/notional-machines/notional/internal/ocaml/literal"
)

// The top level leaves out what is beyond so many values, or nested deeper.
const shownValues, shownDepth = 300, 100

// A Printer prints values. The zero Printer is the top level's.
type Printer struct {
	// Limit, unless it is 0, is the most values and parts that are shown.
	Limit int
	// Special, unless it is nil, gives the text of some values, and "" for the others.
	Special func(Value) string
	// Qualified, unless it is nil, says which modules a constructor is written with.
	Qualified func(module string) bool
}

// String prints v as the top level does.
func (v Value) String() string { return Printer{}.Print(v) }

// Print prints a value that stands alone.
func (p Printer) Print(v Value) string { return p.print(v, false) }

// Argument prints a value with the parentheses that an argument needs.
func (p Printer) Argument(v Value) string { return p.print(v, true) }

func (p Printer) print(v Value, argument bool) string {
	w := printing{Printer: p}
	if w.Limit == 0 {
		w.Limit = shownValues
	}
	w.value(v, argument)
	return w.String()
}

type printing struct {
	Printer
	strings.Builder
	around []Value // the values that are being printed
}

func (w *printing) write(texts ...string) {
	for _, text := range texts {
		w.WriteString(text)
	}
}

// value reports whether there was room for v.
func (w *printing) value(v Value, argument bool) bool {
	if w.Limit--; w.Limit < 0 || len(w.around) > shownDepth {
		w.write("...")
		return false
	}
	text := ""
	if w.Special != nil {
		text = w.Special(v)
	}
	switch {
	case text != "":
		w.write(text)
	case slices.Contains(w.around, v):
		w.write("<cycle>")
	default:
		if argument && needsParentheses(v) {
			w.write("(")
			defer w.write(")")
		}
		w.around = append(w.around, v)
		w.contents(v)
		w.around = w.around[:len(w.around)-1]
	}
	return true
}

func needsParentheses(v Value) bool {
	switch v.Kind() {
	case KindInt:
		return v.Int() < 0
	case KindFloat:
		return v.Float() < 0 || 1/v.Float() < 0
	case KindLazy:
		return v.forced() != v
	}
	return v.Kind() == KindVariant || v.Kind() == KindBytes
}

func (w *printing) contents(v Value) {
	switch v.Kind() {
	case KindInt:
		w.write(strconv.FormatInt(v.Int(), 10))
	case KindFloat:
		w.write(literal.Float(v.Float()))
	case KindChar:
		w.write(literal.Char(v.Char()))
	case KindBool:
		w.write(strconv.FormatBool(v.Bool()))
	case KindUnit:
		w.write("()")
	case KindString:
		shown := w.shown(len(v.Text()))
		w.text(literal.String(v.Text()[:shown]), shown, len(v.Text()))
	case KindBytes:
		shown := w.shown(len(v.Bytes()))
		w.text(`Bytes.of_string "`+literal.Escaped(string(v.Bytes()[:shown]), '"')+`"`, shown, len(v.Bytes()))
	case KindCons:
		w.list(v)
	case KindTuple:
		w.sequence("(", v.Parts(), ", ", ")")
	case KindArray:
		w.sequence("[|", v.Parts(), "; ", "|]")
	case KindConstant, KindVariant:
		w.variant(v.Constructor(), v.Parts())
	case KindRecord:
		w.record(v)
	case KindLazy:
		if v.forced() == v {
			w.write("<lazy>")
			return
		}
		w.write("lazy ")
		w.value(v.forced(), true)
	case KindClosure, KindBuiltin:
		w.write("<fun>")
	case KindAbstract:
		w.write("<abstr>")
	case KindUnmade:
		w.write("<not yet defined>")
	}
}

// shown is how many bytes of a string there is room for.
func (w *printing) shown(length int) int { return min(length, max(w.Limit, 8)) }

func (w *printing) text(spelled string, shown, length int) {
	if w.write(spelled); shown < length {
		fmt.Fprintf(w, "... (* string length %d; truncated *)", length)
	}
}

func (w *printing) sequence(opening string, parts []Value, separator, closing string) {
	w.write(opening)
	for i, part := range parts {
		if i > 0 {
			w.write(separator)
		}
		if !w.value(part, false) {
			break
		}
	}
	w.write(closing)
}

func (w *printing) list(v Value) {
	w.write("[")
	for seen := map[Value]bool{}; w.value(v.Cell()[0], false); w.write("; ") {
		seen[v] = true
		if v = v.Cell()[1]; seen[v] {
			w.write("; <cycle>")
			break
		}
		if v.Cell() == nil {
			break
		}
	}
	w.write("]")
}

func (w *printing) variant(c *core.Constructor, arguments []Value) {
	if c.Module != "" && (w.Qualified == nil || w.Qualified(c.Module)) {
		w.write(c.Module, ".")
	}
	switch w.write(c.Name); len(arguments) {
	case 0:
	case 1:
		w.write(" ")
		w.value(arguments[0], true)
	default:
		w.sequence(" (", arguments, ", ", ")")
	}
}

func (w *printing) record(v Value) {
	separator := "{"
	for i, field := range v.RecordType().Fields {
		w.write(separator, field.Name, " = ")
		w.value(v.Parts()[i], false)
		separator = "; "
	}
	w.write("}")
}
