package engine

// This file turns expressions into items.

import (
	"fmt"
	"slices"

	"github.com/notional-machines/notional/internal/source/tree"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/source/internal/value"
)

func (c *compiler) expression(node tree.Node) *item {
	switch n := node.(type) {
	case *tree.Literal:
		return c.literal(n)
	case *tree.Name:
		it := c.item(ruleName, n)
		c.locate(it, n)
		return it
	case *tree.Unary:
		return c.item(ruleCombination, n, c.expression(n.Operand), c.operator(n, map[string]string{"-": "negate", "!": "!"}[n.Operator]))
	case *tree.Binary:
		return c.binary(n)
	case *tree.Conditional:
		return c.conditional(n, n.Test, c.alternative(n.Then), c.alternative(n.Else))
	case *tree.Lambda:
		return c.lambda(n)
	case *tree.Call:
		return c.call(n)
	case *tree.Spread:
		return c.expression(n.Array)
	case *tree.Array:
		collect := c.instruction(ruleCollect, n, fmt.Sprint("collect ", len(n.Elements)))
		collect.count = len(n.Elements)
		return c.item(ruleArray, n, append(c.expressions(n.Elements), collect)...)
	case *tree.Access:
		return c.item(ruleAccess, n, c.expression(n.Array), c.expression(n.Index), c.instruction(ruleGet, n, ""))
	}
	return c.assignment(node.(*tree.Assignment))
}

func (c *compiler) expressions(nodes []tree.Node) []*item {
	items := make([]*item, len(nodes))
	for i, node := range nodes {
		items[i] = c.expression(node)
	}
	return items
}

func (c *compiler) literal(l *tree.Literal) *item {
	it := c.item(ruleLiteral, l)
	switch v := l.Value.(type) {
	case nil:
		it.value = value.Null
	case []uint16:
		it.value = value.FromUnits(v)
	default:
		it.value = v
	}
	return it
}

func (c *compiler) locate(it *item, name *tree.Name) {
	if it.variable = name.Variable; it.variable.Scope == nil {
		it.value = c.predeclared[it.variable]
	} else {
		it.hops = c.scope.Level - it.variable.Scope.Level
	}
}

func (c *compiler) assign(name *tree.Name, node tree.Node) *item {
	it := c.instruction(ruleAssign, node, "assign "+name.Text)
	c.locate(it, name)
	return it
}

func (c *compiler) assignment(a *tree.Assignment) *item {
	if element, ok := a.Target.(*tree.Access); ok {
		return c.item(ruleAssignment, a, c.expression(element.Array), c.expression(element.Index), c.expression(a.Value), c.instruction(ruleSet, a, ""))
	}
	return c.item(ruleAssignment, a, c.expression(a.Value), c.assign(a.Target.(*tree.Name), a))
}

func (c *compiler) operator(node tree.Node, spelling string) *item {
	it := c.instruction(ruleOperator, node, spelling)
	it.operator = operators[spelling]
	return it
}

func (c *compiler) binary(b *tree.Binary) *item {
	decided := func() []*item { return []*item{c.constant(b.Operator == "||", b)} }
	switch b.Operator {
	case "&&":
		return c.conditional(b, b.Left, c.alternative(b.Right), decided)
	case "||":
		return c.conditional(b, b.Left, decided, c.alternative(b.Right))
	}
	return c.item(ruleCombination, b, c.expression(b.Left), c.expression(b.Right), c.operator(b, b.Operator))
}

// alternative makes one that has a line of its own a place to stop, since whole
// functions are written as one conditional expression.
func (c *compiler) alternative(node tree.Node) func() []*item {
	return func() []*item {
		if node.Span().Line() != c.line {
			return []*item{c.stoppable(node, c.expression)}
		}
		return []*item{c.expression(node)}
	}
}

func (c *compiler) conditional(node, test tree.Node, then, otherwise func() []*item) *item {
	it := c.item(ruleConditional, node, c.expression(test), c.instruction(ruleBranch, test, ""))
	branch := it.parts[0]
	branch.parts, branch.otherwise = lastFirst(then()...), lastFirst(otherwise()...)
	return it
}

func (c *compiler) call(n *tree.Call) *item {
	call := c.instruction(ruleCall, n, fmt.Sprint("call ", len(n.Arguments)))
	call.count, call.restore = len(n.Arguments), c.instruction(ruleRestore, n, "")
	for i, argument := range n.Arguments {
		if _, spread := argument.(*tree.Spread); spread {
			if call.spread == nil {
				call.spread = make([]bool, call.count)
			}
			call.spread[i] = true
		}
	}
	return c.item(ruleApplication, n, slices.Concat([]*item{c.expression(n.Function)}, c.expressions(n.Arguments), []*item{call})...)
}

func (c *compiler) lambda(l *tree.Lambda) *item {
	it, outer := c.item(ruleLambda, l), c.scope
	it.function, c.scope = &function{Lambda: l, signature: l.Signature(), library: c.library}, l.Scope
	switch block, isBlock := l.Body.(*tree.Block); {
	case !isBlock:
		it.function.body = []*item{c.stoppable(l.Body, c.expression)}
	case l.Declared && l.Result() != l.Body:
		it.function.body = []*item{c.stoppable(block.Statements[0], func(tree.Node) *item { return c.expression(l.Result()) })}
	default:
		marker := c.instruction(ruleMarker, &tree.Bad{At: tree.At(end(block.Span()))}, "")
		it.function.body = lastFirst(c.block(block), marker)
	}
	if c.scope = outer; c.sites != nil && l.Name != "" {
		if first := firstStatement(it.function.body); first != nil {
			(*c.sites)[first.site].Procedures = []string{l.Name}
		}
	}
	return it
}

func firstStatement(parts []*item) *item {
	for _, it := range slices.Backward(parts) {
		if it.kind == interp.Statement {
			return it
		}
		if first := firstStatement(it.parts); first != nil {
			return first
		}
	}
	return nil
}
