package check

// This file checks the making, reading and matching of records.

import (
	"iter"
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/analysis/ocaml/internal/types"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/ocaml/core"
)

// recordType finds the type that some fields belong to: the one that is known
// already, or else the latest that has them all. It is nil after an error.
func (c *Checker) recordType(node *syntax.Record, known *types.Type, complete bool) *types.Declaration {
	if d := c.solver.Expand(known).Declaration; d != nil && d.Fields != nil {
		return d
	}
	first := node.Fields[0].Name
	if i := slices.IndexFunc(node.Fields, func(f syntax.FieldValue) bool { return f.Name.Modules != nil }); i >= 0 {
		first = node.Fields[i].Name
	} else {
		for entity := range c.scope.all(Fields, first.Last.Text) {
			d := entity.Declaration
			lacks := func(f syntax.FieldValue) bool { return c.members[d][f.Name.Last.Text] == nil }
			if !slices.ContainsFunc(node.Fields, lacks) && (!complete || len(d.Fields) == len(node.Fields)) {
				return d
			}
		}
	}
	entity := c.lookup(Fields, first)
	if entity == nil {
		return nil
	}
	c.Mentions = c.Mentions[:len(c.Mentions)-1] // eachField mentions it
	return entity.Declaration
}

// eachField visits the fields that are written, with their places in a type.
// The place is -1 after an error.
func (c *Checker) eachField(node *syntax.Record, d *types.Declaration, visit func(index int, value syntax.Node)) {
	written := map[int]bool{}
	for _, field := range node.Fields {
		name, index := field.Name.Last, -1
		switch entity := c.members[d][name.Text]; {
		case d == nil:
		case entity == nil:
			report := c.fail(problem.RecordFields, name.Span(), "the type %s has no field %s", d.Name, name.Text)
			if near := diagnose.Nearest(name.Text, fieldNames(d)); near != "" {
				report.Help("did you mean %s?", near).Write(near)
			}
		case written[entity.Field]:
			c.fail(problem.Duplicate, name.Span(), "the field %s is written twice", name.Text)
		default:
			index, written[entity.Field] = entity.Field, true
			c.mention(name, entity)
		}
		first := len(c.Mentions)
		if visit(index, field.Value); field.Punned && index >= 0 {
			for i := max(first-1, 0); i < len(c.Mentions); i++ {
				c.Mentions[i].Punned = c.Mentions[i].Span == name.Span()
			}
		}
	}
}

func fieldNames(d *types.Declaration) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, field := range d.Fields {
			if !yield(field.Name) {
				return
			}
		}
	}
}

func (c *Checker) record(node *syntax.Record, w want) core.Expression {
	e, base, known := &core.Record{At: at(node)}, c.anything(), w.Type
	if node.Base != nil {
		if e.Base = c.expression(node.Base, base); c.solver.Expand(known).Kind == types.Variable {
			known = base.Type
		}
	}
	d := c.recordType(node, known, node.Base == nil)
	if d == nil {
		c.eachField(node, nil, func(_ int, value syntax.Node) { c.expression(value, c.anything()) })
		return passedOver(node)
	}
	origin := &types.Origin{Span: node.Span()}
	instance, ofBase := c.solver.Copier(origin), c.solver.Copier(origin)
	t := instance.Copy(c.solver.Self(d))
	c.hint(t, w)
	e.Type, e.Fields = d.Record, make([]core.Expression, len(d.Fields))
	c.eachField(node, d, func(index int, value syntax.Node) {
		if index < 0 {
			c.expression(value, c.anything())
		} else {
			e.Fields[index] = c.expression(value, want{Type: instance.Copy(d.Fields[index].Type), reason: "the field " + d.Fields[index].Name + " has", parent: node})
		}
	})
	var missing []string
	for i, field := range d.Fields {
		if e.Fields[i] == nil {
			// The base may have other type arguments, where only written fields depend on them.
			c.solver.Unify(ofBase.Copy(field.Type), instance.Copy(field.Type))
			missing = append(missing, field.Name)
		}
	}
	if node.Base != nil {
		c.expect(node.Base, base.Type, want{Type: ofBase.Copy(c.solver.Self(d))})
	} else if missing != nil {
		c.failFirst(problem.RecordFields, node.Span(), "this record of type %s gives no value to %s", d.Name, diagnose.Excerpt(strings.Join(missing, ", ")))
	}
	c.expect(node, t, w)
	return e
}

func (c *Checker) field(node *syntax.Field, w want) core.Expression {
	record := c.anything()
	e := &core.Field{At: at(node), Record: c.expression(node.Record, record)}
	entity := c.member(Fields, node.Name, record.Type)
	if entity == nil {
		if node.Value != nil {
			c.expression(node.Value, c.anything())
		}
		return passedOver(node)
	}
	d, instance := entity.Declaration, c.solver.Copier(&types.Origin{Span: node.Name.Span()})
	field := d.Fields[entity.Field]
	e.Type, e.Index = d.Record, entity.Field
	c.expect(node.Record, record.Type, want{Type: instance.Copy(c.solver.Self(d)), reason: "a record with the field " + field.Name + " has"})
	if node.Value == nil {
		c.expect(node, instance.Copy(field.Type), w)
		return e
	}
	if !field.Mutable {
		c.failFirst(problem.RecordFields, node.Name.Span(), "the field %s is not mutable, so it cannot be assigned", field.Name).
			Note(field.Span, "declare it as mutable, or make a new record with {r with %s = ...}", field.Name)
	}
	e.Value = c.expression(node.Value, want{Type: instance.Copy(field.Type), reason: "the field " + field.Name + " has"})
	c.expect(node, c.of(node, c.basic.unit), w)
	return e
}

func (b *binder) record(node *syntax.Record, w want) core.Pattern {
	d := b.recordType(node, w.Type, false)
	if d == nil {
		b.eachField(node, nil, func(_ int, value syntax.Node) { b.pattern(value, b.anything()) })
		return b.unknown(node)
	}
	instance := b.solver.Copier(&types.Origin{Span: node.Span()})
	b.expect(node, instance.Copy(b.solver.Self(d)), w)
	p := &core.RecordPattern{At: at(node), Type: d.Record, Fields: make([]core.Pattern, len(d.Fields))}
	b.eachField(node, d, func(index int, value syntax.Node) {
		if index < 0 {
			b.pattern(value, b.anything())
		} else {
			p.Fields[index] = b.pattern(value, want{Type: instance.Copy(d.Fields[index].Type)})
		}
	})
	return p
}
