package translate

// Rewrite 1, function to procedure: `fun {F X} e end` is `proc {F X R} R=e end`.

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

func (t *translator) functionToProcedure(u *unit, n *syntax.Procedure, target kernel.Operand) {
	p := &kernel.Procedure{Origin: from(n), Target: t.definitionTarget(u, n.Name, target), Role: kernel.Written}
	p.Name = t.nameOf(p.Target)
	// `P=proc {$ X} ... end` is kernel code already, and stays as it is.
	p.Spelled = !n.Function && p.Name != "" && is[*syntax.Dollar](n.Name) && !hasDollar(n.Parameters...)

	outer := t.procedure
	t.procedure = p.Name
	defer func() { t.procedure = outer }()

	var result kernel.Operand
	if n.Function || hasDollar(n.Parameters...) {
		result = generated("R")
	}
	var patterns matcher
	t.withDollar(result, func() {
		for _, parameter := range n.Parameters {
			p.Parameters = append(p.Parameters, t.parameter(&patterns, parameter))
		}
	})
	if n.Function {
		p.Role, p.Parameters = kernel.Function, append(p.Parameters, result.(*kernel.Identifier))
	}

	var body syntax.Node = n.Body
	matchLater := t.stage < Conditions && !hasDollar(n.Parameters...)
	if len(patterns.steps) > 0 && !matchLater {
		body = &custom{n.Head, func(u *unit, target kernel.Operand) {
			u.add(t.clause(n.Head, patterns, t.body(n.Body, target), t.noElse(n.Head, patterns.steps[0].subject)))
		}}
	}
	if isLazy(n) {
		body = t.lazy(body)
	}
	if p.Body = t.part(body, result); len(patterns.steps) > 0 && matchLater {
		t.patternsAsSugar(n, p)
	}
	u.add(p)
}

func isLazy(n *syntax.Procedure) bool {
	return n.Function && slices.ContainsFunc(n.Flags, func(flag *syntax.Atom) bool { return flag.Value == "lazy" })
}

// parameter returns the identifier for a formal parameter, and adds the tests
// that it needs if it is a pattern.
func (t *translator) parameter(patterns *matcher, pattern syntax.Node) *kernel.Identifier {
	identifier, rest := t.capture(pattern)
	if identifier == nil {
		return generated("U")
	}
	if rest != nil {
		t.match(patterns, rest, identifier)
	}
	return identifier
}

// definitionTarget returns what a procedure, class or functor is bound to.
func (t *translator) definitionTarget(u *unit, name syntax.Node, target kernel.Operand) kernel.Operand {
	if is[*syntax.Dollar](name) {
		return wanted(u, target)
	}
	if t.stage < Unnesting {
		return t.operand(u, name)
	}
	return t.variableFor(u, name)
}

// isNumbered reports whether a name is a stem followed by nothing but digits.
func isNumbered(name, stem string) bool { return strings.TrimRight(name, "0123456789") == stem }

// nameOf returns the name that a definition takes from its variable. Names like
// the translation's own give none, so that an anonymous procedure is still
// anonymous when its printed translation runs.
func (t *translator) nameOf(target kernel.Operand) string {
	identifier, ok := target.(*kernel.Identifier)
	if !ok || identifier.Generated || identifier.Name != "U" && isNumbered(identifier.Name, "U") ||
		t.parameters[identifier] && isNumbered(identifier.Name, "R") {
		return ""
	}
	return identifier.Name
}
