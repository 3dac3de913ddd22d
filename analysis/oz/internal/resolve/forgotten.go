package resolve

// This file finds the `declare` or `in` whose absence leaves names undeclared.
// It gives one message, and declares them as that word would have.

import (
	"strings"

	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/oz/lexicon"
)

// declareMeant declares the unknown names that a statement defines or binds,
// apart from those that look like slips of known ones, and returns them. It
// also reports whether the statement binds a known name.
func (r *resolver) declareMeant(s scope, statement syntax.Node, kind syntax.SymbolKind) (names []*syntax.Variable, bindsKnown bool) {
	statementVariables(statement, func(variable *syntax.Variable) {
		isSlip := func() bool {
			_, definition := syntax.Defined(statement)
			return definition == nil && s > 0 && r.nearest(variable.Name, r.declaredNames) != "" && r.open() == s
		}
		switch {
		case r.declaredIn(s, variable.Name) != nil:
		case r.lookup(variable.Name) != nil, isSlip():
			bindsKnown = bindsKnown || r.visible[variable.Name] != nil || isBinding(statement)
		default:
			r.declare(s, variable, kind)
			names = append(names, variable)
		}
	})
	return names, bindsKnown
}

func isBinding(node syntax.Node) bool {
	binary, ok := node.(*syntax.Binary)
	return ok && binary.Operator == "="
}

// wouldDeclare reports whether a phrase would declare something if it stood before `in`.
func wouldDeclare(phrases []syntax.Node, i int) bool {
	if variable, alone := phrases[i].(*syntax.Variable); alone {
		return i+1 < len(phrases) && (!isExpression(phrases[i+1]) || isName(phrases[i+1])) && !lexicon.IsKeyword(strings.ToLower(variable.Name))
	}
	name, _ := syntax.Defined(phrases[i])
	return name != nil || isBinding(phrases[i])
}

// declareForgotten looks for definitions at the top level that no `declare` covers.
func (r *resolver) declareForgotten(block *syntax.Block) {
	s, explained := r.open(), false
	var names []*syntax.Variable
	for i, phrase := range block.Body.Phrases {
		if !wouldDeclare(block.Body.Phrases, i) {
			continue
		}
		meant, _ := r.declareMeant(s, phrase, syntax.Global)
		if len(names) == 0 && i > 0 { // `var X = 1` gets a message for its first word
			before := block.Body.Phrases[i-1]
			explained = isExpression(before) && !wouldDeclare(block.Body.Phrases, i-1) && diagnose.OnOneLine(before.Span(), phrase.Span())
		}
		names = append(names, meant...)
	}
	if len(names) == 0 {
		return
	}
	r.define(s, block.Body)
	for _, phrase := range block.Body.Phrases {
		if variable, alone := phrase.(*syntax.Variable); alone && r.declaredIn(s, variable.Name) != nil {
			r.blamed[phrase] = true
		}
	}
	switch {
	case explained:
	case block.Declare:
		var text strings.Builder
		for _, variable := range names {
			text.WriteString(" " + variable.Span().Text())
		}
		declarations := block.Body.Declarations
		r.report(problem.MissingDeclare, names[0], "%s is not declared: this declare introduces only what comes before its in", quote(names[0])).
			Fix("Declare"+diagnose.Excerpt(text.String()), diagnose.After(declarations[len(declarations)-1].Span(), text.String()))
	default:
		r.report(problem.MissingDeclare, names[0], "%s is not declared: write declare before the definitions of a file", quote(names[0])).
			Fix("Add declare", diagnose.Before(block.Span(), "declare"+diagnose.NewLine(block.Span())))
	}
}

// forgottenIn counts the phrases at the start of a body that were meant as its declarations.
func (r *resolver) forgottenIn(body *syntax.Body, at position) (count int) {
	if len(body.Declarations) > 0 || len(body.Phrases) < 2 || r.insertFailed {
		return 0
	}
	if _, isCondition := at.owner.(*syntax.If); isCondition {
		return 0
	}
	s, safe, captures := r.open(), true, false
	var first *syntax.Variable
	for i, phrase := range body.Phrases[:len(body.Phrases)-1] {
		if !wouldDeclare(body.Phrases, i) {
			if isExpression(phrase) {
				break
			}
			continue
		}
		names, bindsKnown := r.declareMeant(s, phrase, syntax.LocalVariable)
		if captures = captures || bindsKnown; len(names) > 0 {
			count, safe = i+1, !captures
			if first == nil {
				first = names[0]
			}
		}
	}
	if count > 0 {
		last := body.Phrases[count-1]
		report := r.report(problem.MissingIn, first, "%s is not declared: a body's declarations must be followed by in", quote(first))
		if safe {
			report.Note(last.Span(), "write in after this").Fix("Add in", diagnose.After(last.Span(), " in"))
		}
	}
	return count
}
