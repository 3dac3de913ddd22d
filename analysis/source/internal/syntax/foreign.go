package syntax

// This file reads the JavaScript that Source leaves out, and says what to write instead.

import (
	"cmp"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/source/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/source/tree"
)

var foreignOperators = map[string]struct {
	precedence int
	advice     string
}{
	"==": {3, "write ==="}, "!=": {3, "write !=="},
	"**": {7, "write math_pow(a, b)"}, "^": {2, "for a power, write math_pow(a, b)"},
	"&": {2, `for "and", write &&`}, "|": {1, `for "or", write ||`},
	"<<": {5, "multiply by a power of 2"}, ">>": {5, "divide by a power of 2"}, ">>>": {5, "divide by a power of 2"},
	"??": {1, "write is_undefined(a) ? b : a"}, "in": {4, "test with is_undefined(a[i])"},
	"instanceof": {4, "test with is_array, is_function and the like"},
}

func (p *parser) foreignOperator(sign, left, right analysis.Span) {
	operator, kind := sign.Text(), problem.Operator
	if operator == "==" || operator == "!=" {
		kind = problem.Equality
	}
	report := p.forbid(kind, sign, "Source has no %s: %s", operator, foreignOperators[operator].advice)
	if kind == problem.Equality {
		report.Write(operator + "=")
	} else if operator == "**" && p.word != "**" && !p.lost && !strings.HasPrefix(left.Text(), "-") && !strings.Contains(left.Text(), "**") {
		report.Fix("Write math_pow", diagnose.Before(left, "math_pow("), diagnose.Replace(diagnose.Between(left, right), ", "), diagnose.After(right, ")"))
	}
}

var foreignPrefixes = map[string]string{
	"+": "leave it out, or read a number from a string with parse_int", "~": "for a negative number, write -",
	"typeof": "test with is_number, is_string, is_boolean, is_function, is_array or is_undefined",
	"new":    "make data with pair, list or [...]", "delete": "assign undefined to the element", "void": "write undefined",
	"++": "add 1", "--": "subtract 1",
}

func (p *parser) foreignPrefix(sign analysis.Span, operand tree.Node, alone bool) tree.Node {
	switch operator := sign.Text(); operator {
	case "++", "--":
		return p.increment(sign, sign, operand, alone)
	case "new":
		p.forbid(problem.Construct, sign, "Source has no objects, so no new: %s", foreignPrefixes[operator])
		return &tree.Bad{At: p.from(sign)}
	default:
		p.forbid(problem.Operator, sign, "Source has no %s before an operand: %s", operator, foreignPrefixes[operator])
		return &tree.Bad{At: p.from(sign), Parts: []tree.Node{operand}}
	}
}

// repeatable reports whether a target can be written twice without doing anything twice.
func repeatable(target tree.Node) bool {
	switch n := target.(type) {
	case *tree.Access:
		return repeatable(n.Array) && repeatable(n.Index)
	case *tree.Binary:
		return repeatable(n.Left) && repeatable(n.Right)
	case *tree.Name, *tree.Literal:
		return true
	}
	return false
}

// increment has a fix only where it is a whole statement, since x++ gives the old value.
func (p *parser) increment(first, sign analysis.Span, target tree.Node, alone bool) tree.Node {
	whole, written := p.from(first), target.Span().Text()
	short := diagnose.Excerpt(written)
	report := p.forbid(problem.Update, sign, "Source has no %s: write %s = %s %s 1", sign.Text(), short, short, sign.Text()[:1])
	if alone && (p.word == ";" || p.word == ")" || p.startsLine) && repeatable(target) {
		plain := written + " = " + written + " " + sign.Text()[:1] + " 1"
		report.Fix("Write "+diagnose.Excerpt(plain), diagnose.Replace(whole.Span(), plain))
	}
	return &tree.Bad{At: whole, Parts: []tree.Node{target}}
}

func (p *parser) compoundAssignment(target tree.Node) tree.Node {
	operator, written := strings.TrimSuffix(p.word, "="), target.Span().Text()
	sign, second := p.next(), p.here()
	value := p.expression()
	short := diagnose.Excerpt(written)
	report := p.forbid(problem.Update, sign, "Source has no %s=: write %s = %s %s ...", operator, short, short, operator)
	if tree.Precedence(operator) > 0 && repeatable(target) && !p.lost {
		edits := []analysis.Edit{diagnose.Replace(sign, "= "+written+" "+operator)}
		if second.Start == value.Span().Start && !bindsTighter(value, operator) {
			edits = append(edits, diagnose.Before(second, "("), diagnose.After(p.previous(), ")"))
		} else if second.Start == sign.End {
			edits[0].Text += " "
		}
		report.Fix("Write "+short+" = "+short+" "+operator+" ...", edits...)
	}
	return &tree.Bad{At: p.from(target.Span()), Parts: []tree.Node{target, value}}
}

func bindsTighter(operand tree.Node, operator string) bool {
	switch n := operand.(type) {
	case *tree.Binary:
		return tree.Precedence(n.Operator) > tree.Precedence(operator)
	case *tree.Conditional, *tree.Lambda, *tree.Assignment, *tree.Bad:
		return false
	}
	return true
}

// libraryNames has what Source calls some members of JavaScript's own objects.
var libraryNames = map[string]string{"console.log": "display", "JSON.stringify": "stringify", "Date.now": "get_time", "Array.isArray": "is_array"}

var memberAdvice = map[string]string{
	"push": "write a[array_length(a)] = x", "charAt": "write char_at(s, i)", "toString": "write stringify(x)",
	"head": "write head(xs)", "tail": "write tail(xs)",
}

func (p *parser) dot(first analysis.Span, object tree.Node) tree.Node {
	owner, dot := p.from(first).Span(), p.next()
	if (p.kind == name || keywords[p.word]) && !p.startsLine {
		p.next()
	}
	bad := &tree.Bad{At: p.from(first), Parts: []tree.Node{object}}
	member, plain := strings.TrimSpace(p.from(dot).Span().Text()[1:]), libraryNames[bad.Span().Text()]
	if owner.Text() == "Math" {
		plain = "math_" + member
	}
	switch {
	case plain != "":
		p.forbid(problem.Dot, bad.Span(), "Source has no dot access: write %s", plain).Write(plain)
		bad.Parts = nil
	case member == "length":
		p.forbid(problem.Dot, p.from(dot).Span(), "Source has no dot access: write array_length(%s), or length for a list", diagnose.Excerpt(owner.Text())).
			Fix("Write array_length", diagnose.Before(owner, "array_length("), diagnose.Replace(p.from(dot).Span(), ")"))
	default:
		p.fail(problem.Dot, p.from(dot).Span(), "Source has no dot access: %s", cmp.Or(memberAdvice[member], "call a function, or index an array with [...]"))
	}
	return bad
}

func (p *parser) foreignOperand() tree.Node {
	first := p.here()
	switch p.word {
	case "function":
		return p.functionExpression()
	case "{":
		p.forbid(problem.Construct, first, "Source has no objects: keep the parts in a list or an array")
		p.skip()
	case "this", "super", "eval":
		p.fail(problem.Construct, p.next(), "Source has no %s", first.Text())
	case "else":
		p.giveUp(problem.Syntax, first, "this else follows no if")
	case "if":
		p.giveUp(problem.Syntax, first, "if is a statement, and has no value here: write test ? a : b")
	default:
		if keywords[p.word] && !statementWords[p.word] {
			p.fail(problem.Reserved, p.next(), "%s is a word of JavaScript, so it cannot be a name", first.Text())
		} else {
			p.missing("an expression")
		}
	}
	return &tree.Bad{At: p.from(first)}
}

func (p *parser) functionExpression() tree.Node {
	keyword := p.next()
	report := p.forbid(problem.Construct, keyword, "Source has no function expressions: write a lambda, as in (x, y) => { ... }")
	named := p.kind == name
	if named {
		p.next()
	}
	opening := p.here()
	lambda := p.functionRest(keyword)
	if !named && opening.Text() == "(" && !p.lost && p.word != "(" {
		report.Fix("Write a lambda", diagnose.Replace(p.span(keyword.Start, opening.Start), ""), diagnose.After(lambda.Head, " =>"))
	}
	return lambda
}

var foreignStatements = map[string]string{
	"switch": "write if and else if", "do": "write a while loop", "class": "make an object as a function with local state",
	"try": "an error always ends the program", "throw": "write error(value);", "with": "declare the names",
}

// foreignStatement skips a statement that Source lacks, or returns nil if this is none.
func (p *parser) foreignStatement() tree.Node {
	first, advice := p.here(), foreignStatements[p.word]
	switch {
	case p.kind == name && p.peek().word() == ":":
		p.giveUp(problem.Construct, first, "Source has no labels, and no objects with named parts")
		return &tree.Bad{At: tree.At(first)}
	case p.kind == name && p.peek().kind == name && !p.peek().startsLine:
		p.giveUp(problem.Syntax, first, "no statement starts with two names: a comment starts with //, and a declaration with const, let or function")
		return &tree.Bad{At: tree.At(first)}
	case advice == "":
		return nil
	case p.word == "throw":
		p.giveUp(problem.Construct, p.next(), "Source has no throw: %s", advice)
		return &tree.Bad{At: tree.At(first)}
	}
	p.forbid(problem.Construct, first, "Source has no %s: %s", p.word, advice)
	for more := true; more; more = p.word == "catch" || p.word == "finally" {
		for p.kind != endOfFile && p.word != "{" && p.word != "}" && p.word != ";" {
			p.skip()
		}
		if p.word != "}" {
			p.skip()
		}
	}
	if first.Text() == "do" && p.accept("while") && p.word == "(" {
		p.skip()
		p.accept(";")
	}
	return &tree.Bad{At: p.from(first)}
}
