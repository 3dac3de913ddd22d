package oz

// This file says what each keyword makes the machine do.

import (
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

// RuleAt implements [analysis.Explainer].
func (*Program) RuleAt(file *analysis.File, offset int) (string, analysis.Span, bool) {
	isLetter := func(r rune) bool { return 'a' <= r && r <= 'z' }
	word := analysis.Span{
		File:  file,
		Start: len(strings.TrimRightFunc(file.Text[:offset], isLetter)),
		End:   len(file.Text) - len(strings.TrimLeftFunc(file.Text[offset:], isLetter)),
	}
	rule, known := rules[word.Text()]
	if !known || offset == word.End {
		return "", word, false
	}
	// Only now is it worth a scan, to tell the keyword from a word in a comment.
	previous := ""
	for _, token := range syntax.Scan(file) {
		if token.Span == word {
			return rule, word, token.Kind == syntax.KeywordToken || previous == "fun"
		}
		previous = token.Span.Text()
	}
	return "", word, false
}

const (
	ifRule = "Rule `if`: `if X then s1 else s2 end` waits until X is bound, then pushes s1 if it is `true` and s2 if it is `false`. " +
		"Anything else raises an exception."
	caseRule = "Rule `case`: `case X of p then s1 else s2 end` waits until X is bound. If it has the label and arity of p, " +
		"it pushes s1 with the identifiers of p mapped to its fields, and otherwise s2."
	spacesRule = "This needs computation spaces, which Notional lacks."
)

// rules is in Markdown. It leaves out the words that only part or end a
// construct, such as `then`.
var rules = map[string]string{
	"skip":    "Rule `skip`: it is popped, and nothing else happens.",
	"local":   "Rule `local`: `local X in s end` adds an unbound variable x to the store, and pushes s with the environment E + {X → x}.",
	"declare": "`declare` is a `local` that lasts to the end of the file. Each one starts a new thread, and its identifiers get new variables.",
	"proc": "Rule `procedure`: it binds the name to a closure, which is the code together with the current environment, " +
		"restricted to the code's free identifiers. The body runs only when it is called.",
	"fun":  "A function is a procedure with one more parameter, for its result: `fun {F X} e end` is `proc {F X R} R=e end`.",
	"lazy": "A lazy function returns at once with an unbound result. `ByNeed` runs its body, in a new thread, when that result is needed.",

	"if":       ifRule,
	"elseif":   "`elseif` is an `if` inside the `else`. " + ifRule,
	"case":     caseRule,
	"of":       caseRule,
	"elsecase": "`elsecase` is a `case` inside the `else`. " + caseRule,
	"elseof":   "`elseof` starts another clause, as `[]` does. " + caseRule,
	"else":     "The `else` branch is pushed when no test or pattern before it has succeeded.",
	"andthen":  "`A andthen B` is `if A then B else false end`, so B runs only if A is `true`. After a pattern it starts a guard.",
	"orelse":   "`A orelse B` is `if A then true else B end`, so B runs only if A is `false`.",
	"div":      "Rule `operator`: it waits for two integers, and binds their quotient, rounded towards zero.",
	"mod":      "Rule `operator`: it waits for two integers, and binds the remainder of `div`, which has the sign of the first.",

	"try":     "Rule `try`: `try s1 catch X then s2 end` pushes the marker `catch X then s2 end`, and then s1.",
	"catch":   "Rule `catch`: a marker that is reached without an exception is just popped. `raise` pushes its handler instead.",
	"raise":   "Rule `raise`: it pops the stack through the nearest `catch` marker, and pushes that marker's handler. With no marker, the thread ends.",
	"finally": "`finally` becomes a `try` that catches everything, runs this part, and raises again whatever it caught.",
	"fail":    "`fail` raises the exception `failure`, as a clash in a binding does.",

	"thread":   "Rule `thread`: `thread s end` makes a new stack that holds s. All threads share one store.",
	"lock":     "`lock` lets one thread at a time run its body. The thread that holds the lock may enter again.",
	"for":      "A loop becomes a procedure for its body, which is called once for each element. Each pass has new variables.",
	"suchthat": "A list comprehension becomes loops that build its lists from the front.",

	"class": "A class becomes a value that holds a procedure for each method. `New` makes objects of it.",
	"meth":  "A method becomes a procedure that takes the object and the message, which is a record.",
	"attr":  "Each object has a cell for each attribute: `@a` reads it, and `a := X` assigns it.",
	"feat":  "A feature is a field of each object: it is bound once, and read with a dot.",
	"self":  "`self` is the object that received the message. `{self m}` looks for m from that object's own class up.",

	"functor": "A functor becomes a function from the modules that it imports to the record of what it exports.",
	"import":  "`import` names the modules that the functor is applied to.",
	"export":  "`export` lists the fields of the module: `Foo` is short for `foo:Foo`.",
	"define":  "`define` is the functor's body. It declares as `local` does, and runs when the functor is applied.",

	"choice": spacesRule,
	"cond":   spacesRule,
	"dis":    spacesRule,
	"or":     spacesRule,
}
