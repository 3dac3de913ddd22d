package resolve

// This file resolves functors, with their imports and exports.

import (
	"path"
	"strings"

	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/oz/catalog"
)

func (r *resolver) functor(n *syntax.Functor, at position) {
	r.definitionName(n, at)
	s := r.open()
	r.imports(n.Requires)
	r.declareBody(n.Prepare, syntax.LocalVariable)
	r.bodyPhrases(n.Prepare, position{owner: n})
	r.imports(n.Imports)
	r.declareBody(n.Define, syntax.LocalVariable)
	r.bodyPhrases(n.Define, position{owner: n})
	features := featureSet{noun: "export"}
	for _, export := range n.Exports {
		r.use(export.Variable)
		if export.Feature != nil {
			r.distinct(&features, export.Feature, export)
		} else {
			r.distinct(&features, &syntax.Atom{At: export.At, Value: diagnose.Uncapitalized(export.Variable.Name)}, export)
		}
	}
	r.close(s)
}

func (r *resolver) imports(imports []*syntax.Import) {
	s := r.open()
	for _, item := range imports {
		module := r.systemModule(item)
		r.declareImport(s, item.Variable, catalog.Global{Module: module})
		r.checkSupported(item.Variable, catalog.Global{Module: module})
		if len(item.Fields) > 0 {
			r.partial[item.Variable.Symbol] = item
		}
		if global, ok := r.catalog.Global(item.Variable.Name); ok && item.URL == nil && module == nil {
			r.needlessImport(item, global)
		}
		for _, field := range item.Fields {
			if entry := r.libraryField(module, field.Feature); field.Variable != nil {
				r.declareImport(s, field.Variable, entry)
			}
		}
	}
}

func (r *resolver) declareImport(s scope, variable *syntax.Variable, library catalog.Global) {
	if r.declare(s, variable, syntax.Imported) {
		variable.Symbol.Library = library
		return
	}
	r.report(problem.Duplicate, variable, "%s is imported twice", quote(variable)).
		Note(variable.Symbol.Declaration.Span(), "it is first imported here")
}

// systemModule returns the library module that an import names, or nil.
func (r *resolver) systemModule(item *syntax.Import) *catalog.Module {
	name := item.Variable.Name
	if item.URL != nil {
		if !strings.HasPrefix(item.URL.Value, "x-oz://system/") {
			return nil
		}
		name = strings.TrimSuffix(path.Base(item.URL.Value), ".ozf")
	}
	if global, ok := r.catalog.Global(name); ok && global.Entry == nil && global.Module.System {
		return global.Module
	}
	return nil
}

func (r *resolver) needlessImport(item *syntax.Import, global catalog.Global) {
	name := item.Variable.Name
	if global.Module.System {
		r.report(problem.BadImport, item.Variable, "%s is not a module: import %s, and write %[2]s.%s", name, global.Module.Name, global.Entry.Field)
		return
	}
	r.report(problem.BadImport, item.Variable, "%s is always in scope; importing it looks for a file of your own", name).
		Help("leave it out, or write %s at '%[1]s.ozf' if you mean that file", name)
}

// checkImported checks a field of a module whose import lists its fields.
func (r *resolver) checkImported(selection *syntax.Binary) {
	variable, ok := selection.Left.(*syntax.Variable)
	field, isAtom := selection.Right.(*syntax.Atom)
	if !ok || !isAtom || r.partial[variable.Symbol] == nil {
		return
	}
	item := r.partial[variable.Symbol]
	for _, listed := range item.Fields {
		if atom, ok := listed.Feature.(*syntax.Atom); ok && atom.Value == field.Value {
			return
		}
	}
	r.report(problem.MissingImport, field, "%s is not among the fields imported from %s", quote(field), variable.Name).
		Note(item.Span(), "they are listed here").
		Fix("Import "+quote(field), diagnose.After(item.Fields[len(item.Fields)-1].Span(), " "+field.Span().Text()))
}
