// This file describes what a name can stand for.

package analysis

import "strings"

// A Symbol is something that a name can stand for.
type Symbol struct {
	Name string
	Kind SymbolKind
	// Description says what the symbol is in the course's words, such as "a
	// parameter of Scale". It is plain text, as is Doc.
	Description string
	// Doc is the comment on the declaration, or the library's description.
	Doc string
	// Declaration is the name that introduces the symbol. In the library it is nowhere.
	Declaration Span
	// Definition is the construct that gives the symbol its value, or nil.
	Definition *Definition
	// Signature is nil unless the symbol is known to take arguments.
	Signature *Signature
	// Synopsis is code to show for a symbol without a signature, such as its type.
	Synopsis string
	// Member says that the symbol is found in a value, not in an environment.
	Member bool
	// Members lists the fields and methods that the symbol's value is known to have.
	Members []*Symbol
	// Exports is set for a field of a module: the symbol that gives it its value.
	Exports *Symbol
	// Fixed says why the symbol cannot be renamed. It is empty if it can.
	Fixed string
}

// SymbolKind says what sort of thing a symbol is.
type SymbolKind int

// The kinds of symbol.
const (
	Variable SymbolKind = iota
	Parameter
	Function // or procedure
	Module
	Class
	Method
	Field // or attribute
	Type
	Constructor
)

// InLibrary reports whether the symbol is known without being declared.
func (s *Symbol) InLibrary() bool { return s.Declaration.File == nil }

// Origin looks through an export to the symbol behind it.
func (s *Symbol) Origin() *Symbol {
	if s.Exports != nil {
		return s.Exports
	}
	return s
}

// Same reports whether two symbols, perhaps of different indexes, come from
// one declaration.
func (s *Symbol) Same(other *Symbol) bool {
	if s == nil || other == nil || s.Name != other.Name {
		return false
	}
	if s.InLibrary() || other.InLibrary() {
		return s.InLibrary() && other.InLibrary() && s.Description == other.Description
	}
	return s.Declaration.Start == other.Declaration.Start && s.Declaration.File.Path == other.Declaration.File.Path
}

// A Signature is the head of a procedure, in the notation of its language.
type Signature struct {
	// Open, the parameters with Separator between them, and Close spell the head.
	Open, Separator, Close string
	Parameters             []string
}

// String spells the head, such as "fun {Scale Xs K}".
func (s *Signature) String() string {
	return s.Open + strings.Join(s.Parameters, s.Separator) + s.Close
}

// A Definition is a construct that has a place in a file's outline, or an
// anonymous procedure.
type Definition struct {
	// Symbol is what is defined, or nil.
	Symbol *Symbol
	Kind   SymbolKind
	// Span is the whole construct, Head its opening, and Name the name in that,
	// or else its keyword.
	Span, Head, Name Span
	// Parent is the definition around this one, or nil.
	Parent *Definition
}

// Callable reports whether the definition is of a procedure or a method.
func (d *Definition) Callable() bool { return d.Kind == Function || d.Kind == Method }
