package syntax

// This file parses sequences, and the expressions that start with a keyword.

import (
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/internal/ocaml/operator"
)

// control returns nil if no such expression starts here.
func (p *parser) control() (node Node) {
	kind := analysis.BranchRegion
	switch symbol := p.token().symbol; {
	case symbol == "let":
		return p.sequence()
	case operator.Binding(symbol):
		return p.bindingOperator()
	case symbol == "if":
		node = p.conditional()
	case symbol == "fun":
		node = p.function(p.take().Span(), "->")
	case symbol == "function" || symbol == "match" || symbol == "try":
		node = p.cases()
	case symbol == "while" || symbol == "for":
		node, kind = p.loop(), analysis.BlockRegion
	default:
		return nil
	}
	p.region(node.Span(), kind)
	return node
}

// sequence reads `a; b` and `let ... in a`. Each takes in all that follows it, so
// they make long chains, which are read in a loop and put together from their end.
func (p *parser) sequence() Node {
	defer func(chain int) { p.chain = chain }(p.chain)
	type link struct {
		steps []Node // those before the let
		local *Local
	}
	var links []link
	var steps []Node
	for more := true; more; {
		if p.is("let") {
			beside := p.height
			p.height = 0
			p.lengthen()
			links, steps = append(links, link{steps, p.local()}), nil
			p.height = max(beside, p.height)
		} else {
			steps = append(steps, p.expression())
			more = p.accept(";") && p.startsExpression()
		}
	}
	node := sequenceOf(steps)
	for _, l := range slices.Backward(links) {
		l.local.At, l.local.Body = p.since(l.local.Span()), node
		node = sequenceOf(append(l.steps, l.local))
	}
	return node
}

func sequenceOf(steps []Node) Node {
	if len(steps) == 1 {
		return steps[0]
	}
	return &Sequence{At(steps[0].Span().To(steps[len(steps)-1].Span())), steps}
}

// local reads a let up to its body.
func (p *parser) local() *Local {
	index, t := p.next, p.token()
	keyword := Word{At(p.here()), "let"}
	var definition Node
	if isLocalKeyword(p.ahead(1).symbol) {
		p.take()
		definition = p.item(false)
	} else {
		definition = p.let()
	}
	p.region(definition.Span(), analysis.BranchRegion)
	after := p.token()
	if t.indent >= 0 && t.indent <= p.itemIndent && after.symbol != "in" && (p.strayLet == 0 || index < p.strayLet) &&
		!p.stopped && (after.kind == endToken || after.symbol == ";;" || after.symbol == "end" || startsItem(after)) {
		p.strayLet = index
	}
	p.close(keyword, "in")
	return &Local{At: keyword.At, Definition: definition}
}

// bindingOperator reads `let* p = e in body` as `( let* ) e (fun p -> body)`.
func (p *parser) bindingOperator() Node {
	p.enter()
	defer p.leave()
	keyword, pattern := p.take(), p.pattern()
	p.expect("=")
	value := p.sequence()
	if operator.Binding(p.token().symbol) {
		return p.unsupported("operators such as and*")
	}
	p.close(keyword, "in")
	body := p.sequence()
	at := p.since(keyword.Span())
	return &Apply{at, variable(keyword), []Node{value, &Fun{At: at, Parameters: []Node{pattern}, Body: body}}}
}

func (p *parser) conditional() Node {
	p.enter()
	keyword := p.take()
	node := &If{Condition: p.sequence()}
	p.close(keyword, "then")
	node.Then = p.expression()
	p.leave()
	if p.is(";") && p.ahead(1).symbol == "else" {
		p.report(problem.Syntax, p.here(), "this ; ends the if before its else").Fix("Remove the ;", analysis.Edit{Span: p.here()})
		p.take()
	}
	if p.accept("else") {
		node.Else = p.expression()
	}
	node.At = p.since(keyword.Span())
	return node
}

// function reads parameters, the symbol after them and a body.
func (p *parser) function(start analysis.Span, arrow string) *Fun {
	defer func(nesting int) { p.nesting = nesting }(p.nesting)
	function := &Fun{}
	for more := true; more; more = p.startsParameter() {
		p.enter()
		function.Parameters = append(function.Parameters, p.simplePattern())
	}
	switch {
	case p.is(",", "::"):
		p.stop(problem.Syntax, p.here(), "a parameter with %s in it needs parentheses; several parameters have only spaces between them", p.token().symbol)
	case arrow == "=" && p.accept(":"):
		function.Result = p.typeExpression()
	case p.accept(":"):
		function.Result = p.appliedType()
	}
	function.Arrow = p.arrow(arrow)
	function.Body = p.sequence()
	function.At = p.since(start)
	p.tree.Sugar = append(p.tree.Sugar, function)
	return function
}

// arrow takes -> or =, or another that was meant as it.
func (p *parser) arrow(symbol string) analysis.Span {
	if p.is(symbol) || !p.is("->", "=", "=>") {
		return p.expect(symbol)
	}
	p.report(problem.Syntax, p.here(), "%s is expected here, not %s", symbol, p.token().symbol).Write(symbol)
	return p.take().Span()
}

func (p *parser) cases() Node {
	p.enter()
	defer p.leave()
	node := &Cases{Keyword: p.take()}
	if node.Keyword.Text != "function" {
		node.Subject = p.sequence()
		p.close(node.Keyword, "with")
	}
	p.accept("|")
	for more := true; more; more = p.accept("|") {
		c := Case{Pattern: p.pattern()}
		if p.accept("when") {
			c.Guard = p.sequence()
		}
		p.arrow("->")
		c.Body = p.sequence()
		node.Cases = append(node.Cases, c)
		p.region(c.Pattern.Span().To(c.Body.Span()), analysis.BranchRegion)
	}
	node.At = p.since(node.Keyword.Span())
	if node.Subject == nil {
		p.tree.Sugar = append(p.tree.Sugar, node)
	}
	return node
}

func (p *parser) loop() Node {
	p.enter()
	defer p.leave()
	keyword := p.take()
	body := func() (Node, At) {
		opener := Word{At(p.here()), "do"}
		p.close(keyword, "do")
		body := p.sequence()
		p.close(opener, "done")
		return body, p.since(keyword.Span())
	}
	if keyword.Text == "while" {
		loop := &While{Condition: p.sequence()}
		loop.Body, loop.At = body()
		return loop
	}
	loop := &For{}
	if p.is("_") {
		loop.Variable = p.take()
	} else {
		loop.Variable = p.lowerName()
	}
	p.expect("=")
	loop.From = p.sequence()
	if loop.Down = p.accept("downto"); !loop.Down {
		p.close(keyword, "to")
	}
	loop.Limit = p.sequence()
	loop.Body, loop.At = body()
	return loop
}
