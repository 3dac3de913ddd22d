package syntax

// This file reads procedures and functions.

import (
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
)

func (p *parser) procedure(opener *token) Node {
	faults := p.faults
	procedure := &Procedure{Function: opener.word == "fun"}
	for p.token().kind == AtomToken && !p.atLabel() {
		procedure.Flags = append(procedure.Flags, p.atom())
	}
	if p.at("{") {
		head := p.call(p.next()).(*Call)
		procedure.Name, procedure.Parameters = head.Callee, head.Arguments
	} else {
		p.headWithoutBraces(procedure, opener)
	}
	if record, ok := procedure.Name.(*Record); ok && len(procedure.Parameters) == 0 {
		head := procedure.takeHead(record)
		p.fail(problem.ProcedureHead, record.Span(), "a head has no parentheses: write %s %s", opener.word, diagnose.Excerpt(head)).
			Write(head[1 : len(head)-1])
	}
	if t := p.token(); t.word == "=" || t.word == ":" || t.word == "->" || t.word == "=>" || t.word == "do" {
		p.fail(problem.ProcedureHead, t.span, "the body comes straight after the head, with no %s", t.word).Fix("Remove "+t.word, diagnose.Remove(p.next().span))
	}
	procedure.Head = p.from(opener.span)
	procedure.Body = p.body()
	procedure.At = p.closeConstruct(opener)
	p.claim(procedure, faults)
	return procedure
}

// headWithoutBraces reads a head such as `F(X Y)` or `F {X Y}`.
func (p *parser) headWithoutBraces(procedure *Procedure, opener *token) {
	first := p.token()
	at := opener.span
	if first.isLabel() {
		at = first.span
	}
	report := p.fail(problem.ProcedureHead, at, "a head goes in braces, name and all: write %s {Name X Y}, with $ for no name", opener.word)
	procedure.Flags, procedure.Name = nil, &Bad{At(p.previous().end())}
	switch {
	case p.atLabel():
		record := p.record().(*Record)
		head := procedure.takeHead(record)
		report.Fix("Write "+diagnose.Excerpt(head), diagnose.Replace(record.Span(), head))
	case first.kind == VariableToken:
		procedure.Name = p.variable()
	}
}

// takeHead uses a record for the name and parameters, and returns the head that it meant.
func (procedure *Procedure) takeHead(record *Record) string {
	procedure.Name = record.Label
	for _, field := range record.Fields {
		procedure.Parameters = append(procedure.Parameters, field.Value)
	}
	return AsCall(diagnose.Capitalized(record.Label.Span().Text()), record)
}
