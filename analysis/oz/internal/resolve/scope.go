package resolve

// This file keeps track of the identifiers in scope.

import (
	"strings"

	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/catalog"
)

// A binding makes a symbol visible, and remembers the one that it hides.
type binding struct {
	symbol *syntax.Symbol
	hidden *binding
	index  int // in the trail
}

// A scope is the length that the trail had when it opened.
type scope int

func (r *resolver) open() scope { return scope(len(r.trail)) }

func (r *resolver) close(s scope) {
	for len(r.trail) > int(s) {
		last := r.trail[len(r.trail)-1]
		r.trail = r.trail[:len(r.trail)-1]
		if last.hidden == nil {
			r.ended[last.symbol.Name] = last.symbol
			delete(r.visible, last.symbol.Name)
		} else {
			r.visible[last.symbol.Name] = last.hidden
		}
	}
}

// declaredIn returns the symbol that a name has got since a scope opened, or nil.
func (r *resolver) declaredIn(s scope, name string) *syntax.Symbol {
	if b := r.visible[name]; b != nil && b.index >= int(s) {
		return b.symbol
	}
	return nil
}

// declare introduces an identifier, unless the scope has it already.
func (r *resolver) declare(s scope, variable *syntax.Variable, kind syntax.SymbolKind) (isNew bool) {
	if variable.Symbol = r.declaredIn(s, variable.Name); variable.Symbol != nil {
		return false
	}
	variable.Symbol, variable.Declares = &syntax.Symbol{Name: variable.Name, Kind: kind, Declaration: variable}, true
	b := &binding{variable.Symbol, r.visible[variable.Name], len(r.trail)}
	if b.hidden != nil {
		variable.Symbol.Hides = b.hidden.symbol
	}
	r.visible[variable.Name], r.trail = b, append(r.trail, b)
	return true
}

// lookup returns what a name stands for here, or nil.
func (r *resolver) lookup(name string) *syntax.Symbol {
	if b := r.visible[name]; b != nil {
		return b.symbol
	}
	if symbol := r.library[name]; symbol != nil {
		return symbol
	}
	global, ok := r.catalog.Global(name)
	if !ok || r.mustImport(global) && !strings.HasPrefix(name, "`") {
		return nil
	}
	r.library[name] = &syntax.Symbol{Name: name, Kind: syntax.LibraryName, Library: global}
	return r.library[name]
}

// mustImport reports whether a library name is out of this file's reach. A
// functor among other phrases is fed to the top level, and sees its names.
func (r *resolver) mustImport(global catalog.Global) bool {
	return r.application != nil && global.Module.System
}

func (r *resolver) use(variable *syntax.Variable) {
	if variable.Symbol == nil {
		variable.Symbol = r.lookup(variable.Name)
	}
	switch {
	case variable.Symbol == nil:
		r.reportUndeclared(variable)
	case !variable.Declares:
		r.checkSupported(variable, variable.Symbol.Library)
	}
}
