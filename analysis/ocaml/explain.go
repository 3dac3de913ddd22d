package ocaml

// This file explains a piece of a program in a hover: its sugar, or what its
// keyword makes the machine do.

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/index"
	"github.com/notional-machines/notional/analysis/ocaml/internal/sugar"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/internal/markdown"
)

// TranslateAt implements [analysis.Explainer]. It removes the sugar of a
// function from its head, and that of a list from its brackets and semicolons.
func (p *Program) TranslateAt(file *analysis.File, offset int, _ analysis.Level) (analysis.Excerpt, bool) {
	tree := p.treeOf(file)
	for _, node := range tree.Sugar {
		if span, ok := sugar.At(node, offset); ok {
			text := sugar.New(tree, file).Excerpt(span)
			return analysis.Excerpt{Source: span, Text: text, Heading: "Without its sugar:"}, text != span.Text()
		}
	}
	return analysis.Excerpt{}, false
}

var rules = map[string]string{
	"let":      "`let x = e1 in e2` evaluates e1 to v, and then e2 in `{x → v} + ρ`. At the top level, the rest of the program takes the place of e2.",
	"rec":      "With `rec`, the closure's environment has the new names too, so the function can call itself.",
	"and":      "`and` defines several things at once. Only with `rec` do the values of a `let` see each other.",
	"fun":      "`fun p -> e` evaluates in one step to the closure `<p → e, ρ>`. The body waits for an argument.",
	"function": "`function` makes a closure that matches its one argument against the cases, from the first on.",
	"match": "`match` evaluates its subject, and then the body of the first case that fits, with the pattern's variables added to ρ." +
		" If none fits, it raises `Match_failure`.",
	"when":   "A guard is evaluated once its pattern fits. If it is false, the next case is tried.",
	"if":     "`if` evaluates the condition, and then only one branch. A missing `else` gives `()`.",
	"try":    "`try` evaluates its body. An exception on the way drops the rest of the body, and is matched against the cases.",
	"lazy":   "`lazy e` keeps e with ρ. `Lazy.force` evaluates it the first time, and remembers the value.",
	"assert": "`assert` raises `Assert_failure` if its condition is false.",
	"while":  "`while` evaluates the condition before each pass, and gives `()`.",
	"for":    "`for` evaluates its bounds once, from left to right. Each pass has a new variable.",
}

// RuleAt implements [analysis.Explainer].
func (p *Program) RuleAt(file *analysis.File, offset int) (rule string, keyword analysis.Span, ok bool) {
	if keyword, ok = syntax.KeywordAt(file, offset); !ok {
		return "", keyword, false
	}
	rule, ok = rules[keyword.Text()]
	p.lock.Lock()
	defer p.lock.Unlock()
	for node, function := range p.checker.Functions {
		if span := node.Span(); span.File == file && span.Start == keyword.Start {
			rule += " This one captures " + index.Captured(function, markdown.Code) + "."
		}
	}
	return rule, keyword, ok
}
