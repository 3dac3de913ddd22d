package check

// This file warns of cases that are missing or unused.

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/cases"
	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/ocaml/core"
)

// trusted reports whether the item's patterns are known to be well typed, and its warnings wanted.
func (c *Checker) trusted() bool {
	return !c.failed && !c.muted && !c.lost && !c.foreign && !c.solver.Exhausted()
}

func (c *Checker) coverParameter(pattern core.Pattern) {
	if bind, ok := pattern.(*core.Bind); ok && bind.Pattern == nil || !c.trusted() {
		return
	}
	if missing := c.missing(pattern.Span(), []core.Case{{Pattern: pattern}}); missing != nil {
		c.warn(problem.Inexhaustive, pattern.Span(), "this pattern does not match %s, for example", diagnose.Excerpt(core.PatternText(missing))).
			Help("such a value raises Match_failure; match can have a case for it")
	}
}

// missing gives an example of what no case matches, or nil. It says so if it cannot tell.
func (c *Checker) missing(span analysis.Span, all []core.Case) core.Pattern {
	example, decided := cases.Missing(all, c.variants)
	if !decided {
		c.warn(problem.TooIntricate, span, "these patterns combine in too many ways to check that every value has a case").
			Help("end with a case for _, or match on one part at a time")
	}
	return example
}

func (c *Checker) coverCases(node *syntax.Cases, values, handlers []core.Case) {
	if len(values) == 0 && !c.lost {
		c.failFirst(problem.Syntax, node.Keyword.Span(), "this match needs a case for a value, besides those for exceptions")
	}
	if !c.trusted() {
		return
	}
	for _, group := range [][]core.Case{values, handlers} {
		for _, index := range cases.Unused(group, c.variants) {
			report := c.warn(problem.UnusedCase, group[index].Pattern.Span(), "this case is never chosen: the cases before it match all that it does")
			c.explainUnused(report, group[:index])
		}
	}
	if node.Keyword.Text == "try" {
		return
	}
	missing := c.missing(node.Keyword.Span(), values)
	if missing == nil {
		return
	}
	text := core.PatternText(missing)
	report := c.warn(problem.Inexhaustive, node.Keyword.Span(), "this %s has no case for %s", node.Keyword.Text, diagnose.Excerpt(text))
	for _, value := range values {
		if value.Guard != nil {
			report.Note(value.Guard.Span(), "a case with a guard does not count, since the guard may be false")
			break
		}
	}
	last := node.Cases[len(node.Cases)-1]
	if core.TakesCases(values[len(values)-1].Body) || len(handlers) > 0 {
		return
	}
	before := " "
	if !diagnose.OnOneLine(node.Keyword.Span(), last.Pattern.Span()) {
		before = diagnose.NewLine(last.Pattern.Span())
	}
	report.Fix("Add the case", diagnose.After(last.Body.Span(), before+"| "+text+` -> failwith "not written yet"`))
}

// explainUnused points at a variable that was probably meant to be compared with.
func (c *Checker) explainUnused(report *diagnose.Report, earlier []core.Case) {
	const farthest = 50
	for _, other := range earlier[:min(len(earlier), farthest)] {
		if bind, ok := other.Pattern.(*core.Bind); ok && bind.Pattern == nil && other.Guard == nil {
			report.Note(bind.Span(), "%s matches anything: a name in a pattern is a new variable, not a value to compare with", bind.Variable.Name)
			return
		}
	}
}
