package interp

// This file is what a trace shows of a machine: stacks and tables, in terms
// general enough for one renderer to draw any machine.

import (
	"strings"

	"github.com/notional-machines/notional/analysis"
)

// A State is a machine between two steps.
type State struct {
	Step int64
	// Rule names the rule that led here, and Thread the thread that it was
	// applied in. State 0 has neither.
	Rule   string
	Thread int
	Stacks []Stack
	Tables []Table
	// Term is set by a machine that rewrites one term. Its only stack then has that as its only entry.
	Term *Term
	// JSON has the machine's own keys for a JSON trace, beside step and rule.
	JSON Object
}

// A Term is a state of a derivation, cut around the part that the next step rewrites.
type Term struct {
	Before string `json:"before"`
	Redex  string `json:"redex"`
	After  string `json:"after"`
	// Phrase is the top-level phrase that is being evaluated, and Purpose what
	// the term's value is for, such as "let x =".
	Phrase  analysis.Span `json:"-"`
	Purpose string        `json:"purpose,omitempty"`
}

func (t Term) String() string { return t.Before + t.Redex + t.After }

// A Stack is a part of a machine that is read from the top, such as a thread.
type Stack struct {
	Title string
	// Thread is the thread whose next step is of the top entry, or 0.
	Thread int
	// Remark is said after the title, such as "suspended on x".
	Remark string
	// Awaits is what a suspended thread waits for.
	Awaits  string
	Entries []Entry // the top first
}

// An Entry is an element of a stack.
type Entry struct {
	Text string
	Span analysis.Span
	// Environment is what the identifiers of Text stand for. It is nil if the
	// entry has no environment, and empty if it has the empty one.
	Environment []Binding
}

// A Binding maps a name to what it stands for.
type Binding struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

// FormatEnvironment writes bindings as {X → x, Y → y}.
func FormatEnvironment(bindings []Binding) string {
	parts := make([]string, len(bindings))
	for i, b := range bindings {
		parts[i] = b.Name + " → " + b.Value
	}
	return "{" + strings.Join(parts, ", ") + "}"
}

// A Table is a part of a machine that holds named things, such as a store.
type Table struct {
	Title string
	// Remark is said after the title.
	Remark string
	Rows   []Row
}

// A Row is one named thing.
type Row struct {
	Name string
	// Value is empty if the name has none yet.
	Value string
	// References names the rows that Value mentions.
	References []string
	// Figure, unless it is nil, puts the row in an environment diagram.
	Figure *Figure
}

// A Figure is a frame, a function value or an array, as a course draws it.
type Figure struct {
	Shape Shape `json:"shape"`
	// Link names a frame's parent, or a function's environment.
	Link string `json:"link,omitempty"`
	// Parts are a frame's bindings, an array's elements, or a function's code. One
	// whose value is among the row's references points there.
	Parts []Binding `json:"parts,omitempty"`
	// Current marks the current frame, and Dead what the program can no longer reach.
	Current bool `json:"current,omitempty"`
	Dead    bool `json:"dead,omitempty"`
}

// A Shape says how a figure is drawn.
type Shape string

// The shapes.
const (
	FrameShape    Shape = "frame"
	FunctionShape Shape = "function"
	ArrayShape    Shape = "array"
)
