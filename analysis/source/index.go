package source

// This file tells an editor what each name stands for.

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/source/internal/syntax"
	"github.com/notional-machines/notional/internal/source/tree"
)

// Index finds the program's names.
func (p *Program) Index(analysis.Importer) *analysis.Index {
	x := &indexer{Program: p, symbols: map[*tree.Variable]*analysis.Symbol{}}
	x.node(p.tree.Body)
	return &x.index
}

// CheckName says why a text cannot be a name.
func (*Program) CheckName(_ *analysis.Symbol, name string) error {
	if !syntax.IsName(name) {
		return errors.New("a name has letters, digits, _ and $, starts with no digit, and is not a word of JavaScript")
	}
	return nil
}

type indexer struct {
	*Program
	index   analysis.Index
	symbols map[*tree.Variable]*analysis.Symbol
	// parent is the innermost definition, and caller the innermost one of a named function.
	parent, caller *analysis.Definition
}

func (x *indexer) symbol(variable *tree.Variable) *analysis.Symbol {
	if variable != nil && x.symbols[variable] == nil {
		x.symbols[variable] = symbolOf(variable)
	}
	return x.symbols[variable]
}

var descriptions = map[tree.Role]string{
	tree.Predeclared: "predeclared", tree.Constant: "a constant", tree.Function: "a function", tree.Imported: "imported",
	tree.Let: "a variable", tree.Control: "the control variable of a for loop",
}

func symbolOf(v *tree.Variable) *analysis.Symbol {
	s := &analysis.Symbol{Name: v.Name, Description: descriptions[v.Role], Doc: v.Doc}
	if v.Signature != nil {
		s.Kind = analysis.Function
		s.Signature = &analysis.Signature{Open: "function " + v.Name + "(", Separator: ", ", Close: ")", Parameters: v.Signature.Parameters}
	}
	switch v.Role {
	case tree.Predeclared:
		s.Fixed = fmt.Sprintf("%s is predeclared", v.Name)
		return s
	case tree.Imported:
		s.Fixed = fmt.Sprintf("%s is imported", v.Name)
	case tree.Parameter:
		s.Kind, s.Description = analysis.Parameter, "a parameter of "+cmp.Or(v.Scope.Function.Name, "a lambda")
	default:
	}
	s.Declaration = v.Declaration.Span()
	return s
}

func (x *indexer) occurrence(name *tree.Name, writes bool) {
	if name.Text != "" {
		writes = writes || name.Variable != nil && name.Variable.Declaration == name
		x.index.Occurrences = append(x.index.Occurrences, analysis.Occurrence{Span: name.Span(), Symbol: x.symbol(name.Variable), Writes: writes})
	}
}

func (x *indexer) scope(scope *tree.Scope, span analysis.Span) {
	if scope == nil {
		return
	}
	listed := analysis.Scope{Span: span}
	for _, variable := range scope.Variables {
		if variable.Name != "" {
			listed.Symbols = append(listed.Symbols, x.symbol(variable))
		}
	}
	x.index.Scopes = append(x.index.Scopes, listed)
}

func (x *indexer) node(node tree.Node) {
	switch n := node.(type) {
	case *tree.Name:
		x.occurrence(n, false)
	case *tree.Declaration:
		x.declaration(n)
		return
	case *tree.Lambda:
		x.define(&analysis.Definition{Kind: analysis.Function, Span: n.Span(), Head: n.Head, Name: n.Head}, n)
		return
	case *tree.Assignment:
		if name, ok := n.Target.(*tree.Name); ok {
			x.occurrence(name, true)
			x.node(n.Value)
			return
		}
	case *tree.Block:
		x.scope(n.Scope, n.Span())
	case *tree.For:
		x.scope(n.Scope, n.Span())
	case *tree.Call:
		x.call(n)
	}
	for _, child := range tree.Children(node) {
		x.node(child)
	}
}

// declaration puts functions in the outline, and the program's other names too.
func (x *indexer) declaration(d *tree.Declaration) {
	if x.occurrence(d.Name, true); d.Name.Text == "" {
		x.node(d.Value)
		return
	}
	symbol := x.symbol(d.Name.Variable)
	symbol.Doc = cmp.Or(symbol.Doc, x.tree.Doc(d.Span()))
	definition := &analysis.Definition{Symbol: symbol, Span: d.Span(), Head: d.Span(), Name: d.Name.Span()}
	if lambda, ok := d.Value.(*tree.Lambda); ok {
		definition.Kind, definition.Head.End = analysis.Function, lambda.Head.End
	} else if definition.Head.End = d.Name.End; d.Name.Variable.Scope != x.tree.Body.Scope {
		x.node(d.Value)
		return
	}
	symbol.Definition = cmp.Or(symbol.Definition, definition)
	x.define(definition, d.Value)
}

func (x *indexer) define(definition *analysis.Definition, value tree.Node) {
	parent, caller := x.parent, x.caller
	definition.Parent, x.parent = parent, definition
	x.index.Definitions = append(x.index.Definitions, definition)
	if lambda, ok := value.(*tree.Lambda); ok {
		if definition.Symbol != nil {
			x.caller = definition
		}
		x.scope(lambda.Scope, lambda.Span())
		for _, child := range tree.Children(lambda) {
			x.node(child)
		}
	} else {
		x.node(value)
	}
	x.parent, x.caller = parent, caller
}

func (x *indexer) call(n *tree.Call) {
	call := analysis.Call{Inside: n.Inside, Name: n.Function.Span(), Caller: x.caller}
	var signature *tree.Signature
	if name, ok := n.Function.(*tree.Name); ok && name.Variable != nil {
		call.Callee, signature = x.symbol(name.Variable), name.Variable.Signature
	}
	for i, argument := range n.Arguments {
		listed := analysis.Argument{Span: argument.Span(), Parameter: i}
		if signature != nil && signature.Accepts(i+1) {
			listed.Parameter = min(i, len(signature.Parameters)-1)
		}
		// Only a literal among several arguments says nothing of its part.
		if _, literal := argument.(*tree.Literal); literal && signature != nil && !call.Callee.InLibrary() && i < signature.Least && signature.Least > 1 {
			listed.Hint = signature.Parameters[i]
		}
		call.Arguments = append(call.Arguments, listed)
	}
	x.index.Calls = append(x.index.Calls, call)
}
