package engine

// This file is what a library procedure written in Go sees of the machine.

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// A Builtin is a library procedure written in Go.
type Builtin struct {
	// Name is the module and the field with a dot between, as in Number.+ and Value.. .
	Name string
	// Who is what an error message calls it, such as "+" or "Length".
	Who string
	// Types has the type of each argument but a function's result. The machine
	// waits for an argument, checks it and dereferences it, unless its type is nil.
	Types []*Type
	// Function says that the value that Run returns is the last argument.
	Function bool
	// Run must not keep args. It may return a *store.Suspension, if it has had
	// no effect yet, a *store.Exception, or an error that came from the machine.
	Run func(m *Machine, args []Value) (Value, error)
}

// A Type is a set of determined values.
type Type struct {
	// Name completes "... needs", as in "an integer".
	Name  string
	Kinds store.Kinds
	// Test, unless it is nil, narrows Kinds.
	Test func(Value) bool
}

// Has reports whether a dereferenced value is of the type.
func (t *Type) Has(v Value) bool { return t.Kinds.Has(v) && (t.Test == nil || t.Test(v)) }

func (m *Machine) runBuiltin(b *Builtin, arguments []Value) (Value, error) {
	for i, want := range b.Types {
		if want == nil {
			continue
		}
		argument := arguments[i].Deref()
		if !want.Has(argument) {
			if _, err := m.determined(argument); err != nil {
				return Value{}, err
			}
			return Value{}, store.TypeError(b.Who, want.Name, argument)
		}
		arguments[i] = argument
	}
	return b.Run(m, arguments)
}

type redirection struct {
	callee    Value
	arguments []Value
}

func (*redirection) Error() string { return "calling another procedure" }

// Call returns the error with which a builtin makes a last call. A function's
// result is added to the arguments. The callee must be determined.
func Call(callee Value, arguments ...Value) error { return &redirection{callee, arguments} }

type exit struct{ status int }

func (*exit) Error() string { return "the program has ended" }

// Exit returns the error with which a builtin ends the program.
func Exit(status int) error { return &exit{status} }

func (m *Machine) exit(t *Thread, status int) {
	m.terminate(t)
	m.end(interp.Finished, nil, status)
}

// Write prints text, after any browsed lines that are ready.
func (m *Machine) Write(stream interp.Stream, text string) {
	m.flushBrowser()
	m.Host.Write(stream, text)
}

// Print returns all of a value's text, as Show prints it.
func (m *Machine) Print(v Value) (string, error) {
	text, whole := store.Printer{Limit: int(m.MaxMemory / 16)}.Print(v)
	if !whole {
		return "", errOutOfMemory
	}
	return text, m.Reserve(int64(len(text)))
}

// CallSite is the student's statement that led to the builtin that is running.
func (m *Machine) CallSite() analysis.Span { return m.current.Span() }

// ByNeed adds a trigger: once variable is needed, a new thread calls {procedure variable}.
func (m *Machine) ByNeed(procedure, variable Value) {
	t := &trigger{m: m, procedure: procedure, variable: variable, origin: m.current.next.site}
	if variable.IsNeeded() {
		t.Wake()
		return
	}
	t.waiter = store.Waiter{Waker: t, Event: store.Needed}
	variable.Await(&t.waiter)
}

type trigger struct {
	waiter              store.Waiter
	m                   *Machine
	procedure, variable Value
	origin              *site
}

func (t *trigger) Wake() { t.m.spawn(t.m.callingCode(), t.origin, t.procedure, t.variable) }

// Triggers returns the procedures that will run when a variable is needed.
func Triggers(variable Value) (procedures []Value) {
	for waker := range variable.Wakers() {
		if t, ok := waker.(*trigger); ok {
			procedures = append(procedures, t.procedure)
		}
	}
	return procedures
}
