package translate

// This file translates functors. A functor is a call of Functor.new on its
// imports and on a function from the imported modules to the exported one.

import (
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

// application returns the functor that is all of a block, perhaps inside `local`,
// and so is to be run.
func application(block *syntax.Block) syntax.Node {
	phrase := bare(expression(block.Body))
	functor, ok := syntax.ValueOf(phrase).(*syntax.Functor)
	if !ok || block.Declare {
		return nil
	}
	name, named := functor.Name.(*syntax.Variable)
	if named && (phrase != functor || name.Symbol != nil && name.Symbol.Kind == syntax.Global && !name.Declares) {
		return nil
	}
	return phrase
}

func (t *translator) applicationValue(phrase syntax.Node) syntax.Node {
	if functor, ok := phrase.(*syntax.Functor); ok {
		return t.functorValue(functor)
	}
	return phrase
}

// isSystemModule reports whether a symbol is a library module that is imported
// under its own name. It then needs no variable.
func isSystemModule(symbol *syntax.Symbol) bool {
	library := symbol.Library
	return symbol.Kind == syntax.Imported && library.Module != nil && library.Entry == nil && library.Module.Name == symbol.Name
}

func (t *translator) functorValue(n *syntax.Functor) syntax.Node {
	where := n.Head
	var exports []*syntax.Field
	for _, export := range n.Exports {
		exports = append(exports, field(exportFeature(export), export.Variable))
	}
	functor := t.functor(where, n.Imports, t.followedBy(n.Define, record(where, "export", exports...)))
	functor = t.followedBy(n.Prepare, functor)
	if len(n.Requires) > 0 {
		// What is required is linked at once, as the imports of an outer functor.
		functor = t.call(where, "Module", "instantiate", t.functor(where, n.Requires, functor))
	}
	return &custom{n.At, func(u *unit, target kernel.Operand) { t.into(u, functor, target) }}
}

func exportFeature(export *syntax.Export) syntax.Node {
	if export.Feature != nil {
		return export.Feature
	}
	first, size := utf8.DecodeRuneInString(export.Variable.Name)
	return atom(export.At, string(unicode.ToLower(first))+export.Variable.Name[size:])
}

// followedBy is value, in the scope of body and after it.
func (t *translator) followedBy(body *syntax.Body, value syntax.Node) syntax.Node {
	if len(body.Declared)+len(body.Declarations)+len(body.Phrases) == 0 {
		return value
	}
	return &custom{body.At, func(outer *unit, target kernel.Operand) {
		var u unit
		u.add(t.contents(body, nil))
		u.add(t.part(value, target))
		outer.add(local(from(body), t.identifiers(body.Declared), u.close(from(body))))
	}}
}

// functor is `{Functor.new 'import'(Name:URL ...) fun {$ Import} ... module end}`.
func (t *translator) functor(where syntax.At, imports []*syntax.Import, module syntax.Node) syntax.Node {
	modules := generated("Import")
	var (
		urls     []*syntax.Field
		declared []*kernel.Identifier
		phrases  []syntax.Node
	)
	define := func(v *syntax.Variable, value syntax.Node) {
		if identifier, ok := t.variable(v).(*kernel.Identifier); ok && !slices.Contains(declared, identifier) {
			declared, phrases = append(declared, identifier), append(phrases, binary(v.At, v, "=", value))
		}
	}
	for _, imported := range imports {
		v, name := imported.Variable, atom(imported.At, imported.Variable.Name)
		system := v.Symbol != nil && v.Symbol.Library.Module != nil
		if system {
			library := v.Symbol.Library
			define(v, &ready{v.At, &kernel.Library{Name: library.Module.Name, Global: library}})
		} else {
			url := imported.URL
			if url == nil {
				url = atom(imported.At, v.Name+".ozf")
			}
			urls = append(urls, field(name, url))
			define(v, binary(v.At, &ready{v.At, modules}, ".", name))
		}
		for _, f := range imported.Fields {
			switch {
			case f.Variable == nil:
			case system:
				define(f.Variable, binary(f.At, v, ".", f.Feature))
			default: // a module is loaded only when it is needed
				define(f.Variable, t.call(f.At, "Value", "byNeedDot", v, f.Feature))
			}
		}
	}
	body := t.scope(where, declared, append(phrases, module)...)
	return t.call(where, "Functor", "new", record(where, "import", urls...), t.piece(body, true, modules))
}
