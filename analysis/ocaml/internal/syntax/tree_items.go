package syntax

// This file declares the definitions, the types and the modules.

import "github.com/notional-machines/notional/analysis"

// A File is a parsed text.
type File struct {
	Items []*Item
	// Regions lists the comments, the definitions and the larger expressions.
	Regions []analysis.Region
	// Sugar lists every [*Fun], every [*Cases] that is a function and every
	// [*List], inner ones first.
	Sugar []Node
}

// An Item is a definition, a specification or an expression of the top level.
type Item struct {
	At
	Node Node
	// Doc is the comment just before the item.
	Doc string
	// Broken says that the item was read only in part, for a reason that has been reported.
	Broken bool
	// Unread lists the names that a broken item may have been meant to define.
	Unread []string
}

// Definitions and specifications.
type (
	// A Let is `let p = e and ...`.
	Let struct {
		At
		Keyword   analysis.Span
		Recursive bool
		Bindings  []Binding
	}
	// A Binding is `pattern : type = value`. Parameters make the value a [*Fun].
	Binding struct {
		At
		Pattern, Type, Value Node
		// Universal lists the variables of the annotation `'a. type`.
		Universal []Word
	}
	// A Types is `type ... and ...`.
	Types struct {
		At
		Declarations []*TypeDeclaration
		NotRecursive bool
	}
	// A TypeDeclaration has a manifest, constructors, fields, or none of them.
	TypeDeclaration struct {
		At
		Name         Word
		Parameters   []TypeParameter
		Manifest     Node
		Constructors []*ConstructorDeclaration
		Fields       []FieldDeclaration
	}
	// A TypeParameter is 'a, or +'a if it is covariant.
	TypeParameter struct {
		Word
		Covariant bool
	}
	// A ConstructorDeclaration is `C of a * b` or `C of {fields}`.
	ConstructorDeclaration struct {
		At
		Name      Word
		Arguments []Node
		Fields    []FieldDeclaration
	}
	// A FieldDeclaration is `mutable name : type`.
	FieldDeclaration struct {
		Name    Word
		Mutable bool
		Type    Node
	}
	// An Exception is `exception C of t` or `exception C = Other`.
	Exception struct {
		At
		Constructor *ConstructorDeclaration
		Same        *Path
	}
	// A Value is `val name : type`.
	Value struct {
		At
		Name Word
		Type Node
	}
	// A Module is `module M : Signature = Body`. In a signature it has no body.
	Module struct {
		At
		Name            Word
		Signature, Body Node
	}
	// A ModuleType is `module type S = Signature`.
	ModuleType struct {
		At
		Name      Word
		Signature Node
	}
	// An Open is `open M` or `include M`.
	Open struct {
		At
		Module  Node
		Include bool
	}
	// A Directive is `#name "argument"`.
	Directive struct {
		At
		Name     string
		Argument *Literal
	}
)

// Modules and signatures, besides [*Path], [*Group] and [*Annotated].
type (
	// A Structure is `struct ... end` or `sig ... end`.
	Structure struct {
		At
		Items []*Item
	}
	// A With is `Signature with type t = manifest`.
	With struct {
		At
		Signature   Node
		Declaration *TypeDeclaration
	}
)

// Types, besides [*Tuple], [*Group] and [*Wildcard].
type (
	// A TypeVariable is 'a. Its text has no quote.
	TypeVariable struct{ Word }
	// An Arrow is `label:from -> to`. Only the library has labels.
	Arrow struct {
		At
		Label    string
		From, To Node
	}
	// A NamedType is `int` or `('a, 'b) M.t`.
	NamedType struct {
		At
		Name      *Path
		Arguments []Node
	}
)
