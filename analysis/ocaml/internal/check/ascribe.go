package check

// This file checks that a module has what its signature lists.

import (
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/analysis/ocaml/internal/types"
)

// ascribe returns a module as it is seen through a signature. What it lacks is reported at a span.
func (c *Checker) ascribe(module, signature *Module, span analysis.Span, path string) *Module {
	m := &matcher{c, span, map[*types.Declaration]*types.Declaration{}}
	m.module(module, signature)
	return c.instance(signature, module, path)
}

type matcher struct {
	*Checker
	span analysis.Span
	// actual has the module's type for each of the signature's.
	actual map[*types.Declaration]*types.Declaration
}

func (m *matcher) module(module, signature *Module) {
	m.load(module)
	if !m.solver.Spend(len(signature.entities)) {
		return
	}
	specified := m.Contents(signature)
	for _, entity := range specified {
		if own := module.find(Types, entity.Name); entity.Space == Types && own != nil && len(own.Declaration.Parameters) == len(entity.Declaration.Parameters) {
			m.actual[entity.Declaration] = own.Declaration
		}
	}
	for _, entity := range specified {
		own := module.find(entity.Space, entity.Name)
		if root := entity.Root(); own != nil && !m.matched[[2]*Entity{root, own.Root()}] {
			m.matched[[2]*Entity{root, own.Root()}] = true
			root.Implementations = append(root.Implementations, own.Root())
		}
		switch {
		case entity.Space == Fields || entity.Space == Constructors && !entity.Constructor.Exception:
		case own == nil && (module.find(Unread, entity.Name) != nil || module.find(Unread, anyName) != nil):
			if entity.Space == Types {
				return
			}
		case own == nil:
			m.fail(problem.Signature, m.span, "the module lacks %s, which its signature lists", entity.Name).
				Note(entity.Span, "the signature has %s", m.specify(entity, signature.Path, new(0)))
			if entity.Space == Types { // all that mentions it would be wrong too
				return
			}
		case entity.Space == Modules:
			m.module(own.Module, entity.Module)
		case !m.provides(own, entity):
			span := own.Span
			if span.File == nil {
				span = m.span
			}
			m.fail(problem.Signature, span, "the module has %s, but its signature asks for %s", m.specify(own, module.Path, new(0)), m.specify(entity, signature.Path, new(0))).
				Note(entity.Span, "the signature lists it here")
			if entity.Space == Types {
				return
			}
		}
	}
}

func (m *matcher) provides(own, specified *Entity) bool {
	switch specified.Space {
	case Values:
		return own.vague || specified.vague || m.solver.Subsumes(m.Scheme(own), m.solver.Rename(specified.Type, m.actual))
	case Types:
		return m.sameDeclaration(own.Declaration, specified.Declaration)
	case Constructors:
		return own.Constructor.Exception && m.sameConstructor(own.Constructor, specified.Constructor, nil, nil)
	}
	return true
}

func (m *matcher) sameDeclaration(own, specified *types.Declaration) bool {
	if len(own.Parameters) != len(specified.Parameters) {
		return false
	}
	equal := func(a, b *types.Type) bool {
		return m.solver.Equal(a, own.Parameters, m.solver.Rename(b, m.actual), specified.Parameters)
	}
	for i, covariant := range specified.Covariant {
		if specified.Abstract() && covariant && !own.Covariant[i] {
			return false
		}
	}
	sameField := func(a, b *types.Field) bool { return a.FieldName == b.FieldName && equal(a.Type, b.Type) }
	sameConstructor := func(a, b *types.Constructor) bool {
		return a.Name == b.Name && m.sameConstructor(a, b, own.Parameters, specified.Parameters)
	}
	return (specified.Manifest == nil || equal(m.solver.Self(own), specified.Manifest)) &&
		(specified.Fields == nil || slices.EqualFunc(own.Fields, specified.Fields, sameField)) &&
		(specified.Constructors == nil || slices.EqualFunc(own.Constructors, specified.Constructors, sameConstructor))
}

func (m *matcher) sameConstructor(own, specified *types.Constructor, ofOwn, ofSpecified []*types.Type) bool {
	if a, b := inlineRecord(own), inlineRecord(specified); a != nil && b != nil {
		return m.sameDeclaration(a, b)
	}
	return slices.EqualFunc(own.Arguments, specified.Arguments, func(a, b *types.Type) bool {
		return m.solver.Equal(a, ofOwn, m.solver.Rename(b, m.actual), ofSpecified)
	})
}
