package engine

// This file reads the textbook's machine off an observed one: semantic stacks,
// environments and closures.

import (
	"iter"
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// A Binding maps an identifier to its variable, or to a value that has none.
type Binding struct {
	Identifier *kernel.Identifier
	Value      Value
}

// A SemanticStatement is a statement with its environment.
type SemanticStatement struct {
	// Statements is one statement, or a sequence.
	Statements []kernel.Statement
	// Marker says that the statement is a Try, of which only the catch is left.
	Marker bool
	// Continued says that the statement is a call of the library that has begun.
	Continued   bool
	Environment []Binding
}

// Span is the source of the statement.
func (s SemanticStatement) Span() analysis.Span {
	return s.Statements[0].From().Span.To(s.Statements[len(s.Statements)-1].From().Span)
}

// A Frame is one call on a thread's stack. It is good until the machine runs again.
type Frame struct {
	in        *instruction
	frame     frame
	innermost bool
}

// Frames gives a thread's frames, the innermost first.
func (t *Thread) Frames() iter.Seq[Frame] {
	return func(yield func(Frame) bool) {
		for in, f := range t.frames() {
			if !yield(Frame{in, f, f == t.frame}) {
				return
			}
		}
	}
}

// Name is what the frame's procedure is called.
func (f Frame) Name() string {
	k := f.in.site.code
	switch piece := !k.library && k.source.Role >= kernel.Piece && k.source.Target != nil; {
	case piece && k.Name == "":
		return "a nested body"
	case piece:
		return "a part of " + k.Name
	}
	return k.title()
}

// Span is the code that the frame is at. It is nowhere in the library.
func (f Frame) Span() analysis.Span {
	statements := f.Code()
	switch {
	case statements == nil:
		return analysis.Span{}
	case f.innermost && statements[0].From().Whole.File != nil:
		return statements[0].From().Whole
	}
	return statements[0].From().Span
}

// Code is the statement or the sequence that the frame is at. It is nil in the library.
func (f Frame) Code() []kernel.Statement {
	s := f.in.site
	sequence, isSequence := s.statement.(*kernel.Sequence)
	switch {
	case s.code.library:
	case isSequence:
		return sequence.Statements
	case s.statement != nil:
		return []kernel.Statement{s.statement}
	case s.rest != nil:
		return s.rest.statements
	}
	return nil
}

// IsBody reports whether the frame runs a block or the body of a `thread`.
func (f Frame) IsBody() bool { return !f.InLibrary() && f.in.site.code.source.Target == nil }

// InLibrary reports whether the frame runs the library's code.
func (f Frame) InLibrary() bool { return f.in.site.code.library }

// Finished returns the frame as it was at the call that it has just made.
func (f Frame) Finished() Frame {
	if f.innermost && !f.InLibrary() {
		f.in = f.in.after(-instructionSize)
	}
	return f
}

// Scope is the same for all frames that have the same identifiers in scope.
func (f Frame) Scope() any { return f.in.site.scope }

// LookUp returns what an identifier of the frame's Environment stands for.
func (f Frame) LookUp(name string) (Value, bool) {
	for v := f.in.site.scope; v != nil && !f.InLibrary(); v = v.outer {
		if v.identifier != nil && v.identifier.Name == name {
			return v.get(f.frame), true
		}
	}
	return Value{}, false
}

// Depth counts the student's calls that led to the frame, last calls included.
func (f Frame) Depth() int {
	_, word := f.frame.link()
	return int(word / depthUnit)
}

// Environment is that of the frame's current statement. In the library, it is
// the procedure's parameters.
func (f Frame) Environment() []Binding {
	s := f.in.site
	bindings := environment(s.scope, f.frame)
	if s.code.library {
		return slices.DeleteFunc(bindings, func(b Binding) bool { return !slices.Contains(s.code.source.Parameters, b.Identifier) })
	}
	return bindings
}

// environment lists the identifiers of a scope that are not hidden, the outermost first.
func environment(scope *variable, f frame) []Binding {
	bindings := []Binding{}
	seen := map[string]bool{}
	for v := scope; v != nil; v = v.outer {
		// A result that is to be returned may have no variable yet.
		if v.identifier != nil && !seen[v.identifier.Name] && (v.home != inSlot || v.slot != resultSlot) {
			seen[v.identifier.Name] = true
			bindings = append(bindings, Binding{v.identifier, v.get(f)})
		}
	}
	slices.Reverse(bindings)
	return bindings
}

// hasCurrent reports whether the frame's own statement is still on the semantic stack.
func (f Frame) hasCurrent() bool {
	return f.in.site.code.library || f.innermost && f.in.site.statement != nil
}

// Height is the number of semantic statements in the frame.
func (f Frame) Height() int {
	switch {
	case f.in.site.code.library:
		return 1
	case f.hasCurrent():
		return f.in.site.rest.length() + 1
	}
	return f.in.site.rest.length()
}

// Statement returns one of the frame's semantic statements. The top one is 0.
func (f Frame) Statement(index int) SemanticStatement {
	s := f.in.site
	if f.hasCurrent() {
		index--
	}
	switch {
	case s.code.library:
		return f.libraryCall()
	case index < 0:
		return SemanticStatement{Statements: []kernel.Statement{s.statement}, Marker: s.rule == markerRule, Environment: f.Environment()}
	}
	p := s.rest
	for range index {
		p = p.next
	}
	return SemanticStatement{Statements: p.statements, Marker: p.marker, Environment: environment(p.scope, f.frame)}
}

// libraryCall shows a frame of the library as the call that it is still making.
func (f Frame) libraryCall() SemanticStatement {
	k, bindings := f.in.site.code, f.Environment()
	call := &kernel.Apply{Callee: &kernel.Identifier{Name: k.title()}}
	for _, parameter := range k.source.Parameters {
		if !slices.ContainsFunc(bindings, func(b Binding) bool { return b.Identifier == parameter }) {
			parameter = &kernel.Identifier{Name: "$"}
		}
		call.Arguments = append(call.Arguments, parameter)
	}
	return SemanticStatement{Statements: []kernel.Statement{call}, Continued: true, Environment: bindings}
}

// Awaited returns the variable that a suspended thread waits for, or the first of several.
func (t *Thread) Awaited() (variable Value, ok bool) { return t.awaited.Deref(), t.state == suspended }

// Closure returns the code and the contextual environment of one of the
// student's procedures. The code is nil for any other value.
func (m *Machine) Closure(procedure Value) (*kernel.Procedure, []Binding) {
	if !procedure.Is(store.KindProcedure) || codeOf(procedure).library {
		return nil, nil
	}
	k := codeOf(procedure)
	bindings := make([]Binding, len(k.source.Free))
	for i, identifier := range k.source.Free {
		if index := slices.Index(k.captured, identifier); index >= 0 {
			bindings[i] = Binding{identifier, *procedure.At(index)}
		} else {
			bindings[i] = Binding{identifier, m.global(identifier)}
		}
	}
	return k.source, bindings
}

// Sleeping reports whether the thread waits for a time.
func (t *Thread) Sleeping() bool { return t.state == sleeping }

// IsBlock reports whether the thread runs a block of the file.
func (t *Thread) IsBlock() bool { return t.block }

// Declared lists the identifiers of the `declare`s that have run, the oldest first.
func (m *Machine) Declared() (bindings []Binding) {
	for _, block := range m.Program.Blocks {
		if declare, ok := block.Body.(*kernel.Local); ok && declare.Global {
			for _, identifier := range declare.Identifiers {
				if variable := m.global(identifier); variable.Identity() != 0 || !m.observed() {
					bindings = append(bindings, Binding{identifier, variable})
				}
			}
		}
	}
	return bindings
}
