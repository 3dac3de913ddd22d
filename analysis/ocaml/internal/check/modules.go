package check

// This file checks modules and signatures.
//
// A signature is kept as a module without variables. Each use of it takes a
// copy with types of its own, which is what makes an abstract type new.

import (
	"slices"

	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/analysis/ocaml/internal/types"
)

func writtenName(node syntax.Node) string {
	if path, ok := node.(*syntax.Path); ok {
		return path.Span().Text()
	}
	return ""
}

// pathOf is the path of the module that an entity is being defined as. Without
// one, it is opened or included in the current module.
func (c *Checker) pathOf(owner *Entity) string {
	if owner == nil {
		return c.module.Path
	}
	return types.Qualified(c.module.Path, owner.Name)
}

func (c *Checker) moduleDefinition(node *syntax.Module) {
	entity := c.declare(Modules, node.Name)
	entity.Extent, entity.written = node.Span(), writtenName(node.Signature)
	switch {
	case node.Body == nil:
		entity.Module = c.instance(c.signature(node.Signature, entity), nil, c.pathOf(entity))
	case node.Signature == nil:
		entity.Module = c.moduleExpression(node.Body, entity)
		entity.written = writtenName(node.Body)
		entity.alias = entity.written != ""
	default:
		signature := c.signature(node.Signature, entity)
		entity.Module = c.ascribe(c.moduleExpression(node.Body, entity), signature, node.Name.Span(), c.pathOf(entity))
	}
	if c.muted {
		entity.Module = unknownModule(c.pathOf(entity))
	}
	c.export(node.End, entity)
}

func (c *Checker) moduleExpression(node syntax.Node, owner *Entity) *Module {
	switch n := node.(type) {
	case *syntax.Path:
		if entity := c.lookup(Modules, n); entity != nil && !c.muted {
			return entity.Module
		}
	case *syntax.Structure:
		return c.contents(n, owner, c.pathOf(owner), c.structureItem)
	case *syntax.Annotated:
		module := c.moduleExpression(n.Inner, owner)
		return c.ascribe(module, c.signature(n.Type, owner), n.Type.Span(), c.pathOf(owner))
	}
	return unknownModule(c.pathOf(owner))
}

func (c *Checker) signature(node syntax.Node, owner *Entity) *Module {
	switch n := node.(type) {
	case *syntax.Path:
		if entity := c.lookup(Signatures, n); entity != nil {
			return entity.Module
		}
	case *syntax.Structure:
		return c.contents(n, owner, c.pathOf(owner), c.specification)
	case *syntax.With:
		signature := c.instance(c.signature(n.Signature, owner), nil, c.pathOf(owner))
		entity := c.lookupIn(signature, Types, n.Declaration.Name)
		if entity == nil {
			return signature
		}
		given := c.newDeclaration(n.Declaration)
		c.fillDeclaration(given, n.Declaration)
		if d := entity.Declaration; !d.Abstract() || len(d.Parameters) != len(given.Parameters) {
			c.fail(problem.Signature, n.Declaration.Name.Span(), "with type needs %s to be abstract in the signature, and to have the same parameters", d.Name)
		} else {
			d.Parameters, d.Manifest = given.Parameters, given.Manifest
		}
		return signature
	}
	return unknownModule(c.pathOf(owner))
}

func (c *Checker) specification(node *syntax.Item) {
	defer c.beginItem(node)()
	switch n := node.Node.(type) {
	case *syntax.Value:
		entity := c.declare(Values, n.Name)
		entity.Extent, entity.Doc, entity.Type = n.Span(), node.Doc, c.scheme(n.Type)
		entity.vague = c.vague || c.failed || c.muted
		c.export(n.End, entity)
	case *syntax.Open:
		if !n.Include {
			c.declaration(n)
			return
		}
		c.export(n.End, c.instance(c.signature(n.Module, nil), nil, c.module.Path).visible()...)
	default:
		c.declaration(n)
	}
}

// instance copies a signature for a module of some path. If there is an
// implementation, the copy's values and constructors are those of that.
func (c *Checker) instance(signature, implementation *Module, path string) *Module {
	copier := &signatureCopier{c, map[*types.Declaration]*types.Declaration{}}
	return copier.module(signature, implementation, path)
}

type signatureCopier struct {
	*Checker
	renamed map[*types.Declaration]*types.Declaration
}

func (c *signatureCopier) module(signature, implementation *Module, path string) *Module {
	module := newModule(path)
	if implementation == nil {
		implementation = newModule("")
	}
	module.hidden = implementation.names
	if !c.solver.Spend(len(signature.entities)) {
		return unknownModule(path)
	}
	entities := signature.visible()
	for _, entity := range entities {
		if entity.Space == Types {
			twin := *entity.Declaration
			twin.Module, c.renamed[entity.Declaration] = path, &twin
		}
	}
	for _, entity := range entities {
		twin, actual := *entity, implementation.find(entity.Space, entity.Name)
		if twin.Original = entity; actual != nil {
			twin.Original = actual
		} else {
			actual = &Entity{}
		}
		switch entity.Space {
		case Values:
			twin.Type, twin.Variable, twin.depth = c.solver.Rename(entity.Type, c.renamed), actual.Variable, actual.depth
		case Types:
			twin.Declaration = c.renamed[entity.Declaration]
			c.declaration(twin.Declaration, actual.Declaration)
			module.add(&twin)
			for _, member := range c.membersOf(twin.Declaration, &twin) {
				member.Original = c.members[twin.Original.Declaration][member.Name]
				module.add(member)
			}
			continue
		case Constructors, Fields:
			if entity.Space == Fields || !entity.Constructor.Exception {
				continue
			}
			twin.Constructor = c.constructor(entity.Constructor, actual.Constructor)
		case Modules:
			if !entity.alias {
				twin.Module = c.module(entity.Module, actual.Module, types.Qualified(path, entity.Name))
			}
		}
		module.add(&twin)
	}
	return module
}

// declaration makes a copied declaration refer to the copies of the others.
func (c *signatureCopier) declaration(d, actual *types.Declaration) {
	if actual == nil {
		actual = &types.Declaration{}
	}
	if d.Manifest != nil {
		d.Manifest = c.solver.Rename(d.Manifest, c.renamed)
	}
	if actual.Record != nil && len(actual.Fields) == len(d.Fields) {
		d.Record = actual.Record
	}
	d.Constructors, d.Fields = slices.Clone(d.Constructors), slices.Clone(d.Fields)
	for i, constructor := range d.Constructors {
		if d.Constructors[i] = c.constructor(constructor, nil); len(actual.Constructors) == len(d.Constructors) {
			d.Constructors[i] = c.constructor(constructor, actual.Constructors[i])
		}
	}
	for i, field := range d.Fields {
		d.Fields[i] = &types.Field{FieldName: field.FieldName, Span: field.Span, Type: c.solver.Rename(field.Type, c.renamed)}
	}
}

func (c *signatureCopier) constructor(specified, actual *types.Constructor) *types.Constructor {
	twin := &types.Constructor{Constructor: specified.Constructor, Span: specified.Span}
	if actual != nil && actual.Arity == specified.Arity {
		twin.Constructor = actual.Constructor
	}
	if inline := inlineRecord(specified); inline != nil {
		record := *inline
		c.renamed[inline] = &record
		c.declaration(&record, inlineRecord(actual))
		c.membersOf(&record, nil)
	}
	for _, argument := range specified.Arguments {
		twin.Arguments = append(twin.Arguments, c.solver.Rename(argument, c.renamed))
	}
	return twin
}

// inlineRecord is the record in `C of {fields}`, or nil.
func inlineRecord(constructor *types.Constructor) *types.Declaration {
	if constructor == nil || len(constructor.Arguments) != 1 {
		return nil
	}
	if d := constructor.Arguments[0].Resolved().Declaration; d != nil && d.Inline {
		return d
	}
	return nil
}
