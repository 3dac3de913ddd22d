// Package problem declares every kind of diagnostic that the OCaml front end gives.
package problem

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/diagnose"
)

// Families lists the kinds, as the manual's page has them.
func Families() []*diagnose.Family { return []*diagnose.Family{grammar, names, typing, runs} }

var (
	grammar = &diagnose.Family{Title: "Characters and grammar"}
	names   = &diagnose.Family{Title: "Names and modules"}
	typing  = &diagnose.Family{Title: "Types"}
	runs    = &diagnose.Family{Title: "Warnings"}
)

// Characters and grammar.
var (
	BadCharacter = grammar.Add("bad-character", analysis.Error,
		"A character that is not part of OCaml.", `let price = 5 € 2`)
	PastedCharacter = grammar.Add("pasted-character", analysis.Error,
		"Slides replace quotes, dashes, arrows, spaces and pairs of letters with characters that only look the same. The fix writes the plain one.", `let s = “hello”`)
	OpenQuote = grammar.Add("open-quote", analysis.Error,
		"A string without its closing quote.", `let s = "hello`)
	OpenComment = grammar.Add("open-comment", analysis.Error,
		"A comment without its end. Comments nest, and a quote inside one opens a string.", `let product = List.fold_left (*) 1`)
	BadLiteral = grammar.Add("bad-literal", analysis.Error,
		"A number, a character or an escape that OCaml cannot read.", `let s = 'hello'`)
	Syntax = grammar.Add("syntax", analysis.Error,
		"Something is missing or out of place.", `let double = fun x = 2 * x`)
	Unclosed = grammar.Add("unclosed", analysis.Error,
		"A bracket or a keyword lacks its partner, as a `let` within an expression may lack its `in`.", "let f x =\n  let y = x + 1\n  y * 2")
	MissingSeparator = grammar.Add("missing-separator", analysis.Error,
		"At the top level, an expression stands only at the start or after `;;`.", "let x = 1\nlet y = 2 in print_int (x + y)")
	CommaSeparator = grammar.Add("comma-separator", analysis.Error,
		"Commas make tuples. Elements and fields are separated by semicolons.", `let total = List.fold_left (+) 0 [1, 2, 3]`)
	KeywordAsName = grammar.Add("keyword-as-name", analysis.Error,
		"Words such as `val`, `end`, `to` and `new` are reserved.", `let val = 1`)
	LetterCase = grammar.Add("letter-case", analysis.Error,
		"Constructors and modules start with a capital letter; variables, types and fields do not.", `type colour = red | Green`)
	TooDeep = grammar.Add("too-deep", analysis.Error,
		"Syntax may be nested 5,000 deep. A chain of operators, of `let ... in` or of `else if` may have 100,000 links. Lists and sequences have no limit.", "")
)

// Names and modules.
var (
	Unbound = names.Add("unbound", analysis.Error,
		"A name that nothing before it defines. The fix writes a near one.", `let n = List.lenght [1; 2]`)
	MissingRec = names.Add("missing-rec", analysis.Error,
		"Without `rec`, a definition does not see its own name.", `let fact n = if n = 0 then 1 else n * fact (n - 1)`)
	BadRec = names.Add("bad-rec", analysis.Error,
		"`let rec` defines names, and must not need their values to compute them.", `let rec x = x + 1`)
	Duplicate = names.Add("duplicate", analysis.Error,
		"A pattern binds a variable once. As for the compiler, a file or module defines a type, an exception or a module once.", `let same (x, x) = true`)
	OrPattern = names.Add("or-pattern", analysis.Error,
		"All alternatives of a pattern must bind the same variables.", `let f = function [x] | [] -> x | _ -> 0`)
	BadFile = names.Add("bad-file", analysis.Error,
		"A file named by `#use` cannot be read, or files need each other.", `#use "absent.ml";;`)
	Signature = names.Add("signature", analysis.Error,
		"A module lacks something that its signature lists, or has it with another type.", `module M : sig val x : int end = struct let x = "one" end`)
)

// Types.
var (
	Mismatch = typing.Add("type-mismatch", analysis.Error,
		"Something has one type where another is needed. The notes say where each came from.", "let double x = 2 * x\nlet four = double \"two\"")
	WrongOperator = typing.Add("wrong-operator", analysis.Error,
		"Each operator has one type: `+` is for integers, `+.` for floats, `^` for strings and `@` for lists.", `let sum = 1.5 + 2.5`)
	TupleArguments = typing.Add("tuple-arguments", analysis.Error,
		"`f (a, b)` passes one tuple, and `f a b` two arguments.", "let add a b = a + b\nlet three = add (1, 2)")
	TooManyArguments = typing.Add("too-many-arguments", analysis.Error,
		"What is applied is not a function, or not one of so many arguments.", `let () = print_int abs 3`)
	MissingElse = typing.Add("missing-else", analysis.Error,
		"Without `else`, an `if` gives `()` when its condition is false, so its branch must too.", `let sign n = if n > 0 then 1`)
	ConstructorArity = typing.Add("constructor-arity", analysis.Error,
		"A constructor takes exactly the arguments that it is declared with.", "type shape = Box of int * int\nlet b = Box 1")
	RecordFields = typing.Add("record-fields", analysis.Error,
		"A record needs every field of its type and no other, and only a `mutable` one can be assigned.", "type point = {x : int; y : int}\nlet p = {x = 1}")
	BadType = typing.Add("bad-type", analysis.Error,
		"A type has the wrong number of arguments, an undeclared variable, or only itself for a definition.", `type stack = list`)
	BadFormat = typing.Add("bad-format", analysis.Error,
		"A format of `Printf` has a conversion that does not exist.", `let () = Printf.printf "%y" 1`)
	TooLarge = typing.Add("type-too-large", analysis.Error,
		"A few lines can have a type that doubles with each. Inference gives up at a type of 200,000 parts, or when its work is out of all proportion to the text.", "")
)

// Warnings.
var (
	Inexhaustive = runs.Add("inexhaustive", analysis.Warning,
		"Some value matches no case, and raises `Match_failure`. The message shows one.", `let first = function x :: _ -> x`)
	TooIntricate = runs.Add("intricate-match", analysis.Warning,
		"To find a missing case can take exponential time. The search gives up when its work is out of all proportion to the patterns.", "")
	UnusedCase = runs.Add("unused-case", analysis.Warning,
		"The cases before this one take all its values.", `let f n = match n with _ -> 0 | 1 -> 1`)
	CommaInList = runs.Add("comma-in-list", analysis.Warning,
		"`[1, 2]` is a list of one pair. Write `[(1, 2)]` if that is meant.", `let primes = [2, 3, 5]`)
	Discarded = runs.Add("discarded", analysis.Warning,
		"The value before a `;` is thrown away, so it should be `()`.", `let reset r = !r = 0; print_string "done"`)
	Unsupported = runs.Add("unsupported", analysis.Warning,
		"Valid OCaml that Notional lacks. The rest of the file is checked and runs, until it needs what was passed over.", `module Names = Set.Make (String)`)
)
