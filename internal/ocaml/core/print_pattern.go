package core

// This file writes patterns and constants.

import (
	"fmt"
	"slices"

	"github.com/notional-machines/notional/internal/ocaml/literal"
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
		p.WriteString(constantText(pattern.Low) + ".." + constantText(pattern.High))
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

// constantText writes the value of a [Constant] as the top level does.
func constantText(value any) string {
	switch value := value.(type) {
	case Unit:
		return "()"
	case float64:
		return literal.Float(value)
	case byte:
		return literal.Char(value)
	case string:
		return literal.String(value)
	case Format:
		return literal.String(string(value))
	}
	return fmt.Sprint(value)
}
