// Package operator says how tightly OCaml's operators bind, for the parser and
// the printer alike.
package operator

import "strings"

// A Level is a precedence. A higher one binds tighter.
type Level int

// The levels.
const (
	Sequence Level = iota
	Open           // let, match, fun and if, which take in all that they can
	Assignment
	Comma
	Or
	And
	Comparison
	Concatenation
	Cons
	Sum
	Product
	Power
	Negation
	Application
	Atom
)

// Infix returns the level of an infix operator, which its first characters decide.
func Infix(name string) (Level, bool) {
	switch name {
	case ":=", "<-":
		return Assignment, true
	case "||", "or":
		return Or, true
	case "&&", "&":
		return And, true
	case "!=":
		return Comparison, true
	case "::":
		return Cons, true
	case "mod", "land", "lor", "lxor":
		return Product, true
	case "lsl", "lsr", "asr":
		return Power, true
	case "", "|", "|]", "->":
		return 0, false
	}
	switch name[0] {
	case '=', '<', '>', '|', '&', '$':
		return Comparison, true
	case '@', '^':
		return Concatenation, true
	case '+', '-':
		return Sum, true
	case '*', '/', '%':
		if strings.HasPrefix(name, "**") {
			return Power, true
		}
		return Product, true
	}
	return 0, false
}

// Operands returns the levels that the operands of an infix operator must have.
func (l Level) Operands() (left, right Level) {
	if l == Comparison || l == Sum || l == Product {
		return l, l + 1
	}
	return l + 1, l
}

// Prefix reports whether a name is a prefix operator, as ! is.
func Prefix(name string) bool {
	return name == "!" || len(name) > 1 && name != "!=" && strings.IndexByte("!~?", name[0]) >= 0
}

// Binding reports whether a name is a binding operator, as let* is.
func Binding(name string) bool {
	return len(name) > 3 && (name[:3] == "let" || name[:3] == "and") && strings.IndexByte("$&*+-/<=>@^|", name[3]) >= 0
}

// Alone spells a name as it is written without operands: x, (+), ( * ).
func Alone(name string) string {
	if _, infix := Infix(name); !infix && !Prefix(name) && !Binding(name) {
		return name
	}
	if name[0] == '*' || name[len(name)-1] == '*' {
		return "( " + name + " )"
	}
	return "(" + name + ")"
}
