package source

// This file has completion, and the regions for folding and selecting.

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/source/tree"
)

// Triggers asks for a function's parameters as its arguments are typed.
func (*Language) Triggers() analysis.Triggers {
	return analysis.Triggers{Signature: []string{"(", ","}}
}

func (p *Program) wordAt(offset int) analysis.Span {
	text := p.file.Text
	return analysis.Span{File: p.file, Start: tree.NameStart(text[:offset]), End: len(text) - len(strings.TrimLeftFunc(text[offset:], tree.InName))}
}

var keywords = []analysis.Completion{
	{Label: "const"}, {Label: "let"}, {Label: "return"}, {Label: "else"}, {Label: "break"}, {Label: "continue"}, {Label: "debugger"},
	{Label: "true"}, {Label: "false"}, {Label: "null"},
	{Label: "function", Snippet: "function ${1:name}($2) {\n\t$0\n}"},
	{Label: "if", Snippet: "if ($1) {\n\t$2\n} else {\n\t$0\n}"},
	{Label: "while", Snippet: "while ($1) {\n\t$0\n}"},
	{Label: "for", Snippet: "for (let ${1:i} = 0; $1 < ${2:n}; $1 = $1 + 1) {\n\t$0\n}"},
}

// Complete proposes the names in scope, the keywords, and the library.
func (p *Program) Complete(index *analysis.Index, file *analysis.File, offset int) (word analysis.Span, candidates []analysis.Completion) {
	word = p.wordAt(offset)
	if !p.takesName(word, offset) {
		return word, nil
	}
	declared := map[string]bool{}
	for _, symbol := range index.Visible(file, word.Start) {
		declared[symbol.Name], candidates = true, append(candidates, analysis.Completion{Label: symbol.Name, Symbol: symbol})
	}
	candidates = append(candidates, keywords...)
	for _, variable := range p.library {
		if !declared[variable.Name] {
			candidates = append(candidates, analysis.Completion{Label: variable.Name, Symbol: symbolOf(variable)})
		}
	}
	return word, candidates
}

// takesName is false in comments, strings and numbers, and where a name is being declared.
func (p *Program) takesName(word analysis.Span, offset int) bool {
	if slices.ContainsFunc(p.tree.Comments, func(c analysis.Span) bool {
		return c.Start < offset && (offset < c.End || offset == c.End && strings.HasPrefix(c.Text(), "//"))
	}) {
		return false
	}
	for _, node := range p.path(offset - 1) {
		if name, ok := node.(*tree.Name); ok && name.Variable != nil && name.Variable.Declaration == name && offset > word.Start {
			return false
		}
		if text := node.Span().Text(); len(tree.Children(node)) == 0 && strings.ContainsAny(text[:1], "\"'`0123456789") {
			return false
		}
	}
	before := strings.TrimRight(p.file.Text[:word.Start], " \t")
	return !slices.Contains([]string{"const", "let", "function"}, before[tree.NameStart(before):])
}

// Regions lists the phrases and comments.
func (p *Program) Regions(*analysis.File) (regions []analysis.Region) {
	tree.Inspect(p.tree.Body, func(node tree.Node) bool {
		region := analysis.Region{Span: node.Span()}
		switch node.(type) {
		case *tree.Block, *tree.Array:
			region.Kind = analysis.BlockRegion
		}
		if node != tree.Node(p.tree.Body) {
			regions = append(regions, region)
		}
		return true
	})
	comments := p.tree.Comments
	for i, comment := range comments {
		if last := len(regions) - 1; i > 0 && tree.LeadsInto(comments[i-1], comment) {
			regions[last].Span.End = comment.End
		} else {
			regions = append(regions, analysis.Region{Span: comment, Kind: analysis.CommentRegion})
		}
	}
	return regions
}
