package source

// This file says what a piece of a program means to the machine.

import (
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/source/tree"
)

// path lists the nodes around an offset, the innermost last.
func (p *Program) path(offset int) (nodes []tree.Node) {
	tree.Inspect(p.tree.Body, func(node tree.Node) bool {
		around := node.Span().Start <= offset && offset < node.Span().End
		if around {
			nodes = append(nodes, node)
		}
		return around
	})
	return nodes
}

// TranslateAt rewrites the function declaration or the `for` in whose head an
// offset is, or the `&&` or `||` that it is in.
func (p *Program) TranslateAt(_ *analysis.File, offset int, _ analysis.Level) (analysis.Excerpt, bool) {
	path := p.path(offset)
	if len(path) < 2 || p.tree.Faulty[path[1]] {
		return analysis.Excerpt{}, false
	}
	for _, node := range slices.Backward(path) {
		excerpt := analysis.Excerpt{Source: node.Span(), Heading: "The machine takes this as:"}
		switch n := node.(type) {
		case *tree.Block:
			return analysis.Excerpt{}, false
		case *tree.Declaration:
			if n.Keyword != "function" {
				continue
			}
			excerpt.Head, excerpt.External = true, external(n.Value.(*tree.Lambda))
		case *tree.Binary:
			if !n.Logical() {
				continue
			}
		case *tree.For:
		default:
			continue
		}
		excerpt.Text = desugared.Text(node)
		return excerpt, true
	}
	return analysis.Excerpt{}, false
}

// external lists the declared names that a function finds in its environment.
func external(lambda *tree.Lambda) (names []string) {
	tree.Inspect(lambda, func(node tree.Node) bool {
		if name, ok := node.(*tree.Name); ok && name.Variable.Scope != nil && name.Variable.Scope.Level < lambda.Scope.Level {
			names = append(names, name.Text)
		}
		return true
	})
	slices.Sort(names)
	return slices.Compact(names)
}

var rules = map[string]string{
	"const":    "Evaluates the expression, and then `assign` binds the name in the frame of its block. The name cannot be assigned again.",
	"let":      "Evaluates the expression, and then `assign` binds the name in the frame of its block. The name can be assigned again.",
	"function": "Declares a constant whose value is a function that holds the current environment. It has no value before this line has run.",
	"return":   "Evaluates the expression, and then `reset` drops the agenda through the call's `marker`. A call in last place resets first, so it takes no space.",
	"if":       "Evaluates the condition, and then `branch` puts one alternative on the agenda. The condition must be `true` or `false`.",
	"while":    "Evaluates the condition, and if it is `true`, puts the body and the condition on the agenda again. A body that declares names gets a new frame in each pass.",
	"for":      "Is a block around a `while`. Each pass has its own copy of the control variable, and `continue` runs the update.",
	"break":    "Drops the agenda through the innermost loop's `while` instruction.",
	"continue": "Drops the rest of this pass from the agenda.",
	"debugger": "Stops the program here in the debugger, and otherwise does nothing.",
}

// RuleAt describes the keyword with which a statement starts.
func (p *Program) RuleAt(_ *analysis.File, offset int) (rule string, keyword analysis.Span, ok bool) {
	keyword = p.wordAt(offset)
	for _, node := range p.path(offset) {
		if rule := rules[keyword.Text()]; rule != "" && node.Span().Start == keyword.Start && offset < keyword.End {
			return rule, keyword, true
		}
	}
	return "", keyword, false
}

// Stages returns the source, and then the text after each rewrite.
func (p *Program) Stages(around analysis.Span, _ analysis.Level) []analysis.Stage {
	var function tree.Node
	if path := p.path(around.Start); around.File != nil && len(path) > 1 && !p.tree.Faulty[path[1]] {
		for _, node := range path {
			if d, ok := node.(*tree.Declaration); ok && d.Keyword == "function" {
				function = d
			}
		}
	}
	stage := func(name string, style tree.Style) analysis.Stage {
		if function != nil {
			return analysis.Stage{Name: name, Text: style.Text(function) + "\n"}
		}
		return analysis.Stage{Name: name, Text: style.Translate(p.tree).Text}
	}
	return []analysis.Stage{
		stage("Source", tree.Style{}),
		stage("Function declarations", tree.Style{Functions: true}),
		stage("For loops", tree.Style{Functions: true, Loops: true}),
		stage("Logical operators", desugared),
	}
}

// LastCalls lists the calls whose value their function returns as it is.
func (p *Program) LastCalls() (calls []analysis.Span) {
	var last func(tree.Node)
	last = func(node tree.Node) {
		switch n := node.(type) {
		case *tree.Call:
			// One of the library saves too little to be worth a remark.
			if name, ok := n.Function.(*tree.Name); !ok || name.Variable != nil && name.Variable.Scope != nil {
				calls = append(calls, n.Span())
			}
		case *tree.Conditional:
			last(n.Then)
			last(n.Else)
		case *tree.Binary:
			if n.Logical() {
				last(n.Right)
			}
		}
	}
	tree.Inspect(p.tree.Body, func(node tree.Node) bool {
		switch n := node.(type) {
		case *tree.Return:
			last(n.Value)
		case *tree.Lambda:
			last(n.Body)
		}
		return true
	})
	return calls
}
