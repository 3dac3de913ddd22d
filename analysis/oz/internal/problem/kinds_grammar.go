package problem

// This file declares the faults of grammar.

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/diagnose"
)

var grammar = &diagnose.Family{Title: "Grammar"}

// Grammar.
var (
	MissingEnd = grammar.Add("missing-end", analysis.Error,
		"A construct has no `end`. The indentation decides which one is blamed.", `
declare
fun {Sign N}
   if N < 0 then ~1 else 1
end`)

	ExtraEnd = grammar.Add("extra-end", analysis.Error,
		"An `end` closes nothing, or by the indentation closes something too early.", `
declare X in
X = 1
end`)

	MissingBracket = grammar.Add("missing-bracket", analysis.Error,
		"A brace, bracket or parenthesis is never closed.", `
{Show {Max 1 2}
{Show 3}`)

	ExtraBracket = grammar.Add("extra-bracket", analysis.Error,
		"A brace, bracket or parenthesis closes nothing.",
		`{Show 1}}`)

	WrongBracket = grammar.Add("wrong-bracket", analysis.Error,
		"A closing bracket is not of the kind that was opened.",
		`{Show [1 2)}`)

	MissingKeyword = grammar.Add("missing-keyword", analysis.Error,
		"A `then`, `of`, `do` or `[]` is missing, or another word stands in its place.", `
if 1 < 2
   {Show yes}
end`)

	MisspeltKeyword = grammar.Add("misspelt-keyword", analysis.Error,
		"A word is nearly a keyword, or is one with capital letters.",
		`If 1 < 2 then {Show yes} end`)

	KeywordAsAtom = grammar.Add("keyword-as-atom", analysis.Error,
		"A keyword can be an atom, a label or a feature only in single quotes.",
		`{Show trip(from:oslo to:rome)}`)

	LabelSpace = grammar.Add("label-space", analysis.Error,
		"A record's label touches its parenthesis. With a space between, they are two phrases.",
		`{Show point (x:1 y:2)}`)

	SplitSymbol = grammar.Add("split-symbol", analysis.Error,
		"A symbol of two characters, such as `>=` or `[]`, has no space in it.",
		`{Show 2 > = 1}`)

	MissingPhrase = grammar.Add("missing-phrase", analysis.Error,
		"An operator or keyword is not followed by what it needs.",
		`{Show 1 +}`)

	EmptyBody = grammar.Add("empty-body", analysis.Error,
		"A body has at least one phrase. `skip` does nothing.", `
declare
proc {Later} end`)

	Unexpected = grammar.Add("unexpected", analysis.Error,
		"A word or symbol has no place where it stands. The message says where it belongs.",
		`{Show [1..10]}`)

	NestedDeclare = grammar.Add("nested-declare", analysis.Error,
		"`declare` belongs to the top level. Inside a construct, declarations come before `in`, or after `define`.", `
declare
fun {Next N}
   declare M = N+1
   M
end`)

	ProcedureHead = grammar.Add("procedure-head", analysis.Error,
		"A head is the name and the parameters in braces, and the body follows at once.", `
declare
fun Next(N) N+1 end`)

	BadFlag = grammar.Add("bad-flag", analysis.Error,
		"Only `lazy` stands between `fun` and the head, and only a function can be lazy.", `
declare
proc lazy {Say X} {Show X} end`)

	MethodHead = grammar.Add("method-head", analysis.Error,
		"A method's head is a label, or a record whose fields are identifiers, `_` or `$`.", `
declare
class Counter
   meth add(n) skip end
end`)

	LoopHead = grammar.Add("loop-head", analysis.Error,
		"A loop's variable is followed by `in` and a list or a range `From..To`.",
		`for I in 1 to 3 do {Show I} end`)

	LoopFeature = grammar.Add("loop-feature", analysis.Error,
		"A loop feature is unknown, repeated, or does not go with the others.",
		`{Show for X in [1 2] gather:G do {G X} end}`)

	RepeatedSection = grammar.Add("repeated-section", analysis.Error,
		"A class or functor has each of its sections once.", `
declare
class Point
   attr x
   attr y
end`)

	TooDeep = grammar.Add("too-deep", analysis.Error,
		"Phrases may be nested 5,000 deep. Each operator of a chain counts, and each `elseif`; lists, chains of `|` or "+
			"`#`, sequences and clauses do not.",
		"")
)
