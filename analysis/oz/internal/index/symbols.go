// This file makes the symbols of variables and of the library.

package index

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/catalog"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

var descriptions = map[syntax.SymbolKind]string{
	syntax.Global:          "a global variable",
	syntax.LocalVariable:   "a local variable",
	syntax.Parameter:       "a parameter",
	syntax.PatternVariable: "a pattern variable",
	syntax.LoopVariable:    "a loop variable",
	syntax.PrivateName:     "a private name of its class",
	syntax.Imported:        "an import",
}

// maxDepth bounds how many variables are followed to a value, and so Go's stack.
const maxDepth = 100

// symbol gives nil for nil.
func (b *builder) symbol(variable *syntax.Symbol) *analysis.Symbol {
	if symbol := b.symbols[variable]; symbol != nil || variable == nil {
		return symbol
	}
	symbol := &analysis.Symbol{Name: variable.Name, Description: descriptions[variable.Kind]}
	b.symbols[variable] = symbol // first, for its value may refer to it
	if variable.Declaration != nil {
		symbol.Declaration = variable.Declaration.Span()
	}
	if variable.Library.Module != nil {
		b.adopt(symbol, b.libraryShape(variable.Library))
		symbol.Description, symbol.Doc = describe(variable.Library)
		symbol.Signature = librarySymbol(symbol.Name, variable.Library).Signature
		return symbol
	}

	var value *shape
	if b.depth < maxDepth {
		b.depth++
		value = b.shapeOf(b.values[variable])
		b.depth--
	}
	b.adopt(symbol, value)
	switch variable.Kind {
	case syntax.Parameter:
		symbol.Kind = analysis.Parameter
	case syntax.Global, syntax.LocalVariable, syntax.Imported:
		if value != nil && value.noun != "" {
			symbol.Description = value.noun
		}
	default:
	}
	return symbol
}

// Library lists the names that need no declaration. A functor must import those
// that belong to system modules.
func Library(library *catalog.Catalog, system bool) []*analysis.Symbol {
	var symbols []*analysis.Symbol
	for _, module := range library.Modules {
		if module.Unsupported || module.System != system {
			continue
		}
		symbols = append(symbols, librarySymbol(module.Name, catalog.Global{Module: module}))
		for _, entry := range module.Entries {
			for _, alias := range entry.Aliases {
				if entry.Kind != catalog.Unsupported {
					symbols = append(symbols, librarySymbol(alias, catalog.Global{Module: module, Entry: entry}))
				}
			}
		}
	}
	return symbols
}

func librarySymbol(name string, global catalog.Global) *analysis.Symbol {
	symbol := &analysis.Symbol{Name: name}
	symbol.Description, symbol.Doc = describe(global)
	switch entry := global.Entry; {
	case entry == nil:
		symbol.Kind = analysis.Module
	case entry.Kind == catalog.Function:
		symbol.Kind, symbol.Signature = analysis.Function, head("fun", name, entry.Parameters)
	case entry.Kind == catalog.Procedure:
		symbol.Kind, symbol.Signature = analysis.Function, head("proc", name, entry.Parameters)
	}
	return symbol
}

var entryNouns = map[catalog.Kind]string{
	catalog.Procedure:   "a procedure",
	catalog.Function:    "a function",
	catalog.Constant:    "a value",
	catalog.Unsupported: "an unsupported part",
}

func describe(global catalog.Global) (description, doc string) {
	module, entry := global.Module, global.Entry
	switch {
	case entry == nil && module.Unsupported:
		return "a module of Oz that Notional lacks", module.Doc
	case entry == nil:
		return "a module of the library", module.Doc
	}
	return entryNouns[entry.Kind] + " of the library's module " + module.Name, entry.Doc
}

func (b *builder) libraryShape(global catalog.Global) *shape {
	if known := b.library[global]; known != nil {
		return known
	}
	value := &shape{kind: analysis.Module}
	if entry := global.Entry; entry != nil {
		value = shapeOfSymbol(librarySymbol(global.Module.Name+"."+spell(entry.Field), global))
	} else {
		for _, entry := range global.Module.Entries {
			field := librarySymbol(global.Module.Name+"."+spell(entry.Field), catalog.Global{Module: global.Module, Entry: entry})
			field.Name, field.Member = spell(entry.Field), true
			if entry.Kind != catalog.Unsupported {
				value.add(features, field)
			}
		}
	}
	b.library[global] = value
	return value
}

// spell writes an atom, in quotes if it needs them.
func spell(atom string) string { return kernel.Atom(atom).String() }
