package index

// This file proposes what to type next.

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
)

var keywords = strings.Fields(`and as assert begin do done downto else end exception false for fun function if in include
	lazy let match mod module mutable of open rec sig struct then to true try type val when while with`)

var snippets = []analysis.Completion{
	{Label: "let ... in", Snippet: "let ${1:x} = $2 in\n$0"},
	{Label: "let rec", Snippet: "let rec ${1:f} ${2:x} =\n\t$0"},
	{Label: "match ... with", Snippet: "match ${1:x} with\n| $2 -> $0"},
	{Label: "match on a list", Snippet: "match ${1:list} with\n| [] -> $2\n| ${3:head} :: ${4:tail} -> $0"},
	{Label: "if ... then ... else", Snippet: "if $1 then $2 else $0"},
	{Label: "try ... with", Snippet: "try $1 with\n| ${2:Not_found} -> $0"},
}

// Complete returns the word at an offset and the candidates for it, the likeliest first.
func (b *Builder) Complete(file *analysis.File, offset int) (word analysis.Span, candidates []analysis.Completion) {
	word = analysis.Span{File: file, Start: offset, End: offset}
	for word.Start > 0 && syntax.IsNameByte(file.Text[word.Start-1]) {
		word.Start--
	}
	for word.End < len(file.Text) && syntax.IsNameByte(file.Text[word.End]) {
		word.End++
	}
	if !syntax.InCode(file, offset) || strings.HasPrefix(word.Text(), "'") {
		return word, nil
	}
	symbols := append(b.index.Visible(file, word.Start), b.symbolsOf(b.checker.Contents(b.checker.Stdlib()))...)
	afterDot := word.Start > 0 && file.Text[word.Start-1] == '.'
	if afterDot {
		symbols = b.members(symbols, file, word.Start-1)
	}
	taken := map[string]bool{}
	for _, symbol := range symbols {
		if !taken[symbol.Name] && symbol.Name != "" && syntax.IsNameByte(symbol.Name[0]) && !syntax.IsKeyword(symbol.Name) && symbol.Declaration != word {
			taken[symbol.Name], candidates = true, append(candidates, analysis.Completion{Label: symbol.Name, Symbol: symbol})
		}
	}
	if afterDot {
		return word, candidates
	}
	for _, keyword := range keywords {
		candidates = append(candidates, analysis.Completion{Label: keyword})
	}
	return word, append(candidates, snippets...)
}

// members gives what can follow a dot: the contents of the module before it,
// or else the fields. It reads the path from the text, which may not parse yet.
func (b *Builder) members(visible []*analysis.Symbol, file *analysis.File, dot int) []*analysis.Symbol {
	start := dot
	for start > 0 && (syntax.IsNameByte(file.Text[start-1]) || file.Text[start-1] == '.') {
		start--
	}
	path := strings.Split(file.Text[start:dot], ".")
	isModule := func(name string) bool { return name != "" && 'A' <= name[0] && name[0] <= 'Z' }
	if !isModule(path[len(path)-1]) {
		var fields []*analysis.Symbol
		for _, scope := range slices.Backward(b.index.Scopes) { // a variable does not hide a field
			if scope.Span.File != file || scope.Span.Touches(file, dot) {
				fields = append(fields, scope.Symbols...)
			}
		}
		return slices.DeleteFunc(append(fields, visible...), func(s *analysis.Symbol) bool { return s.Kind != analysis.Field })
	}
	if name := b.index.OccurrenceAt(file, dot-1); name != nil && name.Symbol != nil && name.Symbol.Kind == analysis.Module {
		return name.Symbol.Members
	}
	for _, name := range slices.DeleteFunc(path, func(name string) bool { return !isModule(name) }) {
		i := slices.IndexFunc(visible, func(s *analysis.Symbol) bool { return s.Kind == analysis.Module && s.Name == name })
		if i < 0 {
			return nil
		}
		visible = visible[i].Members
	}
	return visible
}
