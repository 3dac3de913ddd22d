package engine

// This file shows environments, functions and calls. Nothing in it changes the machine.

import (
	"iter"
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/ocaml/core"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

// A Binding is a variable with its value.
type Binding struct {
	Variable *core.Variable
	Value    Value
	// In is the environment that this binding is the newest of.
	In *Environment
}

// Key is the key of the binding's place.
func (b Binding) Key() BindingKey { return BindingKey{b.In.number, b.Variable.Name} }

func (m *Machine) binding(env *Environment) Binding {
	return Binding{m.variables[env.variable], env.value, env}
}

// Bindings yields all of an environment's, the newest first.
func (m *Machine) Bindings(env *Environment) iter.Seq[Binding] {
	return func(yield func(Binding) bool) {
		for env := env; env != nil; env = env.outer {
			if !yield(m.binding(env)) {
				return
			}
		}
	}
}

// Number counts the environments in the order in which they were made. The library's has 0.
func (e *Environment) Number() uint32 {
	if e == nil {
		return 0
	}
	return e.number
}

// Update splits an environment into what one step has bound, and the rest.
func (m *Machine) Update(env *Environment) (bindings []Binding, rest *Environment) {
	for rest = env; rest != nil && rest.number == env.number; rest = rest.outer {
		bindings = append(bindings, m.binding(rest))
	}
	slices.Reverse(bindings)
	return bindings, rest
}

// IsTopLevel reports whether a finished phrase has defined a variable.
func (m *Machine) IsTopLevel(v *core.Variable) bool {
	return m.globals[v] != nil && *m.globals[v] != value.Unmade
}

// Top is the environment that the finished phrases have made.
func (m *Machine) Top() *Environment { return m.top }

// Phrase is the one that is being evaluated, or else the last that was.
func (m *Machine) Phrase() *core.Phrase { return m.current }

// A Function is what a function, or a lazy value's closure, is made of.
type Function struct {
	// Source is nil for one of the library's, which has a name and may have some of its arguments.
	Source      core.Expression
	Environment *Environment
	Name        string
	Given       []Value
}

// FunctionOf looks into a function.
func FunctionOf(v Value) Function {
	if v.Kind() == value.KindBuiltin {
		return Function{Name: builtinOf(v).Name, Given: builtinOf(v).Given}
	}
	c := closureOf(v)
	if !c.function.library {
		return Function{Source: c.function.source, Environment: c.environment}
	}
	f := Function{Name: c.function.owner}
	for env := c.environment; env != nil; env = env.outer {
		if recursive := env.value.Kind() == value.KindClosure && closureOf(env.value).environment == env; !recursive {
			f.Given = append(f.Given, env.value)
		}
	}
	slices.Reverse(f.Given)
	return f
}

// A Call is a function that is being evaluated, or the top-level phrase.
type Call struct {
	// Name is empty for the phrase.
	Name string
	// Span is what it evaluates next, or waits for. It is nowhere in the library.
	Span        analysis.Span
	Environment *Environment
	Depth       int
	// Layers counts the frames within it, which are those of the calls that it waits for.
	Layers int
}

// Calls yields the calls, the innermost first.
func (m *Machine) Calls() iter.Seq[Call] {
	return func(yield func(Call) bool) {
		depth := -1 // of the last of the student's
		visit := func(n *node, span analysis.Span, env *Environment, at, layers int) bool {
			if n.library || at == depth {
				return true
			}
			depth = at
			return yield(Call{n.owner, span, env, at, layers})
		}
		switch f := m.fault; {
		case m.focus == evaluating && !visit(m.node, head(m.node.source), m.environment, m.depth, 0):
			return
		case m.focus == raising && f.origin != nil && f.depth == m.depth && !visit(f.origin, head(f.origin.source), f.environment, m.depth, 0):
			return
		}
		for i, f := range slices.Backward(m.frames) {
			layers, span := len(m.frames)-1-i, head(f.node.source)
			if f.hole == inLibrary && f.depth != depth && !yield(Call{Name: FunctionOf(m.values[f.base]).Name, Depth: f.depth, Layers: layers}) {
				return
			}
			if waits := layers > 0 || m.focus != giving; f.hole >= 0 && (waits || f.node.phrase != nil || f.node.op == opSequence) {
				span = head(f.node.parts[f.hole].source)
			}
			if !visit(f.node, span, f.environment, f.depth, layers) {
				return
			}
		}
	}
}

// Span is the student's code that the machine is at.
func (m *Machine) Span() analysis.Span {
	for call := range m.Calls() {
		if call.Span.File != nil {
			return call.Span
		}
	}
	return analysis.Span{}
}

// Depth counts the student's calls that the next step is in, last calls included.
func (m *Machine) Depth() int {
	if m.focus == giving && len(m.frames) > 0 {
		return m.frames[len(m.frames)-1].depth
	}
	return m.depth
}
