package lint

// This file checks the types of operands.

import (
	"math/big"
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
)

func isArithmetic(operator string) bool {
	return operator == "+" || operator == "-" || operator == "*" || operator == "/" || operator == "div" || operator == "mod"
}

func (l *linter) unary(n *syntax.Unary) value {
	switch n.Operator {
	case "~":
		if operand := l.wait(n.Operand); l.needNumber(n.Operand, operand, "~") {
			return value{kind: operand.kind}
		}
	case "@":
		l.needCell(n.Operand, l.wait(n.Operand), "@")
	default:
		l.phrase(n.Operand)
	}
	return value{}
}

func (l *linter) binary(n *syntax.Binary) value {
	switch n.Operator {
	case "=":
		return l.unify(n)
	case ":=":
		l.assign(n)
	case ".":
		l.selection(n)
	case "andthen", "orelse":
		l.test(n.Left)
		l.branches(n.Right)
	case "==", `\=`:
		l.equality(n)
		return value{kind: boolean}
	case "<", "=<", ">", ">=":
		l.ordering(n, l.wait(n.Left), l.wait(n.Right))
		return value{kind: boolean}
	default:
		if isArithmetic(n.Operator) {
			return value{kind: l.arithmetic(n, l.wait(n.Left), l.wait(n.Right))}
		}
		l.parts(n)
	}
	return value{}
}

// equality surely waits only for a variable that it compares with a constant.
func (l *linter) equality(n *syntax.Binary) {
	var left value
	if constant(n.Right).kind != unknown {
		left = l.wait(n.Left)
	} else {
		left = l.read(n.Left)
	}
	if right := l.read(n.Right); left.kind == cell && right.kind != cell && right.kind != unknown {
		l.cellForContent(n.Left)
	}
}

func (l *linter) ordering(n *syntax.Binary, left, right value) {
	// Atoms have an order too, but only among themselves.
	if left.kind != atom && right.kind != atom || left.kind.isNumber() || right.kind.isNumber() {
		l.arithmetic(n, left, right)
	}
}

// arithmetic checks two operands, and returns the kind of their result.
func (l *linter) arithmetic(n *syntax.Binary, left, right value) (result kind) {
	if !l.needNumber(n.Left, left, n.Operator) || !l.needNumber(n.Right, right, n.Operator) {
		return unknown
	}
	hasInteger, hasFloat := left.kind == integer || right.kind == integer, left.kind == float || right.kind == float
	whole := n.Operator == "div" || n.Operator == "mod"
	switch divisor, _ := right.node.(*syntax.Int); {
	case hasInteger && hasFloat:
		l.mixed(n.OperatorAt, n.Operator+" cannot mix an integer and a float", n.Left, n.Right)
	case hasInteger && n.Operator == "/":
		l.report(problem.IntFloat, n.OperatorAt, "/ divides floats only: for integers, write div").
			Help("for a fraction, make both sides floats, as in 7.0/2.0 or {IntToFloat N}/2.0").
			Fix("Write div", diagnose.Replace(around(n), " div "))
	case hasFloat && whole:
		l.report(problem.IntFloat, n.OperatorAt, "%s takes integers only: divide floats with /, or convert them with {FloatToInt X}", n.Operator)
	case whole && divisor != nil && divisor.Value.Sign() == 0:
		l.report(problem.DivisionByZero, n.Right, "this divides by zero, which raises an exception")
	case hasInteger, whole:
		result = integer
	case hasFloat, n.Operator == "/":
		result = float
	}
	l.require(n.Left, result)
	l.require(n.Right, result)
	return result
}

// around is an operator with the blanks on either side.
func around(n *syntax.Binary) analysis.Span {
	if span := diagnose.Between(n.Left.Span(), n.Right.Span()); strings.Trim(span.Text(), " ") == n.Operator {
		return span
	}
	return n.OperatorAt.Span()
}

func (l *linter) mixed(at syntax.Node, message string, operands ...syntax.Node) *diagnose.Report {
	report := l.report(problem.IntFloat, at, "%s: Oz never converts between them", message).
		Help("write 2.0 for 2, or convert with {IntToFloat N} or {FloatToInt X}")
	for _, operand := range operands {
		if n, ok := operand.(*syntax.Int); ok {
			written := strings.Replace(n.Value.String(), "-", "~", 1) + ".0"
			report.Fix("Write "+diagnose.Excerpt(written), diagnose.Replace(n.Span(), written))
		}
	}
	return report
}

// needNumber reports an operand that is surely no number, and whether it may be one.
func (l *linter) needNumber(node syntax.Node, operand value, operator string) bool {
	word, isWord := node.(*syntax.Atom)
	switch {
	case operand.kind == unknown || operand.kind.isNumber():
		return true
	case isWord && l.class.hasAttribute(word.Value):
		l.report(problem.WrongType, word, "%s is an atom: the attribute's value is @%[1]s", quote(word)).Write("@" + word.Span().Text())
	case isWord && word.Value != "nil":
		l.lowercase(word, "not a number")
	case operand.kind == cell:
		l.cellForContent(node)
	default:
		report := l.report(problem.WrongType, node, "%s is %s, but %s needs numbers", quote(node), operand.kind, operator)
		switch {
		case operator == "+" && (operand.kind == text || operand.kind == list):
			report.Help("join texts with #, as in \"a\"#X, and lists with {Append Xs Ys}")
		case operand.kind == procedure:
			report.Help("to call it, write {%s ...}", quote(node))
		}
	}
	return false
}

func (l *linter) cellForContent(node syntax.Node) {
	l.report(problem.WrongType, node, "%s is a cell: its content is @%[1]s", quote(node)).Fix("Read the cell", diagnose.Before(node.Span(), "@"))
}

func (l *linter) selection(n *syntax.Binary) {
	// The field may be unbound, and whoever gets it may bind it; the record itself is only read.
	whole, feature := l.wait(n.Left), l.wait(n.Right)
	wanted := shapeOf(feature.node)
	switch {
	case whole.kind.isNumber(), whole.kind == procedure, whole.kind == cell:
		l.report(problem.MissingFeature, n, "%s is %s, which has no fields", quote(n.Left), whole.kind)
	case wanted == "" || !feature.kind.isNumber() && feature.kind != atom:
	case whole.kind == list || whole.kind == text:
		if wanted != "1" && wanted != "2" {
			l.report(problem.MissingFeature, n.Right, "a list has only the features 1, its head, and 2, its tail").
				Help("for an element, write {Nth Xs I}, counting from 1; for the length, {Length Xs}")
		}
	case whole.kind == atom:
		if word, ok := n.Left.(*syntax.Atom); ok && word.Value != "nil" {
			l.lowercase(word, "which has no fields")
		} else {
			l.report(problem.MissingFeature, n, "%s is an atom, which has no fields", quote(n.Left))
		}
	case whole.kind == record:
		l.checkFeature(n, whole.node, feature.node)
	}
}

func (l *linter) checkFeature(n *syntax.Binary, whole, feature syntax.Node) {
	switch r := whole.(type) {
	case *syntax.Tuple:
		if i, ok := feature.(*syntax.Int); !ok || i.Value.Sign() <= 0 || i.Value.Cmp(big.NewInt(int64(len(r.Elements)))) > 0 {
			l.report(problem.MissingFeature, n.Right, "%s has no feature %s: its fields are numbered 1 to %d", quote(n.Left), quote(feature), len(r.Elements))
		}
	case *syntax.Record:
		fields, known := fieldsOf(r)
		if !known || slices.ContainsFunc(fields, func(f field) bool { return f.feature == shapeOf(feature) }) {
			return
		}
		var names []string
		for _, f := range fields {
			names = append(names, strings.TrimPrefix(f.feature, "'"))
		}
		report := l.report(problem.MissingFeature, n.Right, "%s has no feature %s: it has %s", quote(n.Left), quote(feature), diagnose.Excerpt(strings.Join(names, ", ")))
		if near := diagnose.Nearest(n.Right.Span().Text(), slices.Values(names)); near != "" && feature == n.Right {
			report.Write(near)
		}
	}
}
