// Package types has OCaml's types, and the unification and generalisation that
// Hindley-Milner inference is made of.
//
// A type is a graph whose nodes are linked as they are found equal. Each node
// has the level of the innermost let that can reach it, so a let generalises
// just the nodes that are deeper than itself, without a look at the environment.
package types

import (
	"math"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/ocaml/core"
)

// Kind says what a type is made with.
type Kind uint8

// The kinds of type.
const (
	Variable Kind = iota
	Arrow
	Tuple
	Named
)

// generic is the level of the nodes that each use of a name gets copies of.
const generic = math.MaxInt

// A Type is a node of the graph. Read it only after [Type.Resolved].
type Type struct {
	Kind Kind
	// Name is a variable's name in an annotation, or an arrow's label.
	Name        string
	Declaration *Declaration
	// Parts are the two sides of an arrow, the elements of a tuple, or the
	// arguments of a named type.
	Parts  []*Type
	Origin *Origin

	link                *Type
	level, serial, mark int
}

// An Origin is the text that gave rise to a type.
type Origin struct {
	Span analysis.Span
	// Scheme is set if the text is a name, and is that name's type.
	Scheme *Type
	// Role, if it is set, says what the text is, as in "a condition".
	Role string
	// Annotation says that the text is a type.
	Annotation bool
}

// Resolved is the node that stands for all that are known to equal t.
func (t *Type) Resolved() *Type {
	for t.link != nil {
		t = t.link
	}
	return t
}

// A Declaration is what a type's name stands for. Its types are generic.
type Declaration struct {
	Name string
	// Module is the path of the module that declares it.
	Module     string
	Parameters []*Type
	// Covariant says, for each parameter, that values of the type only give out
	// values of the parameter, and never take or store them.
	Covariant []bool
	// Manifest is the type that this is another name for, or nil.
	Manifest     *Type
	Constructors []*Constructor
	Fields       []*Field
	Record       *core.RecordType
	// Inline says that this is the nameless record in `C of {fields}`.
	Inline bool
}

// Abstract reports whether nothing is known of a type but its name.
func (d *Declaration) Abstract() bool {
	return d.Manifest == nil && d.Constructors == nil && d.Fields == nil
}

// A Constructor is a case of a variant, or an exception.
type Constructor struct {
	*core.Constructor
	Span      analysis.Span
	Arguments []*Type
}

// A Field is a field of a record.
type Field struct {
	core.FieldName
	Span analysis.Span
	Type *Type
}

// Qualified puts a name after the path of its module, if there is one.
func Qualified(module, name string) string {
	if module == "" {
		return name
	}
	return module + "." + name
}
