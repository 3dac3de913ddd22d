package check

// This file checks the expressions that build tuples, lists and variants.

import (
	"slices"
	"strconv"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/analysis/ocaml/internal/types"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/ocaml/core"
)

func (c *Checker) data(node syntax.Node, w want) (e core.Expression) {
	var t *types.Type
	switch n := node.(type) {
	case *syntax.Tuple:
		t = c.tupleType(n, w)
		tuple := &core.Tuple{At: at(n)}
		for i, element := range n.Elements {
			tuple.Elements = append(tuple.Elements, c.expression(element, want{Type: t.Parts[i]}))
		}
		e = tuple
	case *syntax.List:
		var element want
		t, element = c.listType(n, w)
		open := c.solver.Expand(element.Type).Kind == types.Variable
		var elements []core.Expression
		for _, node := range n.Elements {
			elements = append(elements, c.expression(node, element))
		}
		if e = (&core.List{At: at(n), Elements: elements}); n.Array {
			e = &core.Array{At: at(n), Elements: elements}
		}
		if c.expect(n, t, w); open {
			c.noticeCommas(n, element.Type)
		}
	case *syntax.Lazy:
		t = c.of(n, c.basic.lazy, c.solver.Fresh())
		c.hint(t, w)
		e = &core.Lazy{At: at(n), Body: c.expression(n.Inner, want{Type: t.Parts[0]})}
	case *syntax.Construct:
		return c.construct(n, w)
	case *syntax.Record:
		return c.record(n, w)
	case *syntax.Field:
		return c.field(n, w)
	default:
		return passedOver(node)
	}
	c.expect(node, t, w)
	return e
}

func (c *Checker) tupleType(node *syntax.Tuple, w want) *types.Type {
	parts := make([]*types.Type, len(node.Elements))
	for i := range parts {
		parts[i] = c.solver.Fresh()
	}
	t := c.solver.New(types.Tuple, &types.Origin{Span: node.Span()}, parts...)
	c.hint(t, w)
	return t
}

func (c *Checker) listType(node *syntax.List, w want) (t *types.Type, element want) {
	d := c.basic.list
	if node.Array {
		d = c.basic.array
	}
	t = c.of(node, d, c.solver.Fresh())
	c.hint(t, w)
	element = c.branch(want{Type: t.Parts[0]}, "the other elements have")
	element.parent = node
	return t, element
}

// noticeCommas warns of [1, 2, 3], which is valid but seldom meant.
func (c *Checker) noticeCommas(node *syntax.List, element *types.Type) {
	if len(node.Elements) != 1 {
		return
	}
	tuple, ok := node.Elements[0].(*syntax.Tuple)
	parts := c.solver.Expand(element).Parts
	if !ok || len(parts) == 0 || slices.ContainsFunc(parts, func(part *types.Type) bool {
		return c.solver.Expand(part).Kind == types.Variable || !c.solver.Fits(part, parts[0])
	}) {
		return
	}
	c.warn(problem.CommaInList, tuple.Commas[0], "this has one element, a tuple: elements are separated by ; and not by commas").
		Fix("Write ; for each comma", semicolons(tuple)...).
		Fix("Put the tuple in parentheses", parenthesize(tuple.Span())...)
}

func semicolons(tuple *syntax.Tuple) (edits []analysis.Edit) {
	for _, comma := range tuple.Commas {
		edits = append(edits, diagnose.Replace(comma, ";"))
	}
	return edits
}

// member finds a constructor or a field. As in OCaml, a type that is already
// known decides between those of one name.
func (c *Checker) member(space Space, path *syntax.Path, known *types.Type) *Entity {
	if len(path.Modules) == 0 {
		if entity := c.members[c.solver.Expand(known).Declaration][path.Last.Text]; entity != nil && entity.Space == space {
			c.mention(path.Last, entity)
			return entity
		}
	}
	return c.lookup(space, path)
}

// constructorType makes an instance of a constructor's type.
func (c *Checker) constructorType(node syntax.Node, entity *Entity) (result *types.Type, arguments []*types.Type) {
	copier := c.solver.Copier(&types.Origin{Span: node.Span()})
	return copier.Copy(c.solver.Self(entity.Declaration)), copier.CopyAll(entity.Constructor.Arguments)
}

// constructorArguments splits what follows a constructor into as many nodes as
// it takes. If there are not as many, it says so and gives false.
func (c *Checker) constructorArguments(node *syntax.Construct, entity *Entity) (nodes []syntax.Node, ok bool) {
	arity := entity.Constructor.Arity
	switch argument := syntax.Bare(node.Argument).(type) {
	case nil:
	case *syntax.Wildcard:
		nodes = slices.Repeat([]syntax.Node{argument}, arity)
	case *syntax.Tuple:
		if nodes = argument.Elements; arity == 1 {
			nodes = []syntax.Node{node.Argument}
		}
	default:
		nodes = []syntax.Node{node.Argument}
	}
	if len(nodes) == arity {
		return nodes, true
	}
	report := c.failFirst(problem.ConstructorArity, node.Span(), "the constructor %s takes %s, but is given %s", entity.Name, diagnose.Count(arity, "argument"), howMany(len(nodes)))
	if entity.Span.File != nil {
		report.Note(entity.Span, "it is declared as %s", new(types.Printer).Constructor(entity.Constructor))
	}
	if len(nodes) == 0 {
		report.Help("as an argument, a constructor and its own arguments need parentheses: f (%s x)", entity.Name)
	}
	return nil, false
}

func howMany(count int) string {
	if count == 0 {
		return "none"
	}
	return strconv.Itoa(count)
}

func (c *Checker) construct(node *syntax.Construct, w want) core.Expression {
	entity := c.member(Constructors, node.Name, w.Type)
	var nodes []syntax.Node
	ok := entity != nil
	if ok {
		nodes, ok = c.constructorArguments(node, entity)
	}
	if !ok {
		if node.Argument != nil {
			c.expression(node.Argument, c.anything())
		}
		return passedOver(node.Name)
	}
	t, arguments := c.constructorType(node, entity)
	c.hint(t, w)
	e := &core.Construct{At: at(node), Constructor: entity.Constructor.Constructor}
	for i, argument := range nodes {
		e.Arguments = append(e.Arguments, c.expression(argument, want{Type: arguments[i], parent: node}))
	}
	c.expect(node, t, w)
	return e
}
