package ocaml

// This file offers OCaml's services to an editor.

import (
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/check"
	"github.com/notional-machines/notional/analysis/ocaml/internal/index"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
)

var (
	_ interface {
		analysis.Linker
		analysis.Prompter
	} = (*Language)(nil)
	_ interface {
		analysis.Indexer
		analysis.Structurer
		analysis.Completer
		analysis.Explainer
	} = (*Program)(nil)
)

// References implements [analysis.Linker].
func (*Language) References(file *analysis.File, files analysis.Files) (references []analysis.FileReference) {
	used, modules := syntax.Needs(file)
	for _, name := range used {
		references = append(references, analysis.FileReference{Span: name.Span(), Path: check.UsedPath(file, name.Text), Included: true})
	}
	for _, name := range modules {
		for _, path := range check.SiblingPaths(name) {
			if _, err := files.Open(path); err == nil {
				references = append(references, analysis.FileReference{Span: name.Span(), Path: path})
				break
			}
		}
	}
	return references
}

// Triggers implements [analysis.Prompter].
func (*Language) Triggers() analysis.Triggers {
	return analysis.Triggers{Completion: []string{"."}, Signature: []string{" "}}
}

// names indexes the program once. The caller holds the lock.
func (p *Program) names() *index.Builder {
	if p.index == nil {
		p.index = index.New(p.checker, p.file)
	}
	return p.index
}

// Index implements [analysis.Indexer]. Analysis has read the other files already.
func (p *Program) Index(analysis.Importer) *analysis.Index {
	p.lock.Lock()
	defer p.lock.Unlock()
	return p.names().Index()
}

// CheckName implements [analysis.Indexer].
func (*Program) CheckName(symbol *analysis.Symbol, name string) error {
	return index.CheckName(symbol, name)
}

// Complete implements [analysis.Completer].
func (p *Program) Complete(_ *analysis.Index, file *analysis.File, offset int) (analysis.Span, []analysis.Completion) {
	p.lock.Lock()
	defer p.lock.Unlock()
	return p.names().Complete(file, offset)
}

// Regions implements [analysis.Structurer].
func (p *Program) Regions(file *analysis.File) []analysis.Region {
	return slices.Clone(p.treeOf(file).Regions)
}

// treeOf is the tree of the program's file, or of one that it uses.
func (p *Program) treeOf(file *analysis.File) *syntax.File {
	p.lock.Lock()
	defer p.lock.Unlock()
	for _, use := range p.checker.Used {
		if use.File == file {
			return use.Tree
		}
	}
	if file != p.file {
		return &syntax.File{}
	}
	return p.tree
}
