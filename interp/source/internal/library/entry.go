// Package library has the predeclared names of Source §3. Each is written once,
// with its parameters and a description, for the front end, the machine and the manual.
//
// Primitives are written in Go. The other functions are written in Source, in
// the files beside this one. A name that starts with $ is private.
package library

import (
	_ "embed" // for the functions in Source
	"fmt"
	"strings"

	"github.com/notional-machines/notional/internal/source/tree"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/source/internal/value"
)

// A Machine is what a primitive may ask for.
type Machine interface {
	NewArray(elements []value.Value) *value.Array
	NewPair(head, tail value.Value) *value.Array
	SetElement(array *value.Array, index int, element value.Value) error
	// World returns the host, unless this run may have no effects.
	World() (interp.Host, error)
	Random() (float64, error)
	// Spend counts the going through some bytes against the machine's turn.
	Spend(bytes int)
	// Reserve is for a primitive that is about to allocate many bytes.
	Reserve(bytes int64) error
}

// A Primitive is a function that is written in Go.
type Primitive struct {
	Name string
	// Apply gets as many arguments as the signature accepts, and may not keep the slice.
	Apply     func(m Machine, arguments []value.Value) (value.Value, error)
	signature *tree.Signature
	text      string
}

// Signature gives the parameters.
func (p *Primitive) Signature() *tree.Signature { return p.signature }

// Text is how the function prints.
func (p *Primitive) Text() string { return p.text }

// An Entry is a predeclared name that is not defined in Source.
type Entry struct {
	*tree.Variable
	Value value.Value
}

// A Part is a section of the library.
type Part struct {
	Title   string
	Entries []Entry
	// Source defines the part's other functions, each under a comment that describes it.
	Source string
}

var (
	//go:embed lists.sjs
	listsSource string
	//go:embed streams.sjs
	streamsSource string
)

// Parts makes the library. One part's Source may use the parts before it.
func Parts() []Part {
	return []Part{
		{Title: "MISC", Entries: misc()},
		{Title: "MATH", Entries: mathematics()},
		{Title: "Arrays", Entries: arrays()},
		{Title: "Lists", Entries: lists(), Source: listsSource},
		{Title: "Streams", Entries: streams(), Source: streamsSource},
	}
}

func constant(name, doc string, v value.Value) Entry {
	return Entry{&tree.Variable{Name: name, Doc: doc}, v}
}

// primitive takes a head such as "pair(left, right)".
func primitive(head, doc string, apply func(Machine, []value.Value) (value.Value, error)) Entry {
	name, inside, _ := strings.Cut(strings.TrimSuffix(head, ")"), "(")
	var parameters []string
	if inside != "" {
		parameters = strings.Split(inside, ", ")
	}
	p := &Primitive{name, apply, tree.NewSignature(parameters), "function " + head + " {\n\t[implementation hidden]\n}"}
	return Entry{&tree.Variable{Name: name, Doc: doc, Signature: p.signature}, p}
}

func predicate(name, what string, holds func(value.Value) bool) Entry {
	return primitive(name+"(val)", "Tells whether val is "+what+".", func(_ Machine, a []value.Value) (value.Value, error) {
		return holds(a[0]), nil
	})
}

func is[T any](v value.Value) bool {
	_, ok := v.(T)
	return ok
}

// A Fault is a run-time error.
type Fault struct{ Code, Message string }

func (f *Fault) Error() string { return f.Message }

// Needs is the fault of getting the wrong kind of value.
func Needs(who, what string, got value.Value) *Fault {
	return &Fault{"type", fmt.Sprintf("%s needs %s, but got %s", who, what, value.Describe(got))}
}
