package lint

// This file checks arguments against what the callee surely needs.

import (
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/resolve"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

// A callback is how a library function calls its second argument.
type callback struct {
	arity int
	form  string
}

var (
	mapping   = callback{2, "fun {$ X} ... end"}
	combining = callback{3, "fun {$ A B} ... end"}
)

// listFunctions take a list first, and some of them a procedure next.
var listFunctions = map[string]callback{
	"List.length": {}, "List.append": {}, "List.reverse": {}, "List.nth": {}, "List.last": {}, "List.take": {}, "List.drop": {},
	"List.map": mapping, "List.filter": mapping, "List.all": mapping, "List.some": mapping,
	"List.foldL": combining, "List.foldR": combining, "List.sort": combining,
	"List.forAll": {1, "proc {$ X} ... end"},
}

func (l *linter) checkListArguments(name string, n *syntax.Call, arguments []value) {
	wanted, takesList := listFunctions[name]
	if !takesList || len(n.Arguments) == 0 {
		return
	}
	callee := quote(n.Callee)
	switch first := arguments[0].kind; {
	case first == cell:
		l.cellForContent(n.Arguments[0])
	case first.isNumber(), first == procedure:
		l.report(problem.WrongArgument, n.Arguments[0], "%s takes a list first, and this is %s", callee, first)
	case len(n.Arguments) < 2:
	case name == "List.nth" && shapeOf(arguments[1].node) == "0" && arguments[1].kind == integer:
		l.report(problem.WrongArgument, n.Arguments[1], "%s counts from 1, so there is no element 0", callee)
	case wanted.arity > 0:
		if given, known := resolve.SignatureOf(n.Arguments[1]); known && given.Arity != wanted.arity {
			l.report(problem.WrongArgument, n.Arguments[1], "%s cannot call this: it needs the form %s", callee, wanted.form)
		}
	}
}

// require notes the kind of number that an operand must be, if it is a
// parameter and its procedure surely comes to this operation.
func (l *linter) require(operand syntax.Node, needed kind) {
	if n, ok := syntax.Unwrap(operand).(*syntax.Variable); ok && n.Symbol != nil && !l.quiet {
		if v := l.variable(n.Symbol); v.depth == l.depth && v.needs == unknown {
			v.needs, v.neededAt = needed, n
		}
	}
}

func (l *linter) checkNumbers(n *syntax.Call, definition *syntax.Procedure, arguments []value) {
	for i, parameter := range definition.Parameters[:min(len(definition.Parameters), len(n.Arguments))] {
		name, ok := parameter.(*syntax.Variable)
		if !ok || name.Symbol == nil {
			continue
		}
		if v, given := l.variable(name.Symbol), arguments[i].kind; v.needs.isNumber() && given.isNumber() && v.needs != given {
			l.mixed(n.Arguments[i], quote(n.Callee)+" needs "+string(v.needs)+" here, not "+string(given), n.Arguments[i]).
				Note(v.neededAt.Span(), "%s must be %s in this operation", quote(name), v.needs)
			return
		}
	}
}
