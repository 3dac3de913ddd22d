package problem

// This file declares what is valid but will surely fail or block, or not do what it seems to.

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/diagnose"
)

var runs = &diagnose.Family{Title: "What will fail or block"}

// What will fail or block.
var (
	Rebinding = runs.Add("rebinding", analysis.Warning,
		"A variable is bound only once. A second, different value fails, and so does `X = X+1`. What must change goes in "+
			"a cell.", `
local N in
   N = 1
   N = 2
end`)

	Failure = runs.Add("failure", analysis.Warning,
		"The two sides of `=` are different values.",
		`{Show point(x=1)}`)

	NeverBound = runs.Add("never-bound", analysis.Warning,
		"An operation needs the value of a variable that nothing binds.", `
local Width in
   {Show Width*2}
end`)

	BoundTooLate = runs.Add("bound-too-late", analysis.Warning,
		"A thread waits for a variable that only a later statement of that same thread binds.", `
local X in
   {Show X+1}
   X = 2
end`)

	HidesUnbound = runs.Add("hides-unbound", analysis.Warning,
		"Among declarations, `X = 1` introduces a new `X`. An earlier one stays unbound; `!X = 1` binds that one.", `
declare X
{Browse X}
declare X = 1`)

	PatternHides = runs.Add("pattern-hides", analysis.Warning,
		"An identifier in a pattern is new and matches anything. `!X` compares with an existing `X`.", `
declare
fun {Same A B}
   case A of B then true else false end
end`)

	Unreachable = runs.Add("unreachable", analysis.Warning,
		"An earlier pattern matches all that this one does.", `
case [1] of _|_ then {Show some}
[] [_] then {Show one}
end`)

	BracketedCons = runs.Add("bracketed-cons", analysis.Warning,
		"`[H|T]` is a list whose one element is the list `H|T`.", `
case [1 2] of nil then skip
[] [H|T] then {Show H#T}
end`)

	RepeatedParameter = runs.Add("repeated-parameter", analysis.Warning,
		"An identifier that is twice in a head requires the two arguments to be equal.", `
declare
fun {Add X X} X+X end`)

	AtomForVariable = runs.Add("atom-for-variable", analysis.Warning,
		"A word in small letters is an atom, but stands where only a variable makes sense.", `
declare
fun {Square x} x*x end`)

	IntFloat = runs.Add("int-float", analysis.Warning,
		"Oz never converts between integers and floats. `/` divides floats, and `div` integers.",
		`{Show 7 / 2}`)

	DivisionByZero = runs.Add("division-by-zero", analysis.Warning,
		"`div` and `mod` raise an exception for a divisor of 0.",
		`{Show 7 div 0}`)

	WrongType = runs.Add("wrong-type", analysis.Warning,
		"An operand or condition surely has a type that it cannot have.", `
declare C = {NewCell 0}
C := C + 1`)

	WrongArgument = runs.Add("wrong-argument", analysis.Warning,
		"A list function of the library is given what it cannot use: no list, an index of 0, or a procedure of the "+
			"wrong form.",
		`{ForAll [1 2] fun {$ X} X+1 end}`)

	NotACell = runs.Add("not-a-cell", analysis.Warning,
		"`@` and `:=` work on cells and attributes, not on plain variables.", `
declare N = 0
N := 1`)

	NotCallable = runs.Add("not-callable", analysis.Warning,
		"Braces always make a call, and what comes first in them is not a procedure or object.",
		`{Show {1 2 3}}`)

	RecordForCall = runs.Add("record-for-call", analysis.Warning,
		"`F(X)` builds a record, whose label cannot be a procedure. A call is `{F X}`.",
		`{Show Max(1 2)}`)

	SubtractedSign = runs.Add("subtracted-sign", analysis.Warning,
		"`-` subtracts however it is spaced, so `[1 -2]` has one element.",
		`{Show [1 -2 3]}`)

	BindingAsTest = runs.Add("binding-as-test", analysis.Warning,
		"`=` binds, and `==` compares.", `
declare N = 1
if N = 2 then {Show two} end`)

	EscapeForNot = runs.Add("escape-for-not", analysis.Warning,
		"`!X` means the existing `X`; it negates nothing.", `
declare Done = false
if !Done then {Show busy} end`)

	EmptyRange = runs.Add("empty-range", analysis.Warning,
		"A range counts up unless it has a negative step.",
		`for I in 3..1 do {Show I} end`)

	MissingFeature = runs.Add("missing-feature", analysis.Warning,
		"The record on the left of the dot has no such feature.", `
declare P = person(name:ada)
{Show P.age}`)

	UnknownMethod = runs.Add("unknown-method", analysis.Warning,
		"The object's class has no method that takes this message.", `
declare
class Counter meth init skip end end
C = {New Counter init}
{C reset}`)

	UnknownAttribute = runs.Add("unknown-attribute", analysis.Warning,
		"A method uses an attribute that neither its class nor a parent lists.", `
declare
class Counter
   attr count
   meth init total := 0 end
end
C = {New Counter init}`)

	NoElse = runs.Add("no-else", analysis.Hint,
		"An `if` that gives a value raises an exception when no condition holds.", `
declare
fun {Half N} if N > 0 then N div 2 end end`)

	Unused = runs.Add("unused", analysis.Hint,
		"An identifier is declared and never used.", `
declare
fun {First X Y} X end`)
)
