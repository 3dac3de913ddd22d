package problem

// This file declares the habits that students bring from other languages.

import "github.com/notional-machines/notional/analysis"

var habits = &family{title: "Habits from other languages"}

// Habits from other languages.
var (
	Comma = habits.add("comma", analysis.Error,
		"White space alone separates arguments, elements, fields and declarations. The comma is only for `Class,message` "+
			"in a method.",
		`{Show [1, 2, 3]}`)

	Semicolon = habits.add("semicolon", analysis.Error,
		"Statements follow each other with no separator.", `
{Show 1};
{Show 2};`)

	ForeignComment = habits.add("foreign-comment", analysis.Error,
		"A comment runs from `%` to the end of the line, or from `/*` to `*/`.", `
// prints one
{Show 1}`)

	LessEqual = habits.add("less-equal", analysis.Error,
		"\"Less than or equal\" is `=<`. `<=` gives a method's parameter its default.",
		`{Show 2 <= 3}`)

	NotEqual = habits.add("not-equal", analysis.Error,
		"\"Not equal\" is `\\=`.",
		`{Show 2 != 3}`)

	ForeignOperator = habits.add("foreign-operator", analysis.Error,
		"An operator of another language, such as `&&`, `or`, `**`, `++`, `+=`, `%` or `Xs[0]`. The message gives what Oz"+
			" has for it.",
		`{Show 1 < 2 && 2 < 3}`)

	Negation = habits.add("negation", analysis.Error,
		"Oz negates with the function `Not`.",
		`{Show not true}`)

	MinusSign = habits.add("minus-sign", analysis.Error,
		"`-` only subtracts, and `~` only negates.",
		`declare Low = -5`)

	ChainedComparison = habits.add("chained-comparison", analysis.Error,
		"A comparison has two operands. Join two with `andthen`.",
		`{Show 1 < 2 < 3}`)

	MissingOperator = habits.add("missing-operator", analysis.Error,
		"A number stands against what it should multiply.", `
declare X = 3
{Show 2X}`)

	EmptyList = habits.add("empty-list", analysis.Error,
		"The empty list is `nil`. `[]` separates the clauses of a `case`.",
		`declare Xs = []`)

	CallParentheses = habits.add("call-parentheses", analysis.Error,
		"`F(X)` builds a record. A call is `{F X}`.",
		`Show(1)`)

	MissingBraces = habits.add("missing-braces", analysis.Error,
		"A procedure and its arguments stand together in braces.",
		`Show 1`)

	ForeignWord = habits.add("foreign-word", analysis.Error,
		"A word of another language, such as `return`, `while`, `def`, `var` or `elif`. The message gives what Oz has for"+
			" it.", `
declare
fun {Next N} return N+1 end`)

	ForeignBlock = habits.add("foreign-block", analysis.Error,
		"A body does not open with a brace or a colon, and it always closes with `end`.", `
if 1 < 2:
   {Show yes}`)

	ElseIf = habits.add("else-if", analysis.Error,
		"`else if` opens a second `if`, which needs an `end` of its own. `elseif` continues the first.", `
declare
fun {Sign N}
   if N < 0 then ~1
   else if N == 0 then 0
   else 1
   end
end`)
)
