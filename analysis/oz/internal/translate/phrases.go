package translate

// Rewrite 3, expression to statement: a binding moves into the branches of a
// compound phrase, and `X={F Y}` becomes `{F Y X}`.

import (
	"slices"

	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

// into adds the translation of `target=phrase` to a unit, or if target is nil,
// that of the statement phrase.
func (t *translator) into(u *unit, phrase syntax.Node, target kernel.Operand) {
	if t.stage < Abstractions && t.rewriteOf(phrase, target) > t.stage {
		u.add(t.postpone(phrase, target))
		return
	}
	if value := t.simple(phrase); value != nil {
		if target != nil {
			u.add(&kernel.Bind{Origin: from(phrase), Target: target, Value: value})
		}
		return
	}
	switch n := phrase.(type) {
	case *custom:
		n.into(u, target)
	case *syntax.Paren:
		t.into(u, n.Inner, target)
	case *syntax.Body:
		u.add(t.body(n, target))
	case *syntax.Local:
		u.add(local(from(n), t.identifiers(n.Body.Declared), t.contents(n.Body, target)))
	case *syntax.Skip:
		u.add(&kernel.Skip{Origin: from(n)})
	case *syntax.Record, *syntax.List, *syntax.Tuple:
		t.structure(u, n, wanted(u, target))
	case *syntax.Unary:
		t.unary(u, n, wanted(u, target))
	case *syntax.Binary:
		t.binary(u, n, target)
	case *syntax.Call:
		t.apply(u, n, target)
	case *syntax.Procedure:
		t.functionToProcedure(u, n, target)
	case *syntax.If:
		t.conditional(u, n, target)
	case *syntax.Case:
		t.caseOf(u, n, target)
	case *syntax.Thread:
		u.add(&kernel.Thread{Origin: from(n), Body: t.body(n.Body, target)})
	case *syntax.Try:
		t.try(u, n, target)
	case *syntax.Raise:
		u.add(&kernel.Raise{Origin: from(n), Value: t.operand(u, expression(n.Body))})
	default:
		t.abstraction(u, phrase, target)
	}
}

// wanted supplies a target for an expression that stands where a statement should.
func wanted(u *unit, target kernel.Operand) kernel.Operand {
	if target == nil {
		return u.declare(generated("U"))
	}
	return target
}

// equation translates `Left=Right`, preferring a side that is a variable as the
// target for the other.
func (t *translator) equation(u *unit, n *syntax.Binary, target kernel.Operand) {
	left, right := n.Left, n.Right
	if target != nil {
		t.into(u, left, target)
		t.into(u, right, target)
		return
	}
	if !isVariable(t.simple(left)) && isVariable(t.simple(right)) {
		left, right = right, left
	}
	variable := t.variableFor(u, left)
	first := len(u.statements)
	t.into(u, right, variable)
	// The statement that does the binding stands for the whole equation.
	for _, s := range u.statements[first:] {
		if origin := s.From(); kernel.IsSimple(s) && origin.Span == bare(right).Span() {
			origin.Span = n.Span()
		}
	}
}

// apply translates a call. The target takes the place of `$`, or goes last.
func (t *translator) apply(u *unit, n *syntax.Call, target kernel.Operand) {
	s := &kernel.Apply{Origin: from(n), Callee: t.callee(u, n.Callee)}
	t.withDollar(target, func() {
		for _, argument := range n.Arguments {
			s.Arguments = append(s.Arguments, t.operand(u, argument))
		}
	})
	if target != nil && !hasDollar(n.Arguments...) {
		s.Arguments, s.Nested = append(s.Arguments, target), true
	}
	u.add(s)
}

// callee is operand, except that the field of a library module counts as a name.
func (t *translator) callee(u *unit, phrase syntax.Node) kernel.Operand {
	if dot, ok := bare(phrase).(*syntax.Binary); ok && dot.Operator == "." {
		module, isLibrary := t.simple(dot.Left).(*kernel.Library)
		feature, isAtom := t.simple(dot.Right).(kernel.Atom)
		if isLibrary && isAtom && module.Entry == nil {
			if entry := t.library.Field(module.Module.Name, string(feature)); entry != nil {
				return selected(entry)
			}
		}
	}
	return t.operand(u, phrase)
}

func (t *translator) withDollar(meaning kernel.Operand, translate func()) {
	outer := t.dollar
	t.dollar = meaning
	translate()
	t.dollar = outer
}

// hasDollar reports whether a nesting marker is among the phrases, or in the
// fields of their records.
func hasDollar(phrases ...syntax.Node) bool {
	return slices.ContainsFunc(phrases, func(phrase syntax.Node) bool {
		switch n := bare(phrase).(type) {
		case *syntax.Dollar:
			return true
		case *syntax.Record:
			return slices.ContainsFunc(n.Fields, func(f *syntax.Field) bool { return hasDollar(f.Value) })
		case *syntax.List:
			return hasDollar(n.Elements...) || hasDollar(n.Tail)
		case *syntax.Tuple:
			return hasDollar(n.Elements...)
		case *syntax.Binary:
			return n.Operator == "=" && hasDollar(n.Left, n.Right)
		}
		return false
	})
}

// try translates `try`, leaving a `finally` to its own rewrite.
func (t *translator) try(u *unit, n *syntax.Try, target kernel.Operand) {
	if n.Finally != nil {
		t.finally(u, n, target)
		return
	}
	if len(n.Clauses) == 0 {
		u.add(t.body(n.Body, target))
		return
	}
	s := &kernel.Try{Origin: from(n), Body: t.allOrNothing(n.Body, target)}
	if first := n.Clauses[0]; first.Guard == nil && t.declared(first.Pattern) != nil {
		s.Caught, s.Handler = t.declared(first.Pattern), t.body(first.Body, target)
	} else {
		s.Caught = generated("E")
		s.Handler = t.clauses(n.Clauses, s.Caught, target, tiny(func() kernel.Statement {
			return &kernel.Raise{Origin: from(n), Value: s.Caught, Again: true}
		}))
	}
	u.add(s)
}

// allOrNothing translates the body of a `try`. It binds the target last, or a
// handler might find it bound to half a value.
func (t *translator) allOrNothing(body *syntax.Body, target kernel.Operand) kernel.Statement {
	if target == nil || t.simple(expression(body)) != nil {
		return t.body(body, target)
	}
	var u unit
	value := u.declare(generated("U"))
	u.add(t.body(body, value))
	u.add(&kernel.Bind{Origin: from(body), Target: target, Value: value})
	return u.close(from(body))
}
