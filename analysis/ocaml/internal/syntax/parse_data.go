package syntax

// This file parses what expressions and patterns have in common. Each rule is
// given the rule for its parts.

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/ocaml/core"
)

func (p *parser) literal() Node {
	switch t := p.token(); {
	case t.value == boxedInteger{}:
		return p.unsupported("int32, int64 and nativeint")
	case t.kind == literalToken:
		return &Literal{p.take().At, t.value}
	default:
		return &Literal{p.take().At, t.symbol == "true"}
	}
}

// signed makes one literal of a sign and a number.
func signed(sign Word, operand Node) (Node, bool) {
	literal, ok := operand.(*Literal)
	if !ok {
		return nil, false
	}
	at, factor := At(sign.Span().To(operand.Span())), int64(1)
	if sign.Text[0] == '-' {
		factor = -1
	}
	switch value := literal.Value.(type) {
	case int64:
		return &Literal{at, factor * value << 1 >> 1}, len(sign.Text) == 1
	case float64:
		return &Literal{at, float64(factor) * value}, true
	}
	return nil, false
}

func (p *parser) group(closer string, part func() Node) Node {
	opener := p.take()
	switch {
	case p.accept(closer):
		return &Literal{p.since(opener.Span()), core.Unit{}}
	case p.is("module"):
		return p.unsupported("first-class modules")
	case p.is("type"):
		return p.unsupported("GADTs and locally abstract types")
	case p.is("::") && p.ahead(1).symbol == ")":
		name := p.take()
		p.take()
		return &Construct{At: p.since(opener.Span()), Name: variable(name)}
	}
	inner := part()
	if p.accept(":") {
		t := p.typeExpression()
		inner = &Annotated{p.since(inner.Span()), inner, t}
	}
	p.close(opener, closer)
	group := &Group{p.since(opener.Span()), inner}
	p.region(group.Span(), analysis.BlockRegion)
	return group
}

func (p *parser) list(part func() Node) Node {
	opener := p.take()
	list, closer := &List{Array: opener.Text == "[|"}, "]"
	if list.Array {
		closer = "|]"
	}
	for !p.is(closer) {
		if list.Elements = append(list.Elements, part()); !p.is(";") {
			break
		}
		list.Semicolons = append(list.Semicolons, p.take().Span())
	}
	p.close(opener, closer)
	list.At = p.since(opener.Span())
	if !list.Array && len(list.Elements) == 0 {
		return &Construct{At: list.At, Name: variable(Word{list.At, "[]"})}
	}
	p.region(list.Span(), analysis.BlockRegion)
	p.tree.Sugar = append(p.tree.Sugar, list)
	return list
}

func (p *parser) record(part func() Node, isPattern bool) Node {
	opener, record := p.take(), &Record{}
	if !isPattern && !p.atField() {
		p.enter()
		record.Base = p.application()
		p.leave()
		p.close(opener, "with")
	}
	for more := true; more; more = p.separator("the fields of a record") && !p.is("}") {
		if isPattern && len(record.Fields) > 0 && p.accept("_") {
			p.accept(";")
			break
		}
		field := FieldValue{Name: p.path()}
		var annotation Node
		if p.accept(":") {
			annotation = p.fieldAnnotation()
		}
		if field.Punned = !p.accept("="); field.Punned {
			field.Value = variable(field.Name.Last)
		} else {
			field.Value = part()
		}
		if annotation != nil {
			field.Value = &Annotated{At(field.Value.Span()), field.Value, annotation}
		}
		record.Fields = append(record.Fields, field)
	}
	p.close(opener, "}")
	record.At = p.since(opener.Span())
	p.region(record.Span(), analysis.BlockRegion)
	return record
}

// fieldAnnotation reads the type in `{name : type = value}`, which is more often a slip.
func (p *parser) fieldAnnotation() Node {
	if colon := p.previous(); p.token().kind == literalToken {
		p.stop(problem.Syntax, colon, "a field gets its value with =, and its type with :").Fix("Write =", diagnose.Replace(colon, " ="))
	}
	return p.typeExpression()
}

// atField reports whether a record goes on with a field, and not with `base with`.
func (p *parser) atField() bool {
	distance := 0
	for p.ahead(distance).kind == upperToken && p.ahead(distance+1).symbol == "." {
		distance += 2
	}
	switch p.ahead(distance + 1).symbol {
	case "=", ";", "}", ":", ",":
		return true
	}
	return p.is("}")
}
