package syntax

// This file answers the questions about a phrase's shape that several passes ask.

import "strings"

// Unwrap returns a phrase without the parentheses around it.
func Unwrap(node Node) Node {
	for {
		paren, ok := node.(*Paren)
		if !ok {
			return node
		}
		node = paren.Inner
	}
}

// Leaves visits the phrases at the tips of a pattern: it looks through records,
// lists, tuples, `=` and parentheses, but not at labels and features.
func Leaves(node Node, visit func(Node)) {
	switch n := Unwrap(node).(type) {
	case nil:
	case *Record:
		for _, field := range n.Fields {
			Leaves(field.Value, visit)
		}
	case *List:
		for _, element := range n.Elements {
			Leaves(element, visit)
		}
		Leaves(n.Tail, visit)
	case *Tuple:
		for _, element := range n.Elements {
			Leaves(element, visit)
		}
	case *Binary:
		if n.Operator != "=" {
			visit(n)
			return
		}
		Leaves(n.Left, visit)
		Leaves(n.Right, visit)
	default:
		visit(n)
	}
}

// NameOf returns the Name of a procedure, class or functor, or nil for any other node.
func NameOf(node Node) Node {
	switch n := node.(type) {
	case *Procedure:
		return n.Name
	case *Class:
		return n.Name
	case *Functor:
		return n.Name
	}
	return nil
}

// Defined returns the identifier that a statement binds to a procedure, class
// or functor, as `proc {P} ... end` and `P=proc {$} ... end` do, or nil.
func Defined(statement Node) (name *Variable, definition Node) {
	definition = Unwrap(statement)
	target := NameOf(definition)
	if binding, ok := definition.(*Binary); ok && binding.Operator == "=" {
		definition = Unwrap(binding.Right)
		if _, anonymous := NameOf(definition).(*Dollar); anonymous {
			target = binding.Left
		}
	}
	if name, ok := target.(*Variable); ok {
		return name, definition
	}
	return nil, nil
}

// SignLike returns the `-` of a subtraction that is spaced like the sign of a
// number, as in `X -1`.
func SignLike(node Node) (sign At, ok bool) {
	n, ok := node.(*Binary)
	if !ok || n.Operator != "-" {
		return sign, false
	}
	return n.OperatorAt, n.Left.Span().End < n.OperatorAt.Start && n.OperatorAt.End == n.Right.Span().Start
}

// AsCall writes the call that a record such as `F(X Y)` was meant to be.
func AsCall(callee string, record *Record) string {
	words := []string{callee}
	for _, field := range record.Fields {
		words = append(words, field.Span().Text())
	}
	return "{" + strings.Join(words, " ") + "}"
}

// ValueOf looks inside any `local` for the phrase that gives its value.
func ValueOf(phrase Node) Node {
	for {
		local, ok := phrase.(*Local)
		if !ok || len(local.Body.Phrases) == 0 {
			return phrase
		}
		phrase = local.Body.Phrases[len(local.Body.Phrases)-1]
	}
}
