package syntax

// This file has what resolution ties an identifier to.

import "github.com/notional-machines/notional/internal/oz/catalog"

// A Symbol is what an identifier stands for. Resolution gives all occurrences
// of one variable the same Symbol.
type Symbol struct {
	Name string
	Kind SymbolKind
	// Declaration is the occurrence that introduces the symbol; nil in the library.
	Declaration *Variable
	// Definition is the *Procedure, *Class or *Functor that the symbol is
	// surely bound to, or nil.
	Definition Node
	// Hides is the symbol of the program that had this name before, or nil.
	Hides *Symbol
	// Library is set for a library name, and for an import of a system module
	// or of one of its fields.
	Library catalog.Global
}

// SymbolKind says which construct declares a symbol.
type SymbolKind int

// The kinds of symbol.
const (
	LibraryName     SymbolKind = iota
	Global                     // by `declare`
	LocalVariable              // before `in`, or by `define`
	Parameter                  // in the head of a procedure or method
	PatternVariable            // in a clause of `case` or `catch`
	LoopVariable               // by a generator or a loop feature
	PrivateName                // as a member or method of a class
	Imported                   // by `import` or `require`
)
