package core

// This file writes patterns and constants.

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/notional-machines/notional/internal/ocaml/operator"
)

// PatternText writes a pattern.
func PatternText(pattern Pattern) string { return patternAt(pattern, operator.Sequence) }

func patternAt(pattern Pattern, needed operator.Level) string {
	var p printer
	p.pattern(pattern, needed)
	return p.String()
}

func (p *printer) patterns(patterns []Pattern, separator string) func() {
	return func() {
		for i, pattern := range patterns {
			if i > 0 {
				p.WriteString(separator)
			}
			p.pattern(pattern, operator.Cons)
		}
	}
}

func (p *printer) pattern(pattern Pattern, needed operator.Level) {
	one := func(pattern Pattern, level operator.Level) func() { return func() { p.pattern(pattern, level) } }
	switch pattern := pattern.(type) {
	case *Wildcard:
		p.WriteByte('_')
	case *Constant:
		p.constant(pattern, needed)
	case *Bind:
		if name := operator.Alone(pattern.Variable.Name); pattern.Pattern == nil {
			p.WriteString(name)
		} else {
			p.write(needed, operator.Sequence, one(pattern.Pattern, operator.Sequence), " as "+name)
		}
	case *RangePattern:
		p.WriteString(ConstantText(pattern.Low) + ".." + ConstantText(pattern.High))
	case *TuplePattern:
		p.write(needed, operator.Atom, "(", p.patterns(pattern.Elements, ", "), ")")
	case *ListPattern:
		p.write(needed, operator.Atom, "[", p.patterns(pattern.Elements, "; "), "]")
	case *ArrayPattern:
		p.write(needed, operator.Atom, "[|", p.patterns(pattern.Elements, "; "), "|]")
	case *OrPattern:
		p.write(needed, operator.Open, p.patterns(pattern.Alternatives, " | "))
	case *LazyPattern:
		p.write(needed, operator.Application, "lazy ", one(pattern.Pattern, operator.Atom))
	case *ConstructPattern:
		switch name, arguments := pattern.Constructor.Name, pattern.Arguments; {
		case len(arguments) == 0:
			p.WriteString(name)
		case len(arguments) == 1:
			p.write(needed, operator.Application, name+" ", one(arguments[0], operator.Atom))
		case name == "::":
			p.write(needed, operator.Cons, one(arguments[0], operator.Sum), " :: ", one(arguments[1], operator.Cons))
		default:
			p.write(needed, operator.Application, name+" (", p.patterns(arguments, ", "), ")")
		}
	case *RecordPattern:
		separator := "{"
		for i, field := range pattern.Fields {
			if field != nil {
				p.WriteString(separator + pattern.Type.Fields[i].Name + " = ")
				p.pattern(field, operator.Cons)
				separator = "; "
			}
		}
		if slices.Contains(pattern.Fields, nil) {
			p.WriteString(separator + "_")
		}
		p.WriteByte('}')
	}
}

// Variables lists the variables that a pattern binds, from left to right.
func Variables(pattern Pattern) []*Variable { return appendVariables(nil, pattern) }

func appendVariables(variables []*Variable, patterns ...Pattern) []*Variable {
	for _, pattern := range patterns {
		switch pattern := pattern.(type) {
		case *Bind:
			variables = append(appendVariables(variables, pattern.Pattern), pattern.Variable)
		case *TuplePattern:
			variables = appendVariables(variables, pattern.Elements...)
		case *ListPattern:
			variables = appendVariables(variables, pattern.Elements...)
		case *ArrayPattern:
			variables = appendVariables(variables, pattern.Elements...)
		case *ConstructPattern:
			variables = appendVariables(variables, pattern.Arguments...)
		case *RecordPattern:
			variables = appendVariables(variables, pattern.Fields...)
		case *OrPattern:
			variables = appendVariables(variables, pattern.Alternatives[0])
		case *LazyPattern:
			variables = appendVariables(variables, pattern.Pattern)
		}
	}
	return variables
}

// ConstantText writes the value of a [Constant] as the top level does.
func ConstantText(value any) string {
	switch value := value.(type) {
	case Unit:
		return "()"
	case float64:
		return floatText(value)
	case byte:
		return quoted(string([]byte{value}), '\'')
	case string:
		return quoted(value, '"')
	case Format:
		return quoted(string(value), '"')
	}
	return fmt.Sprint(value)
}

// floatText takes the first of three precisions that reads back exactly.
func floatText(f float64) (text string) {
	switch {
	case math.IsNaN(f):
		return "nan"
	case math.IsInf(f, 1):
		return "infinity"
	case math.IsInf(f, -1):
		return "neg_infinity"
	}
	for _, digits := range []int{12, 15, 18} {
		text = fmt.Sprintf("%.*g", digits, f)
		if back, _ := strconv.ParseFloat(text, 64); back == f {
			break
		}
	}
	if !strings.ContainsAny(text, ".e") {
		text += "."
	}
	return text
}

// quoted leaves the bytes beyond ASCII in a string, where they may spell a letter.
func quoted(text string, quote byte) string {
	written := []byte{quote}
	for _, b := range []byte(text) {
		switch i := strings.IndexByte("\n\t\r\b\\", b); {
		case i >= 0:
			written = append(written, '\\', `ntrb\`[i])
		case b == quote:
			written = append(written, '\\', b)
		case b < ' ' || b == 127 || b > 127 && quote == '\'':
			written = fmt.Appendf(written, `\%03d`, b)
		default:
			written = append(written, b)
		}
	}
	return string(append(written, quote))
}
