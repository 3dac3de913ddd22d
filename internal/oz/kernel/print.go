package kernel

// This file prints statements as Oz source, either laid out or on one line.

import (
	"math"
	"strings"
	"unicode/utf8"

	"github.com/notional-machines/notional/analysis"
)

const (
	indentation = "   "
	// maxIndent keeps the output linear when a long chain of clauses nests deeply.
	maxIndent = 30
)

// A Listing is a printed program.
type Listing struct {
	analysis.Translation
	// Statements has the statement of each of the translation's links.
	Statements []Statement
}

// Print lays a program out as a source file.
func (program *Program) Print() Listing {
	p := printer{limit: math.MaxInt, linking: true}
	for i, block := range program.Blocks {
		if i > 0 {
			p.write("\n")
		}
		p.statement(block.Body)
		p.write("\n")
	}
	p.listing.Text = p.text.String()
	return p.listing
}

// Text lays statements out, one below the other.
func Text(statements ...Statement) string {
	p := printer{limit: math.MaxInt}
	p.sequence(statements)
	return p.text.String()
}

// Line prints statements on one line. Unless limit is 0, a line of more bytes
// than that is cut and ends in "…".
func Line(limit int, statements ...Statement) string {
	if limit == 0 {
		limit = math.MaxInt
	}
	p := printer{limit: limit, flat: true}
	p.sequence(statements)
	text := p.text.String()
	if len(text) <= limit {
		return text
	}
	for !utf8.RuneStart(text[limit]) {
		limit--
	}
	return strings.TrimRight(text[:limit], " ") + "…"
}

type printer struct {
	text    strings.Builder
	depth   int
	flat    bool
	limit   int
	linking bool
	listing Listing
}

func (p *printer) write(texts ...string) {
	for _, text := range texts {
		p.text.WriteString(text)
	}
}

func (p *printer) newline() {
	if p.flat {
		p.write(" ")
		return
	}
	p.write("\n", strings.Repeat(indentation, min(p.depth, maxIndent)))
}

func (p *printer) sequence(statements []Statement) {
	for i, s := range statements {
		if p.text.Len() > p.limit {
			return
		}
		if i > 0 {
			p.newline()
		}
		p.statement(s)
	}
}

// body prints an indented statement, and the keyword that closes it.
func (p *printer) body(s Statement, closer string) {
	p.depth++
	p.newline()
	p.statement(s)
	p.depth--
	p.newline()
	p.write(closer)
}

// branches prints `first middle second end`. A simple branch stays on the line
// of its keyword.
func (p *printer) branches(first Statement, middle string, second Statement) {
	oneLine := IsSimple(first) && IsSimple(second)
	branch := func(s Statement, closer string) {
		if !IsSimple(s) {
			p.body(s, closer)
			return
		}
		p.write(" ")
		p.statement(s)
		if oneLine {
			p.write(" ")
		} else {
			p.newline()
		}
		p.write(closer)
	}
	branch(first, middle)
	branch(second, "end")
}

// IsSimple reports whether a statement has no other nested in it.
func IsSimple(s Statement) bool {
	switch s.(type) {
	case *Skip, *Bind, *Record, *Operator, *Apply, *Raise:
		return true
	}
	return false
}

func (p *printer) statement(statement Statement) {
	if p.text.Len() > p.limit {
		return
	}
	if p.linking {
		index := len(p.listing.Links)
		p.listing.Links = append(p.listing.Links, analysis.Link{Start: p.text.Len(), Source: statement.From().Span})
		p.listing.Statements = append(p.listing.Statements, statement)
		defer func() { p.listing.Links[index].End = p.text.Len() }()
	}
	switch s := statement.(type) {
	case *Skip:
		p.write("skip")
	case *Sequence:
		p.sequence(s.Statements)
	case *Local:
		p.local(s)
	case *Bind:
		p.write(s.Target.String(), "=", s.Value.String())
	case *Record:
		p.write(s.Target.String(), "=", s.Term.String())
	case *Procedure:
		p.procedure(s)
	case *Operator:
		p.operator(s)
	case *If:
		p.write("if ", s.Condition.String(), " then")
		p.branches(s.Then, "else", s.Else)
	case *Case:
		p.write("case ", s.Subject.String(), " of ", s.Pattern.String(), " then")
		p.branches(s.Then, "else", s.Else)
	case *Apply:
		p.write("{", s.Callee.String(), spaced(s.Arguments), "}")
	case *Try:
		p.write("try")
		p.branches(s.Body, "catch "+s.Caught.String()+" then", s.Handler)
	case *Raise:
		p.write("raise ", s.Value.String(), " end")
	case *Thread:
		p.thread(s)
	case *Sugar:
		p.sugar(s)
	}
}

func (p *printer) local(s *Local) {
	if !s.Global {
		p.write("local", spaced(s.Identifiers), " in")
		p.body(s.Body, "end")
		return
	}
	if len(s.Identifiers) == 0 {
		p.write("declare skip in")
	} else {
		p.write("declare", spaced(s.Identifiers), " in")
	}
	p.newline()
	p.statement(s.Body)
}

func (p *printer) procedure(s *Procedure) {
	if s.Spelled {
		p.write(s.Target.String(), "=proc {$")
	} else {
		p.write("proc {", s.Target.String())
	}
	p.write(spaced(s.Parameters), "}")
	p.body(s.Body, "end")
}

func (p *printer) thread(s *Thread) {
	p.write("thread")
	if !IsSimple(s.Body) {
		p.body(s.Body, "end")
		return
	}
	p.write(" ")
	p.statement(s.Body)
	p.write(" end")
}

func (p *printer) operator(s *Operator) {
	left, right := "", s.Operands[len(s.Operands)-1].String()
	if len(s.Operands) == 2 {
		left = s.Operands[0].String()
	}
	if s.Target == nil {
		p.write(left, s.Symbol, right)
		return
	}
	p.write(s.Target.String(), "=")
	switch s.Symbol {
	case "div", "mod":
		p.write(left, " ", s.Symbol, " ", right)
	case "==", `\=`, "<", "=<", ">", ">=", ":=":
		p.write("(", left, s.Symbol, right, ")")
	default:
		p.write(left, s.Symbol, right)
	}
}

// spaced puts a space before each operand.
func spaced[O Operand](operands []O) string {
	var b strings.Builder
	for _, operand := range operands {
		b.WriteString(" " + operand.String())
	}
	return b.String()
}

// String spells the term as Oz source.
func (t Term) String() string {
	if len(t.Fields) == 0 && !t.Open {
		return t.Label.String()
	}
	infix := !t.Open && !t.Spelled
	parts := make([]string, len(t.Fields), len(t.Fields)+1)
	for i, field := range t.Fields {
		parts[i] = "_"
		if field.Value != nil {
			parts[i] = field.Value.String()
		}
		if !field.Positional {
			parts[i] = field.Feature.String() + ":" + parts[i]
			infix = false
		}
	}
	if infix && (t.Label == Atom("|") && len(parts) == 2 || t.Label == Atom("#") && len(parts) >= 2) {
		return strings.Join(parts, string(t.Label.(Atom)))
	}
	if t.Open {
		parts = append(parts, "...")
	}
	return t.Label.String() + "(" + strings.Join(parts, " ") + ")"
}
