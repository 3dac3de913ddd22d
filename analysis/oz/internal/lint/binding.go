package lint

// This file checks `=`, `:=` and definitions.

import (
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/resolve"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

func (l *linter) unify(n *syntax.Binary) value {
	target, _ := syntax.Unwrap(n.Left).(*syntax.Variable)
	left, right := l.phrase(n.Left), l.phrase(n.Right)
	switch word, isWord := n.Left.(*syntax.Atom); {
	case isWord && l.class.hasAttribute(word.Value):
		l.report(problem.Rebinding, n.OperatorAt, "= cannot change the attribute %s: assign it with :=", quote(word)).Write(":=")
	case isWord && clash(left, right):
		l.lowercase(word, "so it cannot be bound")
	case target != nil && left.kind == cell && clash(left, right):
		l.report(problem.Rebinding, n.OperatorAt, "%s is a cell, and = cannot change its content: assign it with :=", quote(target)).Write(":=")
	case target != nil && left.kind != cell && dependsOn(n.Right, target.Symbol):
		l.selfReference(n, target)
	case target != nil:
		l.bind(target, right, n)
	case clash(left, right):
		l.report(problem.Failure, n, "these two values differ, so = will fail")
	default:
		if source, ok := n.Right.(*syntax.Variable); ok {
			l.bind(source, left, n)
		}
	}
	return value{}
}

func (l *linter) selfReference(n *syntax.Binary, target *syntax.Variable) {
	if target.Declares {
		l.report(problem.Rebinding, n, "this declares a new %s, which then waits for itself: give the new value another name", quote(target))
		return
	}
	l.report(problem.Rebinding, n, "%s cannot be updated, since a variable is bound only once: this fails, or waits forever", quote(target)).
		Help("give the new value a new name, or keep it in a cell: C={NewCell 0}, then C:=@C+1")
}

// dependsOn reports whether an expression is arithmetic on a variable that
// hardly leaves it the same.
func dependsOn(node syntax.Node, symbol *syntax.Symbol) bool {
	n, ok := syntax.Unwrap(node).(*syntax.Binary)
	if !ok || !isArithmetic(n.Operator) || symbol == nil {
		return false
	}
	for _, operand := range []syntax.Node{n.Left, n.Right} {
		if variable, ok := operand.(*syntax.Variable); ok && variable.Symbol == symbol || dependsOn(operand, symbol) {
			return true
		}
	}
	return false
}

// bind gives a variable a value, or reports that it has another.
func (l *linter) bind(target *syntax.Variable, to value, statement syntax.Node) {
	if target.Symbol == nil || to.kind == unknown {
		return
	}
	v, name := l.variable(target.Symbol), quote(target)
	switch {
	case target.Symbol.Kind == syntax.LibraryName:
		if _, isProcedure := resolve.SignatureOf(target); isProcedure && to.node != nil {
			l.report(problem.Rebinding, target, "%s is the library's, and cannot be bound again: write declare before this to make your own", name)
		}
	case v.value.kind == unknown:
		v.value, v.boundAt, l.bound = to, statement, append(l.bound, v)
	case !clash(v.value, to):
	case to.kind == procedure && v.value.kind == procedure:
		l.report(problem.Rebinding, target, "%s is already defined, and a second definition fails", name).
			Note(v.boundAt.Span(), "%s is first defined here", name).
			Help("to tell arguments apart, use case in one definition; to replace it, start a new declare")
	default:
		l.report(problem.Rebinding, statement, "%s already has a different value, so this fails: a variable is bound only once", name).
			Note(v.boundAt.Span(), "%s is bound here", name)
	}
}

// definition binds the name of a procedure, class or functor.
func (l *linter) definition(node syntax.Node) {
	switch name := syntax.NameOf(node).(type) {
	case *syntax.Variable:
		l.touch(name)
		l.bind(name, constant(node), name)
	case *syntax.Atom:
		l.lowercase(name, "so it cannot name a definition")
	default:
		l.phrase(name)
	}
}

func (l *linter) assign(n *syntax.Binary) {
	target := l.wait(n.Left)
	l.phrase(n.Right)
	if selection, ok := n.Left.(*syntax.Binary); ok && selection.Operator == "." {
		return
	}
	if access, ok := n.Left.(*syntax.Unary); ok && access.Operator == "@" && l.namesCellOfData(access.Operand) {
		l.report(problem.NotACell, access, "@ reads a cell, and := needs the cell itself: write %s := ...", quote(access.Operand)).Write(access.Operand.Span().Text())
		return
	}
	l.needCell(n.Left, target, ":=")
}

// namesCellOfData reports whether an expression is a cell that starts out with a number or list.
func (l *linter) namesCellOfData(node syntax.Node) bool {
	variable, ok := node.(*syntax.Variable)
	if !ok || l.valueOf(variable).kind != cell {
		return false
	}
	content := constant(l.valueOf(variable).node).kind
	return content.isNumber() || content == list
}

// needCell checks the operand of `@` or `:=`.
func (l *linter) needCell(node syntax.Node, operand value, operator string) {
	word, isWord := node.(*syntax.Atom)
	switch {
	case isWord && l.class != nil:
		l.attribute(word)
	case isWord:
		l.lowercase(word, "not a cell")
	case operand.kind == unknown, operand.kind == cell, operand.kind == record, l.class != nil && !operand.kind.isCompound() && !operand.kind.isNumber():
	default:
		l.report(problem.NotACell, node, "%s is %s, but %s needs a cell", quote(node), operand.kind, operator).Help("a variable never changes; a cell, made with {NewCell 0}, can")
	}
}
