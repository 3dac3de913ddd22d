// Package index turns what the checker found into what an editor asks for.
package index

import (
	"cmp"
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/check"
	"github.com/notional-machines/notional/internal/ocaml/core"
)

// A Builder makes the symbols of one program.
type Builder struct {
	checker *check.Checker
	index   *analysis.Index
	// order numbers the files whose text is the program's own.
	order   map[*analysis.File]int
	symbols map[*check.Entity]*analysis.Symbol
	// functions has each function that is the value of a let, by where that ends and its name.
	functions map[definedAs]*core.Function
	// shared has the entities whose names a signature ties to others'.
	shared map[*check.Entity]bool
}

type definedAs struct {
	file *analysis.File
	end  int
	name string
}

// New indexes a file that a checker has read.
func New(checker *check.Checker, file *analysis.File) *Builder {
	b := &Builder{
		checker: checker, index: &analysis.Index{Inclusions: map[*analysis.File]analysis.Span{}}, order: map[*analysis.File]int{file: 1},
		symbols: map[*check.Entity]*analysis.Symbol{}, functions: map[definedAs]*core.Function{}, shared: map[*check.Entity]bool{},
	}
	for _, use := range checker.Used {
		if b.owns(use.Span) && b.order[use.File] == 0 {
			b.order[use.File], b.index.Inclusions[use.File] = len(b.order)+1, use.Span
		}
	}
	for _, f := range checker.Functions {
		if key := (definedAs{f.File, f.End, f.Name}); b.functions[key] == nil || f.Start < b.functions[key].Start {
			b.functions[key] = f
		}
	}
	for _, mention := range checker.Mentions {
		if specified := mention.Entity; mention.Declares {
			for _, own := range specified.Implementations {
				if len(specified.Implementations) > 1 || own.Span.File == nil || !b.owns(specified.Span) {
					b.shared[specified], b.shared[own] = true, true
				}
			}
		}
	}
	b.occurrences()
	b.scopes()
	b.calls()
	return b
}

// Index is the result.
func (b *Builder) Index() *analysis.Index { return b.index }

func (b *Builder) owns(span analysis.Span) bool { return b.order[span.File] > 0 }

func (b *Builder) compare(x, y analysis.Span) int {
	return cmp.Or(b.order[x.File]-b.order[y.File], x.Start-y.Start)
}

func (b *Builder) occurrences() {
	mentions := slices.DeleteFunc(slices.Clone(b.checker.Mentions), func(m check.Mention) bool { return !b.owns(m.Span) || m.Name == "[]" || m.Name == "::" })
	slices.SortStableFunc(mentions, func(x, y check.Mention) int { return b.compare(x.Span, y.Span) })
	for _, mention := range mentions {
		occurrence := analysis.Occurrence{Span: mention.Span, Symbol: b.symbol(mention.Entity), Writes: mention.Declares}
		if mention.Punned && mention.Entity != nil && mention.Entity.Space == check.Fields {
			occurrence.Implied, occurrence.After = true, " = "+mention.Name
		} else if mention.Punned {
			occurrence.Before = mention.Name + " = "
		}
		if b.index.Occurrences = append(b.index.Occurrences, occurrence); mention.Declares {
			b.define(mention.Entity)
		}
	}
}

// define gives an entity a place in the outline, unless it is a local that is not a function.
func (b *Builder) define(entity *check.Entity) {
	symbol := b.symbol(entity)
	if entity.Extent.File == nil || entity.Local && symbol.Kind != analysis.Function {
		return
	}
	head := entity.Extent
	head.End = entity.Span.End
	symbol.Definition = &analysis.Definition{Symbol: symbol, Kind: symbol.Kind, Span: entity.Extent, Head: head, Name: entity.Span}
	symbol.Definition.Parent = b.definitionAround(entity.Owner)
	b.index.Definitions = append(b.index.Definitions, symbol.Definition)
}

func (b *Builder) definitionAround(entity *check.Entity) *analysis.Definition {
	for ; entity != nil; entity = entity.Owner {
		if definition := b.symbol(entity).Definition; definition != nil {
			return definition
		}
	}
	return nil
}

func (b *Builder) scopes() {
	latest := map[*check.Module]int{} // the index of each one's last opening
	for _, scope := range b.checker.Scopes {
		if !b.owns(scope.Span) {
			continue
		}
		made := analysis.Scope{Span: scope.Span}
		if i, again := latest[scope.Opened]; again {
			// The symbols are shared, and an opening ends where the next takes over.
			earlier := &b.index.Scopes[i]
			if made.Symbols = earlier.Symbols; earlier.Span.Contains(made.Span) && earlier.Span.End == made.Span.End {
				earlier.Span.End = made.Span.Start
			}
		} else {
			// Of two entities of one name, the later is the one that is seen.
			made.Symbols = b.symbolsOf(scope.Entities)
			slices.Reverse(made.Symbols)
		}
		if scope.Opened != nil {
			latest[scope.Opened] = len(b.index.Scopes)
		}
		b.index.Scopes = append(b.index.Scopes, made)
	}
}

func (b *Builder) calls() {
	for _, call := range b.checker.Calls {
		node := call.Node
		if !b.owns(node.Span()) {
			continue
		}
		made := analysis.Call{Inside: node.Span(), Name: node.Function.Span(), Callee: b.symbol(call.Callee), Caller: b.definitionAround(call.Caller)}
		made.Inside.Start = made.Name.End
		for text := node.File.Text; made.Inside.End < len(text) && text[made.Inside.End] == ' '; {
			made.Inside.End++
		}
		for made.Caller != nil && !made.Caller.Callable() {
			made.Caller = made.Caller.Parent
		}
		for i, argument := range node.Arguments {
			made.Arguments = append(made.Arguments, analysis.Argument{Span: argument.Span(), Parameter: i})
		}
		b.index.Calls = append(b.index.Calls, made)
	}
}
