package core

// This file writes expressions on one line, as a student would.

import (
	"strings"

	"github.com/notional-machines/notional/internal/ocaml/operator"
)

// Text writes an expression. If replace is not nil, it is asked about the
// expression and then about each part. A text that it gives is bracketed as an
// application is, and also where it is itself applied.
func Text(e Expression, replace func(Expression) (text string, ok bool)) string {
	p := printer{replace: replace}
	p.expression(e, operator.Sequence)
	return p.String()
}

// CasesText writes the cases of a function, with an arrow such as "->".
func CasesText(cases []Case, arrow string) string {
	var p printer
	p.cases(cases, arrow)
	return p.String()
}

type printer struct {
	strings.Builder
	replace func(Expression) (string, bool)
}

// A part is a node to be written where a level of precedence is needed.
type part struct {
	node  Expression
	level operator.Level
}

// write writes strings and parts and calls functions, in parentheses if their
// level is less than needed.
func (p *printer) write(needed, level operator.Level, pieces ...any) {
	if level < needed {
		p.WriteByte('(')
		defer p.WriteString(")")
	}
	for _, piece := range pieces {
		switch piece := piece.(type) {
		case string:
			p.WriteString(piece)
		case part:
			p.expression(piece.node, piece.level)
		case func():
			piece()
		}
	}
}

func (p *printer) joined(elements []Expression, separator string, level operator.Level) func() {
	return func() {
		for i, element := range elements {
			if i > 0 {
				p.WriteString(separator)
			}
			p.expression(element, level)
		}
	}
}

// closed is the level of a part that must not take in what follows it.
const closed = operator.Assignment

func (p *printer) expression(e Expression, needed operator.Level) {
	if p.replace != nil {
		if text, ok := p.replace(e); ok {
			p.write(needed, operator.Application, text)
			return
		}
	}
	whole := func(e Expression) part { return part{e, operator.Sequence} }
	switch e := e.(type) {
	case *Constant:
		p.constant(e, needed)
	case *Use:
		module := strings.TrimSuffix(e.Name, e.Variable.Name)
		p.WriteString(module + operator.Alone(e.Variable.Name))
	case *Function:
		if first := e.Cases[0]; len(e.Cases) == 1 && first.Guard == nil {
			p.write(needed, operator.Open, "fun "+patternAt(first.Pattern, operator.Atom)+" -> ", whole(first.Body))
		} else {
			p.write(needed, operator.Open, "function ", func() { p.cases(e.Cases, "->") })
		}
	case *Apply:
		p.apply(e, needed)
	case *Logical:
		if e.Or {
			p.infix(needed, e.Left, "||", e.Right)
		} else {
			p.infix(needed, e.Left, "&&", e.Right)
		}
	case *Let:
		p.write(needed, operator.Open, func() { p.definition(e.Definition) }, " in ", whole(e.Body))
	case *If:
		if e.Else == nil {
			p.write(needed, operator.Open, "if ", whole(e.Condition), " then ", part{e.Then, closed})
		} else {
			p.write(needed, operator.Open, "if ", whole(e.Condition), " then ", part{e.Then, closed}, " else ", part{e.Else, operator.Open})
		}
	case *Match:
		p.write(needed, operator.Open, "match ", whole(e.Subject), " with ", func() { p.matchCases(e.Cases, e.Handlers, "->") })
	case *Try:
		p.write(needed, operator.Open, "try ", whole(e.Body), " with ", func() { p.cases(e.Handlers, "->") })
	case *Sequence:
		last := len(e.Steps) - 1
		p.write(needed, operator.Sequence, p.joined(e.Steps[:last], "; ", closed), "; ", whole(e.Steps[last]))
	case *While:
		p.write(needed, operator.Negation, "while ", whole(e.Condition), " do ", whole(e.Body), " done")
	case *For:
		direction := " to "
		if e.Down {
			direction = " downto "
		}
		p.write(needed, operator.Negation, "for "+e.Variable.Name+" = ", whole(e.From), direction, whole(e.Limit), " do ", whole(e.Body), " done")
	case *Lazy:
		p.write(needed, operator.Application, "lazy ", part{e.Body, operator.Atom})
	case *Assert:
		p.write(needed, operator.Application, "assert ", part{e.Condition, operator.Atom})
	case *Unsupported:
		p.WriteString(strings.Join(strings.Fields(e.Span().Text()), " "))
	default:
		p.data(e, needed)
	}
}

func (p *printer) data(e Expression, needed operator.Level) {
	switch e := e.(type) {
	case *Tuple:
		p.write(needed, operator.Atom, "(", p.joined(e.Elements, ", ", operator.Or), ")")
	case *List:
		p.write(needed, operator.Atom, "[", p.joined(e.Elements, "; ", operator.Or), "]")
	case *Array:
		p.write(needed, operator.Atom, "[|", p.joined(e.Elements, "; ", operator.Or), "|]")
	case *Construct:
		switch name := e.Constructor.Name; {
		case len(e.Arguments) == 0:
			p.WriteString(name)
		case len(e.Arguments) == 1:
			p.write(needed, operator.Application, name+" ", part{e.Arguments[0], operator.Atom})
		case name == "::":
			p.infix(needed, e.Arguments[0], name, e.Arguments[1])
		default:
			p.write(needed, operator.Application, name+" (", p.joined(e.Arguments, ", ", operator.Or), ")")
		}
	case *Record:
		p.WriteByte('{')
		if e.Base != nil {
			p.write(operator.Atom, operator.Atom, part{e.Base, operator.Atom}, " with ")
		}
		separator := ""
		for i, field := range e.Fields {
			if field != nil {
				p.write(operator.Atom, operator.Atom, separator+e.Type.Fields[i].Name+" = ", part{field, operator.Or})
				separator = "; "
			}
		}
		p.WriteByte('}')
	case *Field:
		record, name := part{e.Record, operator.Atom}, "."+e.Type.Fields[e.Index].Name
		if e.Value == nil {
			p.write(needed, operator.Atom, record, name)
		} else {
			p.write(needed, operator.Assignment, record, name+" <- ", part{e.Value, operator.Assignment})
		}
	}
}

func (p *printer) constant(c *Constant, needed operator.Level) {
	text, level := constantText(c.Value), operator.Atom
	if text[0] == '-' {
		level = operator.Negation
	}
	p.write(needed, level, text)
}

func (p *printer) infix(needed operator.Level, left Expression, name string, right Expression) {
	level, _ := operator.Infix(name)
	ofLeft, ofRight := level.Operands()
	p.write(needed, level, part{left, ofLeft}, " "+name+" ", part{right, ofRight})
}

func (p *printer) apply(e *Apply, needed operator.Level) {
	use, named := e.Function.(*Use)
	first := part{e.Arguments[0], operator.Atom}
	switch {
	case !named || e.Notation == Juxtaposed:
		p.write(needed, operator.Application, part{e.Function, operator.Atom}, " ", p.joined(e.Arguments, " ", operator.Atom))
	case e.Notation == Infix:
		p.infix(needed, e.Arguments[0], use.Variable.Name, e.Arguments[1])
	case e.Notation == Prefix:
		name, level := use.Variable.Name, operator.Atom
		if name == "~-" || name == "~-." || name == "~+" || name == "~+." {
			name, level = name[1:], operator.Negation
		}
		p.write(needed, level, name, func() { p.prefixed(first.node) })
	default:
		opener, closer := ".(", ")"
		if use.Variable.Module == "String" {
			opener, closer = ".[", "]"
		}
		if index := (part{e.Arguments[1], operator.Sequence}); len(e.Arguments) == 2 {
			p.write(needed, operator.Atom, first, opener, index, closer)
		} else {
			p.write(needed, operator.Assignment, first, opener, index, closer+" <- ", part{e.Arguments[2], operator.Assignment})
		}
	}
}

// prefixed writes the operand of a prefix operator, which binds even tighter
// than a dot, and must not run together with another.
func (p *printer) prefixed(operand Expression) {
	switch operand.(type) {
	case *Field, *Apply:
		p.write(operator.Atom, operator.Sequence, part{operand, operator.Sequence})
	default:
		p.expression(operand, operator.Atom)
	}
}

func (p *printer) definition(d Definition) {
	keyword := "let "
	if d.Recursive {
		keyword = "let rec "
	}
	for _, binding := range d.Bindings {
		p.WriteString(keyword + PatternText(binding.Pattern) + " = ")
		p.expression(binding.Value, operator.Sequence)
		keyword = " and "
	}
}

func (p *printer) cases(cases []Case, arrow string) { p.matchCases(cases, nil, arrow) }

func (p *printer) matchCases(cases, handlers []Case, arrow string) {
	count := len(cases) + len(handlers)
	for i := range count {
		if i > 0 {
			p.WriteString(" | ")
		}
		var c Case
		if i < len(cases) {
			c = cases[i]
			p.WriteString(PatternText(c.Pattern))
		} else {
			c = handlers[i-len(cases)]
			p.WriteString("exception " + patternAt(c.Pattern, operator.Application))
		}
		if c.Guard != nil {
			p.WriteString(" when ")
			p.expression(c.Guard, closed)
		}
		p.WriteString(" " + arrow + " ")
		if i < count-1 && TakesCases(c.Body) {
			p.expression(c.Body, closed)
		} else {
			p.expression(c.Body, operator.Sequence)
		}
	}
}

// TakesCases reports whether an expression without parentheses would take the
// cases after it for its own.
func TakesCases(e Expression) bool {
	switch e := e.(type) {
	case *Match, *Try, *Function:
		return true
	case *Let:
		return TakesCases(e.Body)
	case *If:
		return TakesCases(e.Else)
	case *Sequence:
		return TakesCases(e.Steps[len(e.Steps)-1])
	}
	return false
}
