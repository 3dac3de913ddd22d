// This file works out what can be told of a value from the phrase that makes it.
// It only has to be helpful: a variable counts as bound to the first phrase
// that is equated with it.

package index

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/resolve"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

// A shape is what is known of a value. The nil shape knows nothing.
type shape struct {
	kind      analysis.SymbolKind
	noun      string // such as "a lazy function"; may be empty
	signature *analysis.Signature
	// members lists the features and methods; a class has attributes too.
	members, attributes []*analysis.Symbol
	byName              map[memberKey]*analysis.Symbol
	// result is the phrase that ends a function, or a functor itself.
	result syntax.Node
}

// A family is one of the three kinds of member, whose names do not clash.
type family int

const (
	features family = iota
	methods
	attributes
)

type memberKey struct {
	family family
	name   string
}

// add keeps the first member of each name.
func (s *shape) add(family family, member *analysis.Symbol) {
	key := memberKey{family, member.Name}
	if s.byName[key] != nil {
		return
	}
	if s.byName == nil {
		s.byName = map[memberKey]*analysis.Symbol{}
	}
	s.byName[key] = member
	if family == attributes {
		s.attributes = append(s.attributes, member)
	} else {
		s.members = append(s.members, member)
	}
}

func (s *shape) addAll(members []*analysis.Symbol) {
	for _, member := range members {
		if member.Kind == analysis.Method {
			s.add(methods, member)
		} else {
			s.add(features, member)
		}
	}
}

// find returns the member that an atom names, or nil.
func (s *shape) find(family family, name syntax.Node) *analysis.Symbol {
	atom, ok := name.(*syntax.Atom)
	if !ok || s == nil {
		return nil
	}
	return s.byName[memberKey{family, spell(atom.Value)}]
}

func (b *builder) adopt(symbol *analysis.Symbol, value *shape) {
	if value == nil {
		return
	}
	b.shapes[symbol] = value
	symbol.Signature, symbol.Members = value.signature, value.members
	if value.kind != analysis.Variable {
		symbol.Kind = value.kind
	}
}

// shapeOfSymbol reads a shape off a symbol that was made elsewhere.
func shapeOfSymbol(symbol *analysis.Symbol) *shape {
	value := &shape{signature: symbol.Signature}
	if symbol.Kind != analysis.Field && symbol.Kind != analysis.Parameter {
		value.kind = symbol.Kind
	}
	value.addAll(symbol.Members)
	return value
}

func (b *builder) valueOf(symbol *analysis.Symbol) *shape {
	if symbol != nil && b.shapes[symbol] == nil && (symbol.Signature != nil || symbol.Members != nil) {
		b.shapes[symbol] = shapeOfSymbol(symbol)
	}
	return b.shapes[symbol]
}

// noteValues is the first pass. It lists the variables that are bound.
func (b *builder) noteValues(tree *syntax.File) (bound []*syntax.Symbol) {
	note := func(name, value syntax.Node) {
		variable, ok := name.(*syntax.Variable)
		if ok && variable != nil && variable.Symbol != nil && variable.Symbol.Declaration != nil && b.values[variable.Symbol] == nil {
			b.values[variable.Symbol] = value
			bound = append(bound, variable.Symbol)
		}
	}
	names, calls := 0, 0
	syntax.Inspect(tree, func(node syntax.Node) bool {
		switch n := node.(type) {
		case *syntax.Variable:
			names++
		case *syntax.Call:
			calls++
		case *syntax.Procedure, *syntax.Class, *syntax.Functor:
			note(syntax.NameOf(n), n)
		case *syntax.Import:
			note(n.Variable, n)
			for _, field := range n.Fields {
				note(field.Variable, &syntax.Binary{Operator: ".", Left: n.Variable, Right: field.Feature})
			}
		case *syntax.Binary:
			if n.Operator == "=" {
				note(n.Left, n.Right)
				for name, module := range linked(n) {
					note(name, module)
				}
			}
		}
		return true
	})
	// Growing these by steps would cost as much as all the rest.
	b.index.Occurrences, b.index.Calls = make([]analysis.Occurrence, 0, names+names/8), make([]analysis.Call, 0, calls)
	return bound
}

func (b *builder) shapeOf(node syntax.Node) *shape {
	switch n := node.(type) {
	case *syntax.Variable:
		return b.valueOf(b.symbol(n.Symbol))
	case *syntax.Self:
		return b.class
	case *syntax.Paren:
		return b.shapeOf(n.Inner)
	case *syntax.Local:
		return b.shapeOf(last(n.Body))
	case nil:
		return nil
	}
	value, known := b.phrases[node]
	if !known {
		b.phrases[node] = nil // for a function whose result is a call of itself
		value = b.made(node)
		b.phrases[node] = value
	}
	return value
}

func (b *builder) made(node syntax.Node) *shape {
	switch n := node.(type) {
	case *syntax.Procedure:
		return procedureShape(n)
	case *syntax.Class:
		return b.classShape(n)
	case *syntax.Functor:
		return &shape{kind: analysis.Module, noun: "a functor", result: n}
	case *syntax.Record:
		return b.recordShape(n)
	case *syntax.Call:
		return b.resultShape(n)
	case *syntax.Import, *link:
		return b.moduleShape(n)
	case *syntax.Binary:
		if n.Operator == "." {
			return b.valueOf(b.selected(n))
		}
	}
	return nil
}

// selected returns the feature that `Left.Right` selects, or nil.
func (b *builder) selected(selection *syntax.Binary) *analysis.Symbol {
	return b.shapeOf(selection.Left).find(features, selection.Right)
}

func (b *builder) recordShape(record *syntax.Record) *shape {
	value := &shape{}
	for _, field := range record.Fields {
		if feature := b.declareMember(field, field.Feature, "a feature of the record "+record.Label.Span().Text()); feature != nil {
			feature.Fixed = "other records may have this feature too"
			b.adopt(feature, b.shapeOf(field.Value))
			if variable, ok := field.Value.(*syntax.Variable); ok && variable.Symbol != nil && isDefinition(b.values[variable.Symbol]) {
				feature.Exports = b.symbol(variable.Symbol)
			}
			value.add(features, feature)
		}
	}
	return value
}

// declareMember makes the symbol that a node declares, if its name is an atom.
func (b *builder) declareMember(node, name syntax.Node, description string) *analysis.Symbol {
	atom, ok := name.(*syntax.Atom)
	if !ok {
		return nil
	}
	b.members[node] = &analysis.Symbol{
		Name: spell(atom.Value), Kind: analysis.Field, Member: true, Description: description,
		Declaration: atom.Span(), Doc: commentOn(node.Span()),
	}
	return b.members[node]
}

func (b *builder) resultShape(call *syntax.Call) *shape {
	if calls(call, "Object", "new") && len(call.Arguments) == 2 {
		if class := b.shapeOf(call.Arguments[0]); class != nil && class.kind == analysis.Class {
			return &shape{noun: "an object", members: class.members, byName: class.byName}
		}
	}
	if callee := b.shapeOf(call.Callee); callee != nil && callee.kind == analysis.Function {
		return b.shapeOf(callee.result)
	}
	return nil
}

// calls reports whether a call is of a given entry of the library, by any of its names.
func calls(call *syntax.Call, module, field string) bool {
	entry := resolve.EntryOf(call.Callee)
	return entry != nil && entry.Module.Name == module && entry.Field == field
}

func last(body *syntax.Body) syntax.Node {
	if len(body.Phrases) == 0 {
		return nil
	}
	return body.Phrases[len(body.Phrases)-1]
}
