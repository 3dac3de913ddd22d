package check

// This file checks let: recursion, generalisation and the value restriction.

import (
	"maps"
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/analysis/ocaml/internal/types"
	"github.com/notional-machines/notional/internal/ocaml/core"
)

// definition checks a let. It returns its variables, which it leaves out of
// scope, and the types of its values.
func (c *Checker) definition(node *syntax.Let) (core.Definition, []*Entity, []*types.Type) {
	d := core.Definition{Recursive: node.Recursive, Bindings: make([]core.Binding, len(node.Bindings))}
	b, wanted := c.newBinder(), make([]*types.Type, len(node.Bindings))
	named := make([]*Entity, len(node.Bindings)) // for the patterns that are just a variable
	c.solver.Level++
	for i, n := range node.Bindings {
		if wanted[i] = c.solver.Fresh(); n.Type != nil && n.Universal == nil {
			wanted[i] = c.annotation(n.Type)
		}
		d.Bindings[i].Pattern = b.pattern(n.Pattern, want{Type: wanted[i]})
		if bind, ok := d.Bindings[i].Pattern.(*core.Bind); ok && bind.Pattern == nil {
			named[i] = c.variables[bind.Variable]
			named[i].Extent = analysis.Span(n.At)
		} else if node.Recursive || n.Universal != nil {
			c.failFirst(problem.BadRec, n.Pattern.Span(), "only a name can be defined here, not a pattern")
		}
		if n.Universal != nil && named[i] != nil {
			named[i].Type = c.universal(n)
			wanted[i] = c.solver.Copier(nil).Copy(named[i].Type)
		}
	}
	if named[0] != nil {
		named[0].Extent.Start = node.Start
	}
	c.values(node, b.entities, func(i int) {
		owner, name := c.owner, ""
		if named[i] != nil {
			c.owner, name = named[i], named[i].Name
		}
		d.Bindings[i].Value = c.named(node.Bindings[i].Value, want{Type: wanted[i], reason: patternReason(d.Bindings[i].Pattern)}, name)
		c.owner = owner
	})
	c.solver.Level--
	for i, binding := range d.Bindings {
		if !isValue(binding.Value) {
			c.solver.Restrict(wanted[i])
		}
	}
	for i, n := range node.Bindings {
		c.solver.Generalize(wanted[i])
		if n.Universal != nil && named[i] != nil && !c.solver.Subsumes(wanted[i], named[i].Type) {
			c.failFirst(problem.Mismatch, n.Pattern.Span(), "%s has type %s, which is less general than its annotation", named[i].Name, types.Text(wanted[i]))
		}
		if node.Recursive {
			c.refuseCircular(d.Bindings[i].Value, b.entities)
		}
		c.coverParameter(d.Bindings[i].Pattern)
	}
	for _, entity := range b.entities {
		c.solver.Generalize(entity.Type)
		entity.pending, entity.uses = false, nil
	}
	return d, b.entities, wanted
}

func patternReason(pattern core.Pattern) string {
	if _, isVariable := pattern.(*core.Bind); !isVariable {
		return "the pattern has"
	}
	return ""
}

// values checks each value of a let, where the variables are in scope if it is recursive.
func (c *Checker) values(node *syntax.Let, entities []*Entity, check func(index int)) {
	c.within(node.Span(), func() {
		for _, entity := range entities {
			if entity.pending = node.Recursive; !node.Recursive {
				c.defining[entity.Name] = append(c.defining[entity.Name], node)
			}
		}
		if node.Recursive {
			c.show(node.Start, entities...)
		}
		for i := range node.Bindings {
			check(i)
		}
	})
	for _, entity := range entities {
		if lets := c.defining[entity.Name]; !node.Recursive {
			c.defining[entity.Name] = lets[:len(lets)-1]
		}
	}
}

// universal reads the annotation `'a. type`, which allows recursion at other types.
func (c *Checker) universal(node syntax.Binding) *types.Type {
	return c.generalized(func() *types.Type {
		variables := map[string]*types.Type{}
		maps.Copy(variables, c.typeVariables)
		for _, name := range node.Universal {
			variables[name.Text] = c.solver.FreshAt(c.solver.Level, name.Text)
		}
		return c.written(node.Type, variables, c.level)
	})
}

func (c *Checker) generalize(t *types.Type, e core.Expression) {
	if !isValue(e) {
		c.solver.Restrict(t)
	}
	c.solver.Generalize(t)
}

// isValue reports whether an expression's result surely holds no new reference.
func isValue(e core.Expression) bool {
	all := func(parts ...core.Expression) bool {
		return !slices.ContainsFunc(parts, func(e core.Expression) bool { return !isValue(e) })
	}
	switch e := e.(type) {
	case nil, *core.Constant, *core.Use, *core.Function, *core.Unsupported:
		return true
	case *core.Tuple:
		return all(e.Elements...)
	case *core.List:
		return all(e.Elements...)
	case *core.Array:
		return len(e.Elements) == 0
	case *core.Construct:
		return all(e.Arguments...)
	case *core.Record:
		for i, field := range e.Fields {
			if field != nil && e.Type.Fields[i].Mutable {
				return false
			}
		}
		return all(e.Base) && all(e.Fields...)
	case *core.Field:
		return e.Value == nil && all(e.Record)
	case *core.Lazy:
		return all(e.Body)
	case *core.Assert:
		return all(e.Condition)
	case *core.If:
		return all(e.Then, e.Else)
	case *core.Sequence:
		return all(e.Steps[len(e.Steps)-1])
	case *core.Let:
		return !slices.ContainsFunc(e.Bindings, func(b core.Binding) bool { return !isValue(b.Value) }) && all(e.Body)
	case *core.Match:
		return e.Handlers == nil && all(e.Subject) && !slices.ContainsFunc(e.Cases, func(c core.Case) bool { return !all(c.Guard, c.Body) })
	case *core.Apply:
		use, ok := e.Function.(*core.Use)
		return ok && use.Variable.Entry != nil && use.Variable.Name == "raise" && all(e.Arguments...)
	}
	return false
}

// refuseCircular reports a recursive variable whose value would be needed
// before it exists. It may only be stored in data, or wait in a function.
func (c *Checker) refuseCircular(e core.Expression, entities []*Entity) {
	var parts []core.Expression
	switch e := e.(type) {
	case nil, *core.Function, *core.Lazy, *core.Constant:
	case *core.Tuple:
		parts = e.Elements
	case *core.List:
		parts = e.Elements
	case *core.Construct:
		parts = e.Arguments
	case *core.Record:
		c.refuseCircular(e.Base, entities)
		parts = e.Fields
	case *core.Let:
		for _, binding := range e.Bindings {
			c.refuseCircular(binding.Value, entities)
		}
		c.refuseCircular(e.Body, entities)
	default:
		for _, entity := range entities {
			if !c.solver.Spend(len(entity.uses) / 100) {
				return
			}
			if i := slices.IndexFunc(entity.uses, e.Span().Contains); i >= 0 {
				c.failFirst(problem.BadRec, entity.uses[i], "the value of %s is needed here, before let rec has made it", entity.Name).
					Help("if %s is meant to be a function, give it a parameter; if an earlier %s is meant, leave out rec", entity.Name, entity.Name)
			}
		}
	}
	for _, part := range parts {
		if _, stored := part.(*core.Use); !stored {
			c.refuseCircular(part, entities)
		}
	}
}
