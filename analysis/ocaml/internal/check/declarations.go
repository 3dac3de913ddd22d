package check

// This file checks the declarations of types and exceptions.

import (
	"slices"

	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/analysis/ocaml/internal/types"
	"github.com/notional-machines/notional/internal/ocaml/core"
)

func (c *Checker) typeDeclarations(node *syntax.Types) {
	entities := make([]*Entity, len(node.Declarations))
	for i, n := range node.Declarations {
		entities[i] = c.declare(Types, n.Name)
		entities[i].Declaration, entities[i].Extent, entities[i].continues = c.newDeclaration(n), n.Span(), i > 0
	}
	c.within(node.Span(), func() {
		if !node.NotRecursive {
			c.show(node.Start, entities...)
		}
		for i, n := range node.Declarations {
			c.fillDeclaration(entities[i].Declaration, n)
		}
	})
	c.refuseCycles(entities)
	for _, entity := range entities {
		c.shareRepresentation(entity)
	}
	c.findVariance(entities)
	for _, entity := range entities {
		members := c.membersOf(entity.Declaration, entity)
		c.mentionMembers(members)
		c.export(node.End, append([]*Entity{entity}, members...)...)
	}
}

func (c *Checker) newDeclaration(node *syntax.TypeDeclaration) *types.Declaration {
	d := &types.Declaration{Name: node.Name.Text, Module: c.module.Path}
	for _, parameter := range node.Parameters {
		variable := c.solver.FreshAt(c.solver.Level+1, parameter.Text)
		c.solver.Generalize(variable)
		concrete := node.Manifest != nil || node.Constructors != nil || node.Fields != nil
		d.Parameters, d.Covariant = append(d.Parameters, variable), append(d.Covariant, parameter.Covariant || concrete)
	}
	return d
}

func (c *Checker) fillDeclaration(d *types.Declaration, node *syntax.TypeDeclaration) {
	parameters := map[string]*types.Type{}
	for i, parameter := range node.Parameters {
		if parameters[parameter.Text] != nil && parameter.Text != "_" {
			c.fail(problem.Duplicate, parameter.Span(), "the type has two parameters named '%s", parameter.Text)
		}
		parameters[parameter.Text] = d.Parameters[i]
	}
	if node.Manifest != nil {
		d.Manifest = c.closedScheme(node.Manifest, parameters)
	}
	c.fillFields(d, node.Fields, parameters)
	var tags [2]int // of the constructors without arguments, and with
	named := map[string]bool{}
	for _, n := range node.Constructors {
		if named[n.Name.Text] {
			c.fail(problem.Duplicate, n.Name.Span(), "the type has two constructors named %s", n.Name.Text)
		}
		named[n.Name.Text] = true
		tag := &tags[min(len(n.Arguments)+len(n.Fields), 1)]
		d.Constructors = append(d.Constructors, c.newConstructor(n, d, parameters, core.Constructor{Tag: *tag}))
		*tag++
	}
	for _, constructor := range d.Constructors {
		c.variants[constructor.Constructor] = d.Constructors
	}
}

func (c *Checker) fillFields(d *types.Declaration, nodes []syntax.FieldDeclaration, parameters map[string]*types.Type) {
	if nodes == nil {
		return
	}
	d.Record = &core.RecordType{}
	named := map[string]bool{}
	for _, n := range nodes {
		if named[n.Name.Text] {
			c.fail(problem.Duplicate, n.Name.Span(), "the record has two fields named %s", n.Name.Text)
		}
		named[n.Name.Text] = true
		field := &types.Field{FieldName: core.FieldName{Name: n.Name.Text, Mutable: n.Mutable}, Type: c.closedScheme(n.Type, parameters)}
		if c.module.source == nil {
			field.Span = n.Name.Span()
		}
		d.Fields, d.Record.Fields = append(d.Fields, field), append(d.Record.Fields, field.FieldName)
	}
}

func (c *Checker) newConstructor(node *syntax.ConstructorDeclaration, of *types.Declaration, parameters map[string]*types.Type, made core.Constructor) *types.Constructor {
	constructor := &types.Constructor{Constructor: &made}
	for _, argument := range node.Arguments {
		constructor.Arguments = append(constructor.Arguments, c.closedScheme(argument, parameters))
	}
	if node.Fields != nil {
		record := &types.Declaration{Name: of.Name + "." + node.Name.Text, Module: of.Module, Parameters: of.Parameters, Covariant: make([]bool, len(of.Parameters)), Inline: true}
		c.fillFields(record, node.Fields, parameters)
		c.mentionMembers(c.membersOf(record, nil))
		constructor.Arguments = []*types.Type{c.solver.Self(record)}
	}
	made.Name, made.Module, made.Arity = node.Name.Text, c.module.Path, len(constructor.Arguments)
	if c.module.source == nil {
		constructor.Span = node.Name.Span()
	} else {
		shared, _ := c.library.constructors.LoadOrStore(types.Qualified(made.Module, made.Name), &made)
		constructor.Constructor = shared.(*core.Constructor)
	}
	return constructor
}

// membersOf makes the entities of a type's constructors or fields.
func (c *Checker) membersOf(d *types.Declaration, owner *Entity) (members []*Entity) {
	for _, constructor := range d.Constructors {
		members = append(members, &Entity{Space: Constructors, Name: constructor.Name, Span: constructor.Span, Constructor: constructor})
	}
	for i, field := range d.Fields {
		members = append(members, &Entity{Space: Fields, Name: field.Name, Span: field.Span, Field: i})
	}
	c.members[d] = map[string]*Entity{}
	for _, member := range members {
		member.Declaration, member.Owner, member.Extent, c.members[d][member.Name] = d, owner, member.Span, member
	}
	return members
}

func (c *Checker) mentionMembers(members []*Entity) {
	for _, member := range members {
		if member.Span.File != nil {
			c.Mentions = append(c.Mentions, Mention{Span: member.Span, Name: member.Name, Entity: member, Declares: true})
		}
	}
}

// refuseCycles finds the abbreviations that would expand without end.
func (c *Checker) refuseCycles(entities []*Entity) {
	const open, done = 1, 2
	state, group := map[*types.Declaration]int{}, map[*types.Declaration]*Entity{}
	for _, entity := range entities {
		group[entity.Declaration] = entity
	}
	var visit func(d *types.Declaration)
	visit = func(d *types.Declaration) {
		if group[d] == nil || d.Manifest == nil || state[d] == done {
			return
		}
		if state[d] == open {
			c.fail(problem.BadType, group[d].Span, "the type %s is only another name for a type that has %s in it: a recursive type needs constructors", d.Name, d.Name)
			d.Manifest = c.scheme(&syntax.Bad{})
			return
		}
		state[d] = open
		var named []*types.Declaration
		c.solver.Each(d.Manifest, func(t *types.Type) { named = append(named, t.Declaration) })
		for _, other := range named {
			visit(other)
		}
		state[d] = done
	}
	for _, entity := range entities {
		visit(entity.Declaration)
	}
}

// shareRepresentation makes `type t = u = A | B` have the very constructors of u.
func (c *Checker) shareRepresentation(entity *Entity) {
	d := entity.Declaration
	if d.Manifest == nil || d.Constructors == nil && d.Fields == nil || c.vague {
		return
	}
	original := d.Manifest.Resolved().Declaration
	if c.repeatsLiterals(d, original) {
		return
	}
	if original == nil || !(&matcher{Checker: c}).sameDeclaration(original, d) {
		c.fail(problem.BadType, entity.Span, "%s is another name for %s, so it must repeat that type's definition exactly", d.Name, types.Text(d.Manifest))
		return
	}
	d.Parameters, d.Constructors, d.Fields, d.Record = original.Parameters, original.Constructors, original.Fields, original.Record
	d.Manifest = c.solver.Self(original)
}

// repeatsLiterals is for `type t = bool = false | true` and `type t = unit = ()`,
// whose constructors are read as literals.
func (c *Checker) repeatsLiterals(d, original *types.Declaration) bool {
	names := map[*types.Declaration][]string{c.basic.bool: {"false", "true"}, c.basic.unit: {"()"}}[original]
	return names != nil && slices.EqualFunc(d.Constructors, names, func(constructor *types.Constructor, name string) bool {
		return constructor.Name == name && constructor.Arity == 0
	})
}

// findVariance starts with every parameter covariant, and corrects that until nothing changes.
func (c *Checker) findVariance(entities []*Entity) {
	for changed := true; changed; {
		changed = false
		for _, entity := range entities {
			d := entity.Declaration
			invariant := func(part *types.Type) {
				c.solver.Each(part, func(t *types.Type) {
					if i := slices.Index(d.Parameters, t); i >= 0 && d.Covariant[i] {
						d.Covariant[i], changed = false, true
					}
				})
			}
			if d.Manifest != nil {
				c.solver.Invariants(d.Manifest, invariant)
			}
			for _, constructor := range d.Constructors {
				for _, argument := range constructor.Arguments {
					c.solver.Invariants(argument, invariant)
				}
			}
			for _, field := range d.Fields {
				if c.solver.Invariants(field.Type, invariant); field.Mutable {
					invariant(field.Type)
				}
			}
		}
	}
}

func (c *Checker) exception(node *syntax.Exception) {
	entity := c.declare(Constructors, node.Constructor.Name)
	entity.Extent, entity.Declaration = node.Span(), c.basic.exn
	entity.Constructor = c.newConstructor(node.Constructor, c.basic.exn, map[string]*types.Type{}, core.Constructor{Exception: true})
	if node.Same != nil {
		switch same := c.lookup(Constructors, node.Same); {
		case same == nil:
		case same.Constructor.Exception:
			entity.Constructor = same.Constructor
		default:
			c.fail(problem.BadType, node.Same.Span(), "%s is not an exception", same.Name)
		}
	}
	c.export(node.End, entity)
}
