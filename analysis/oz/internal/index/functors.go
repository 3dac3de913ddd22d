// This file indexes functors, and finds the files that imports mean. Notional
// has no compiled functors: a `.ozf` is the `.oz` beside it.

package index

import (
	"iter"
	"path/filepath"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

// References lists the files that the top file of a tree inserts, imports or links.
func References(tree *syntax.File, files analysis.Files) []analysis.FileReference {
	var references []analysis.FileReference
	for _, insert := range tree.Inserts {
		if insert.Name.File == tree.File && insert.File != nil {
			references = append(references, analysis.FileReference{Span: insert.Name, Path: insert.File.Path, Included: true})
		}
	}
	syntax.Inspect(tree, func(node syntax.Node) bool {
		name, path := moduleAt(node)
		if path == "" || name.File != tree.File {
			return true
		}
		if _, err := files.Open(path); err == nil {
			references = append(references, analysis.FileReference{Span: name, Path: path})
		}
		return false
	})
	return references
}

// moduleAt returns the source file that an import or the name of a compiled
// functor means, and the text that names it. The path is empty for other nodes.
func moduleAt(node syntax.Node) (name analysis.Span, path string) {
	url := ""
	switch n := node.(type) {
	case *syntax.Import:
		if name, url = n.Variable.Span(), n.Variable.Name+".ozf"; n.URL != nil {
			name, url = n.URL.Span(), strings.TrimSuffix(strings.TrimSuffix(n.URL.Value, ".ozf"), ".oz")+".ozf"
		}
	case *syntax.Atom:
		name, url = n.Span(), n.Value
	case *syntax.String:
		name, url = n.Span(), n.Value
	}
	if !strings.HasSuffix(url, ".ozf") || strings.Contains(url, "://") {
		return name, ""
	}
	if path = filepath.FromSlash(strings.TrimSuffix(url, "f")); !filepath.IsAbs(path) {
		path = filepath.Join(filepath.Dir(name.File.Path), path)
	}
	return name, path
}

// A link stands for the module that Module.link or Module.apply makes of a phrase.
type link struct{ syntax.Node }

// linked pairs the variables of `[A B] = {Module.link [F G]}` with their modules.
func linked(binding *syntax.Binary) iter.Seq2[syntax.Node, *link] {
	return func(yield func(syntax.Node, *link) bool) {
		names, isList := binding.Left.(*syntax.List)
		call, isCall := binding.Right.(*syntax.Call)
		if !isList || !isCall || len(call.Arguments) != 1 || !calls(call, "Module", "link") && !calls(call, "Module", "apply") {
			return
		}
		if functors, ok := call.Arguments[0].(*syntax.List); ok {
			for i := range min(len(names.Elements), len(functors.Elements)) {
				if !yield(names.Elements[i], &link{functors.Elements[i]}) {
					return
				}
			}
		}
	}
}

func (b *builder) moduleShape(node syntax.Node) *shape {
	if linked, ok := node.(*link); ok {
		node = linked.Node
		if functor := b.shapeOf(node); functor != nil && functor.kind == analysis.Module && functor.result != nil {
			return b.exports(functor.result.(*syntax.Functor))
		}
	}
	value := &shape{kind: analysis.Module, noun: "a module"}
	if _, path := moduleAt(node); path != "" && b.importer != nil {
		value.addAll(b.importer(path))
	}
	return value
}

// exports returns the shape of the module that a functor makes.
func (b *builder) exports(functor *syntax.Functor) *shape {
	value := &shape{kind: analysis.Module, noun: "a module"}
	for _, export := range functor.Exports {
		if b.members[export] == nil {
			b.declareExport(export)
		}
		if field := b.members[export]; field != nil {
			value.add(features, field)
		}
	}
	return value
}

func (b *builder) declareExport(export *syntax.Export) {
	feature := export.Feature
	if feature == nil {
		name := strings.Trim(export.Variable.Name, "`")
		first, size := utf8.DecodeRuneInString(name)
		feature = &syntax.Atom{At: export.Variable.At, Value: string(unicode.ToLower(first)) + name[size:]}
	}
	field := b.declareMember(export, feature, "the export of "+export.Variable.Name)
	if exported := b.symbol(export.Variable.Symbol); field != nil && exported != nil && !exported.InLibrary() {
		b.adopt(field, b.valueOf(exported))
		field.Exports = exported.Origin()
	}
}

func (b *builder) functorParts(functor *syntax.Functor) {
	b.exports(functor)
	walkEach(b, functor.Requires)
	b.walk(functor.Prepare)
	walkEach(b, functor.Imports)
	walkEach(b, functor.Exports)
	b.walk(functor.Define)
}

func (b *builder) imported(item *syntax.Import) {
	b.walk(item.Variable)
	if module := b.symbol(item.Variable.Symbol); module != nil && item.URL == nil {
		module.Fixed = "without `at`, its name says which module is imported"
	}
	for _, field := range item.Fields {
		feature := b.shapeOf(item.Variable).find(features, field.Feature)
		if feature != nil {
			b.occur(field.Feature, feature, false)
		}
		if field.Variable == nil {
			continue
		}
		b.walk(field.Variable)
		if alias := b.symbol(field.Variable.Symbol); alias != nil && feature != nil && !feature.InLibrary() {
			alias.Exports = feature.Origin()
		}
	}
}

// exported lists an export. In `export Foo` one word names both the variable
// and the field foo, so renaming either spells the other out.
func (b *builder) exported(export *syntax.Export) {
	field, variable := b.members[export], b.symbol(export.Variable.Symbol)
	if export.Feature == nil {
		span := export.Variable.Span()
		b.index.Occurrences = append(b.index.Occurrences,
			analysis.Occurrence{Span: span, Symbol: field, Implied: true, After: ":" + span.Text()},
			analysis.Occurrence{Span: span, Symbol: variable, Before: field.Name + ":"})
		return
	}
	if field != nil {
		b.occur(export.Feature, field, true)
	}
	b.walk(export.Variable)
}
