package check

// This file writes definitions as the top level answers them.

import (
	"strings"

	"github.com/notional-machines/notional/analysis/ocaml/internal/types"
	"github.com/notional-machines/notional/internal/ocaml/core"
	"github.com/notional-machines/notional/internal/ocaml/operator"
)

func (c *Checker) printer(within string) *types.Printer {
	return &types.Printer{Within: within, Weak: c.weak}
}

// Printer writes the type of a value for an editor. A local's variables have
// the names that they have in the type of its top-level definition.
func (c *Checker) Printer(entity *Entity) *types.Printer {
	if !entity.Local {
		return c.printer("")
	}
	p := &types.Printer{}
	for owner := entity.Owner; owner != nil && owner.Space == Values; owner = owner.Owner {
		if !owner.Local {
			p.Type(owner.Type)
		}
	}
	return p
}

func (c *Checker) echo(entities []*Entity) (echoes []core.Echo) {
	for _, entity := range entities {
		if entity.Space == Values && entity.Variable == nil {
			continue
		}
		if text := c.specify(entity, "", new(0)); text != "" {
			echoes = append(echoes, core.Echo{Text: text, Variable: entity.Variable, Abstract: entity.Space == Values && c.isHidden(entity.Type)})
		}
	}
	return echoes
}

// isHidden reports whether a type is one of the program's, and abstract.
func (c *Checker) isHidden(t *types.Type) bool {
	d := c.solver.Expand(t).Declaration
	return d != nil && d.Abstract() && d.Module != "" && c.library.modules[d.Module] == nil
}

// maxSpecified bounds the members that are shown of one module, since modules
// that each hold the last twice would never end.
const maxSpecified = 2000

// specify writes an entity as a signature would list it, or gives "" if that would not.
func (c *Checker) specify(entity *Entity, within string, count *int) string {
	p := c.printer(within)
	switch entity.Space {
	case Values:
		name := entity.Name
		if operator.Alone(name) != name {
			name = "( " + name + " )"
		}
		return "val " + name + " : " + p.Type(c.Scheme(entity))
	case Types:
		d := *entity.Declaration
		if d.Module != within && d.Manifest == nil { // it is included from another module
			d.Manifest = c.solver.Self(entity.Declaration)
		}
		if entity.continues {
			return "and " + p.Declaration(&d)
		}
		return "type " + p.Declaration(&d)
	case Constructors:
		if entity.Constructor.Exception {
			return "exception " + entity.Name + strings.TrimPrefix(p.Constructor(entity.Constructor), entity.Constructor.Name)
		}
	case Modules:
		if entity.alias {
			return "module " + entity.Name + " = " + entity.written
		}
		return "module " + entity.Name + " : " + c.signatureText(entity, count)
	case Signatures:
		return "module type " + entity.Name + " = " + c.signatureText(entity, count)
	}
	return ""
}

func (c *Checker) signatureText(entity *Entity, count *int) string {
	if entity.written != "" {
		return entity.written
	}
	parts := []string{"sig"}
	for _, member := range c.Contents(entity.Module) {
		if *count++; *count > maxSpecified {
			parts = append(parts, "...")
			break
		}
		if text := c.specify(member, entity.Module.Path, count); text != "" {
			parts = append(parts, text)
		}
	}
	return strings.Join(append(parts, "end"), " ")
}
