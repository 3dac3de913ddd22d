package syntax

// This file parses definitions, specifications and modules.

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/internal/ocaml/operator"
)

func (p *parser) item(specification bool) Node {
	start := p.here()
	switch {
	case p.is("type"):
		return p.types()
	case p.is("exception"):
		return p.exception()
	case p.is("module"):
		return p.module(specification)
	case p.is("open", "include"):
		return p.open(specification)
	case specification && p.accept("val"):
		name := p.valueName()
		p.expect(":")
		t := p.typeExpression()
		return &Value{p.since(start), name, t}
	case specification:
		return p.missing("val, type, exception or module")
	case p.accept("#"):
		directive := &Directive{Name: p.lowerName().Text}
		if t := p.token(); t.kind == literalToken {
			directive.Argument = &Literal{p.take().At, t.value}
		} else if t.kind == lowerToken || t.kind == upperToken {
			p.path()
		}
		directive.At = p.since(start)
		return directive
	case p.is("let") && !isLocalKeyword(p.ahead(1).symbol):
		definition := p.let()
		if !p.accept("in") {
			return definition
		}
		body := p.sequence()
		return &Local{p.since(start), definition, body}
	case p.startsExpression() || lackedFeatures[p.token().symbol] != "":
		return p.sequence()
	}
	p.unexpected()
	return &Bad{At(start)}
}

func isLocalKeyword(symbol string) bool {
	return symbol == "open" || symbol == "module" || symbol == "exception"
}

func (p *parser) let() *Let {
	p.enter()
	defer p.leave()
	let := &Let{Keyword: p.take().Span(), Recursive: p.accept("rec")}
	for more := true; more; more = p.accept("and") {
		let.Bindings = append(let.Bindings, p.binding())
	}
	let.At = p.since(let.Keyword)
	return let
}

func (p *parser) binding() (binding Binding) {
	start := p.here()
	if p.token().kind == upperToken && p.ahead(1).kind == lowerToken && p.ahead(2).kind == lowerToken {
		binding.Pattern = variable(p.lowerName())
	} else {
		binding.Pattern = p.pattern()
	}
	if _, named := binding.Pattern.(*Path); named && p.startsParameter() {
		function := p.function(p.here(), "=")
		binding.Value, function.Name = function, binding.Pattern.Span()
	} else {
		if p.accept(":") {
			binding.Universal = p.universal()
			binding.Type = p.typeExpression()
		}
		p.expect("=")
		binding.Value = p.sequence()
	}
	binding.At = p.since(start)
	return binding
}

func variable(name Word) *Path { return &Path{At: name.At, Last: name} }

// universal reads the `'a 'b.` that may start an annotation.
func (p *parser) universal() (variables []Word) {
	if p.is("type") {
		p.unsupported("GADTs and locally abstract types")
	}
	count := 0
	for p.ahead(2*count).symbol == "'" {
		count++
	}
	if count == 0 || p.ahead(2*count).symbol != "." {
		return nil
	}
	for range count {
		variables = append(variables, p.typeVariable())
	}
	p.take()
	return variables
}

// atOperatorName reports whether an operator in parentheses starts some tokens ahead.
func (p *parser) atOperatorName(distance int) bool {
	symbol := p.ahead(distance + 1).symbol
	_, infix := operator.Infix(symbol)
	return p.ahead(distance).symbol == "(" && p.ahead(distance+2).symbol == ")" && symbol != "::" && symbol != "<-" &&
		(infix || operator.Prefix(symbol) || operator.Binding(symbol))
}

func (p *parser) valueName() Word {
	if !p.atOperatorName(0) {
		return p.lowerName()
	}
	p.take()
	defer p.take()
	return p.take()
}

// path reads a name of any kind with the modules before it.
func (p *parser) path() *Path {
	start, path := p.here(), &Path{}
	for p.token().kind == upperToken && p.ahead(1).symbol == "." {
		if after := p.ahead(2); after.kind != lowerToken && after.kind != upperToken && !p.atOperatorName(2) {
			break
		}
		path.Modules = append(path.Modules, p.take())
		p.take()
	}
	if p.token().kind == upperToken {
		path.Last = p.take()
	} else {
		path.Last = p.valueName()
	}
	path.At = p.since(start)
	return path
}

func (p *parser) open(specification bool) *Open {
	keyword := p.take()
	p.accept("!")
	open := &Open{Include: keyword.Text == "include"}
	if specification && open.Include {
		open.Module = p.signature()
	} else {
		open.Module = p.moduleExpression()
	}
	open.At = p.since(keyword.Span())
	return open
}

func (p *parser) module(specification bool) Node {
	start := p.take().Span()
	if p.accept("type") {
		name := p.take()
		if p.nth(p.next-1).kind != upperToken && p.nth(p.next-1).kind != lowerToken {
			p.stop(problem.Syntax, name.Span(), "the name of the signature is missing")
		}
		p.expect("=")
		signature := p.signature()
		return &ModuleType{p.since(start), name, signature}
	}
	if p.is("rec") {
		p.unsupported("recursive modules")
	}
	module := &Module{Name: p.upperName("a module")}
	if p.is("(") {
		p.unsupported("functors")
	}
	if p.accept(":") {
		module.Signature = p.signature()
	}
	if !specification || module.Signature == nil {
		p.expect("=")
		module.Body = p.moduleExpression()
	}
	module.At = p.since(start)
	return module
}

func (p *parser) moduleExpression() (module Node) {
	p.enter()
	defer p.leave()
	switch {
	case p.is("struct"):
		module = p.structure(false)
	case p.is("("):
		opener := p.take()
		if p.is("val") {
			return p.unsupported("first-class modules")
		}
		module = p.moduleExpression()
		if p.accept(":") {
			signature := p.signature()
			module = &Annotated{p.since(module.Span()), module, signature}
		}
		p.close(opener, ")")
	case p.token().kind == upperToken:
		module = p.path()
	case p.token().kind == lowerToken:
		module = variable(p.upperName("a module"))
	default:
		return p.missing("a module")
	}
	if p.is("(") {
		return p.unsupported("functors")
	}
	return module
}

func (p *parser) structure(specifications bool) Node {
	opener := p.take()
	items := p.items(specifications, true)
	p.close(opener, "end")
	structure := &Structure{p.since(opener.Span()), items}
	p.region(structure.Span(), analysis.BlockRegion)
	return structure
}

func (p *parser) signature() (signature Node) {
	defer func(nesting int) { p.nesting = nesting }(p.nesting)
	p.enter()
	switch {
	case p.is("sig"):
		signature = p.structure(true)
	case p.is("("):
		opener := p.take()
		signature = p.signature()
		p.close(opener, ")")
	case p.is("module"):
		return p.unsupported("signatures taken from modules")
	case p.token().kind == upperToken || p.token().kind == lowerToken:
		signature = p.path()
	default:
		return p.missing("a signature")
	}
	for more := p.accept("with"); more; more = p.accept("and") || p.accept("with") {
		p.enter()
		if !p.accept("type") || p.token().kind == upperToken {
			return p.unsupported("constraints other than with type t = ...")
		}
		declaration := p.typeHead()
		if !p.accept("=") {
			return p.unsupported("constraints other than with type t = ...")
		}
		declaration.Manifest = p.typeExpression()
		signature = &With{p.since(signature.Span()), signature, declaration}
	}
	if p.is("->") {
		return p.unsupported("functors")
	}
	return signature
}
