package check

// This file turns written types into types.

import (
	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/analysis/ocaml/internal/types"
	"github.com/notional-machines/notional/internal/diagnose"
)

// annotation reads a type within an expression or a pattern.
func (c *Checker) annotation(node syntax.Node) *types.Type {
	if c.typeVariables == nil {
		c.typeVariables = map[string]*types.Type{}
	}
	return c.written(node, c.typeVariables, c.level)
}

// scheme reads a type whose variables stand for all types.
func (c *Checker) scheme(node syntax.Node) *types.Type {
	return c.generalized(func() *types.Type { return c.written(node, map[string]*types.Type{}, c.solver.Level) })
}

// closedScheme reads a type that has no variables but some parameters.
func (c *Checker) closedScheme(node syntax.Node, parameters map[string]*types.Type) *types.Type {
	return c.generalized(func() *types.Type { return c.written(node, parameters, closed) })
}

func (c *Checker) generalized(read func() *types.Type) *types.Type {
	c.solver.Level++
	t := read()
	c.solver.Level--
	c.solver.Generalize(t)
	return t
}

// closed is the level for new variables where there may be none.
const closed = -1

// written reads a type. A variable that is new to the map is made at a level.
func (c *Checker) written(node syntax.Node, variables map[string]*types.Type, level int) *types.Type {
	var origin *types.Origin
	if c.module.source == nil {
		origin = &types.Origin{Span: node.Span(), Annotation: true}
	}
	all := func(nodes ...syntax.Node) []*types.Type {
		parts := make([]*types.Type, len(nodes))
		for i, n := range nodes {
			parts[i] = c.written(n, variables, level)
		}
		return parts
	}
	switch n := node.(type) {
	case *syntax.Group:
		return c.written(n.Inner, variables, level)
	case *syntax.TypeVariable:
		if variables[n.Text] == nil {
			if variables[n.Text] = c.solver.FreshAt(max(level, c.level), n.Text); level == closed {
				c.fail(problem.BadType, n.Span(), "'%s is not a parameter of what is being declared: a type lists its variables before its name, as in type '%s t", n.Text, n.Text)
			}
		}
		return variables[n.Text]
	case *syntax.Wildcard:
		if level == closed {
			c.fail(problem.BadType, n.Span(), "a declaration must spell its types out, without _")
		}
	case *syntax.Arrow:
		t := c.solver.New(types.Arrow, origin, all(n.From, n.To)...)
		t.Name = n.Label
		return t
	case *syntax.Tuple:
		return c.solver.New(types.Tuple, origin, all(n.Elements...)...)
	case *syntax.NamedType:
		arguments := all(n.Arguments...)
		entity := c.lookup(Types, n.Name)
		if entity == nil {
			break
		}
		count := len(entity.Declaration.Parameters)
		if len(n.Arguments) == 1 {
			for _, isWildcard := n.Arguments[0].(*syntax.Wildcard); isWildcard && len(arguments) < count; {
				arguments = append(arguments, c.solver.Fresh())
			}
		}
		if len(arguments) == count {
			return c.solver.Named(entity.Declaration, origin, arguments...)
		}
		report := c.failFirst(problem.BadType, n.Name.Span(), "the type %s takes %s, but is given %s", entity.Name, diagnose.Count(count, "argument"), howMany(len(arguments)))
		if count == 1 {
			report.Help("a type's argument comes before it, as in int %s", entity.Name)
		}
	}
	return c.solver.Fresh()
}
