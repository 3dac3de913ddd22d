package lint

// This file finds the clauses that can never be chosen, and the patterns that
// do not test what they seem to.

import (
	"slices"

	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
)

func (l *linter) match(n *syntax.Case) {
	if first := n.Clauses[0].Pattern; len(n.Subject.Phrases) == 1 && constant(first).kind != unknown {
		l.wait(n.Subject.Phrases[0])
	} else {
		l.body(n.Subject)
	}
	l.checkBrackets(n)
	l.clauses(n.Clauses, n.Else)
	l.branches(n.Else)
}

// pattern notes the identifiers of a pattern, whose declarations bind nothing.
func (l *linter) pattern(pattern syntax.Node) {
	syntax.Inspect(pattern, func(node syntax.Node) bool {
		if variable, ok := node.(*syntax.Variable); ok {
			if v := l.use(variable); variable.Declares {
				v.depth = l.depth
			}
		}
		return true
	})
}

func (l *linter) clauses(clauses []*syntax.Clause, alternative syntax.Node) {
	reachable := l.checkReachable(clauses, alternative)
	for i, clause := range clauses {
		l.pattern(clause.Pattern)
		l.checkTail(clause)
		l.branch(func() {
			if clause.Guard != nil {
				l.condition(clause.Guard)
			}
			l.body(clause.Body)
		})
		if reachable && clause.Guard == nil && (alternative != nil || i < len(clauses)-1) {
			l.checkHiddenParameter(clause)
		}
	}
}

// checkReachable reports the first clause that an earlier one covers, and whether there is none.
func (l *linter) checkReachable(clauses []*syntax.Clause, alternative syntax.Node) bool {
	const mostClauses = 100 // each is compared with those before it
	var catchAll *syntax.Clause
	earlier := map[string][]*syntax.Clause{}
	for _, clause := range clauses[:min(len(clauses), mostClauses)] {
		shape, cover := shapeOf(bare(clause.Pattern)), catchAll
		if i := slices.IndexFunc(earlier[shape], func(c *syntax.Clause) bool { return covers(c.Pattern, clause.Pattern) }); i >= 0 {
			cover = earlier[shape][i]
		}
		switch {
		case cover != nil:
			l.unreachable(cover, clause.Pattern, "this clause")
			return false
		case clause.Guard != nil:
		case matchesAll(clause.Pattern):
			catchAll = clause
		case shape != "":
			earlier[shape] = append(earlier[shape], clause)
		}
	}
	if catchAll != nil && alternative != nil {
		l.unreachable(catchAll, alternative, "the else")
		return false
	}
	return true
}

func (l *linter) unreachable(cover *syntax.Clause, at syntax.Node, what string) {
	if hider := firstHider(cover.Pattern); hider != nil {
		l.hidingPattern(hider).Note(at.Span(), "so %s is never reached", what)
		return
	}
	l.report(problem.Unreachable, at, "%s is never reached: an earlier pattern matches all that it does", what).
		Note(cover.Pattern.Span(), "clauses are tried in order, and this one comes first")
}

func (l *linter) hidingPattern(hider *syntax.Variable) *diagnose.Report {
	l.variable(hider.Symbol).settled, l.variable(hider.Symbol.Hides).settled = true, true
	return l.report(problem.PatternHides, hider, "this %s is a new variable that matches anything: to compare with the outer %[1]s, write !%[1]s", quote(hider)).
		Note(hider.Symbol.Hides.Declaration.Span(), "the outer %s is declared here", quote(hider)).
		Fix("Compare with the outer "+quote(hider), diagnose.Before(hider.Span(), "!"))
}

// firstHider returns an identifier of a pattern that hides another, or nil.
func firstHider(pattern syntax.Node) (hider *syntax.Variable) {
	syntax.Leaves(pattern, func(leaf syntax.Node) {
		if variable, ok := leaf.(*syntax.Variable); ok && hider == nil && variable.Declares && variable.Symbol.Hides != nil {
			hider = variable
		}
	})
	return hider
}

// checkHiddenParameter finds a pattern variable that the clause does not use,
// and that has the name of a parameter which nothing has used yet: it was meant as a test.
func (l *linter) checkHiddenParameter(clause *syntax.Clause) {
	hider := firstHider(clause.Pattern)
	if hider != nil && hider.Symbol.Hides.Kind == syntax.Parameter && l.variable(hider.Symbol).uses == 0 && l.variable(hider.Symbol.Hides).uses == 0 {
		l.hidingPattern(hider)
	}
}

// bare is a pattern without parentheses and without the name that `=` gives it.
func bare(pattern syntax.Node) syntax.Node {
	pattern = syntax.Unwrap(pattern)
	if n, ok := pattern.(*syntax.Binary); ok && n.Operator == "=" {
		if isFresh(n.Left) {
			return bare(n.Right)
		}
		if isFresh(n.Right) {
			return bare(n.Left)
		}
	}
	return pattern
}

func isFresh(pattern syntax.Node) bool {
	variable, isVariable := pattern.(*syntax.Variable)
	_, isWildcard := pattern.(*syntax.Wildcard)
	return isWildcard || isVariable && variable.Declares
}

func matchesAll(pattern syntax.Node) bool { return isFresh(bare(pattern)) }

// covers reports whether a pattern surely matches all that another does.
func covers(general, special syntax.Node) bool {
	general, special = bare(general), bare(special)
	if isFresh(general) {
		return true
	}
	if shape := shapeOf(general); shape == "" || shape != shapeOf(special) {
		return false
	}
	switch g := general.(type) {
	case *syntax.String:
		s, ok := special.(*syntax.String)
		return ok && g.Value == s.Value
	case *syntax.List, *syntax.Tuple, *syntax.Record:
		xs, ys, complete := alignedParts(general, special)
		if list, ok := g.(*syntax.List); !complete && (!ok || len(xs) > len(ys) || ys == nil || !matchesAll(tailOf(list))) {
			return false
		}
		for i, x := range xs {
			if !covers(x, ys[i]) {
				return false
			}
		}
	}
	return true
}

// checkBrackets finds Prolog's `[H|T]` as the only clause for a list that is not nil.
func (l *linter) checkBrackets(n *syntax.Case) {
	var found *syntax.List
	for _, clause := range n.Clauses {
		if pattern := bare(clause.Pattern); shapeOf(pattern) != "'nil" {
			outer, ok := pattern.(*syntax.List)
			if !ok || found != nil || outer.Tail != nil || len(outer.Elements) != 1 {
				return
			}
			found = outer
		}
	}
	if found == nil {
		return
	}
	if inner, ok := found.Elements[0].(*syntax.List); ok && inner.Tail != nil && isFresh(inner.Tail) {
		l.report(problem.BracketedCons, found, "%s matches only a list with one list in it: for a head and a tail, write %s", quote(found), quote(inner)).
			Write(inner.Span().Text())
	}
}

// checkTail finds `h|t`: a list never ends with an atom other than nil.
func (l *linter) checkTail(clause *syntax.Clause) {
	if list, ok := clause.Pattern.(*syntax.List); ok {
		if tail, ok := list.Tail.(*syntax.Atom); ok && l.mentions(clause.Body, tail) {
			l.lowercaseIn(tail, clause, "so this pattern matches only that very atom")
			if head, ok := list.Elements[0].(*syntax.Atom); ok {
				l.explained[head.Value] = true
			}
		}
	}
}
