// Package index turns a resolved Oz tree into an [analysis.Index].
//
// It goes over the tree twice. The first pass notes the phrase that each
// variable is bound to, from which follows the shape of its value: a
// procedure's parameters, a record's features, an object's methods. The second
// lists the names, definitions, calls and scopes.
package index

import (
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/catalog"
)

// An Importer returns the exports of the functor at a path.
type Importer func(path string) []*analysis.Symbol

type builder struct {
	index    *analysis.Index
	importer Importer

	values  map[*syntax.Symbol]syntax.Node
	symbols map[*syntax.Symbol]*analysis.Symbol
	library map[catalog.Global]*shape
	// shapes has those of symbols, and phrases those of phrases that make a value.
	shapes  map[*analysis.Symbol]*shape
	phrases map[syntax.Node]*shape
	// members has the symbols that fields, class members, methods and exports declare.
	members map[syntax.Node]*analysis.Symbol

	// depth counts the variables whose values are being worked out.
	depth int

	// Where the second pass is. Any may be nil.
	definition, caller *analysis.Definition
	class              *shape
}

// Build indexes a program, and returns also what it exports if it is a functor.
// With a nil importer it knows nothing of other functors.
func Build(tree *syntax.File, importer Importer) (*analysis.Index, []*analysis.Symbol) {
	b := &builder{
		index:    &analysis.Index{Inclusions: tree.Inclusions()},
		importer: importer,
		values:   map[*syntax.Symbol]syntax.Node{},
		symbols:  map[*syntax.Symbol]*analysis.Symbol{},
		library:  map[catalog.Global]*shape{},
		shapes:   map[*analysis.Symbol]*shape{},
		phrases:  map[syntax.Node]*shape{},
		members:  map[syntax.Node]*analysis.Symbol{},
	}
	// Working the shapes out now makes the symbols of fields before they are met.
	for _, bound := range b.noteValues(tree) {
		b.symbol(bound)
	}

	var exports []*analysis.Symbol
	for _, block := range tree.Blocks {
		b.blockScope(block)
		b.walk(block.Body.Declarations...)
		b.walk(block.Body.Phrases...)
		for _, phrase := range slices.Concat(block.Body.Declarations, block.Body.Phrases) {
			if functor, ok := phrase.(*syntax.Functor); ok {
				exports = b.exports(functor).members
			}
		}
	}
	return b.index, exports
}

// walk is the second pass.
func (b *builder) walk(nodes ...syntax.Node) {
	for _, node := range nodes {
		syntax.Inspect(node, b.visit)
	}
}

// visit returns true to have the node's parts visited in the ordinary way.
func (b *builder) visit(node syntax.Node) bool {
	b.scopesOf(node)
	switch n := node.(type) {
	case *syntax.Variable:
		b.variable(n, n.Declares, n)
	case *syntax.Procedure, *syntax.Class, *syntax.Functor:
		b.define(n, nil, syntax.NameOf(n), n)
	case *syntax.Method:
		b.method(n)
	case *syntax.Member:
		b.member(n)
	case *syntax.Field:
		return !b.field(n)
	case *syntax.Import:
		b.imported(n)
	case *syntax.Export:
		b.exported(n)
	case *syntax.Call:
		b.call(n)
	case *syntax.Unary:
		return n.Operator != "@" || !b.attribute(n.Operand, false)
	case *syntax.Binary:
		return !b.binary(n)
	default:
		return true
	}
	return false
}

// binary reports whether it has dealt with the operands.
func (b *builder) binary(n *syntax.Binary) bool {
	switch n.Operator {
	case "=":
		variable, ok := n.Left.(*syntax.Variable)
		if ok && isDefinition(n.Right) && b.values[variable.Symbol] == n.Right {
			b.scopesOf(n.Right)
			b.define(n.Right, nil, variable, n)
		} else if ok {
			b.variable(variable, true, n)
			b.walk(n.Right)
		}
		return ok
	case ":=", "<-":
		if !b.attribute(n.Left, true) {
			return false
		}
		b.walk(n.Right)
	case ".":
		b.walk(n.Left, n.Right)
		if selected := b.selected(n); selected != nil {
			b.occur(n.Right, selected, false)
		}
	case ",":
		b.walk(n.Left)
		b.send(b.shapeOf(n.Left), n.Right)
	default:
		return false
	}
	return true
}

func (b *builder) occur(name syntax.Node, symbol *analysis.Symbol, writes bool) {
	b.index.Occurrences = append(b.index.Occurrences, analysis.Occurrence{Span: name.Span(), Symbol: symbol, Writes: writes})
}

// variable lists an identifier. The whole is the binding that it starts, or itself.
func (b *builder) variable(n *syntax.Variable, writes bool, whole syntax.Node) {
	symbol := b.symbol(n.Symbol)
	b.occur(n, symbol, writes)
	if symbol == nil || !n.Declares {
		return
	}
	if symbol.Doc == "" {
		symbol.Doc = commentOn(whole.Span())
	}
	switch kind := n.Symbol.Kind; {
	case kind == syntax.Parameter && b.definition != nil && b.definition.Symbol != nil:
		symbol.Description += " of " + b.definition.Symbol.Name
	case (kind == syntax.Global || kind == syntax.LocalVariable) && !b.inProcedure() && !isDefinition(b.values[n.Symbol]):
		b.outline(symbol, whole.Span(), n.Span(), n.Span())
	}
}

// attribute lists the name of an attribute of the class around it, if it is one.
func (b *builder) attribute(name syntax.Node, writes bool) bool {
	attribute := b.class.find(attributes, name)
	if attribute != nil {
		b.occur(name, attribute, writes)
	}
	return attribute != nil
}
