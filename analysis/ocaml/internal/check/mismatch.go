package check

// This file words a type error: both types, and where each came from.

import (
	"fmt"

	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/analysis/ocaml/internal/types"
	"github.com/notional-machines/notional/internal/diagnose"
)

// A mismatch is a node whose type is not the one that is wanted.
type mismatch struct {
	*Checker
	node      syntax.Node
	actual    *types.Type
	want      want
	clash     *types.Clash
	isPattern bool
}

func quote(node syntax.Node) string { return diagnose.Excerpt(node.Span().Text()) }

// report gives the message of a known slip, or else the general one.
func (m mismatch) report() {
	if m.commas() || !m.isPattern && (m.wrongOperator() || m.tupleForArguments() || m.missingElse() || m.negativeArgument()) {
		return
	}
	var p types.Printer
	subject := quote(m.node)
	if m.isPattern {
		subject = "the pattern " + subject
	}
	actual, wanted := p.Type(m.actual), p.Type(m.want.Type)
	report := m.fail(problem.Mismatch, m.node.Span(), "%s has type %s, but %s", subject, actual, m.demand(wanted))
	if m.clash.Circular {
		report.Help("%s and %s cannot be the same, since one is a part of the other", p.Type(m.clash.Actual), p.Type(m.clash.Expected))
	} else {
		m.origin(report, &p, m.clash.Actual)
		m.origin(report, &p, m.clash.Expected)
	}
	if a, b := m.clash.Actual.Declaration, m.clash.Expected.Declaration; a != nil && b != nil && a != b && a.Name == b.Name && a.Module == b.Module {
		report.Help("there are two types named %s: the later definition made a new one", a.Name)
	}
	if !m.isPattern {
		m.advise(report)
	}
}

// demand says what the place wants.
func (m mismatch) demand(wanted string) string {
	if m.want.reason != "" {
		return m.want.reason + " type " + wanted
	}
	switch parent := m.want.parent.(type) {
	case *application:
		if _, indexed := parent.Node.(*syntax.Index); !indexed {
			return fmt.Sprintf("%s needs %s here", quote(parent.function), wanted)
		}
	case *syntax.Construct:
		return fmt.Sprintf("%s needs %s here", quote(parent.Name), wanted)
	}
	return wanted + " is needed here"
}

// origin says where one of the parts that clash came from, unless that is plain to see.
func (m mismatch) origin(report *diagnose.Report, p *types.Printer, t *types.Type) {
	switch origin := t.Origin; {
	case origin == nil || origin.Span == m.node.Span() && origin.Scheme == nil:
	case origin.Role != "":
		if t == m.clash.Actual || !origin.Span.Contains(m.node.Span()) {
			report.Note(origin.Span, "%s comes from %s", p.Type(t), origin.Role)
		}
	case origin.Annotation:
		report.Note(origin.Span, "%s is written here", p.Type(t))
	case origin.Scheme != nil && origin.Scheme.Resolved().Kind == types.Arrow:
		report.Note(origin.Span, "%s comes from %s, which has type %s", p.Type(t), diagnose.Excerpt(origin.Span.Text()), types.Text(origin.Scheme))
	case origin.Span != m.node.Span():
		report.Note(origin.Span, "%s comes from %s", p.Type(t), diagnose.Excerpt(origin.Span.Text()))
	}
}

// conversions has the library's function from one basic type to another.
var conversions = map[[2]string]string{
	{"int", "float"}: "float_of_int", {"float", "int"}: "int_of_float", {"int", "string"}: "string_of_int", {"float", "string"}: "string_of_float",
	{"bool", "string"}: "string_of_bool", {"char", "string"}: "String.make 1", {"char", "int"}: "Char.code", {"string", "int"}: "int_of_string",
}

// advise adds what to write instead, if the two types suggest something.
func (m mismatch) advise(report *diagnose.Report) {
	s, span := &m.solver, m.node.Span()
	actual, wanted := s.Expand(m.actual), s.Expand(m.want.Type)
	literal, _ := m.node.(*syntax.Literal)
	_, isName := m.node.(*syntax.Path)
	switch conversion := conversions[[2]string{types.Text(actual), types.Text(wanted)}]; {
	case literal != nil && conversion == "float_of_int":
		report.Help("a float is written with a point").Write(fmt.Sprint(literal.Value, "."))
	case conversion != "" && (literal == nil || actual.Declaration != m.basic.string):
		report.Help("nothing is converted by itself: %s does that", conversion)
	case actual.Declaration == m.basic.ref && s.Fits(actual.Parts[0], wanted) && wanted.Kind != types.Variable:
		if report.Help("this is a reference: ! gives what it holds"); isName {
			report.Write("!" + span.Text())
		}
	case actual.Declaration == m.basic.option && s.Fits(actual.Parts[0], wanted) && wanted.Kind != types.Variable:
		report.Help("an option may be None: take it apart with match")
	case wanted.Declaration == m.basic.option && s.Fits(actual, wanted.Parts[0]) && actual.Kind != types.Variable:
		report.Help("Some makes an option of a value")
	case wanted.Declaration == m.basic.ref && actual.Declaration != m.basic.ref:
		report.Help("only a reference, made with ref, can be read with ! and assigned with :=")
	case wanted.Declaration == m.basic.format:
		report.Help(`a format must be written out as a string: print any other with "%%s"`)
	case actual.Kind == types.Arrow && wanted.Kind != types.Arrow && wanted.Kind != types.Variable:
		report.Help("this is a function that still waits for %s", diagnose.Count(m.arity(actual), "argument"))
	default:
		m.adviseOnLists(report)
	}
}

func (m mismatch) adviseOnLists(report *diagnose.Report) {
	switch parent := m.want.parent.(type) {
	case *syntax.Construct:
		if parent.Name.Last.Text == "::" {
			report.Help(":: puts one element before a list; @ joins two lists")
		}
	case *application:
		if parent.function.Span().Text() == "@" {
			report.Help("@ joins two lists; :: puts one element before a list, and [x] is a list of one")
		}
	}
}

// arity counts the arrows along a type.
func (c *Checker) arity(t *types.Type) (count int) {
	for t = c.solver.Expand(t); t.Kind == types.Arrow && c.solver.Spend(0); t = c.solver.Expand(t.Parts[1]) {
		count++
	}
	return count
}
