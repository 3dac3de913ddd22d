package syntax

// This file parses types and their declarations.

import (
	"strings"

	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
)

func (p *parser) types() *Types {
	start := p.take().Span()
	types := &Types{NotRecursive: p.accept("nonrec")}
	for more := true; more; more = p.accept("and") {
		declaration := p.typeHead()
		if p.is("+=") {
			p.unsupported("extensible variants")
		}
		if p.accept("=") {
			p.typeBody(declaration)
		}
		declaration.At = p.since(declaration.Span())
		types.Declarations = append(types.Declarations, declaration)
	}
	types.At = p.since(start)
	return types
}

func (p *parser) typeHead() *TypeDeclaration {
	declaration := &TypeDeclaration{At: At(p.here())}
	if p.is("(") {
		opener := p.take()
		for more := true; more; more = p.accept(",") {
			declaration.Parameters = append(declaration.Parameters, p.typeParameter())
		}
		p.close(opener, ")")
	} else if p.is("'", "_") || p.atVariance() {
		declaration.Parameters = []TypeParameter{p.typeParameter()}
	}
	declaration.Name = p.lowerName()
	return declaration
}

func (p *parser) atVariance() bool { return p.is("+", "-", "!", "!+", "!-", "+!", "-!") }

func (p *parser) typeParameter() TypeParameter {
	covariant := p.atVariance() && strings.Contains(p.take().Text, "+")
	if p.is("_") {
		return TypeParameter{p.take(), covariant}
	}
	return TypeParameter{p.typeVariable(), covariant}
}

func (p *parser) typeVariable() Word {
	start := p.expect("'")
	if kind := p.token().kind; kind != lowerToken && kind != upperToken {
		p.missing(aName)
	}
	name := p.take()
	return Word{p.since(start), name.Text}
}

func (p *parser) atConstructors() bool {
	t, after := p.token(), p.ahead(1).symbol
	return t.symbol == "|" || t.kind == upperToken && after != "." || t.kind == lowerToken && (after == "of" || after == "|") ||
		t.symbol == "[" && after == "]" || t.symbol == "(" && after == ")" || t.symbol == "true" || t.symbol == "false"
}

func (p *parser) typeBody(declaration *TypeDeclaration) {
	if !p.is("{", "..") && !p.atConstructors() {
		if declaration.Manifest = p.typeExpression(); !p.accept("=") {
			return
		}
	}
	if p.is("..") {
		p.unsupported("extensible variants")
	}
	if p.is("{") {
		declaration.Fields = p.fieldDeclarations()
		return
	}
	p.accept("|")
	for more := true; more; more = p.accept("|") {
		declaration.Constructors = append(declaration.Constructors, p.constructorDeclaration(declaration.Manifest != nil))
	}
}

// constructorDeclaration is told whether its type repeats another, as in `type t = bool = false | true`.
func (p *parser) constructorDeclaration(repeated bool) *ConstructorDeclaration {
	start, constructor := p.here(), &ConstructorDeclaration{}
	switch {
	case p.is("true", "false") || p.is("(") && p.ahead(1).symbol == ")":
		if !repeated {
			p.unsupported("new constructors named true, false or ()")
		}
		if constructor.Name = p.take(); constructor.Name.Text == "(" {
			p.take()
			constructor.Name = Word{p.since(start), "()"}
		}
	case p.accept("["):
		p.expect("]")
		constructor.Name = Word{p.since(start), "[]"}
	case p.ahead(1).symbol == "::" && p.accept("("):
		constructor.Name = p.take()
		p.expect(")")
	default:
		constructor.Name = p.upperName("a constructor")
	}
	switch {
	case p.is(":"):
		p.unsupported("GADTs and locally abstract types")
	case !p.accept("of"):
		if t := p.token(); t.indent < 0 && (t.kind == lowerToken || t.symbol == "(" || t.symbol == "'") {
			p.missing("of")
		}
	case p.is("{"):
		constructor.Fields = p.fieldDeclarations()
	default:
		constructor.Arguments = p.factors()
		if p.is("->") {
			p.stop(problem.Syntax, p.here(), "a function type after of needs parentheses, as in of (int -> int)")
		}
	}
	constructor.At = p.since(start)
	return constructor
}

func (p *parser) fieldDeclarations() (fields []FieldDeclaration) {
	opener := p.take()
	for more := true; more; more = p.separator("the fields of a record") && !p.is("}") {
		field := FieldDeclaration{Mutable: p.accept("mutable"), Name: p.lowerName()}
		p.expect(":")
		if p.universal() != nil {
			p.unsupported("polymorphic fields")
		}
		field.Type = p.typeExpression()
		fields = append(fields, field)
	}
	p.close(opener, "}")
	return fields
}

// separator takes a semicolon, or a comma that was meant as one.
func (p *parser) separator(of string) bool {
	if p.is(",") {
		p.report(problem.CommaSeparator, p.here(), "%s are separated by ; and not by commas", of).Write(";")
		p.take()
		return true
	}
	return p.accept(";")
}

func (p *parser) exception() *Exception {
	start := p.take().Span()
	exception := &Exception{Constructor: p.constructorDeclaration(false)}
	if p.accept("=") {
		exception.Same = p.path()
	}
	exception.At = p.since(start)
	return exception
}

func (p *parser) typeExpression() Node {
	p.enter()
	defer p.leave()
	start, label := p.here(), ""
	if p.is("?") || p.token().kind == lowerToken && p.ahead(1).symbol == ":" && p.token().indent < 0 || p.labels && p.ahead(1).symbol == ":" {
		if !p.labels {
			return p.unsupported(labelledArguments)
		}
		label = p.take().Text
		p.take()
	}
	factors := p.factors()
	from := factors[0]
	if len(factors) > 1 {
		from = &Tuple{At: p.since(start), Elements: factors}
	}
	if p.is("as") {
		return p.unsupported("aliases within types")
	}
	if !p.accept("->") {
		return from
	}
	to := p.typeExpression()
	return &Arrow{p.since(start), label, from, to}
}

const labelledArguments = "labelled and optional parameters"

func (p *parser) factors() (factors []Node) {
	for more := true; more; more = p.accept("*") {
		factors = append(factors, p.appliedType())
	}
	return factors
}

func (p *parser) atTypeName() bool {
	t := p.token()
	return t.kind == lowerToken && (t.indent < 0 || p.ahead(1).symbol != ":") || t.kind == upperToken && p.ahead(1).symbol == "."
}

func (p *parser) appliedType() Node {
	defer func(nesting int) { p.nesting = nesting }(p.nesting)
	start := p.here()
	var arguments []Node
	switch {
	case p.is("'"):
		arguments = []Node{&TypeVariable{p.typeVariable()}}
	case p.is("_"):
		arguments = []Node{&Wildcard{p.take().At}}
	case p.is("("):
		opener := p.take()
		if p.is("module") {
			return p.unsupported("first-class modules")
		}
		for more := true; more; more = p.accept(",") {
			arguments = append(arguments, p.typeExpression())
		}
		p.close(opener, ")")
		if len(arguments) == 1 {
			arguments[0] = &Group{p.since(start), arguments[0]}
		} else if !p.atTypeName() {
			p.stop(problem.Syntax, p.since(start).Span(), "the type of a tuple is written with *, as in int * string")
		}
	case p.is("[") && p.ahead(1).kind == symbolToken && p.ahead(1).symbol != "'" && p.ahead(1).symbol != "]":
		return p.unsupported("polymorphic variants")
	case p.is("<", "#"):
		return p.unsupported("objects and classes")
	case !p.atTypeName():
		return p.missing("a type")
	}
	for p.atTypeName() {
		p.enter()
		name := p.path()
		arguments = []Node{&NamedType{p.since(start), name, arguments}}
	}
	return arguments[0]
}
