package problem

// This file declares the faults of scope, of statement against expression, and of arity.

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/diagnose"
)

var scope = &diagnose.Family{Title: "Scope, position and arity"}

// Scope, position and arity.
var (
	Undeclared = scope.Add("undeclared", analysis.Error,
		"No declaration of this identifier is in scope. The message suggests a near one, or shows a declaration that is "+
			"out of reach.", `
declare Total = 10
{Show Totl}`)

	MissingDeclare = scope.Add("missing-declare", analysis.Error,
		"A definition at the top level needs a `declare` before it.",
		`fun {Double X} 2*X end`)

	MissingIn = scope.Add("missing-in", analysis.Error,
		"What a body declares comes before `in`.", `
declare
fun {Area R}
   Pi = 3.14
   Pi*R*R
end`)

	MissingImport = scope.Add("missing-import", analysis.Error,
		"A file that is a functor must import `System`, `OS` and the other system modules. It has no `Show` or `Browse` "+
			"of its own.", `
functor
define
   {Show 1}
end`)

	Lowercase = scope.Add("lowercase", analysis.Error,
		"A word that starts with a small letter is an atom, and cannot be declared.",
		`local count in skip end`)

	Duplicate = scope.Add("duplicate", analysis.Error,
		"A feature, method, attribute, import, export or method parameter is given twice.",
		`{Show point(x:1 x:2)}`)

	BadPattern = scope.Add("bad-pattern", analysis.Error,
		"A pattern is made of records, constants and identifiers. A test goes in a guard, after `andthen`.",
		`case 5 of N > 0 then {Show N} end`)

	UnusedValue = scope.Add("unused-value", analysis.Error,
		"An expression stands where a statement is wanted. Only the last phrase of a function's body, or of another "+
			"expression, gives a value.", `
declare
proc {Double X} 2*X end`)

	ValueWanted = scope.Add("value-wanted", analysis.Error,
		"A statement stands where an expression is wanted.", `
declare
fun {Nothing} skip end`)

	Arity = scope.Add("arity", analysis.Error,
		"A call has more or fewer arguments than the procedure takes.", `
declare
fun {Add A B} A+B end
{Show {Add 1 2 3}}`)

	NoResult = scope.Add("no-result", analysis.Error,
		"A procedure is called where a value is wanted.", `
declare
fun {Check X}
   {Show X}
end`)

	UnusedResult = scope.Add("unused-result", analysis.Error,
		"A function is called as a statement. Bind its result, or drop it with `_ =`.", `
declare
fun {Double X} 2*X end
{Double 2}`)

	MisplacedMarker = scope.Add("misplaced-marker", analysis.Error,
		"`$` marks, once, where a call that is an expression puts its result, or which parameter of a procedure or method"+
			" is its result.",
		`{Max 1 2 $}`)

	OutsideMethod = scope.Add("outside-method", analysis.Error,
		"`self`, `<-` and `lock` without `then` need an object, so they work only in a method.",
		`{Show self}`)

	ModuleArity = scope.Add("module-arity", analysis.Warning,
		"A module's field is called with the wrong number of arguments. Mozart finds that out only when the call is "+
			"reached, so the program still runs.",
		`{System.show 1 2}`)

	BadImport = scope.Add("bad-import", analysis.Warning,
		"What is imported is not a system module, but a name of the library.", `
functor
import List
define
   {Wait List}
end`)

	UnknownField = scope.Add("unknown-field", analysis.Warning,
		"A library module has no such field.",
		`{Show {List.revers [1 2]}}`)

	Unsupported = scope.Add("unsupported", analysis.Warning,
		"Valid Oz that Notional lacks, such as constraints and computation spaces. Reaching it raises an exception.",
		`choice {Show 1} [] {Show 2} end`)
)
