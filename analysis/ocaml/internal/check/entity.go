package check

// This file declares what names stand for, and what an editor is told of them.

import (
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/analysis/ocaml/internal/types"
	"github.com/notional-machines/notional/internal/ocaml/catalog"
	"github.com/notional-machines/notional/internal/ocaml/core"
)

// A Space is a kind of name. Those of different kinds do not hide each other.
type Space string

// The spaces.
const (
	Values       Space = "value"
	Types        Space = "type"
	Constructors Space = "constructor"
	Fields       Space = "field"
	Modules      Space = "module"
	Signatures   Space = "signature"
	// Unread has the names, of any kind, that a broken item may have defined.
	Unread Space = "unread"
)

// anyName is unread where a module with unknown contents is open.
const anyName = "*"

// An Entity is what a name stands for.
type Entity struct {
	Space Space
	Name  string
	// Span is the name where it is declared. It is nowhere in the library.
	Span analysis.Span
	// Extent is the definition, if the entity has a place in the outline.
	Extent analysis.Span
	Doc    string
	// Owner is the named definition or the module that the entity is declared in.
	Owner *Entity

	// Type is the scheme of a value. Its Variable is nil in a signature, and if
	// its definition was passed over.
	Type      *types.Type
	Variable  *core.Variable
	Parameter bool
	// Local says that a value is declared within an expression.
	Local bool
	// Declaration is a type, or the type of a constructor or a field.
	Declaration *types.Declaration
	Constructor *types.Constructor
	Field       int
	// Module is also a signature's contents.
	Module *Module

	// Original is the entity that this is a view of through a signature.
	Original *Entity
	// Implementations lists the entities that a specification has been matched with.
	Implementations []*Entity

	// vague says that a value's type cannot be trusted, after an error.
	vague bool
	// depth counts the functions around a value's declaration.
	depth int
	// continues says that a type is declared with `and`.
	continues bool
	// pending says that a recursive value is being defined, and uses has its uses so far.
	pending bool
	uses    []analysis.Span
	// written is the name of the signature or the module that a module is defined by.
	written string
	alias   bool
}

// Root looks through signatures to the entity as it was declared.
func (e *Entity) Root() *Entity {
	for e.Original != nil {
		e = e.Original
	}
	return e
}

type key struct {
	space Space
	name  string
}

// A Module is the contents of a structure or a signature.
type Module struct {
	Path     string
	entities []*Entity
	names    map[key]*Entity
	unhidden []*Entity // see visible
	// source is set for a module of the library, which is read when it is first used.
	source *catalog.Module
	loaded bool
	// hidden has the names of the structure behind a signature.
	hidden map[key]*Entity
}

func newModule(path string) *Module { return &Module{Path: path, names: map[key]*Entity{}} }

// unknownModule is one in which any name can be found.
func unknownModule(path string) *Module {
	module := newModule(path)
	module.add(&Entity{Space: Unread, Name: anyName})
	return module
}

func (m *Module) add(entity *Entity) {
	m.entities, m.unhidden = append(m.entities, entity), nil
	m.names[key{entity.Space, entity.Name}] = entity
}

func (m *Module) find(space Space, name string) *Entity { return m.names[key{space, name}] }

// visible lists the entities that no later one hides, in order. The list is shared.
func (m *Module) visible() []*Entity {
	if m.unhidden == nil {
		m.unhidden = slices.DeleteFunc(slices.Clone(m.entities), func(e *Entity) bool { return m.find(e.Space, e.Name) != e })
	}
	return m.unhidden
}

// Facts is what checking finds out for an editor. The lists are roughly in the order of the text.
type Facts struct {
	Mentions []Mention
	Scopes   []Scope
	Calls    []Call
	// Functions has the translation of each [*syntax.Fun], and of each `function`.
	Functions map[syntax.Node]*core.Function
	// Used has the directive that first reads each file.
	Used []Use
}

// A Mention is a name in the text. Entity is nil if it is unbound.
type Mention struct {
	Span     analysis.Span
	Name     string
	Entity   *Entity
	Declares bool
	// Punned says that the word is both a field and a variable.
	Punned bool
}

// A Scope is a stretch of text in which some entities can be named.
type Scope struct {
	Span     analysis.Span
	Entities []*Entity
	// Opened is set if they are all those of a module.
	Opened *Module
}

// A Call is an application of a name.
type Call struct {
	Node           *syntax.Apply
	Callee, Caller *Entity
}

// A Use is a file that #use reads.
type Use struct {
	File *analysis.File
	Tree *syntax.File
	Span analysis.Span
}
