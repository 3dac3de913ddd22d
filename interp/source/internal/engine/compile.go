package engine

// This file turns statements into items. A statement that has a value leaves
// just that on the stash, and so does a declaration. Any other leaves nothing.

import (
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/source/tree"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/source/internal/value"
)

type compiler struct {
	predeclared map[*tree.Variable]value.Value
	scope       *tree.Scope
	library     bool
	// sites, unless it is nil, gets the site of each item.
	sites *[]interp.Site
	piece analysis.Span // of a top level's input
	// line is that of the last statement.
	line int
}

// program leaves out the statements that have errors.
func (c *compiler) program(p *tree.Program) *item {
	body := &tree.Block{At: p.Body.At, Scope: p.Body.Scope}
	for _, statement := range p.Body.Statements {
		if !p.Faulty[statement] {
			body.Add(statement)
		}
	}
	return c.block(body)
}

// item takes the parts in the order in which they run.
func (c *compiler) item(rule rule, node tree.Node, parts ...*item) *item {
	it := &item{rule: rule, node: node, span: node.Span(), parts: lastFirst(parts...), library: c.library, kind: interp.Action}
	switch rule {
	case ruleSequence, ruleBlock:
		if it.kind = interp.Silent; len(parts) > 0 {
			it.span = it.parts[len(parts)-1].span
		}
	case rulePop, ruleRestore, ruleCopy:
		it.kind = interp.Silent
	default:
		if c.library {
			it.kind = interp.Silent
		}
	}
	if c.sites != nil {
		it.site, *c.sites = len(*c.sites), append(*c.sites, interp.Site{Kind: it.kind, Span: it.span, Piece: c.piece})
	}
	return it
}

func lastFirst(items ...*item) []*item {
	slices.Reverse(items)
	return items
}

// instruction is an item that was not written, and is named after its rule unless a label says more.
func (c *compiler) instruction(rule rule, node tree.Node, label string) *item {
	it := c.item(rule, node)
	if it.label = label; label == "" {
		it.label = ruleNames[rule]
	}
	return it
}

func (c *compiler) constant(v value.Value, node tree.Node) *item {
	it := c.instruction(ruleLiteral, node, value.Brief(v, len("undefined")))
	it.value = v
	return it
}

// stoppable compiles what a debugger stops at as a statement.
func (c *compiler) stoppable(node tree.Node, compile func(tree.Node) *item) *item {
	span := node.Span()
	begins := span.Line() != c.line
	c.line = span.Line()
	it := compile(node)
	if it.span = span; c.sites != nil {
		it.kind = interp.Statement
		site := &(*c.sites)[it.site]
		site.Kind, site.Span, site.BeginsLine, site.Pauses = it.kind, span, begins, it.rule == ruleDebugger
	}
	return it
}

func (c *compiler) statement(node tree.Node) *item {
	if block, ok := node.(*tree.Block); ok {
		return c.block(block)
	}
	return c.stoppable(node, c.simpleStatement)
}

func (c *compiler) simpleStatement(node tree.Node) *item {
	switch n := node.(type) {
	case *tree.Declaration:
		return c.declaration(n)
	case *tree.Return:
		return c.item(ruleReturn, n, c.expression(n.Value), c.instruction(ruleReset, n, ""))
	case *tree.If:
		return c.conditional(n, n.Test, func() []*item { return c.valued(n.Then, n) }, func() []*item { return c.valued(n.Else, n) })
	case *tree.While:
		return c.loop(n, c.stoppable(n.Test, c.expression), n.Body)
	case *tree.For:
		return c.forLoop(n)
	case *tree.Command:
		return c.item(map[string]rule{"break": ruleBreak, "continue": ruleContinue, "debugger": ruleDebugger}[n.Keyword], n)
	case *tree.Linkage:
		return c.item(ruleImport, n)
	}
	return c.expression(node.(*tree.Evaluation).Expression)
}

func (c *compiler) block(b *tree.Block) *item {
	return c.scoped(b.Scope, b, func() *item { return c.sequence(b) })
}

// scoped puts a body in a frame, unless the scope is nil.
func (c *compiler) scoped(scope *tree.Scope, node tree.Node, body func() *item) *item {
	if scope == nil {
		return body()
	}
	outer := c.scope
	c.scope = scope
	it := c.item(ruleBlock, node, body())
	it.scope, it.restore, c.scope = scope, c.instruction(ruleRestore, node, ""), outer
	return it
}

func (c *compiler) sequence(b *tree.Block) *item {
	var parts []*item
	giver := b.Giver()
	for i, statement := range b.Statements {
		parts = append(parts, c.statement(statement))
		if _, declares := statement.(*tree.Declaration); declares || i != giver && tree.HasValue(statement) {
			parts = append(parts, c.instruction(rulePop, statement, ""))
		}
	}
	if len(parts) == 1 {
		return parts[0]
	}
	return c.item(ruleSequence, b, parts...)
}

// valued compiles a branch or a loop's body, which has the value undefined if it has no other.
func (c *compiler) valued(statement, owner tree.Node) []*item {
	if statement == nil {
		return []*item{c.constant(value.Undefined, owner)}
	}
	if tree.HasValue(statement) || tree.Jumps(statement) {
		return []*item{c.statement(statement)}
	}
	return []*item{c.statement(statement), c.constant(value.Undefined, owner)}
}

func (c *compiler) declaration(d *tree.Declaration) *item {
	assign := c.assign(d.Name, d)
	assign.declares = true
	assignment := c.item(ruleAssignment, d, c.expression(d.Value), assign)
	if d.Keyword == "function" {
		return c.item(ruleFunction, d, assignment)
	}
	return assignment
}

// loop takes what runs between the body and the next test.
func (c *compiler) loop(node tree.Node, test *item, body *tree.Block, between ...*item) *item {
	while := c.instruction(ruleWhile, test.node, "")
	while.count = len(between) + 1
	while.parts = lastFirst(slices.Concat(c.valued(body, node), between, []*item{test})...)
	return c.item(ruleLoop, node, test, while)
}

func (c *compiler) forLoop(f *tree.For) *item {
	while := &tree.While{At: f.At, Test: f.Test, Body: tree.NewBlock(f.Body.At, f.Body, &tree.Evaluation{Expression: f.Update})}
	shown := tree.NewBlock(f.At, f.Start, while)
	return c.item(ruleFor, f, c.scoped(f.Scope, shown, func() *item {
		start, test := c.simpleStatement(f.Start), c.stoppable(f.Test, c.expression)
		between := []*item{c.stoppable(f.Update, c.expression), c.instruction(rulePop, f.Update, "")}
		if f.Scope != nil {
			between = slices.Insert(between, 0, c.instruction(ruleCopy, f.Update, "copy "+f.Scope.Variables[0].Name))
		}
		return c.item(ruleSequence, shown, start, c.instruction(rulePop, f.Start, ""), c.loop(while, test, f.Body, between...))
	}))
}

// end is the last character of a span.
func end(span analysis.Span) analysis.Span {
	span.Start = max(span.Start, span.End-1)
	return span
}
