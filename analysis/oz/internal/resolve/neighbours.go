package resolve

// This file looks at two phrases side by side that were meant as one, such as
// `A and B`, `2X` and `point (1 2)`. It is asked only where they are surely wrong.

import (
	"strings"

	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
)

// checkNeighbours takes whether the last phrase gives a value.
func (r *resolver) checkNeighbours(declarations, phrases []syntax.Node, value bool) {
	for i := 1; i < len(declarations); i++ {
		first, second := declarations[i-1], declarations[i]
		if !isName(first) && isValue(first) || !isName(second) && isValue(second) && !isName(first) {
			r.explainPair(first, second)
		}
	}
	for i := 1; i < len(phrases); i++ {
		first, second := phrases[i-1], phrases[i]
		_, isGroup := second.(*syntax.Local)
		if isValue(first) || isValue(second) && (isGroup || !value || i < len(phrases)-1) {
			r.explainPair(first, second)
		}
	}
}

// isName reports whether a phrase may stand alone among declarations.
func isName(node syntax.Node) bool {
	if local, ok := node.(*syntax.Local); ok {
		return len(local.Body.Declarations) == 0 && isName(local.Body.Phrases[0])
	}
	return namesValue(node)
}

// isValue reports whether a phrase is, or starts with, what cannot be a statement.
func isValue(node syntax.Node) bool {
	if local, ok := node.(*syntax.Local); ok {
		return len(local.Body.Declarations) == 0 && len(local.Body.Phrases) > 1 && isExpression(local.Body.Phrases[0])
	}
	return isExpression(syntax.Unwrap(node))
}

// lastOperand is the phrase with which a chain of operators ends.
func lastOperand(node syntax.Node) syntax.Node {
	switch n := node.(type) {
	case *syntax.Binary:
		if n.Operator != "." {
			return lastOperand(n.Right)
		}
	case *syntax.List:
		if n.Tail != nil {
			return lastOperand(n.Tail)
		}
	}
	return node
}

// explainPair reports whether it has found what two phrases were meant to be.
func (r *resolver) explainPair(first, second syntax.Node) bool {
	defer func(damaged bool) { r.damaged = damaged }(r.enter(first))
	r.enter(second)
	last, text := lastOperand(first), second.Span().Text()
	gap := diagnose.Between(last.Span(), second.Span())
	if gap.File == nil || text == "" {
		return false
	}
	if text == "and" || text == "&&" || text == "& " {
		r.report(problem.ForeignOperator, second, `Oz writes "and" between conditions as andthen`).
			Fix("Write andthen", diagnose.Replace(second.Span(), diagnose.Padded(second.Span(), "andthen")))
		r.blamed[first], r.blamed[second] = true, true
		return true
	}
	return diagnose.OnOneLine(last.Span(), second.Span()) && r.explainOnOneLine(last, second, syntax.At(gap))
}

func (r *resolver) explainOnOneLine(last, second syntax.Node, gap syntax.At) bool {
	text, touches := second.Span().Text(), gap.Start == gap.End
	atom, isAtom := last.(*syntax.Atom)
	variable, isVariable := last.(*syntax.Variable)
	_, isInt := last.(*syntax.Int)
	_, isFloat := last.(*syntax.Float)
	switch {
	case isAtom && foreignWords[atom.Value] != "":
		return false
	case (isInt || isFloat) && touches:
		r.report(problem.MissingOperator, second, "an operator is missing after %s: a product is written with *", quote(last)).
			Fix("Add *", diagnose.Before(second.Span(), "*"))
	case isVariable && r.isProcedure(variable.Name):
		r.report(problem.MissingBraces, variable, "a call goes in braces: write {%s ...}", quote(variable))
	case isAtom && text[0] == '(' && !r.isProcedure(diagnose.Capitalized(atom.Value)):
		r.report(problem.LabelSpace, gap, "a record has no space between its label and the parenthesis: write %s(...)", quote(atom)).
			Fix("Remove the space", diagnose.Replace(gap.Span(), ""))
	case text[0] == '[' && touches:
		r.report(problem.ForeignOperator, second, "brackets build a list, and do not index: write {Nth Xs I} for a list and T.I for a tuple, counting from 1")
	case text[0] == '~':
		r.report(problem.MinusSign, keyword(second, "~"), "~ makes a number negative: to subtract, write -").Write("-")
	case strings.HasPrefix(text, "@ "):
		r.report(problem.ForeignOperator, keyword(second, "@"), "@ reads a cell: to join two lists, write {Append Xs Ys}")
	default:
		return false
	}
	return true
}

// explainArguments looks for the reason why a call has too many arguments.
func (r *resolver) explainArguments(call *syntax.Call) bool {
	for i := 1; i < len(call.Arguments); i++ {
		// A procedure is a fair argument, unless it is the first of too many for one place.
		if callee, _ := SignatureOf(call.Callee); callee.Arity > 1 {
			if _, passed := SignatureOf(call.Arguments[i-1]); passed {
				continue
			}
		}
		if r.explainPair(call.Arguments[i-1], call.Arguments[i]) {
			return true
		}
	}
	return false
}

// explainMinus looks for `{F X -1}`, which has one argument less than it seems to.
func (r *resolver) explainMinus(call *syntax.Call) bool {
	for _, argument := range call.Arguments {
		if sign, ok := syntax.SignLike(argument); ok {
			r.report(problem.MinusSign, sign, "this - subtracts, which leaves %s short of an argument: a negative number is written with ~", quote(call.Callee)).Write("~")
			return true
		}
	}
	return false
}
