package check

// This file checks applications, operators and indexing.

import (
	"slices"

	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/analysis/ocaml/internal/types"
	"github.com/notional-machines/notional/internal/ocaml/core"
)

func (c *Checker) apply(node *syntax.Apply, w want) core.Expression {
	e, callee := &core.Apply{At: at(node)}, c.anything()
	if path, ok := node.Function.(*syntax.Path); ok {
		entity := c.lookup(Values, path)
		e.Function, callee.Type = c.value(path, entity)
		c.Calls = append(c.Calls, Call{node, entity, c.owner})
	} else {
		e.Function = c.expression(node.Function, callee)
	}
	arguments, ok := c.inOrder(node.Arguments, callee.Type)
	if !ok {
		callee = c.anything()
	}
	if e.Arguments = c.call(node, node.Function, callee.Type, arguments, w); ok {
		return e
	}
	if lacked, ok := e.Function.(*core.Unsupported); ok {
		return lacked
	}
	return c.unsupported(node.Span(), "labelled arguments are not supported, except in a full call of a library function")
}

// inOrder takes the labels off arguments, and puts them in the order of a type's parameters.
func (c *Checker) inOrder(written []syntax.Node, t *types.Type) (arguments []syntax.Node, ok bool) {
	var labels []string
	for _, argument := range written {
		label := ""
		if labelled, ok := argument.(*syntax.Labelled); ok {
			label, argument = labelled.Label, labelled.Value
		}
		labels, arguments = append(labels, label), append(arguments, argument)
	}
	if !slices.ContainsFunc(labels, func(label string) bool { return label != "" }) {
		return arguments, true
	}
	var ordered []syntax.Node
	left := slices.Clone(arguments)
	for t = c.solver.Expand(t); len(left) > 0; t = c.solver.Expand(t.Parts[1]) {
		i := slices.Index(labels, t.Name)
		if t.Kind != types.Arrow || i < 0 {
			return arguments, false
		}
		ordered = append(ordered, left[i])
		labels, left = slices.Delete(labels, i, i+1), slices.Delete(left, i, i+1)
	}
	return ordered, true
}

// call checks arguments against the type of what they are given to.
func (c *Checker) call(node, function syntax.Node, callee *types.Type, arguments []syntax.Node, w want) []core.Expression {
	t, parameters := callee, make([]*types.Type, len(arguments))
	for i := range arguments {
		arrow := c.solver.Expand(t)
		if arrow.Kind != types.Arrow {
			arrow = c.solver.New(types.Arrow, &types.Origin{Span: node.Span()}, c.solver.Fresh(), c.solver.Fresh())
			if c.solver.Unify(t, arrow) != nil && !c.failed {
				c.tooManyArguments(function, callee, arguments, i)
			}
		}
		parameters[i], t = arrow.Parts[0], arrow.Parts[1]
	}
	translated := make([]core.Expression, len(arguments))
	for i, argument := range arguments {
		translated[i] = c.expression(argument, want{Type: parameters[i], parent: &application{node, function, callee}})
	}
	if c.solver.Expand(t).Kind == types.Arrow && !c.failed && !c.solver.Fits(t, w.Type) {
		// A polymorphic parameter takes a tuple, so only the result shows the slip.
		if tuple, ok := syntax.Bare(arguments[len(arguments)-1]).(*syntax.Tuple); ok {
			c.curry(node, callee, tuple)
		}
	}
	c.expect(node, t, w)
	return translated
}

// An application is the parent of an argument or an operand.
type application struct {
	syntax.Node
	function syntax.Node
	callee   *types.Type
}

func (c *Checker) operation(node *syntax.Operation, w want) core.Expression {
	name := node.Operator.Last.Text
	if or := name == "||" || name == "or"; or || name == "&&" || name == "&" {
		if entity := c.scope.find(Values, name); entity == nil || entity.Span.File == nil {
			c.mention(node.Operator.Last, entity)
			operand := func(i int) core.Expression {
				return c.as(node.Operands[i], c.basic.bool, "an operand of "+name)
			}
			e := &core.Logical{At: at(node), Or: or, Left: operand(0), Right: operand(1)}
			c.expect(node, c.of(node, c.basic.bool), w)
			return e
		}
	}
	function, t := c.value(node.Operator, c.lookup(Values, node.Operator))
	e := &core.Apply{At: at(node), Function: function, Notation: core.Infix, Arguments: c.call(node, node.Operator, t, node.Operands, w)}
	if _, named := function.(*core.Use); !named {
		return function
	}
	if len(node.Operands) == 1 {
		e.Notation = core.Prefix
	}
	return e
}

func (c *Checker) index(node *syntax.Index, w want) core.Expression {
	name := "get"
	if len(node.Operands) == 3 {
		name = "set"
	}
	path := &syntax.Path{At: node.At, Modules: []syntax.Word{{Text: node.Module}}}
	var entity *Entity
	if module := c.library.modules[node.Module]; module != nil {
		c.load(module)
		entity = module.find(Values, name)
	}
	function, t := c.value(path, entity)
	arguments := c.call(node, node, t, node.Operands, w)
	if entity == nil {
		return c.unsupported(node.Span(), node.Module+"."+name+" is not supported: it is in OCaml's library, but not in Notional's")
	}
	return &core.Apply{At: at(node), Function: function, Notation: core.Indexed, Arguments: arguments}
}
