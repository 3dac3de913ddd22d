package syntax

// This file reads classes and functors.

import (
	"slices"

	"github.com/notional-machines/notional/analysis/oz/internal/problem"
)

// name reads the name of a class or functor, which may be left out.
func (p *parser) name() Node {
	if p.atPhrase() {
		return p.phrase()
	}
	return &Dollar{At(p.previous().end())}
}

// section reads the keyword of a part that a class or functor has once, and
// checks that something follows it.
func (p *parser) section(seen map[string]*token) {
	keyword := p.next()
	if first, repeated := seen[keyword.word]; repeated {
		p.fail(problem.RepeatedSection, keyword.span, "there can be only one %s section: join this one to the first", keyword.word).
			Note(first.span, "the first %s is here", keyword.word)
	}
	seen[keyword.word] = keyword
	if !p.atPhrase() {
		p.missing()
	}
}

var classSections = []string{"from", "prop", "attr", "feat", "meth"}

func (p *parser) class(opener *token) Node {
	class := &Class{Name: p.name()}
	class.Head = p.from(opener.span)
	seen := map[string]*token{}
	for !p.atEnd() {
		switch word := p.token().word; word {
		case "from":
			p.section(seen)
			class.Parents = p.appendPhrases(class.Parents)
		case "prop":
			p.section(seen)
			class.Properties = p.appendPhrases(class.Properties)
		case "attr":
			p.section(seen)
			class.Attributes = p.appendMembers(class.Attributes)
		case "feat":
			p.section(seen)
			class.Features = p.appendMembers(class.Features)
		case "meth":
			class.Methods = append(class.Methods, p.method(p.next()))
		case "fun", "proc":
			p.fail(problem.Unexpected, p.token().span, "a class has methods, not procedures: write meth name(X) ... end, with $ for a result")
			p.skip()
		case "=", ":=":
			p.fail(problem.Unexpected, p.token().span, "an attribute's first value follows a colon, as in attr count:0").Write(":")
			p.skip()
		case "":
			p.fail(problem.Unexpected, p.token().span, "%s has no place here: after its name, a class has from, prop, attr, feat and meth", p.token().text())
			p.skip()
		default:
			p.unexpected()
			p.skip()
		}
	}
	class.At = p.closeConstruct(opener)
	return class
}

func (p *parser) appendPhrases(phrases []Node) []Node {
	for p.atPhrase() {
		phrases = append(phrases, p.phrase())
	}
	return phrases
}

func (p *parser) appendMembers(members []*Member) []*Member {
	for p.token().isFeature() || p.at("!") {
		member := &Member{Name: p.memberName()}
		if p.accept(":") {
			member.Initial = p.phrase()
		}
		member.At = p.from(member.Name.Span())
		members = append(members, member)
	}
	return members
}

func (p *parser) memberName() Node {
	if p.at("!") {
		return p.escape()
	}
	return p.leaf()
}

func (p *parser) method(opener *token) *Method {
	faults, inMethod := p.faults, p.inMethod
	p.inMethod = true
	method := &Method{}
	if p.token().isLabel() || p.at("!") {
		method.Label = p.memberName()
	} else {
		p.fail(problem.MethodHead, opener.span, "a method's head is a label or a record, as in meth add(X)")
		method.Label = &Bad{At(opener.end())}
	}
	if p.at("(") && p.previous().touches(p.token()) {
		parenthesis := p.next()
		p.items(func() { method.Formals = append(method.Formals, p.formal()) }, "...")
		method.Open = p.accept("...")
		p.closeConstruct(parenthesis)
	}
	if p.at("=") && p.peek().kind == VariableToken {
		p.next()
		method.Message = p.variable()
	}
	method.Head = p.from(opener.span)
	method.Body = p.body()
	method.At = p.closeConstruct(opener)
	p.inMethod = inMethod
	p.claim(method, faults)
	return method
}

func (p *parser) formal() *Formal {
	start := p.token().span
	formal := &Formal{Feature: p.feature()}
	if p.token().kind == VariableToken || p.at("_") || p.at("$") {
		formal.Name = p.leaf()
	} else {
		formal.Name = &Bad{At(p.operation(access).Span())}
		p.fail(problem.MethodHead, formal.Name.Span(), "a method's parameter is an identifier with a capital letter, _ or $")
	}
	if p.at("=") {
		p.fail(problem.MethodHead, p.token().span, "a parameter's default follows <=, not =").Write("<=")
		p.token().readAs("<=")
	}
	if p.accept("<=") {
		formal.Default = p.phrase()
	}
	formal.At = p.from(start)
	return formal
}

var functorSections = []string{"require", "prepare", "import", "export", "define"}

func (p *parser) functor(opener *token) Node {
	functor := &Functor{Name: p.name()}
	functor.Head = p.from(opener.span)
	empty := At(p.previous().end())
	functor.Prepare, functor.Define = &Body{At: empty}, &Body{At: empty}
	seen := map[string]*token{}
	for !p.atEnd() {
		switch p.token().word {
		case "require":
			p.section(seen)
			functor.Requires = p.appendImports(functor.Requires)
		case "import":
			p.section(seen)
			functor.Imports = p.appendImports(functor.Imports)
		case "export":
			p.section(seen)
			functor.Exports = p.appendExports(functor.Exports)
		case "prepare":
			p.section(seen)
			p.definitions(functor.Prepare)
		case "define":
			p.section(seen)
			p.definitions(functor.Define)
		case ",", ";":
			p.separator()
			p.skip()
			if seen["export"] == nil {
				functor.Imports = p.appendImports(functor.Imports)
			} else {
				functor.Exports = p.appendExports(functor.Exports)
			}
		default:
			p.fail(problem.Unexpected, p.token().span, "%s has no place here: import and export list identifiers, and a functor's code follows define", p.token().text())
			for !p.atEnd() && !slices.Contains(functorSections, p.token().word) {
				p.skip()
			}
		}
	}
	functor.At = p.closeConstruct(opener)
	return functor
}

// definitions reads the body of `define` or `prepare`.
func (p *parser) definitions(body *Body) {
	read := p.body(functorSections...)
	if len(read.Declarations) == 0 {
		read.Declarations, read.Phrases = read.Phrases, nil
	}
	body.Declarations = append(body.Declarations, read.Declarations...)
	body.Phrases = append(body.Phrases, read.Phrases...)
	body.At = body.extent()
}

func (p *parser) appendImports(imports []*Import) []*Import {
	for p.token().kind == VariableToken {
		hasFields := p.atLabel()
		item := &Import{Variable: p.variable()}
		if hasFields {
			parenthesis := p.next()
			for p.token().isFeature() && p.token().kind != VariableToken {
				item.Fields = append(item.Fields, p.importField())
			}
			p.closeConstruct(parenthesis)
		}
		if p.accept("at") {
			item.URL = p.url()
		}
		item.At = p.from(item.Variable.Span())
		imports = append(imports, item)
	}
	return imports
}

func (p *parser) url() *Atom {
	switch t := p.token(); t.kind {
	case AtomToken:
		return p.atom()
	case StringToken:
		text := p.leaf().(*String)
		p.fail(problem.MissingPhrase, t.span, "the file name after at goes in single quotes").Write("'" + text.Value + "'")
		return &Atom{text.At, text.Value}
	default:
		p.missing()
		return nil
	}
}

func (p *parser) importField() *ImportField {
	field := &ImportField{Feature: p.leaf()}
	if p.at(":") && p.peek().kind == VariableToken {
		p.next()
		field.Variable = p.variable()
	}
	field.At = p.from(field.Feature.Span())
	return field
}

func (p *parser) appendExports(exports []*Export) []*Export {
	for {
		start := p.token().span
		var feature Node
		if p.token().kind != VariableToken {
			feature = p.feature()
		}
		variable := p.variable()
		if variable == nil {
			if feature != nil {
				p.missing()
			}
			return exports
		}
		exports = append(exports, &Export{p.from(start), feature, variable})
	}
}
