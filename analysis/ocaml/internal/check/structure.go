package check

// This file checks the items of a file or a structure, and makes phrases of them.

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/analysis/ocaml/internal/types"
	"github.com/notional-machines/notional/internal/ocaml/core"
)

// beginItem gives an item a state of its own, and returns what ends it.
func (c *Checker) beginItem(node *syntax.Item) (end func()) {
	outer := c.item
	c.item = &item{level: c.solver.Level + 1, muted: node.Broken || outer.muted}
	if _, isModule := node.Node.(*syntax.Module); !isModule {
		for _, name := range node.Unread {
			c.export(node.Start, &Entity{Space: Unread, Name: name})
		}
	}
	return func() {
		if c.solver.Exhausted() && !c.said[problem.TooLarge.Code] {
			c.said[problem.TooLarge.Code] = true
			c.problems.Add(problem.TooLarge, node.Span().File.Line(node.Span().Line()), "the types of this definition grow too large to work with: no later one is checked")
		}
		c.item = outer
	}
}

func (c *Checker) structureItem(node *syntax.Item) {
	defer c.beginItem(node)()
	phrase, first := &core.Phrase{Span: node.Span()}, len(c.module.entities)
	switch n := node.Node.(type) {
	case *syntax.Directive:
		if !node.Broken {
			c.directive(n)
		}
		return
	case *syntax.Let:
		c.topDefinition(n, phrase)
	default:
		if syntax.IsExpression(n) {
			c.topExpression(n, phrase)
		} else {
			c.declaration(n)
		}
	}
	defined := c.module.entities[first:]
	if open, ok := node.Node.(*syntax.Open); len(defined) > 0 && (!ok || !open.Include) {
		defined[0].Doc = node.Doc
	}
	if !c.nested {
		phrase.Echo = append(phrase.Echo, c.echo(defined)...)
		for _, echo := range phrase.Echo {
			c.solver.Write(echo.Text)
		}
		c.marks[phrase] = c.scope.mark()
	}
	if !c.nested || phrase.Definition != nil || phrase.Expression != nil {
		c.phrases = append(c.phrases, phrase)
	}
}

// declaration checks an item that a structure, a signature and a let can all have.
func (c *Checker) declaration(node syntax.Node) {
	switch n := node.(type) {
	case *syntax.Types:
		if !c.muted {
			c.typeDeclarations(n)
		}
	case *syntax.Exception:
		if !c.muted {
			c.exception(n)
		}
	case *syntax.Module:
		c.moduleDefinition(n)
	case *syntax.ModuleType:
		entity := c.declare(Signatures, n.Name)
		entity.Extent, entity.written = n.Span(), writtenName(n.Signature)
		entity.Module = c.signature(n.Signature, entity)
		c.export(n.End, entity)
	case *syntax.Open:
		module := c.moduleExpression(n.Module, nil)
		c.load(module)
		switch {
		case !n.Include:
			c.open(n.End, module)
		case c.solver.Spend(len(module.entities)):
			c.export(n.End, module.visible()...)
		default:
			c.export(n.End, &Entity{Space: Unread, Name: anyName})
		}
	}
}

// export brings entities into scope, and adds them to the current module.
func (c *Checker) export(from int, entities ...*Entity) {
	for _, entity := range entities {
		if earlier := c.module.find(entity.Space, entity.Name); earlier != nil && mustBeUnique(entity) && mustBeUnique(earlier) &&
			earlier.Span.File == entity.Span.File && earlier.Span.Start < entity.Span.Start && entity.Span.File == c.until.File && !c.Interactive {
			c.fail(problem.Duplicate, entity.Span, "%s is defined twice: unlike a variable, it must have a name of its own", entity.Name).
				Note(earlier.Span, "this is the first %s", entity.Name)
		}
		c.module.add(entity)
	}
	c.show(from, entities...)
}

func mustBeUnique(entity *Entity) bool {
	return entity.Space == Types || entity.Space == Modules || entity.Space == Signatures || entity.Space == Constructors && entity.Constructor.Exception
}

func (c *Checker) topDefinition(node *syntax.Let, phrase *core.Phrase) {
	definition, entities, valueTypes := c.definition(node)
	for _, entity := range entities {
		entity.Variable.Module, entity.Local = c.module.Path, false
		if entity.vague = c.failed; entity.Extent.File == nil {
			entity.Extent = node.Span()
		}
		if c.muted || c.lost {
			entity.Variable, entity.vague = nil, true
		}
	}
	c.export(node.End, entities...)
	_, ignored := definition.Bindings[0].Pattern.(*core.Wildcard)
	switch {
	case (c.muted || c.lost) && len(entities) == 0:
		phrase.Expression = passedOver(node)
	case c.muted || c.lost:
	case ignored && len(definition.Bindings) == 1:
		c.result(phrase, definition.Bindings[0].Value, valueTypes[0])
	default:
		phrase.Definition = &definition
	}
}

func (c *Checker) topExpression(node syntax.Node, phrase *core.Phrase) {
	c.solver.Level++
	t := c.solver.Fresh()
	e := c.expression(node, want{Type: t})
	c.solver.Level--
	c.generalize(t, e)
	if c.muted || c.lost {
		e = passedOver(node)
	}
	c.result(phrase, e, t)
}

func (c *Checker) result(phrase *core.Phrase, e core.Expression, t *types.Type) {
	if phrase.Expression = e; !c.nested {
		phrase.Echo = []core.Echo{{Text: "- : " + c.printer("").Type(t), Result: true, Abstract: c.isHidden(t)}}
	}
}

// localDeclaration checks `let open`, `let module` or `let exception`, and
// returns the definitions that it makes.
func (c *Checker) localDeclaration(node syntax.Node) (definitions []core.Definition) {
	module, phrases := c.module, c.phrases
	c.module, c.phrases = newModule(""), nil
	c.declaration(node)
	for _, phrase := range c.phrases {
		if phrase.Definition == nil {
			phrase.Definition = &core.Definition{Bindings: []core.Binding{{Pattern: &core.Wildcard{At: core.At(phrase.Span)}, Value: phrase.Expression}}}
		}
		definitions = append(definitions, *phrase.Definition)
	}
	c.module, c.phrases = module, phrases
	return definitions
}

// contents checks the items between struct or sig and end.
func (c *Checker) contents(node *syntax.Structure, owner *Entity, path string, check func(*syntax.Item)) *Module {
	outer, module := c.context, newModule(path)
	c.module, c.nested = module, true
	if owner != nil {
		c.owner = owner
	}
	c.within(analysis.Span(node.At), func() {
		for _, item := range node.Items {
			check(item)
		}
	})
	c.module, c.nested, c.owner = outer.module, outer.nested, outer.owner
	return module
}
