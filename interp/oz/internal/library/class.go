package library

// This file makes classes. Inheritance is worked out here, once, so that a
// class has all its methods, attributes and features at hand.

import (
	"maps"
	"slices"
	"strings"

	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var classModule = module{name: "Class", doc: "Classes, from which objects are made.", entries: []entry{
	fun("is IsClass", "X:value", "Tests whether X is a class.", is("class")),
	fun("new", "Name:atom Description:record",
		"Returns the class with the parents, properties, attributes, features and methods in Description; `class ... end` stands for it.",
		newClass),
	fun("getAttr", "C:class A:literal", "Returns the initial value that the class C gives the attribute A.", initialAttribute),
	fun("attrNames", "C:class", "Returns the list of the names of the attributes of the class C.", memberNames(attributes)),
	fun("featNames", "C:class", "Returns the list of the names of the features of the class C.", memberNames(features)),
	fun("methNames", "C:class", "Returns the list of the labels of the methods of the class C.", memberNames(methods)),
}}

// The three sorts of member.
const (
	attributes = iota
	features
	methods
)

var sortNames = [...]string{"attributes", "features", "methods"}

type class struct {
	name           string
	ancestors      map[*class]bool
	members        [len(sortNames)]members
	locking, final bool
}

// members has a member for each feature of shape.
type members struct {
	shape *store.Shape
	all   []member
}

type member struct {
	name, value value
	// free says that each object gets a new variable in place of value.
	free  bool
	owner *class
}

func (*class) Type() string { return "Class" }

func (c *class) String() string { return titled("Class", c.name) }

func titled(kind, name string) string {
	if name == "" {
		return "<" + kind + ">"
	}
	return "<" + kind + " " + name + ">"
}

func (ms members) find(name value) (member, bool) {
	if index := ms.shape.Index(name); index >= 0 {
		return ms.all[index], true
	}
	return member{}, false
}

func objectError(code string, kind string, details []value, format string, arguments ...any) error {
	detail := store.Tuple(store.Atom("object"), append([]value{store.Atom(kind)}, details...)...)
	return store.Raisef(store.Wrap("error", detail), code, format, arguments...)
}

// part returns the determined elements of one of the lists in a class's description.
func part(m *machine, description value, name string) ([]value, error) {
	list, ok := description.Field(store.Atom(name))
	if !ok {
		return nil, nil
	}
	all, err := elements(m, "a class", list)
	for i := 0; err == nil && i < len(all); i++ {
		all[i], err = all[i].Determined()
	}
	return all, err
}

func newClass(m *machine, args []value) (value, error) {
	c := &class{name: strings.Trim(args[0].Text(), "`"), ancestors: map[*class]bool{}}
	parents, err := c.adopt(m, args[1])
	if err != nil {
		return value{}, err
	}
	for sort := range c.members {
		own, err := c.ownMembers(m, args[1], sort)
		if err != nil {
			return value{}, err
		}
		if err := c.inherit(sort, own, parents); err != nil {
			return value{}, err
		}
	}
	return m.Store.NewEntity(c), nil
}

// adopt reads a class's parents and properties.
func (c *class) adopt(m *machine, description value) (parents []*class, err error) {
	named, err := part(m, description, "parents")
	if err != nil {
		return nil, err
	}
	for _, v := range named {
		parent, ok := store.As[*class](v)
		if !ok {
			return nil, objectError("type-error", "inheritanceFromNonClass", []value{v, store.Atom(c.name)}, "`from` needs a class, but got %v", v)
		}
		if parent.final {
			return nil, objectError("final-class", "final", []value{v, store.Atom(c.name)}, "%v is final, so no class can inherit from it", v)
		}
		maps.Copy(c.ancestors, parent.ancestors)
		c.ancestors[parent], c.locking, parents = true, c.locking || parent.locking, append(parents, parent)
	}
	properties, err := part(m, description, "properties")
	for _, property := range properties {
		switch property {
		case store.Atom("locking"):
			c.locking = true
		case store.Atom("final"):
			c.final = true
		case store.Atom("sited"):
		default:
			return nil, objectError("type-error", "illegalProp", []value{store.List(property)}, "`prop` needs locking, final or sited, but got %v", property)
		}
	}
	return parents, err
}

// ownMembers reads the methods from a record, and other members from a list of
// Name#Initial and Name.
func (c *class) ownMembers(m *machine, description value, sort int) (own []member, err error) {
	if sort == methods {
		table, ok := description.Field(store.Atom(sortNames[methods]))
		if table, err = table.Determined(); ok && err == nil {
			for i, procedure := range table.Fields() {
				own = append(own, member{name: table.Shape().Feature(i), value: procedure, owner: c})
			}
		}
		return own, err
	}
	described, err := part(m, description, sortNames[sort])
	if err != nil {
		return nil, err
	}
	for _, v := range described {
		next := member{name: v, free: true, owner: c}
		if pair := v.Fields(); len(pair) == 2 {
			next.name, next.value, next.free = pair[0], pair[1], false
		}
		if next.name, err = next.name.Determined(); err != nil {
			return nil, err
		}
		if !next.name.IsFeature() {
			return nil, store.TypeError("a class", "an integer or a literal as the name of a member", next.name)
		}
		own = append(own, next)
	}
	return own, nil
}

// inherit settles one sort of member. A class's member hides those of its
// ancestors, and two that are not hidden conflict.
func (c *class) inherit(sort int, own []member, parents []*class) error {
	candidates := own
	for _, parent := range parents {
		candidates = append(candidates, parent.members[sort].all...)
	}
	slices.SortStableFunc(candidates, func(a, b member) int { return store.CompareFeatures(a.name, b.name) })
	var names []value
	for len(candidates) > 0 {
		count := 1
		for count < len(candidates) && store.CompareFeatures(candidates[0].name, candidates[count].name) == 0 {
			count++
		}
		rivals := candidates[:count]
		visible := slices.DeleteFunc(slices.Clone(rivals), func(hidden member) bool {
			return slices.ContainsFunc(rivals, func(other member) bool { return other.owner.ancestors[hidden.owner] })
		})
		winner := visible[0]
		if other := slices.IndexFunc(visible, func(m member) bool { return m.owner != winner.owner }); other >= 0 {
			return objectError("inheritance-conflict", "conflicts", []value{store.Atom(c.name), winner.name},
				"%v is among the %s of both %s and %s, so this class must define it itself",
				winner.name, sortNames[sort], winner.owner, visible[other].owner)
		}
		names, c.members[sort].all = append(names, winner.name), append(c.members[sort].all, winner)
		candidates = candidates[count:]
	}
	c.members[sort].shape = store.ShapeOf(store.Unit, names)
	return nil
}

func initialAttribute(m *machine, args []value) (value, error) {
	attribute, ok := entity[*class](args[0]).members[attributes].find(args[1])
	switch {
	case !ok:
		return value{}, objectError("no-attribute", "@", []value{args[0], args[1]}, "%v has no attribute %v", args[0], args[1])
	case attribute.free:
		return m.Store.Fresh(), nil
	}
	return attribute.value, nil
}

func memberNames(sort int) native {
	return func(_ *machine, args []value) (value, error) {
		var names []value
		for _, member := range entity[*class](args[0]).members[sort].all {
			names = append(names, member.name)
		}
		return store.List(names...), nil
	}
}
