package resolve

// This file resolves classes and their methods.

import (
	"slices"

	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

func (r *resolver) class(n *syntax.Class, at position) {
	r.definitionName(n, at)
	s := r.open()
	private := func(name syntax.Node) {
		if variable, ok := name.(*syntax.Variable); ok && r.declare(s, variable, syntax.PrivateName) {
			n.Private = append(n.Private, variable.Symbol)
		}
	}
	for _, member := range slices.Concat(n.Attributes, n.Features) {
		private(member.Name)
	}
	for _, method := range n.Methods {
		private(method.Label)
	}
	r.expressions(n, n.Parents...)
	r.expressions(n, n.Properties...)
	r.members(n.Attributes, "attribute")
	r.members(n.Features, "feature")
	labels := featureSet{noun: "method"}
	for _, method := range n.Methods {
		damaged := r.enter(method)
		r.expressions(method, method.Label)
		r.distinct(&labels, method.Label, method)
		r.method(method)
		r.damaged = damaged
	}
	r.close(s)
}

func (r *resolver) members(members []*syntax.Member, noun string) {
	names := featureSet{noun: noun}
	for _, member := range members {
		r.expressions(member, member.Name, member.Initial)
		r.distinct(&names, member.Name, member)
	}
}

func (r *resolver) method(n *syntax.Method) {
	s, inMethod := r.open(), r.inMethod
	r.inMethod = true
	features, markers := featureSet{noun: "feature"}, 0
	for _, formal := range n.Formals {
		r.expressions(formal, formal.Feature)
		r.distinct(&features, formal.Feature, formal)
	}
	for _, formal := range n.Formals {
		if variable, ok := formal.Name.(*syntax.Variable); ok {
			r.methodParameter(s, variable)
		} else if isDollar(formal.Name) {
			if markers++; markers > 1 {
				r.report(problem.MisplacedMarker, formal.Name, "a head can have only one $, since a method has one result")
			}
		}
	}
	if n.Message != nil {
		r.methodParameter(s, n.Message)
	}
	for _, formal := range n.Formals {
		r.expressions(formal, formal.Default)
	}
	r.body(n.Body, position{value: markers > 0, owner: n})
	r.inMethod = inMethod
	r.close(s)
}

func (r *resolver) methodParameter(s scope, variable *syntax.Variable) {
	if !r.declare(s, variable, syntax.Parameter) {
		r.report(problem.Duplicate, variable, "the parameter %s is given twice", quote(variable)).
			Note(variable.Symbol.Declaration.Span(), "it is first given here")
	}
}
