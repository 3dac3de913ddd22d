// Package complete proposes what to type next in Oz. The tokens before the
// cursor say what kind of thing is wanted, and the index says which there are.
package complete

import (
	"slices"
	"sort"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/index"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/catalog"
	"github.com/notional-machines/notional/internal/oz/lexicon"
)

type completer struct {
	index   *analysis.Index
	library *catalog.Catalog
	tokens  []syntax.Token // of the whole file, without comments
	before  []syntax.Token // those before the word
	word    analysis.Span
	visible []*analysis.Symbol

	candidates []analysis.Completion
	offered    map[string]bool
}

// At returns the word at a cursor, and what could stand in its place.
func At(names *analysis.Index, library *catalog.Catalog, file *analysis.File, offset int) (analysis.Span, []analysis.Completion) {
	c := &completer{
		index: names, library: library, offered: map[string]bool{},
		word:    analysis.Span{File: file, Start: offset, End: offset},
		visible: names.Visible(file, offset),
	}
	tokens := syntax.Scan(file)
	if i := sort.Search(len(tokens), func(i int) bool { return tokens[i].Span.Start >= offset }) - 1; i >= 0 && offset <= tokens[i].Span.End {
		switch token := tokens[i]; {
		case isWord(token):
			c.word = token.Span
		case token.Kind != syntax.SymbolToken && token.Kind != syntax.OutputToken, offset < token.Span.End, token.Span.Text() == "..":
			return c.word, nil // in a comment, a number or quotes
		}
	}
	c.tokens = slices.DeleteFunc(tokens, func(t syntax.Token) bool { return t.Kind == syntax.CommentToken })
	c.before = c.tokens[:sort.Search(len(c.tokens), func(i int) bool { return c.tokens[i].Span.Start >= c.word.Start })]

	switch {
	case c.text(1) == ".":
		c.features()
	case c.text(1) == "@":
		c.offer(c.visible, isAttribute)
		c.offer(c.visible, isVariable)
	case c.text(1) == ",":
		// Only methods, for a comma is more often a habit from another language.
		c.offer(c.members(2), isMethod)
	case c.namesParameter():
	case c.inImports():
		c.offer(index.Library(library, true), func(s *analysis.Symbol) bool { return s.Kind == analysis.Module })
		c.keywords()
	default:
		c.methods()
		c.scope()
		c.keywords()
		c.snippets()
	}
	return c.word, c.candidates
}

func isWord(token syntax.Token) bool {
	switch token.Kind {
	case syntax.VariableToken, syntax.AtomToken, syntax.KeywordToken, syntax.NameToken:
		return !strings.ContainsAny(token.Span.Text()[:1], "'`")
	default:
		return false
	}
}

func isVariable(s *analysis.Symbol) bool  { return !s.Member }
func isAttribute(s *analysis.Symbol) bool { return s.Member && s.Kind == analysis.Field }
func isMethod(s *analysis.Symbol) bool    { return s.Kind == analysis.Method }

// text returns the token so many places before the word, or nothing.
func (c *completer) text(back int) string {
	if back > len(c.before) {
		return ""
	}
	return c.before[len(c.before)-back].Span.Text()
}

// members returns those of the name so many places before the word.
func (c *completer) members(back int) []*analysis.Symbol {
	if back > len(c.before) {
		return nil
	}
	name := c.before[len(c.before)-back].Span
	if occurrence := c.index.OccurrenceAt(name.File, name.Start); occurrence != nil && occurrence.Span == name && occurrence.Symbol != nil {
		return occurrence.Symbol.Members
	}
	// A half-typed phrase may be missing from the tree, and `self` is no occurrence.
	for _, symbol := range c.visible {
		if symbol.Name == name.Text() {
			return symbol.Members
		}
	}
	return nil
}

func (c *completer) offer(symbols []*analysis.Symbol, wanted func(*analysis.Symbol) bool) {
	for _, symbol := range symbols {
		// The word may itself be what declares a symbol.
		if wanted(symbol) && !c.offered[symbol.Name] && symbol.Declaration != c.word {
			c.offered[symbol.Name] = true
			c.candidates = append(c.candidates, analysis.Completion{Label: symbol.Name, Symbol: symbol})
		}
	}
}

// features offers those of the value before the dot or, if nothing is known of
// that, those that the file's records have.
func (c *completer) features() {
	features := c.members(2)
	if features == nil {
		for i := 1; i < len(c.tokens); i++ {
			if feature := c.tokens[i-1]; feature.Kind == syntax.AtomToken && c.tokens[i].Span.Text() == ":" {
				features = append(features, &analysis.Symbol{
					Name: feature.Span.Text(), Kind: analysis.Field, Member: true,
					Description: "a feature used in this file", Declaration: feature.Span,
				})
			}
		}
	}
	c.offer(features, func(s *analysis.Symbol) bool { return !isMethod(s) })
}

// methods offers those of the receiver in `{Object _` and `{New Class _`.
func (c *completer) methods() {
	if before := c.text(2); before == "{" || before == "." || before == "New" {
		c.offer(c.members(1), isMethod)
	}
}

// namesParameter reports whether the word is a new name in a head, which nothing can complete.
func (c *completer) namesParameter() bool {
	return slices.ContainsFunc(c.visible, func(s *analysis.Symbol) bool {
		return s.Kind == analysis.Parameter && s.Declaration == c.word
	})
}

func (c *completer) scope() {
	c.offer(c.visible, isVariable)
	c.offer(c.visible, isAttribute)
	c.offer(index.Library(c.library, false), isVariable)
	inFunctor := slices.ContainsFunc(c.index.DefinitionsAt(c.word.File, c.word.Start), func(d *analysis.Definition) bool {
		return d.Kind == analysis.Module && d.Span != d.Head
	})
	if !inFunctor {
		c.offer(index.Library(c.library, true), isVariable)
	}
}

func (c *completer) inImports() bool {
	for _, token := range slices.Backward(c.before) {
		if word := token.Span.Text(); token.Kind == syntax.KeywordToken && word != "at" {
			return word == "import" || word == "require"
		}
	}
	return false
}

func (c *completer) keywords() {
	for _, keyword := range slices.Concat(lexicon.Keywords, lexicon.Names, []string{"nil", "lazy"}) {
		c.candidates = append(c.candidates, analysis.Completion{Label: keyword})
	}
}
