package translate

// Rewrite 6, abstractions: they become kernel code and library calls. Loops,
// classes and functors have files of their own.

import (
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

func (t *translator) abstraction(u *unit, phrase syntax.Node, target kernel.Operand) {
	switch n := phrase.(type) {
	case *syntax.For:
		t.into(u, t.forLoop(u, n), target)
	case *syntax.Comprehension:
		t.comprehension(u, n, wanted(u, target))
	case *syntax.Lock:
		t.lock(u, n, target)
	case *syntax.Class:
		t.class(u, n, t.definitionTarget(u, n.Name, target))
	case *syntax.Functor:
		t.into(u, t.functorValue(n), t.definitionTarget(u, n.Name, target))
	case *syntax.Search:
		t.into(u, t.unsupported(n.At, n.Keyword), nil)
	case *syntax.Fail:
		failure := record(n.At, "failure", field(atom(n.At, "debug"), &syntax.Name{At: n.At, Value: "unit"}))
		u.add(&kernel.Raise{Origin: from(n), Value: t.operand(u, failure)})
	}
}

// lazy turns a function's body into `{ByNeed fun {$} body end}`.
func (t *translator) lazy(body syntax.Node) syntax.Node {
	return t.call(at(body), "Value", "byNeed", t.piece(body, true))
}

// finally notes whether the body raised, runs the final statement, and raises again:
//
//	try Body U=unit catch E then U=raised(E) end
//	Finally
//	case U of raised(E) then raise E end else skip end
func (t *translator) finally(u *unit, n *syntax.Try, target kernel.Operand) {
	origin, outcome := from(n), u.declare(generated("U"))
	raised := func(exception kernel.Operand) kernel.Term {
		return kernel.Term{Label: kernel.Atom("raised"), Fields: []kernel.Field{{Feature: integer(1), Value: exception, Positional: true}}}
	}
	var attempt unit
	t.try(&attempt, &syntax.Try{At: n.At, Body: n.Body, Clauses: n.Clauses}, target)
	attempt.add(&kernel.Bind{Origin: origin, Target: outcome, Value: kernel.Name("unit")})
	caught, again := generated("E"), generated("E")
	u.add(&kernel.Try{
		Origin: origin, Body: attempt.close(origin),
		Caught: caught, Handler: &kernel.Record{Origin: origin, Target: outcome, Term: raised(caught)},
	})
	u.add(t.body(n.Finally, nil))
	u.add(&kernel.Case{
		Origin: origin, Subject: outcome, Pattern: raised(again),
		Then: &kernel.Raise{Origin: origin, Value: again, Again: true}, Else: &kernel.Skip{Origin: origin},
	})
}

// lock becomes `{Lock.run Lock proc {$} Body end}`.
func (t *translator) lock(u *unit, n *syntax.Lock, target kernel.Operand) {
	lock := t.call(n.At, "Object", "lockOf", &syntax.Self{At: n.At})
	if n.Lock != nil {
		lock = expression(n.Lock)
	}
	section := &custom{n.Body.At, func(u *unit, _ kernel.Operand) { u.add(t.body(n.Body, target)) }}
	t.into(u, t.call(n.At, "Lock", "run", lock, t.piece(section, false)), nil)
}

// unsupported is a statement that raises, saying what Notional lacks.
func (t *translator) unsupported(at syntax.At, what string) syntax.Node {
	return t.call(at, "Exception", "raiseError", record(at, "unsupported", field(nil, atom(at, what))))
}
