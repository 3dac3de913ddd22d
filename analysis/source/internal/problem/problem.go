// Package problem declares every kind of diagnostic that the Source front end gives, and collects them.
package problem

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/diagnose"
)

var (
	grammar    = &diagnose.Family{Title: "Characters and grammar"}
	javaScript = &diagnose.Family{Title: "JavaScript that Source leaves out"}
	scope      = &diagnose.Family{Title: "Scope and arity"}
	runs       = &diagnose.Family{Title: "What will fail, and what does nothing"}
)

// Families lists the kinds, as the manual's page has them.
func Families() []*diagnose.Family { return []*diagnose.Family{grammar, javaScript, scope, runs} }

// Characters and grammar.
var (
	BadCharacter = grammar.Add("bad-character", analysis.Error,
		"A character that is not part of Source, outside strings and comments.", `# first try`)
	PastedCharacter = grammar.Add("pasted-character", analysis.Error,
		"Slides and word processors replace quotes, dashes and letters such as fi with characters that only look the same.", `display(“hello”);`)
	Lookalike = grammar.Add("lookalike", analysis.Warning,
		"JavaScript allows a non-breaking space, and a ligature in a name. But such a name differs from the one that you can type.", `const ﬁrst = 1;`)
	OpenQuote = grammar.Add("open-quote", analysis.Error,
		"A string is never closed. Only one in backquotes may have several lines.", `display("hello);`)
	OpenComment = grammar.Add("open-comment", analysis.Error, "A `/*` has no `*/`.", `/* first try`)
	BadEscape   = grammar.Add("bad-escape", analysis.Error,
		"In a string, a backslash starts an escape such as `\\n`, `\\x41` or `\\u00e9`.", `"C:\users";`)
	BadNumber = grammar.Add("bad-number", analysis.Error,
		"A number has no leading zero, and no letter right after it.", `display(007);`)
	MissingSemicolon = grammar.Add("missing-semicolon", analysis.Error,
		"Every statement that does not end with a block ends with a semicolon.", `display(1)`)
	ExtraSemicolon = grammar.Add("extra-semicolon", analysis.Error,
		"Source has no empty statement, so no semicolon follows a block.", `if (true) { display(1); };`)
	Unclosed = grammar.Add("unclosed", analysis.Error, "A bracket has no partner.", `display((1 + 2);`)
	Syntax   = grammar.Add("syntax", analysis.Error, "Any other text that does not fit the grammar.", `display(1 + );`)
	Reserved = grammar.Add("reserved-word", analysis.Error, "A word of JavaScript cannot be a name.", `const new = 1;`)
	TooDeep  = grammar.Add("too-deep", analysis.Error,
		"Syntax may be nested 5,000 deep. Each operator of a chain, and each `else if`, is a level. The rest of the file is not read.", "")
)

// JavaScript that Source leaves out.
var (
	Var      = javaScript.Add("var", analysis.Error, "Names are declared with `const` or `let`.", `var x = 1;`)
	Equality = javaScript.Add("loose-equality", analysis.Error, "Source compares with `===` and `!==`.", `1 == 2;`)
	Update   = javaScript.Add("update-operator", analysis.Error,
		"There is no `++`, `--`, `+=` or the like.", "let n = 0;\nn++;")
	Operator = javaScript.Add("foreign-operator", analysis.Error,
		"There is no `**`, `typeof`, unary `+`, comma operator or operator on bits.", `2 ** 10;`)
	Dot = javaScript.Add("dot-access", analysis.Error,
		"Source has no objects, so nothing follows a dot. The library has functions for the usual cases.", `Math.floor(2.5);`)
	Braces = javaScript.Add("missing-braces", analysis.Error,
		"The branches of `if` and the body of a loop are blocks.", `if (true) display(1);`)
	Declaration = javaScript.Add("declaration-form", analysis.Error,
		"A declaration has one name and its value. A parameter is a name alone.", `let x;`)
	EmptyReturn = javaScript.Add("empty-return", analysis.Error,
		"`return` has a value, which starts on the same line.", `() => { return; };`)
	ForParts = javaScript.Add("for-form", analysis.Error,
		"A `for` has a start, a condition and an update, and declares its control variable with `let`.", `for (;;) { break; }`)
	Comma = javaScript.Add("extra-comma", analysis.Error,
		"A comma stands only between two elements, arguments or parameters.", `[1, 2,];`)
	Construct = javaScript.Add("foreign-construct", analysis.Error,
		"There are no objects, classes, exceptions, `switch`, `do`, labels, regular expressions, function expressions or `${...}`.",
		`throw "empty list";`)
)

// Scope and arity.
var (
	Undeclared = scope.Add("undeclared", analysis.Error, "A name is not declared where it is used.", `lenght(null);`)
	Redeclared = scope.Add("redeclared", analysis.Error,
		"A block declares a name once. A function's body cannot declare one of its parameters.", "const x = 1;\nconst x = x + 1;")
	AssignConstant = scope.Add("assign-constant", analysis.Error,
		"Only parameters and names declared with `let` can be assigned.", "const x = 1;\nx = x + 1;")
	AssignControl = scope.Add("assign-control", analysis.Error,
		"Only its update may assign the variable that a `for` declares.", `for (let i = 0; i < 9; i = i + 1) { i = 9; }`)
	Misplaced = scope.Add("misplaced", analysis.Error,
		"`return` belongs in a function, `break` and `continue` in a loop, and `import` and `export` at the top level.", `break;`)
	Arity = scope.Add("arity", analysis.Error,
		"A call has the wrong number of arguments for a function that is known.", `pair(1);`)
)

// What will fail, and what does nothing.
var (
	Unassigned = runs.Add("unassigned", analysis.Warning,
		"A name is used before its declaration has run. Functions are not hoisted.", "f();\nfunction f() { return 1; }")
	Type = runs.Add("type", analysis.Warning,
		"An operand or a condition surely has the wrong type. Source converts nothing.", `"n = " + 1;`)
	Unsupported = runs.Add("unsupported", analysis.Warning,
		"Notional has no modules. The program runs until it uses an imported name.", "import { heart } from \"rune\";\nheart;")
	Unused = runs.Add("unused", analysis.Hint,
		"A name declared inside a function or block is never read.", `{ const spare = 1; }`)
	Unreachable = runs.Add("unreachable", analysis.Hint,
		"A statement follows `return`, `break` or `continue`.", `() => { return 1; display(2); };`)
)
