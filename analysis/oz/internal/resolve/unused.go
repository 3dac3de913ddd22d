package resolve

// This file explains an expression that stands where a statement is wanted.
// That is how most habits of other languages end up, so it looks for those first.

import (
	"strings"

	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/oz/lexicon"
)

const howToDeclare = "write declare X = 1 at the top level, or local X = 1 in ... end"

// foreignWords says what Oz has in place of a statement of another language.
var foreignWords = map[string]string{
	"return": "a function's result is the last expression of its body",
	"var":    howToDeclare, "let": howToDeclare, "val": howToDeclare, "const": howToDeclare,
	"int": howToDeclare, "float": howToDeclare, "double": howToDeclare, "string": howToDeclare, "bool": howToDeclare,
	"def": "write fun {Name X} ... end", "function": "write fun {Name X} ... end", "procedure": "write proc {Name X} ... end",
	"rec":   "every procedure can call itself",
	"begin": "a body needs no opening word", "pass": "write skip to do nothing",
	"while": "write a recursive procedure, or for while:Condition do ... end",
	"break": "give the loop the feature break:B, and call {B}", "continue": "give the loop the feature continue:C, and call {C}",
	"throw": "write raise E end", "new": "write {New Class init}", "this": "an object is self, and its attributes are read with @",
	"print": "write {Show X}", "println": "write {Show X}", "printf": "write {System.showInfo Text}", "display": "write {Show X}",
	"include": `write \insert 'File.oz'`, "insert": `write \insert 'File.oz', with the backslash`,
	"switch": "write case X of P then ... end", "match": "write case X of P then ... end",
}

func (r *resolver) unusedValue(node syntax.Node, at position) {
	switch n := node.(type) {
	case *syntax.Atom:
		r.strayWord(n)
	case *syntax.Variable:
		r.strayVariable(n)
	case *syntax.Record:
		r.callWithParentheses(n, n.Label, n)
	case *syntax.Tuple:
		mark := diagnose.Between(n.Elements[0].Span(), n.Elements[1].Span())
		if _, isWord := n.Elements[1].(*syntax.Atom); isWord && !isExpression(n.Elements[0]) && strings.TrimSpace(mark.Text()) == "#" {
			mark.Start += strings.Index(mark.Text(), "#")
			mark.End = mark.Start + 1
			r.report(problem.ForeignComment, syntax.At(mark), "a comment starts with %% in Oz, not with #").Write("%")
			r.damaged = true // until the end of this phrase
			return
		}
	case *syntax.Binary:
		if record, ok := n.Right.(*syntax.Record); ok && n.Operator == "." {
			r.callWithParentheses(n, n, record)
		} else if _, isLast := at.owner.(*syntax.Procedure); n.Operator == "==" && !isLast {
			r.report(problem.UnusedValue, n.OperatorAt, "== only compares, and nothing uses its answer: to bind a variable, write =").Write("=")
		}
	case *syntax.Functor:
		r.report(problem.UnusedValue, n.Head, "a functor without a name must be the only thing in its file")
	case *syntax.Procedure, *syntax.Class:
		r.report(problem.UnusedValue, syntax.NameOf(n), "this definition has no name, and nothing uses it: write a name in place of $")
	}
	r.droppedValue(node, at) // says nothing if the line has just had its error
}

func (r *resolver) droppedValue(node syntax.Node, at position) {
	name := quote(node)
	if name != node.Span().Text() {
		name = "this"
	}
	switch owner := at.owner.(type) {
	case *syntax.Procedure:
		r.blamed[owner] = true
		r.report(problem.UnusedValue, node, "%s is an expression, but a proc gives no result: write fun for proc, or bind a parameter to it", name).
			Note(owner.Head.Span(), "this is a proc, not a fun").Fix("Make it a function", diagnose.Replace(keyword(owner, "proc").Span(), "fun"))
	case *syntax.Method:
		r.report(problem.UnusedValue, node, "%s is an expression, but this method gives no result", name).
			Note(owner.Head.Span(), "for a result, put $ in the head, as in meth get($)")
	case *syntax.Block:
		report := r.report(problem.UnusedValue, node, "%s is an expression, not a statement: to see its value, write {Show ...}", name).
			Fix("Show the value", diagnose.Before(node.Span(), "{Show "), diagnose.After(node.Span(), "}"))
		if _, isWord := node.(*syntax.Atom); isWord {
			report.Help("if the line is prose, start it with %%")
		}
	case *syntax.Body:
		report := r.report(problem.UnusedValue, node, "%s is an expression, not a statement: only the last phrase of a body can give a value", name)
		if conditional, ok := at.whole.(*syntax.If); ok && conditional.Else == nil {
			report.Help("a value does not leave a function early: put what follows the if in an else")
		}
	default:
		r.report(problem.UnusedValue, node, "%s is an expression, not a statement, and nothing uses its value", name)
	}
}

func (r *resolver) strayWord(word *syntax.Atom) {
	if word.Value == "return" && r.returns != nil && r.returns.Span.File == word.File {
		r.returns.Fixes[0].Edits = append(r.returns.Fixes[0].Edits, diagnose.Remove(word.Span()))
		r.damaged = true // until the end of this phrase
	} else if advice := foreignWords[word.Value]; advice != "" {
		report := r.report(problem.ForeignWord, word, "Oz has no %s: %s", word.Value, advice)
		if word.Value == "return" {
			r.returns = report.Fix("Remove return", diagnose.Remove(word.Span()))
		}
	} else if word.Value == "lazy" {
		r.report(problem.BadFlag, word, "lazy follows fun: write fun lazy {Name X} ... end")
	} else if near := r.nearest(word.Value, keywords); near != "" && word.Value != "nil" {
		r.report(problem.MisspeltKeyword, word, "%s is not a keyword: did you mean %s?", quote(word), near).Write(near)
		r.muted = true
	} else if name := diagnose.Capitalized(word.Value); r.isProcedure(name) {
		r.report(problem.MissingBraces, word, "a call goes in braces, and the name has a capital letter: write {%s ...}", name)
	}
}

func (r *resolver) isProcedure(name string) bool {
	_, known := SignatureOf(&syntax.Variable{Symbol: r.lookup(name)})
	return known
}

func (r *resolver) strayVariable(variable *syntax.Variable) {
	switch lower := strings.ToLower(variable.Name); {
	case r.isProcedure(variable.Name):
		r.report(problem.MissingBraces, variable, "a call goes in braces: write {%s ...}", quote(variable))
	case r.lookup(variable.Name) != nil:
	case lexicon.IsKeyword(lower):
		r.report(problem.MisspeltKeyword, variable, "keywords are in small letters: write %s for %s", lower, variable.Name).Write(lower)
		r.muted = true
	default:
		r.reportUndeclared(variable)
	}
}

// callWithParentheses reports a statement such as Show(X), whose arguments are a record's fields.
func (r *resolver) callWithParentheses(whole, callee syntax.Node, record *syntax.Record) {
	name := record.Label.Span().Text()
	switch n := callee.(type) {
	case *syntax.Binary:
		name = n.Left.Span().Text() + "." + name
		if left, ok := n.Left.(*syntax.Variable); !ok || r.lookup(left.Name) == nil || r.lookup(left.Name).Library.Module == nil {
			r.report(problem.CallParentheses, whole, "a call goes in braces: to send a message to an object, write {%s %s}", quote(n.Left), quote(record))
			return
		}
	case *syntax.Atom:
		if advice := foreignWords[n.Value]; advice != "" {
			r.report(problem.ForeignWord, n, "Oz has no %s: %s", n.Value, advice)
		}
		if name = diagnose.Capitalized(name); !r.isProcedure(name) {
			return
		}
	}
	call := syntax.AsCall(name, record)
	r.report(problem.CallParentheses, whole, "a call goes in braces, and parentheses build a record: write %s", diagnose.Excerpt(call)).Write(call)
}
