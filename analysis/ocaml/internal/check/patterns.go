package check

// This file checks patterns.

import (
	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/analysis/ocaml/internal/types"
	"github.com/notional-machines/notional/internal/ocaml/core"
)

// A binder collects the variables of the patterns that come into scope together.
type binder struct {
	*Checker
	entities []*Entity
	named    map[string]*Entity
	// first has the variables of an or-pattern's first alternative, while the others are checked.
	first   map[string]*Entity
	inMatch bool
	// typeOf has the types of the patterns within an alias.
	typeOf map[core.Pattern]*types.Type
}

func (c *Checker) newBinder() *binder { return &binder{Checker: c, named: map[string]*Entity{}} }

func (c *Checker) newVariable(name syntax.Word, t *types.Type) *Entity {
	entity := c.declare(Values, name)
	entity.Type, entity.depth, entity.Local = t, len(c.functions), true
	entity.Variable = &core.Variable{Name: name.Text, Span: name.Span()}
	c.variables[entity.Variable] = entity
	return entity
}

func (b *binder) expect(node syntax.Node, actual *types.Type, w want) {
	if clash := b.solver.Unify(actual, w.Type); clash != nil && !b.failed {
		mismatch{b.Checker, node, actual, w, clash, true}.report()
	}
}

func (b *binder) bind(name syntax.Word, t *types.Type) *core.Variable {
	if earlier := b.named[name.Text]; earlier != nil {
		b.fail(problem.Duplicate, name.Span(), "%s is bound twice here", name.Text).
			Note(earlier.Span, "this is the first %s; to test two parts for equality, name both and use when", name.Text)
		return earlier.Variable
	}
	entity := b.first[name.Text]
	if entity == nil {
		entity = b.newVariable(name, t)
	} else {
		b.mention(name, entity)
		b.expect(name, t, want{Type: entity.Type, reason: "the " + name.Text + " of the first alternative has"})
	}
	b.entities, b.named[name.Text] = append(b.entities, entity), entity
	return entity.Variable
}

// unknown stands for a pattern that could not be checked.
func (b *binder) unknown(node syntax.Node) core.Pattern {
	b.lost = true
	return &core.Wildcard{At: at(node)}
}

func (b *binder) pattern(node syntax.Node, w want) core.Pattern {
	p := b.translate(node, w)
	if b.typeOf != nil {
		b.typeOf[p] = w.Type
	}
	return p
}

func (b *binder) translate(node syntax.Node, w want) core.Pattern {
	switch n := node.(type) {
	case *syntax.Group:
		return b.translate(n.Inner, w)
	case *syntax.Wildcard:
		return &core.Wildcard{At: at(n)}
	case *syntax.Path:
		return &core.Bind{At: at(n), Variable: b.bind(n.Last, w.Type)}
	case *syntax.Literal:
		b.expect(n, b.literalType(n), w)
		return &core.Constant{At: at(n), Value: n.Value}
	case *syntax.Range:
		b.expect(n, b.of(n, b.basic.char), w)
		return &core.RangePattern{At: at(n), Low: n.Low, High: n.High}
	case *syntax.Annotated:
		t := b.annotation(n.Type)
		b.expect(n, t, w)
		return b.translate(n.Inner, want{Type: t})
	case *syntax.Alias:
		if b.typeOf == nil {
			b.typeOf = map[core.Pattern]*types.Type{}
		}
		inner := b.pattern(n.Inner, w)
		return &core.Bind{At: at(n), Pattern: inner, Variable: b.bind(n.Name, b.aliasType(inner))}
	case *syntax.Or:
		return b.alternatives(n, w)
	case *syntax.Construct:
		return b.construct(n, w)
	case *syntax.Record:
		return b.record(n, w)
	case *syntax.Raised:
		if b.inMatch {
			b.unsupported(n.Span(), "one case for both values and exceptions is not supported: write two")
		} else {
			b.fail(problem.Syntax, n.Span(), "only a match has exception cases: after try ... with, leave out the word exception")
		}
		b.pattern(n.Inner, b.anything())
	case *syntax.Tuple, *syntax.List, *syntax.Lazy:
		return b.container(n, w)
	}
	return b.unknown(node)
}

func (b *binder) container(node syntax.Node, w want) (p core.Pattern) {
	var t *types.Type
	var parts []core.Pattern
	switch n := node.(type) {
	case *syntax.Tuple:
		t = b.tupleType(n, w)
		for i, element := range n.Elements {
			parts = append(parts, b.pattern(element, want{Type: t.Parts[i]}))
		}
		p = &core.TuplePattern{At: at(n), Elements: parts}
	case *syntax.List:
		var element want
		t, element = b.listType(n, w)
		for _, node := range n.Elements {
			parts = append(parts, b.pattern(node, element))
		}
		if p = (&core.ListPattern{At: at(n), Elements: parts}); n.Array {
			p = &core.ArrayPattern{At: at(n), Elements: parts}
		}
	case *syntax.Lazy:
		t = b.of(n, b.basic.lazy, b.solver.Fresh())
		b.hint(t, w)
		p = &core.LazyPattern{At: at(n), Pattern: b.pattern(n.Inner, want{Type: t.Parts[0]})}
	}
	b.expect(node, t, w)
	return p
}

func (b *binder) construct(node *syntax.Construct, w want) core.Pattern {
	entity := b.member(Constructors, node.Name, w.Type)
	var nodes []syntax.Node
	ok := entity != nil
	if ok {
		nodes, ok = b.constructorArguments(node, entity)
	}
	if !ok {
		if node.Argument != nil {
			b.pattern(node.Argument, b.anything())
		}
		return b.unknown(node)
	}
	t, arguments := b.constructorType(node, entity)
	b.hint(t, w)
	p := &core.ConstructPattern{At: at(node), Constructor: entity.Constructor.Constructor}
	for i, argument := range nodes {
		p.Arguments = append(p.Arguments, b.pattern(argument, want{Type: arguments[i]}))
	}
	b.expect(node, t, w)
	return p
}

func (b *binder) alternatives(node *syntax.Or, w want) core.Pattern {
	start, outer := len(b.entities), b.first
	p := &core.OrPattern{At: at(node), Alternatives: []core.Pattern{b.pattern(node.Alternatives[0], w)}}
	bound := append([]*Entity(nil), b.entities[start:]...)
	b.first = map[string]*Entity{}
	for _, entity := range bound {
		b.first[entity.Name] = entity
	}
	for _, alternative := range node.Alternatives[1:] {
		for _, entity := range b.entities[start:] {
			delete(b.named, entity.Name)
		}
		b.entities = b.entities[:start]
		p.Alternatives = append(p.Alternatives, b.pattern(alternative, w))
		for _, entity := range b.entities[start:] {
			if b.first[entity.Name] == nil {
				b.failFirst(problem.OrPattern, entity.Span, "%s is bound in this alternative, but not in the first", entity.Name)
				bound, b.first[entity.Name] = append(bound, entity), entity
			}
		}
		for _, entity := range bound {
			if b.named[entity.Name] == nil {
				b.failFirst(problem.OrPattern, alternative.Span(), "this alternative does not bind %s, as another does", entity.Name).Note(entity.Span, "%s is bound here", entity.Name)
			}
		}
	}
	b.entities, b.first = append(b.entities[:start], bound...), outer
	for _, entity := range bound {
		b.named[entity.Name] = entity
	}
	return p
}

// aliasType is the type of x in `p as x`: that of p built anew, which may be
// more general than that of the value matched. So `None as x` can be any option.
func (b *binder) aliasType(pattern core.Pattern) *types.Type {
	matched := b.typeOf[pattern]
	switch p := pattern.(type) {
	case *core.TuplePattern:
		parts := make([]*types.Type, len(p.Elements))
		for i, element := range p.Elements {
			parts[i] = b.aliasType(element)
		}
		return b.solver.New(types.Tuple, &types.Origin{Span: p.Span()}, parts...)
	case *core.OrPattern:
		t := b.solver.Fresh()
		for _, alternative := range p.Alternatives {
			b.solver.Unify(b.aliasType(alternative), t)
		}
		return t
	case *core.ConstructPattern:
		if entity := b.members[b.solver.Expand(matched).Declaration][p.Constructor.Name]; entity != nil && len(entity.Constructor.Arguments) == len(p.Arguments) {
			t, arguments := b.constructorType(p, entity)
			for i, argument := range p.Arguments {
				b.solver.Unify(b.aliasType(argument), arguments[i])
			}
			return t
		}
	}
	return matched
}
