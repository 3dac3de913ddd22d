package problem

// This file declares the habits that students bring from other languages.

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/diagnose"
)

var habits = &diagnose.Family{Title: "Habits from other languages"}

// Habits from other languages.
var (
	Comma = habits.Add("comma", analysis.Error,
		"White space alone separates arguments, elements, fields and declarations. The comma is only for `Class,message` "+
			"in a method.",
		`{Show [1, 2, 3]}`)

	Semicolon = habits.Add("semicolon", analysis.Error,
		"Statements follow each other with no separator.", `
{Show 1};
{Show 2};`)

	ForeignComment = habits.Add("foreign-comment", analysis.Error,
		"A comment runs from `%` to the end of the line, or from `/*` to `*/`.", `
// prints one
{Show 1}`)

	LessEqual = habits.Add("less-equal", analysis.Error,
		"\"Less than or equal\" is `=<`. `<=` gives a method's parameter its default.",
		`{Show 2 <= 3}`)

	NotEqual = habits.Add("not-equal", analysis.Error,
		"\"Not equal\" is `\\=`.",
		`{Show 2 != 3}`)

	ForeignOperator = habits.Add("foreign-operator", analysis.Error,
		"An operator of another language, such as `&&`, `or`, `**`, `++`, `+=`, `%` or `Xs[0]`. The message gives what Oz"+
			" has for it.",
		`{Show 1 < 2 && 2 < 3}`)

	Negation = habits.Add("negation", analysis.Error,
		"Oz negates with the function `Not`.",
		`{Show not true}`)

	MinusSign = habits.Add("minus-sign", analysis.Error,
		"`-` only subtracts, and `~` only negates.",
		`declare Low = -5`)

	ChainedComparison = habits.Add("chained-comparison", analysis.Error,
		"A comparison has two operands. Join two with `andthen`.",
		`{Show 1 < 2 < 3}`)

	MissingOperator = habits.Add("missing-operator", analysis.Error,
		"A number stands against what it should multiply.", `
declare X = 3
{Show 2X}`)

	EmptyList = habits.Add("empty-list", analysis.Error,
		"The empty list is `nil`. `[]` separates the clauses of a `case`.",
		`declare Xs = []`)

	CallParentheses = habits.Add("call-parentheses", analysis.Error,
		"`F(X)` builds a record. A call is `{F X}`.",
		`Show(1)`)

	MissingBraces = habits.Add("missing-braces", analysis.Error,
		"A procedure and its arguments stand together in braces.",
		`Show 1`)

	ForeignWord = habits.Add("foreign-word", analysis.Error,
		"A word of another language, such as `return`, `while`, `def`, `var` or `elif`. The message gives what Oz has for"+
			" it.", `
declare
fun {Next N} return N+1 end`)

	ForeignBlock = habits.Add("foreign-block", analysis.Error,
		"A body does not open with a brace or a colon, and it always closes with `end`.", `
if 1 < 2:
   {Show yes}`)

	ElseIf = habits.Add("else-if", analysis.Error,
		"`else if` opens a second `if`, which needs an `end` of its own. `elseif` continues the first.", `
declare
fun {Sign N}
   if N < 0 then ~1
   else if N == 0 then 0
   else 1
   end
end`)
)
