package resolve

// This file resolves functors, with their imports and exports.

import (
	"path"
	"strings"

	"github.com/notional-machines/notional/analysis/oz/catalog"
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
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
			r.distinct(&features, &syntax.Atom{At: export.At, Value: lowerFirst(export.Variable.Name)}, export)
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
