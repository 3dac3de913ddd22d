package syntax

// This file parses what introduces names.

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/source/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/source/tree"
)

func (p *parser) name() *tree.Name {
	span := p.next()
	return &tree.Name{At: tree.At(span), Text: span.Text()}
}

// newName reads a name that is being declared. If there is none, its text is empty.
func (p *parser) newName() *tree.Name {
	switch text := p.here().Text(); {
	case p.kind == name && text != "arguments":
		return p.name()
	case p.kind == name || keywords[p.word] && !p.startsLine:
		p.fail(problem.Reserved, p.here(), "%s is a word of JavaScript, so it cannot be a name: pick another", text)
		p.next()
	case p.word == "[" || p.word == "{":
		p.forbid(problem.Declaration, p.here(), "Source cannot take a value apart in a declaration: declare each name by itself, as in const x = a[0];")
		p.skip()
	default:
		p.missing("a name")
	}
	return &tree.Name{At: tree.At(p.previous())}
}

// declarations reads `const` or `let`, without the semicolon.
func (p *parser) declarations(inLoop bool) (declarations []tree.Node) {
	first := p.next()
	keyword := first.Text()
	if keyword == "var" {
		keyword = "let"
		p.forbid(problem.Var, first, "Source has no var: write let, or const for a name that is never assigned").Write("let")
	}
	for {
		d := &tree.Declaration{Keyword: keyword, Name: p.newName()}
		d.Value = p.initializer(d)
		d.At = p.from(first)
		if declarations = append(declarations, d); p.word != "," || p.lost {
			return declarations
		}
		comma := p.next()
		report := p.forbid(problem.Declaration, comma, "a declaration has one name in Source: start another with %s", keyword)
		if inLoop {
			report.Help("a for loop has one control variable: declare the other before the loop")
		} else {
			report.Fix("Split the declaration", diagnose.Replace(comma, ";"), diagnose.Before(p.here(), keyword+" "))
		}
		first = p.here()
	}
}

func (p *parser) initializer(d *tree.Declaration) tree.Node {
	switch {
	case p.accept("="):
		value := p.expression()
		if lambda, ok := value.(*tree.Lambda); ok {
			lambda.Name = d.Name.Text
		}
		return value
	case p.word == ";" || p.word == "," || p.startsLine && p.kind != endOfFile:
		p.forbid(problem.Declaration, d.Name.Span(), "a declaration needs a value in Source: write %s %s = undefined;", d.Keyword, diagnose.Excerpt(d.Name.Text)).
			Fix("Give it the value undefined", diagnose.After(d.Name.Span(), " = undefined"))
	default:
		p.missing("an =")
	}
	return &tree.Bad{At: d.Name.At}
}

func (p *parser) function() tree.Node {
	keyword := p.next()
	name := p.newName()
	lambda := p.functionRest(keyword)
	lambda.Name, lambda.Declared = name.Text, true
	return &tree.Declaration{At: lambda.At, Keyword: "function", Name: name, Value: lambda}
}

// functionRest reads the parameters and the body after `function` and any name.
func (p *parser) functionRest(keyword analysis.Span) *tree.Lambda {
	lambda := &tree.Lambda{}
	if p.word == "(" {
		p.parameters(lambda)
	} else {
		p.missing("a ( with the parameters")
	}
	if lambda.Head = p.from(keyword).Span(); p.word == "{" {
		lambda.Body = p.block()
	} else {
		p.missing("a body in braces")
		lambda.Body = &tree.Bad{At: tree.At(p.previous())}
	}
	lambda.At = p.from(keyword)
	return lambda
}

func (p *parser) parameters(lambda *tree.Lambda) {
	p.separated(func() {
		if lambda.Rest {
			p.fail(problem.Syntax, p.here(), "no parameter can follow the one that takes the remaining arguments")
		}
		lambda.Rest = p.accept("...")
		if lambda.Parameters = append(lambda.Parameters, p.newName()); p.word == "=" {
			p.forbid(problem.Declaration, p.next(), "a parameter has no default value in Source: pass the argument in every call")
			p.expression()
		}
	})
}

func (p *parser) lambda() tree.Node {
	first, lambda := p.here(), &tree.Lambda{}
	if p.word == "(" {
		p.parameters(lambda)
	} else {
		lambda.Parameters = []*tree.Name{p.newName()}
	}
	if p.word == "=>" && p.startsLine {
		p.fail(problem.Syntax, p.here(), "=> cannot start a line: put it after the parameters")
	}
	p.accept("=>")
	if lambda.Head = p.from(first).Span(); p.word == "{" {
		lambda.Body = p.block()
	} else {
		lambda.Body = p.expression()
	}
	lambda.At = p.from(first)
	return lambda
}

// acceptName reads a word that is a keyword only in an import or export.
func (p *parser) acceptName(text string) bool {
	found := p.kind == name && p.here().Text() == text
	if found {
		p.next()
	}
	return found
}

func (p *parser) importDirective() tree.Node {
	keyword, directive := p.next(), &tree.Linkage{}
	add := func() { directive.Imported = append(directive.Imported, p.newName()) }
	for more := true; more && !p.lost; more = p.accept(",") {
		if p.word == "{" {
			p.separated(func() {
				if p.spanOf(p.peek()).Text() == "as" {
					p.next()
					p.next()
				}
				add()
			})
			continue
		}
		if p.accept("*") && !p.acceptName("as") {
			p.missing("as")
		}
		add()
	}
	if !p.acceptName("from") || p.kind != literal {
		p.missing(`from "module"`)
	} else {
		p.next()
	}
	p.semicolon()
	directive.At = p.from(keyword)
	return directive
}

func (p *parser) export() []tree.Node {
	keyword := p.next()
	if p.word != "{" {
		p.accept("default")
		statements := p.statements()
		for _, statement := range statements {
			if d, ok := statement.(*tree.Declaration); ok {
				d.Exported = true
			}
		}
		return statements
	}
	directive := &tree.Linkage{}
	p.separated(func() {
		if directive.Exported = append(directive.Exported, p.newName()); p.acceptName("as") {
			p.newName()
		}
	})
	p.semicolon()
	directive.At = p.from(keyword)
	return []tree.Node{directive}
}
