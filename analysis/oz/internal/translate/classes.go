package translate

// This file translates classes. A class is a call of Class.new on a record that
// describes it, and a method is a procedure of the object and the message.

import (
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

func (t *translator) class(u *unit, n *syntax.Class, target kernel.Operand) {
	where, name := n.Head, t.nameOf(target)
	var parts []*syntax.Field
	add := func(feature string, values []syntax.Node) {
		if len(values) > 0 {
			parts = append(parts, field(atom(where, feature), list(where, values)))
		}
	}
	add("parents", n.Parents)
	add("properties", n.Properties)
	add("attributes", members(n.Attributes))
	add("features", members(n.Features))
	var methods []*syntax.Field
	for _, method := range n.Methods {
		methods = append(methods, field(method.Label, t.method(name, method)))
	}
	parts = append(parts, field(atom(where, "methods"), record(where, "methods", methods...)))

	private := t.identifiers(n.Private)
	var phrases []syntax.Node
	for _, identifier := range private {
		phrases = append(phrases, binary(where, &ready{where, identifier}, "=", t.call(where, "Name", "new")))
	}
	phrases = append(phrases, t.call(where, "Class", "new", atom(where, name), record(where, "class", parts...)))
	t.into(u, t.scope(n.At, private, phrases...), target)
}

// members describes each member as `Name#Initial`, or as its name alone.
func members(members []*syntax.Member) []syntax.Node {
	described := make([]syntax.Node, len(members))
	for i, member := range members {
		described[i] = member.Name
		if member.Initial != nil {
			described[i] = &syntax.Tuple{At: member.At, Elements: []syntax.Node{member.Name, member.Initial}}
		}
	}
	return described
}

// method is `proc {$ Self M} case M of Head then Body else mismatch end end`.
func (t *translator) method(class string, n *syntax.Method) syntax.Node {
	return &custom{n.At, func(u *unit, target kernel.Operand) {
		self, message := generated("Self"), generated("M")
		if n.Message != nil && t.declared(n.Message) != nil {
			message = t.declared(n.Message)
		}
		name := n.Label.Span().Text()
		if class != "" {
			name = class + "," + name
		}
		outerSelf, outerName := t.self, t.procedure
		t.self, t.procedure = self, name
		body := t.methodBody(n, message)
		t.self, t.procedure = outerSelf, outerName
		u.add(&kernel.Procedure{
			Origin: from(n), Target: target, Name: name, Role: kernel.Method,
			Parameters: []*kernel.Identifier{self, message}, Body: body,
		})
	}}
}

// methodBody matches the arguments that must be given, and then looks for
// those that have a default.
func (t *translator) methodBody(n *syntax.Method, message *kernel.Identifier) kernel.Statement {
	where := n.Head
	self, sent := &syntax.Self{At: where}, &ready{where, message}
	head := &syntax.Record{At: where, Label: &ready{where, t.simple(n.Label)}, Open: n.Open}
	var (
		result             kernel.Operand
		optional           []*kernel.Identifier
		features, defaults []syntax.Node
		position           int
	)
	for _, formal := range n.Formals {
		feature, argument := formal.Feature, t.identifierFor(formal.Name)
		if feature == nil {
			position++
			feature = &ready{formal.At, integer(position)}
		}
		if is[*syntax.Dollar](formal.Name) {
			argument.Name, result = "R", argument
		}
		features = append(features, feature)
		if formal.Default == nil {
			if formal.Feature == nil && len(optional) == 0 {
				feature = nil
			}
			head.Fields = append(head.Fields, field(feature, &newName{formal.At, argument}))
			continue
		}
		head.Open, optional = true, append(optional, argument)
		defaults = append(defaults, binary(formal.At, &ready{formal.At, argument}, "=",
			t.when(t.call(formal.At, "Value", "hasFeature", sent, feature), binary(formal.At, sent, ".", feature), formal.Default)))
	}
	if head.Open && !n.Open {
		defaults = append([]syntax.Node{t.call(where, "Object", "allow", self, sent, list(where, features))}, defaults...)
	}
	var m matcher
	t.match(&m, head, message)
	body := t.part(t.scope(where, optional, append(defaults, n.Body)...), result)
	return t.nest(m, body, fallBackTo(t.part(t.call(where, "Object", "mismatch", self, sent), nil)))
}
