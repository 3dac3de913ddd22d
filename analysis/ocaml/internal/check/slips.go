package check

// This file knows the beginner's slips behind type errors. Each function
// reports its slip if that is what a mismatch is.

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/analysis/ocaml/internal/types"
	"github.com/notional-machines/notional/internal/diagnose"
)

// commas is [1, 2] or {x = 1, y = 2} where there can be no tuple.
func (m mismatch) commas() bool {
	tuple, isTuple := m.node.(*syntax.Tuple)
	if !isTuple || m.solver.Expand(m.want.Type).Kind == types.Tuple {
		return false
	}
	var report *diagnose.Report
	switch parent := m.want.parent.(type) {
	case *syntax.List:
		if slices.Contains(parent.Elements, m.node) {
			report = m.fail(problem.CommaSeparator, tuple.Commas[0], "commas make a tuple, but the elements here have type %s: separate them with ;", types.Text(m.want.Type))
		}
	case *syntax.Record:
		if slices.ContainsFunc(parent.Fields, func(f syntax.FieldValue) bool { return f.Value == m.node }) {
			report = m.fail(problem.CommaSeparator, tuple.Commas[0], "the fields of a record are separated by ; and not by commas")
		}
	}
	return report.Fix("Write ; for each comma", semicolons(tuple)...) != nil
}

// operation is the library's operator that the node is an operand of, or nil.
func (m mismatch) operation() *syntax.Operation {
	parent, ok := m.want.parent.(*application)
	if !ok {
		return nil
	}
	if operation, ok := parent.Node.(*syntax.Operation); ok {
		if entity := m.scope.find(Values, operation.Operator.Last.Text); entity != nil && entity.Span.File == nil {
			return operation
		}
	}
	return nil
}

// wrongOperator is + on floats, strings or lists, or +. on integers.
func (m mismatch) wrongOperator() bool {
	operation := m.operation()
	if operation == nil {
		return false
	}
	span := operation.Operator.Span()
	written, actual := span.Text(), m.solver.Expand(m.actual).Declaration
	_, isLiteral := m.node.(*syntax.Literal)
	var right string
	switch arithmetic := strings.ContainsAny(written[:1], "+-*/"); {
	case arithmetic && len(written) == 1 && actual == m.basic.float:
		right = written + "."
	case arithmetic && written[1:] == "." && actual == m.basic.int && !isLiteral && !hasFloatLiteral(operation):
		right = written[:1]
	case written == "!" && actual == m.basic.bool:
		right = "not "
	case syntax.Bare(operation.Operands[0]) != m.node: // the first operand suits the operator
		return false
	case (written == "+" || written == "@") && actual == m.basic.string:
		right = "^"
	case (written == "+" || written == "^") && actual == m.basic.list:
		right = "@"
	case written == "^" && actual == m.basic.float:
		right = "**"
	default:
		return false
	}
	var p types.Printer
	report := m.fail(problem.WrongOperator, span, "%s works on %s, but %s has type %s: write %s", written, p.Type(m.want.Type), quote(m.node), p.Type(m.actual), strings.TrimSpace(right))
	m.origin(report, &p, m.clash.Actual)
	report.Fix("Write "+strings.TrimSpace(right), diagnose.Replace(span, right))
	return true
}

func hasFloatLiteral(operation *syntax.Operation) bool {
	for _, operand := range operation.Operands {
		if literal, ok := operand.(*syntax.Literal); ok {
			if _, isFloat := literal.Value.(float64); isFloat {
				return true
			}
		}
	}
	return false
}

// negativeArgument is f -1, which subtracts.
func (m mismatch) negativeArgument() bool {
	operation := m.operation()
	if operation == nil || len(operation.Operands) != 2 || operation.Operands[0] != m.node || m.solver.Expand(m.actual).Kind != types.Arrow {
		return false
	}
	sign, operand := operation.Operator.Span(), operation.Operands[1]
	if apply, ok := operand.(*syntax.Apply); ok {
		operand = apply.Function
	}
	if sign.Text()[0] != '-' || sign.End != operand.Span().Start {
		return false
	}
	m.fail(problem.Mismatch, sign, "this subtracts from the function %s: a negative argument needs parentheses", quote(m.node)).
		Fix("Add parentheses", parenthesize(sign.To(operand.Span()))...)
	return true
}

// tupleForArguments is f (a, b) for f a b.
func (m mismatch) tupleForArguments() bool {
	tuple, isTuple := m.node.(*syntax.Tuple)
	parent, isArgument := m.want.parent.(*application)
	if !isTuple || !isArgument || m.solver.Expand(m.want.Type).Kind == types.Tuple {
		return false
	}
	return m.curry(parent.Node, parent.callee, tuple)
}

// curry reports a call whose tuple is several of the callee's arguments.
func (c *Checker) curry(node syntax.Node, callee *types.Type, tuple *syntax.Tuple) bool {
	apply, ok := node.(*syntax.Apply)
	if !ok || c.arity(callee) < len(apply.Arguments)+len(tuple.Elements)-1 {
		return false
	}
	for _, argument := range apply.Arguments {
		if syntax.Bare(argument) != tuple {
			continue
		}
		var separate []string
		for _, element := range tuple.Elements {
			separate = append(separate, asArgument(element))
		}
		span, text := argument.Span(), strings.Join(separate, " ")
		if span.File.Text[span.Start-1] != ' ' {
			text = " " + text
		}
		c.fail(problem.TupleArguments, span, "%s takes its arguments one after another, not in a tuple", quote(apply.Function)).
			Note(apply.Function.Span(), "it has type %s", types.Text(callee)).Fix("Write "+diagnose.Excerpt(strings.TrimSpace(text)), diagnose.Replace(span, text))
		return true
	}
	return false
}

func asArgument(node syntax.Node) string {
	if syntax.IsAtom(node) {
		return node.Span().Text()
	}
	return "(" + node.Span().Text() + ")"
}

// missingElse is an if without else that should give a value.
func (m mismatch) missingElse() bool {
	conditional, isBranch := m.want.parent.(*syntax.If)
	if whole, ok := m.node.(*syntax.If); ok {
		m.fail(problem.MissingElse, whole.Span(), "this if has no else, so its type is unit, but %s", m.demand(types.Text(m.want.Type)))
		return true
	}
	if isBranch {
		keyword := conditional.Span()
		keyword.End = keyword.Start + len("if")
		m.fail(problem.MissingElse, keyword, "this if needs an else, since its branch has type %s and not unit", types.Text(m.actual)).
			Note(m.node.Span(), "without else, there would be no such value when the condition is false")
	}
	return isBranch
}

// tooManyArguments reports the arguments of a call from an index on.
func (c *Checker) tooManyArguments(function syntax.Node, callee *types.Type, arguments []syntax.Node, taken int) {
	extra, last := arguments[taken].Span(), function.Span()
	if taken > 0 {
		last = arguments[taken-1].Span()
	}
	if taken == 1 && c.takesTuple(callee, len(arguments)) {
		var elements []string
		for _, argument := range arguments {
			elements = append(elements, argument.Span().Text())
		}
		c.fail(problem.TupleArguments, last.To(arguments[len(arguments)-1].Span()), "%s takes one tuple, not its parts one after another", quote(function)).
			Note(function.Span(), "it has type %s", types.Text(callee)).Write("(" + strings.Join(elements, ", ") + ")")
		return
	}
	var report *diagnose.Report
	if taken == 0 {
		report = c.fail(problem.TooManyArguments, function.Span(), "%s has type %s: it is not a function, and cannot be applied to %s", quote(function), types.Text(callee), quote(arguments[0]))
	} else {
		report = c.fail(problem.TooManyArguments, function.Span(), "%s takes %s, but is given %d", quote(function), diagnose.Count(taken, "argument"), len(arguments)).
			Help("it has type %s", types.Text(callee))
	}
	switch {
	case !diagnose.OnOneLine(last, extra):
		separator := ";"
		if extra.Start == extra.File.Line(extra.Line()).Start {
			separator = ";;"
		}
		report.Note(extra, "this is read as an argument, since a new line does not end an expression").Fix("Add "+separator, diagnose.After(last, separator))
	case taken > 0 && c.isFunction(arguments[taken-1]):
		call := last.To(arguments[len(arguments)-1].Span())
		report.Note(call, "a call that is an argument needs parentheses").Fix("Add parentheses", parenthesize(call)...)
	}
}

func (c *Checker) takesTuple(callee *types.Type, size int) bool {
	arrow := c.solver.Expand(callee)
	if arrow.Kind != types.Arrow {
		return false
	}
	parameter := c.solver.Expand(arrow.Parts[0])
	return parameter.Kind == types.Tuple && len(parameter.Parts) == size
}

func parenthesize(span analysis.Span) []analysis.Edit {
	return []analysis.Edit{diagnose.Before(span, "("), diagnose.After(span, ")")}
}

// isFunction reports whether a node is a name that is known to be a function's.
func (c *Checker) isFunction(node syntax.Node) bool {
	path, ok := node.(*syntax.Path)
	if !ok {
		return false
	}
	entity := c.scope.find(Values, path.Last.Text)
	if len(path.Modules) == 1 {
		if module := c.scope.find(Modules, path.Modules[0].Text); module != nil {
			c.load(module.Module)
			entity = module.Module.find(Values, path.Last.Text)
		}
	}
	return entity != nil && c.arity(c.Scheme(entity)) > 0
}
