package store

// This file has the two ways in which an operation does not finish: it must
// wait, or it raises. Both are Go errors.

import "fmt"

// A Suspension asks for an operation to be tried again after an event. The
// operation must have had no effect that a second try would repeat.
type Suspension struct {
	// Variables are unbound. An event on any of them ends the wait.
	Variables []Value
	Event     Event
	// Quiet keeps the wait from making the variables needed.
	Quiet bool
}

func (*Suspension) Error() string { return "waiting for a variable" }

// WaitFor waits until one of some unbound variables is bound.
func WaitFor(variables ...Value) *Suspension { return &Suspension{Variables: variables} }

// An Exception is a raised value. One that the machine or the library raises
// also has an explanation, which is formatted only if nothing catches it.
type Exception struct {
	Value Value
	// Code is the diagnostic's code, should it go uncaught.
	Code      string
	format    string
	arguments []any
	unified   *[2]Value // the two sides, in a failure
}

// Raise returns the exception that `raise value end` raises.
func Raise(value Value) *Exception {
	return &Exception{Value: value, Code: "uncaught-exception", format: "uncaught exception: %v", arguments: []any{value}}
}

// Raisef returns an exception with an explanation in the student's terms. A
// Value among the arguments prints briefly under %v.
func Raisef(value Value, code, format string, arguments ...any) *Exception {
	return &Exception{Value: value, Code: code, format: format, arguments: arguments}
}

// Error returns the explanation.
func (e *Exception) Error() string { return fmt.Sprintf(e.format, e.arguments...) }

var debug = Atom("debug")

// Wrap returns label(detail debug:unit), the form of Oz's own exceptions.
func Wrap(label string, detail Value) Value {
	exception, _ := Record(Atom(label), Pair{SmallInt(1), detail}, Pair{debug, Unit})
	return exception
}

// KernelError returns error(kernel(kind details...) debug:unit).
func KernelError(kind string, details ...Value) Value {
	return Wrap("error", Tuple(Atom("kernel"), append([]Value{Atom(kind)}, details...)...))
}

// TypeError returns the exception for a value that is not of the type expected,
// which is written as in "an integer". Who says what expected it.
func TypeError(who, expected string, got Value) *Exception {
	value := KernelError("type", Unit, List(got), Atom(expected), SmallInt(1), Nil)
	return Raisef(value, "type-error", "%s needs %s, but got %v", who, expected, got)
}

// failure returns the exception for a unification of left and right that came
// upon the different values a and b.
func failure(left, right, a, b Value) *Exception {
	value, _ := Record(Atom("failure"), Pair{debug, Unit})
	e := Raisef(value, "failure", "cannot unify %v with %v", a, b)
	if left.Deref() != a || right.Deref() != b {
		e = Raisef(value, "failure", "cannot unify %v with %v: where one has %v, the other has %v", left, right, a, b)
	}
	e.unified = &[2]Value{left, right}
	return e
}
