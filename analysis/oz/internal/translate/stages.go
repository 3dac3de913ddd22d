package translate

// This file stops a translation after some of the rewrites. A phrase whose
// rewrite has not come yet is kept as sugar, with the earlier rewrites applied
// inside it, so that every stage is a program that does the same.

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/catalog"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

// A Stage is the last rewrite that a translation applies.
type Stage int

// The stages.
const (
	Procedures Stage = iota + 1
	Declarations
	Statements
	Conditions
	Unnesting
	Abstractions
	Strict
)

func (s Stage) String() string {
	return [...]string{
		"Function to procedure", "Declarations", "Expression to statement", "Conditions and patterns",
		"Unnesting", "Abstractions", "Strict kernel",
	}[s-1]
}

// LastStage is the stage that gives a level's translation.
func LastStage(level analysis.Level) Stage {
	if level == analysis.Strict {
		return Strict
	}
	return Abstractions
}

// UpTo is File, with only the rewrites up to a stage.
func UpTo(file *syntax.File, library *catalog.Catalog, stage Stage) *kernel.Program {
	return newTranslator(library, stage).file(file)
}

// asValue is the target of an expression that stays an expression.
const asValue = kernel.Name("$")

// rewriteOf returns the stage at which `target=phrase` is rewritten.
func (t *translator) rewriteOf(phrase syntax.Node, target kernel.Operand) Stage {
	switch n := phrase.(type) {
	case *custom, *syntax.Body, *syntax.Skip:
		return Procedures
	case *syntax.Procedure:
		if isLazy(n) {
			return Abstractions
		}
		return Procedures
	case *syntax.Local:
		if target == nil || target == asValue && len(n.Body.Declared) > 0 {
			return Declarations
		}
	}
	if target == asValue {
		return Abstractions
	}
	if t.simple(phrase) != nil {
		return Procedures
	}
	switch n := phrase.(type) {
	case *syntax.Paren, *syntax.Local, *syntax.Call, *syntax.Thread, *syntax.Raise, *syntax.Wildcard:
		return Statements
	case *syntax.If, *syntax.Case:
		return Conditions
	case *syntax.Try:
		if n.Finally == nil {
			return Conditions
		}
	case *syntax.Record, *syntax.List, *syntax.Tuple, *syntax.Unary:
		return Unnesting
	case *syntax.Binary:
		return t.rewriteOfBinary(n, target)
	}
	return Abstractions
}

func (t *translator) rewriteOfBinary(n *syntax.Binary, target kernel.Operand) Stage {
	switch {
	case n.Operator == "=" && target == nil && (isVariable(t.simple(n.Left)) || isVariable(t.simple(n.Right))):
		return Statements
	case n.Operator == "andthen" || n.Operator == "orelse":
		return Conditions
	case n.Operator == "," || n.Operator == "<-":
		return Abstractions
	}
	return Unnesting
}

// completely translates `target=phrase` where there is no text to keep as sugar.
func (t *translator) completely(phrase syntax.Node, target kernel.Operand) kernel.Statement {
	stage := t.stage
	t.stage = max(stage, Abstractions)
	defer func() { t.stage = stage }()
	if target != asValue {
		return t.part(phrase, target)
	}
	var u unit
	value := t.temporary(&u, "U", phrase)
	u.add(&kernel.Sugar{Origin: from(phrase), Parts: []kernel.SugarPart{{Operand: value}}})
	return u.close(from(phrase))
}

// postpone keeps `target=phrase` as sugar. From the third stage on, the binding
// moves into the branches of a phrase that has any.
func (t *translator) postpone(phrase syntax.Node, target kernel.Operand) kernel.Statement {
	s := splicer{t: t, root: phrase, done: phrase.Span().Start, sugar: &kernel.Sugar{Origin: from(phrase)}}
	outer, inner := target, kernel.Operand(asValue)
	switch phrase.(type) {
	case *syntax.If, *syntax.Case, *syntax.Try, *syntax.Lock:
		if target == nil || t.stage >= Statements {
			outer, inner = nil, target
		}
	default:
		if target == nil {
			inner = nil
		}
	}
	if outer != nil && outer != asValue {
		s.sugar.Parts = []kernel.SugarPart{{Operand: outer}, {Text: "="}}
	}
	s.phrase(phrase, inner)
	s.hole(analysis.Span{File: phrase.Span().File, Start: phrase.Span().End, End: phrase.Span().End}, kernel.SugarPart{})
	if slices.ContainsFunc(s.sugar.Parts, hasDirective) {
		return t.completely(phrase, target) // the directive has been obeyed, and must not be again
	}
	return s.sugar
}

func hasDirective(part kernel.SugarPart) bool {
	return strings.Contains(part.Text, `\`) &&
		slices.ContainsFunc(syntax.Scan(analysis.NewFile("", part.Text)), func(t syntax.Token) bool { return t.Kind == syntax.DirectiveToken })
}

// declaring is `Declarations in Phrases` without a `local` around it: as it is
// written before the second stage, and after it with just identifiers declared.
func (t *translator) declaring(body *syntax.Body, target kernel.Operand) kernel.Statement {
	var head, rest unit
	if t.stage < Declarations {
		for _, phrase := range body.Declarations {
			if is[*syntax.Variable](phrase) {
				head.add(t.postpone(phrase, nil))
			} else {
				head.add(t.whole(phrase, nil))
			}
		}
		t.phrases(&rest, body, target)
	} else {
		for _, identifier := range t.identifiers(body.Declared) {
			head.add(&kernel.Sugar{Parts: []kernel.SugarPart{{Operand: identifier}}})
		}
		rest.add(t.contents(body, target))
	}
	parts := []kernel.SugarPart{{Body: head.close(from(body))}}
	if len(rest.statements) > 0 {
		parts = append(parts, kernel.SugarPart{Text: "\nin\n", Body: rest.close(from(body))})
	}
	return &kernel.Sugar{Origin: from(body), Parts: parts}
}

// patternsAsSugar leaves a procedure's patterns in its head.
func (t *translator) patternsAsSugar(n *syntax.Procedure, p *kernel.Procedure) {
	var declared []*kernel.Identifier
	for i, parameter := range n.Parameters {
		if t.declared(parameter) == nil {
			p.Parameters[i] = &kernel.Identifier{Name: parameter.Span().Text()}
			declared = slices.Concat(declared, t.declaredIn(parameter))
		}
	}
	p.Body = &kernel.Sugar{Origin: from(n.Body), Parts: []kernel.SugarPart{{Body: p.Body, Declares: declared}}}
}
