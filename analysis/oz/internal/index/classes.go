// This file indexes classes, and the messages sent to objects of a known class.

package index

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

func (b *builder) classShape(class *syntax.Class) *shape {
	value := &shape{kind: analysis.Class, noun: "a class"}
	of := " of an anonymous class"
	if name, ok := class.Name.(*syntax.Variable); ok {
		of = " of " + name.Name
	}
	declare := func(family family, node, name syntax.Node, noun string) *analysis.Symbol {
		member := b.declareMember(node, name, noun+of)
		if variable, private := name.(*syntax.Variable); private && variable.Symbol != nil {
			member = b.symbol(variable.Symbol)
			member.Description, b.members[node] = noun+of+", private to it", member
		} else if member != nil {
			member.Fixed = "it is an atom, which may be used where the object is not known"
			value.add(family, member)
		}
		return member
	}
	for _, attribute := range class.Attributes {
		declare(attributes, attribute, attribute.Name, "an attribute")
	}
	for _, feature := range class.Features {
		declare(features, feature, feature.Name, "a feature")
	}
	for _, method := range class.Methods {
		if member := declare(methods, method, method.Label, "a method"); member != nil {
			member.Kind, member.Signature = analysis.Method, methodHead(method)
		}
	}
	for _, parent := range class.Parents {
		if inherited := b.shapeOf(parent); inherited != nil && len(value.byName)+len(inherited.byName) <= maxInherited {
			value.addAll(inherited.members)
			for _, attribute := range inherited.attributes {
				value.add(attributes, attribute)
			}
		}
	}
	return value
}

// maxInherited keeps a long line of classes from taking quadratic time.
const maxInherited = 300

func methodHead(method *syntax.Method) *analysis.Signature {
	signature := &analysis.Signature{Open: "meth " + brief(method.Label), Separator: " "}
	for _, formal := range method.Formals {
		signature.Parameters = append(signature.Parameters, brief(formal))
	}
	if method.Open {
		signature.Parameters = append(signature.Parameters, "...")
	}
	if len(signature.Parameters) > 0 {
		signature.Open, signature.Close = signature.Open+"(", ")"
	}
	return signature
}

func (b *builder) classParts(class *syntax.Class) {
	outer := b.class
	b.class = b.shapeOf(class)
	// Completion finds the class's members through `self` and its attributes.
	self := &analysis.Symbol{Name: "self", Member: true, Declaration: class.Head.Span(), Members: b.class.members}
	b.scope(class.Span(), append([]*analysis.Symbol{self}, b.class.attributes...))
	b.walk(class.Parents...)
	b.walk(class.Properties...)
	walkEach(b, class.Attributes)
	walkEach(b, class.Features)
	walkEach(b, class.Methods)
	b.class = outer
}

func walkEach[N syntax.Node](b *builder, nodes []N) {
	for _, node := range nodes {
		b.walk(node)
	}
}

// memberName lists the name of a member or method, and returns its symbol or nil.
func (b *builder) memberName(node, name syntax.Node) *analysis.Symbol {
	symbol := b.members[node]
	if symbol == nil {
		b.walk(name)
	} else {
		b.occur(name, symbol, true)
	}
	return symbol
}

func (b *builder) member(member *syntax.Member) {
	if symbol := b.memberName(member, member.Name); symbol != nil {
		b.outline(symbol, member.Span(), member.Name.Span(), member.Name.Span()).Kind = analysis.Field
	}
	b.walk(member.Initial)
}

func (b *builder) method(method *syntax.Method) {
	symbol := b.memberName(method, method.Label)
	defer b.enter(symbol, analysis.Method, method.Span(), method.Head.Span(), method.Label.Span())()
	walkEach(b, method.Formals)
	if method.Message != nil {
		b.walk(method.Message)
	}
	b.walk(method.Body)
}

// send indexes a phrase that is a message if the receiver has such a method.
func (b *builder) send(receiver *shape, message syntax.Node) {
	label := message
	record, hasFields := message.(*syntax.Record)
	if hasFields {
		label = record.Label
	}
	method := receiver.find(methods, label)
	if method != nil {
		b.occur(label, method, false)
	} else if private, ok := label.(*syntax.Variable); ok && private.Symbol != nil && private.Symbol.Kind == syntax.PrivateName {
		method = b.symbol(private.Symbol)
	}
	if method != nil && method.Kind == analysis.Method {
		call := analysis.Call{Name: label.Span(), Callee: method, Caller: b.caller}
		if hasFields {
			call.Inside, call.Arguments = fieldsOf(record, method.Signature)
		}
		b.index.Calls = append(b.index.Calls, call)
	}
	b.walk(message)
}

// fieldsOf matches the fields of a message with a method's parameters.
func fieldsOf(message *syntax.Record, method *analysis.Signature) (analysis.Span, []analysis.Argument) {
	var arguments []analysis.Argument
	before, position := message.Label, 0
	for _, field := range message.Fields {
		parameter := position
		if field.Feature == nil {
			position++
		} else {
			feature := field.Feature.Span().Text() + ":"
			if parameter = slices.IndexFunc(method.Parameters, func(formal string) bool { return strings.HasPrefix(formal, feature) }); parameter < 0 {
				parameter = len(method.Parameters)
			}
		}
		arguments, before = append(arguments, analysis.Argument{Span: field.Span(), Parameter: parameter}), field
	}
	return inside(message, message.Label, before), arguments
}
