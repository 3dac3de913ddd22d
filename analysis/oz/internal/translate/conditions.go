package translate

// Rewrite 4, conditions and patterns: a test gets a variable, and clauses
// become nested `case` and `if`, each with one test and an `else`.

import (
	"slices"

	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

// condition returns an operand for a test.
func (t *translator) condition(u *unit, test syntax.Node) kernel.Operand {
	return t.unnested(u, "B", test)
}

func (t *translator) conditional(u *unit, n *syntax.If, target kernel.Operand) {
	s := &kernel.If{Origin: from(n), Condition: t.condition(u, expression(n.Condition)), Then: t.body(n.Then, target)}
	switch {
	case n.Else != nil:
		s.Else = t.elsePart(n.Else, target)
	case target != nil:
		s.Else = t.noElse(n.At, nil).next()
	default:
		s.Else = &kernel.Skip{Origin: from(n)}
	}
	u.add(s)
}

func (t *translator) elsePart(part syntax.Node, target kernel.Operand) kernel.Statement {
	if body, ok := part.(*syntax.Body); ok {
		return t.body(body, target)
	}
	return t.whole(part, target)
}

// shortCircuit translates `andthen` and `orelse`.
func (t *translator) shortCircuit(u *unit, n *syntax.Binary, target kernel.Operand) {
	yes, no := n.Right, syntax.Node(&syntax.Name{At: n.At, Value: "false"})
	if n.Operator == "orelse" {
		yes, no = &syntax.Name{At: n.At, Value: "true"}, n.Right
	}
	t.into(u, t.when(n.Left, yes, no), target)
}

func (t *translator) caseOf(u *unit, n *syntax.Case, target kernel.Operand) {
	subject := t.unnested(u, "U", expression(n.Subject))
	last := t.noElse(n.At, subject)
	if n.Else != nil {
		last = fallBackTo(t.elsePart(n.Else, target))
	}
	s := t.clauses(n.Clauses, subject, target, last)
	if first, ok := s.(*kernel.Case); ok && first.Subject == subject {
		first.Span = n.Span()
	}
	u.add(s)
}

// clauses tries each clause on the subject, and then falls back to last.
func (t *translator) clauses(clauses []*syntax.Clause, subject, target kernel.Operand, last fallback) kernel.Statement {
	for _, c := range slices.Backward(clauses) {
		m := matcher{guard: c.Guard}
		t.match(&m, c.Pattern, subject)
		last = fallBackTo(t.clause(c.At, m, t.body(c.Body, target), last))
	}
	return last.next()
}

// A fallback is what a clause does when one of its tests fails.
type fallback struct {
	// next returns the statement. Only a tiny one may be asked for twice.
	next func() kernel.Statement
	tiny bool
}

func tiny(next func() kernel.Statement) fallback { return fallback{next, true} }

func fallBackTo(statement kernel.Statement) fallback {
	switch s := statement.(type) {
	case *kernel.Skip:
		return tiny(func() kernel.Statement { return new(*s) })
	case *kernel.Bind:
		if _, long := s.Value.(kernel.String); !long {
			return tiny(func() kernel.Statement { return new(*s) })
		}
	case *kernel.Raise:
		return tiny(func() kernel.Statement { return new(*s) })
	}
	return fallback{next: func() kernel.Statement { return statement }}
}

// noElse raises the error for a missing `else`. An `if` has no subject.
func (t *translator) noElse(at syntax.At, subject kernel.Operand) fallback {
	fields := []*syntax.Field{field(nil, atom(at, "noElse"))}
	if subject != nil {
		fields = append(fields, field(nil, &ready{at, subject}))
	}
	return tiny(func() kernel.Statement {
		return t.completely(t.call(at, "Exception", "raiseError", record(at, "kernel", fields...)), nil)
	})
}

// clause runs body if all the matcher's tests succeed. A fallback that several
// tests need becomes a procedure, so that the output grows linearly.
func (t *translator) clause(at syntax.At, m matcher, body kernel.Statement, otherwise fallback) kernel.Statement {
	if otherwise.tiny || m.tests() <= 1 {
		return t.nest(m, body, otherwise)
	}
	var u unit
	shared, origin := u.declare(generated("Else")), from(at)
	u.add(&kernel.Procedure{Origin: origin, Target: shared, Name: t.procedure, Role: kernel.Alternative, Body: otherwise.next()})
	u.add(t.nest(m, body, tiny(func() kernel.Statement { return &kernel.Apply{Origin: origin, Callee: shared} })))
	return u.close(origin)
}
