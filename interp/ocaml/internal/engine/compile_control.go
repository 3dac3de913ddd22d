package engine

// This file compiles the expressions that choose, repeat or bind.

import (
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/ocaml/core"
)

func (c *compiler) control(n *node) {
	switch e := n.source.(type) {
	case *core.Logical:
		if n.op, n.parts, n.body = opAnd, c.inOrder(e.Left), c.expression(e.Right); e.Or {
			n.op = opOr
		}
	case *core.If:
		n.op, n.parts, n.body = opIf, c.inOrder(e.Condition), c.statement(e.Then, e.Span())
		if e.Else != nil {
			n.otherwise = c.statement(e.Else, e.Span())
		}
	case *core.Sequence:
		c.sequence(n, e)
	case *core.Let:
		c.let(n, e)
	case *core.Match:
		n.op, n.parts, n.cases = opMatch, c.inOrder(e.Subject), c.cases(e.Span(), e.Cases, e.Handlers)
		if subject := n.parts[0]; len(e.Handlers) > 0 {
			n.handles = true
		} else if subject.op == opTuple {
			slices.Reverse(subject.parts)
			subject.leftToRight = true
		}
	case *core.Try:
		n.op, n.handles = opTry, true
		n.parts, n.cases = []*node{c.statement(e.Body, e.Span())}, c.cases(e.Span(), nil, e.Handlers)
	case *core.While:
		defer c.weigh(n)()
		n.op, n.parts, n.body = opWhile, c.inOrder(e.Condition), c.statement(e.Body, e.Span())
	case *core.For:
		n.op, n.parts, n.index = opFor, c.inOrder(e.From, e.Limit), 1
		if e.Down {
			n.index = -1
		}
		defer c.weigh(n)()
		n.variables = c.declare(e.Variable)
		n.body = c.statement(e.Body, e.Span())
		c.height--
	}
}

// sequence compiles `a; b; c` as `a; (b; c)`.
func (c *compiler) sequence(n *node, e *core.Sequence) {
	before := analysis.Span{}
	for steps := e.Steps; ; steps = steps[1:] {
		n.op, n.parts, before = opSequence, []*node{c.statement(steps[0], before)}, steps[0].Span()
		if len(steps) == 2 {
			n.body = c.statement(steps[1], before)
			return
		}
		n.body = c.newNode(&core.Sequence{At: core.At(steps[1].Span().To(e.Span())), Steps: steps[1:]})
		if n = n.body; c.stepped {
			c.m.addSites(n)
		}
	}
}

// let also compiles a top-level phrase, which has no body. It goes through a
// chain of lets in a loop, since that may be very long.
func (c *compiler) let(n *node, e *core.Let) {
	defer func(height int) { c.height = height }(c.height)
	chain := []*node{n}
	for c.bindings(n, e); ; c.bindings(n, e) {
		next, more := e.Body.(*core.Let)
		if !more {
			break
		}
		n, e = c.newNode(next), next
		chain = append(chain, n)
	}
	if e.Body == nil {
		return
	}
	body := c.expression(e.Body)
	for i, n := range slices.Backward(chain) {
		if c.markStatement(body, n.span()); n.op == opLet {
			n.cases[0].body = body
		} else {
			n.body = body
		}
		if i > 0 {
			body = c.complete(n)
		}
	}
}

// bindings compiles a let up to its body, and leaves its variables in scope.
// Several bindings are matched as one tuple.
func (c *compiler) bindings(n *node, e *core.Let) {
	var patterns []core.Pattern
	var values []core.Expression
	for _, b := range e.Bindings {
		patterns, values = append(patterns, b.Pattern), append(values, b.Value)
	}
	if !e.Recursive {
		together := patterns[0]
		if len(patterns) > 1 {
			together = &core.TuplePattern{Elements: patterns}
		}
		n.op, n.parts, n.cases = opLet, c.inOrder(values...), []matchCase{c.caseHead(core.Case{Pattern: together, Body: e.Body})}
		return
	}
	for _, p := range patterns {
		n.variables = append(n.variables, c.declare(p.(*core.Bind).Variable)...)
	}
	// The functions are no parts, so that they take no steps.
	n.op, n.cases = opLetRec, make([]matchCase, len(values))
	for i, compiled := range c.inOrder(values...) {
		if compiled.op == opFunction {
			n.cases[i].body = compiled
		} else {
			n.parts = append(n.parts, compiled)
		}
	}
}

// caseHead compiles a case's pattern, and leaves its variables in scope.
func (c *compiler) caseHead(source core.Case) matchCase {
	var slots slots
	k := matchCase{pattern: slots.compile(source.Pattern), source: source}
	k.variables = c.declare(slots.variables...)
	if missing := len(k.variables) - len(c.m.slots); missing > 0 {
		c.m.slots = append(c.m.slots, make([]Value, missing)...)
	}
	return k
}

func (c *compiler) cases(head analysis.Span, cases, handlers []core.Case) (compiled []matchCase) {
	for i, source := range slices.Concat(cases, handlers) {
		k := c.caseHead(source)
		k.exception = i >= len(cases)
		if source.Guard != nil {
			k.guard = c.expression(source.Guard)
		}
		k.body = c.statement(source.Body, head)
		c.height -= len(k.variables)
		compiled = append(compiled, k)
	}
	return compiled
}

// compilePhrase compiles an expression as `let _ = e`. It returns nil for a phrase
// that has nothing to evaluate.
func (m *Machine) compilePhrase(p *core.Phrase) *node {
	definition := p.Definition
	if p.Expression != nil {
		definition = &core.Definition{Bindings: []core.Binding{{Pattern: &core.Wildcard{}, Value: p.Expression}}}
	}
	if definition == nil {
		return nil
	}
	c := m.newCompiler(m.observed())
	n := c.newNode(&core.Let{At: core.At(p.Span), Definition: *definition})
	c.fill(n)
	if n.phrase = p; c.stepped {
		m.addSites(n)
		for _, part := range n.parts {
			c.markStatement(part, analysis.Span{})
		}
	}
	return n
}
