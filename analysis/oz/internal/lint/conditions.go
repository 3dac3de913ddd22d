package lint

// This file checks the conditions of `if` and the heads of loops.

import (
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
)

func (l *linter) condition(body *syntax.Body) {
	if len(body.Declarations) == 0 && len(body.Phrases) == 1 {
		l.test(body.Phrases[0])
	} else {
		l.body(body)
	}
}

// test walks an expression that must be true or false.
func (l *linter) test(node syntax.Node) {
	switch n := syntax.Unwrap(node).(type) {
	case *syntax.Escape:
		l.report(problem.EscapeForNot, n, "! does not negate in Oz, so this tests %s itself: write {Not %[1]s}", quote(n.Variable)).
			Write("{Not " + n.Variable.Span().Text() + "}")
	case *syntax.Binary:
		// Naming the answer, as in `if B={F X} then`, is fair.
		if _, namesAnswer := syntax.Unwrap(n.Right).(*syntax.Call); n.Operator == "=" && !namesAnswer && !isComparison(n.Right) {
			l.report(problem.BindingAsTest, n.OperatorAt, "= binds, and does not compare: to test for equality, write ==").Write("==")
			l.quietly(func() { l.branch(func() { l.phrase(n) }) }) // the binding was not meant
			return
		}
	}
	switch result := l.wait(node); result.kind {
	case unknown, boolean:
	case cell:
		l.cellForContent(node)
	default:
		if word, ok := node.(*syntax.Atom); ok && word.Value != "nil" {
			l.lowercase(word, "not true or false")
			return
		}
		l.report(problem.WrongType, node, "%s is %s, but a condition must be true or false", quote(node), result.kind).
			Help(`no other value counts as either: compare it, as in N\=0 or Xs==nil`)
	}
}

func isComparison(node syntax.Node) bool {
	n, ok := syntax.Unwrap(node).(*syntax.Binary)
	if !ok {
		return false
	}
	switch n.Operator {
	case "==", `\=`, "<", "=<", ">", ">=":
		return true
	}
	return false
}

func (l *linter) loop(n *syntax.For) {
	for _, generator := range n.Generators {
		l.generator(generator)
	}
	l.apart(false, func() {
		for _, generator := range n.Generators {
			if word, ok := generator.Pattern.(*syntax.Atom); ok {
				l.lowercaseIn(word, n, "so it cannot be a loop's variable")
			}
			l.pattern(generator.Pattern)
			if generator.Kind == syntax.OverSteps {
				l.phrase(generator.Limit)
				l.phrase(generator.Step)
			}
		}
		for _, feature := range n.Features {
			l.phrase(feature.Value)
		}
		l.body(n.Body)
	})
}

func (l *linter) generator(n *syntax.Generator) {
	source := l.phrase(n.Source)
	switch n.Kind {
	case syntax.OverList:
		if source.kind.isNumber() {
			l.report(problem.WrongType, n.Source, "%s is %s, not a list: to count, write 1..%[1]s", quote(n.Source), source.kind)
		}
	case syntax.OverRange:
		l.phrase(n.Limit)
		l.phrase(n.Step)
		from, _ := n.Source.(*syntax.Int)
		if to, _ := n.Limit.(*syntax.Int); from != nil && to != nil && n.Step == nil && from.Value.Cmp(to.Value) > 0 {
			l.report(problem.EmptyRange, n, "this range is empty, since it counts up: to count down, add the step ;~1").
				Fix("Count down", diagnose.After(to.Span(), ";~1"))
		}
	default:
	}
}
