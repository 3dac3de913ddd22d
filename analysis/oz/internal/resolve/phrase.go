package resolve

// This file walks statements and expressions.

import (
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
)

// A position says what is wanted of a phrase.
type position struct {
	// value is set where an expression is wanted.
	value bool
	// owner is the construct that wants it so, which a message may blame: a
	// *syntax.Body if more phrases follow.
	owner syntax.Node
	// whole is the outermost phrase that has this position; its branches share it.
	whole syntax.Node
	// marker is set where a `$` may stand for the result of a call.
	marker bool
}

func valueFor(owner syntax.Node) position { return position{value: true, owner: owner} }

func (r *resolver) expressions(owner syntax.Node, nodes ...syntax.Node) {
	for _, node := range nodes {
		if node != nil {
			r.phrase(node, valueFor(owner))
		}
	}
}

func (r *resolver) body(body *syntax.Body, at position) {
	if body != nil {
		s := r.declareBody(body, syntax.LocalVariable)
		r.bodyPhrases(body, at)
		r.close(s)
	}
}

// bodyPhrases resolves a body whose declarations are in scope.
func (r *resolver) bodyPhrases(body *syntax.Body, at position) {
	at.marker = false
	inner, declarations, phrases := position{owner: body}, body.Declarations, body.Phrases
	if body == r.current.Body {
		inner = at
	} else if count := r.forgottenIn(body, at); count > 0 {
		declarations, phrases = phrases[:count], phrases[count:]
	}
	r.checkNeighbours(declarations, phrases, at.value)
	for _, declaration := range declarations {
		r.declaration(declaration, inner)
	}
	for i, phrase := range phrases {
		if i == len(phrases)-1 {
			inner = at
		}
		r.phrase(phrase, inner)
	}
}

func (r *resolver) phrase(node syntax.Node, at position) {
	damaged := r.enter(node)
	if at.whole == nil {
		at.whole = node
	}
	r.checkPosition(node, at)
	switch n := node.(type) {
	case *syntax.Variable:
		r.use(n)
	case *syntax.Escape:
		r.use(n.Variable)
	case *syntax.Self:
		r.needMethod(n, "self")
	case *syntax.Dollar:
		if !at.marker {
			r.report(problem.MisplacedMarker, n, "$ has no meaning here: it marks where a call used as an expression puts its result")
		}
	case *syntax.Fail:
		r.unsupported(n, "fail")
	case *syntax.Paren:
		r.phrase(n.Inner, at)
	case *syntax.Record, *syntax.List, *syntax.Tuple:
		r.data(n, position{value: true, owner: n, marker: at.marker})
	case *syntax.Unary:
		r.expressions(n, n.Operand)
	case *syntax.Binary:
		r.binary(n, at)
	case *syntax.Call:
		r.call(n, at)
	default:
		at.marker = false
		r.compound(node, at)
	}
	r.damaged = damaged
}

func (r *resolver) data(node syntax.Node, at position) {
	var elements []syntax.Node
	var tail syntax.Node
	switch n := node.(type) {
	case *syntax.Record:
		r.expressions(n, n.Label)
		for _, field := range n.Fields {
			r.expressions(n, field.Feature)
			r.phrase(field.Value, at)
		}
		r.checkFields(n)
		if n.Open {
			r.unsupported(n, "a record with ... outside a pattern")
		}
	case *syntax.List:
		elements, tail = n.Elements, n.Tail
	case *syntax.Tuple:
		elements = n.Elements
	}
	for _, element := range elements {
		r.phrase(element, at)
	}
	if tail != nil {
		r.phrase(tail, at)
	}
}

func (r *resolver) binary(n *syntax.Binary, at position) {
	left, right := valueFor(n), valueFor(n)
	switch {
	case n.Operator == "=":
		left.marker, right.marker = at.marker, at.marker
	case n.Operator == "<-":
		r.needMethod(n.OperatorAt, "<-").Help("write = to bind a variable, := to assign a cell, and X < ~1 to compare with a negative number")
	case n.Operator == ",":
		right.marker = r.checkStaticCall(n, at)
	case n.Operator == "^", isConstraint(n.Operator):
		report := r.unsupported(n.OperatorAt, "the constraint operator "+n.Operator)
		if advice, mistaken := mistakenOperators[n.Operator]; mistaken {
			report.Help("%s", advice)
		}
	}
	r.phrase(n.Left, left)
	r.phrase(n.Right, right)
	if n.Operator == "." {
		r.checkField(n)
	}
}

var mistakenOperators = map[string]string{
	"^":  "for a power, write {Pow X N}",
	"::": "to put an element before a list, write H|T",
	"=:": "to assign a cell, write :=",
}

func isConstraint(operator string) bool { return operator[len(operator)-1] == ':' }

func (r *resolver) compound(node syntax.Node, at position) {
	switch n := node.(type) {
	case *syntax.Local:
		r.body(n.Body, at)
	case *syntax.Procedure:
		r.procedure(n, at)
	case *syntax.If:
		if at.value && n.Else == nil {
			r.report(problem.NoElse, n.Condition, "this if gives a value but has no else, so it raises an exception when no condition holds")
		}
		r.body(n.Condition, valueFor(n))
		r.body(n.Then, at)
		r.alternative(n.Else, at)
	case *syntax.Case:
		r.body(n.Subject, valueFor(n))
		r.clauses(n.Clauses, at)
		r.alternative(n.Else, at)
	case *syntax.Thread:
		r.body(n.Body, at)
	case *syntax.Lock:
		if n.Lock == nil {
			r.needMethod(keyword(n, "lock"), "lock without then")
		}
		r.body(n.Lock, valueFor(n))
		r.body(n.Body, at)
	case *syntax.Try:
		r.body(n.Body, at)
		r.clauses(n.Clauses, at)
		r.body(n.Finally, position{owner: n})
	case *syntax.Raise:
		r.body(n.Body, valueFor(n))
	case *syntax.Search:
		r.search(n, at)
	case *syntax.For:
		r.loop(n)
	case *syntax.Comprehension:
		r.comprehension(n)
	case *syntax.Class:
		r.class(n, at)
	case *syntax.Functor:
		r.functor(n, at)
	}
}

func (r *resolver) alternative(node syntax.Node, at position) {
	if body, ok := node.(*syntax.Body); ok {
		r.body(body, at)
	} else {
		r.compound(node, at)
	}
}

func (r *resolver) clauses(clauses []*syntax.Clause, at position) {
	for _, clause := range clauses {
		s := r.open()
		if clause.Pattern != nil {
			r.declarePattern(s, clause.Pattern, syntax.PatternVariable)
			r.pattern(s, clause.Pattern, false)
		}
		if clause.Guard != nil {
			r.declareBody(clause.Guard, syntax.LocalVariable)
			r.bodyPhrases(clause.Guard, position{value: clause.Pattern != nil, owner: clause})
		}
		r.body(clause.Body, at)
		r.close(s)
	}
}

func (r *resolver) search(n *syntax.Search, at position) {
	r.unsupported(keyword(n, n.Keyword), n.Keyword)
	r.clauses(n.Clauses, at)
	r.body(n.Else, at)
}

// keyword is the place of the word that starts a node.
func keyword(node syntax.Node, word string) syntax.At {
	span := node.Span()
	span.End = min(span.End, span.Start+len(word))
	return syntax.At(span)
}

func (r *resolver) needMethod(at syntax.Node, what string) *diagnose.Report {
	if r.inMethod {
		return nil
	}
	return r.report(problem.OutsideMethod, at, "%s can be used only inside a method", what)
}
