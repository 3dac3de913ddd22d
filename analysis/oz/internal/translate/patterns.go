package translate

// This file breaks a nested pattern into flat tests, outside in and left to right.

import (
	"slices"

	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

// A matcher is the steps of one clause, followed by its guard.
type matcher struct {
	steps []step
	guard *syntax.Body // may be nil
}

// A step does one of three things with its subject.
type step struct {
	at      syntax.At
	subject kernel.Operand

	alias  *kernel.Identifier // gives it another name
	equals kernel.Operand     // compares it with a variable
	term   kernel.Term        // or else matches it against a flat pattern
}

// tests counts the places at which the match can fail.
func (m matcher) tests() int {
	count := 0
	for _, s := range m.steps {
		if s.alias == nil {
			count++
		}
	}
	if m.guard != nil {
		count++
	}
	return count
}

// match adds the steps that match subject against pattern.
func (t *translator) match(m *matcher, pattern syntax.Node, subject kernel.Operand) {
	for pending := []binding{{subject, pattern}}; len(pending) > 0; {
		next := pending[len(pending)-1]
		nested := t.matchOutermost(m, next.phrase, next.target)
		slices.Reverse(nested)
		pending = append(pending[:len(pending)-1], nested...)
	}
}

// matchOutermost adds one step, and returns the patterns that are left.
func (t *translator) matchOutermost(m *matcher, pattern syntax.Node, subject kernel.Operand) (nested []binding) {
	s := step{at: at(pattern), subject: subject}
	if text, ok := bare(pattern).(*syntax.String); ok && text.Value != "" {
		pattern = characters(text)
	}
	r, isRecord := asRecord(pattern)
	switch equation, isEquation := bare(pattern).(*syntax.Binary); {
	case isEquation:
		return []binding{{subject, equation.Left}, {subject, equation.Right}}
	case t.declared(pattern) != nil:
		s.alias = t.declared(pattern)
	case isVariable(t.simple(pattern)):
		s.equals = t.simple(pattern)
	case t.simple(pattern) != nil:
		s.term.Label = t.simple(pattern)
	case isRecord:
		s.term = t.term(r, func(value syntax.Node) kernel.Operand {
			identifier, rest := t.capture(value)
			if identifier == nil {
				return nil
			}
			if rest != nil {
				nested = append(nested, binding{identifier, rest})
			}
			return identifier
		})
	default:
		return nil
	}
	m.steps = append(m.steps, s)
	return nested
}

// capture returns the identifier that takes the place of a nested pattern, or
// nil for `_`, and the pattern, if any, that this identifier must then match.
func (t *translator) capture(pattern syntax.Node) (identifier *kernel.Identifier, rest syntax.Node) {
	if identifier := t.declared(pattern); identifier != nil {
		return identifier, nil
	}
	switch n := bare(pattern).(type) {
	case *syntax.Wildcard:
		return nil, nil
	case *syntax.Dollar:
		if result, ok := t.dollar.(*kernel.Identifier); ok {
			return result, nil
		}
	case *syntax.Binary:
		if identifier := t.declared(n.Left); identifier != nil {
			return identifier, n.Right
		}
		if identifier := t.declared(n.Right); identifier != nil {
			return identifier, n.Left
		}
	}
	return generated("U"), pattern
}

func characters(text *syntax.String) syntax.Node {
	var codes []syntax.Node
	for _, r := range text.Value {
		codes = append(codes, &ready{text.At, integer(int(r))})
	}
	return list(text.At, codes)
}

// nest puts body inside the matcher's tests.
func (t *translator) nest(m matcher, body kernel.Statement, otherwise fallback) kernel.Statement {
	test := func(condition syntax.Node) syntax.Node {
		return &custom{at(condition), func(u *unit, _ kernel.Operand) {
			u.add(&kernel.If{Origin: from(condition), Condition: t.condition(u, condition), Then: body, Else: otherwise.next()})
		}}
	}
	if m.guard != nil {
		body = t.part(t.before(m.guard, test), nil)
	}
	for _, s := range slices.Backward(m.steps) {
		switch origin := from(s.at); {
		case s.alias != nil:
			var u unit
			u.add(&kernel.Bind{Origin: origin, Target: u.declare(s.alias), Value: s.subject})
			u.add(body)
			body = u.close(origin)
		case s.equals != nil:
			body = t.completely(test(binary(s.at, &ready{s.at, s.subject}, "==", &ready{s.at, s.equals})), nil)
		default:
			body = &kernel.Case{Origin: origin, Subject: s.subject, Pattern: s.term, Then: body, Else: otherwise.next()}
		}
	}
	return body
}
