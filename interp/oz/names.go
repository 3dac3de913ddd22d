package oz

// This file writes values as the blackboard does: a variable inside a value is
// its name, so that sharing shows.

import (
	"fmt"
	"strings"

	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/engine"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// A machine shows an engine's state. It has none of its own.
type machine struct{ *engine.Machine }

// A notation writes values for one state.
type notation struct {
	*machine
	// limit is the most bytes for a value or a procedure's code, or 0.
	limit int
	// mentioned gets each variable, cell or entity that is written by name.
	mentioned func(name string, v store.Value)
}

// reference writes what an environment or a field holds.
func (n notation) reference(v store.Value) string {
	text, _ := store.Printer{Limit: n.limit, Substitute: n.name}.Print(v)
	return text
}

// name returns the text that stands for a part of a value, if any does.
func (n notation) name(v store.Value) string {
	name := n.Store.NameOf(v)
	if hasState(v) {
		name = fmt.Sprintf("%s %d>", strings.TrimSuffix(v.String(), ">"), v.Serial())
	}
	switch {
	case name != "" && n.mentioned != nil:
		n.mentioned(name, v)
	case v.Is(store.KindAtom) && n.Store.IsName(v.Text()):
		return kernel.Atom(v.Text()).Quoted() // or it would read as that variable
	}
	return name
}

// hasState reports whether a value is a cell, or an entity with contents.
func hasState(v store.Value) bool {
	_, container := store.As[store.Container](v)
	return container || v.Is(store.KindCell)
}

// content writes what a variable is bound to. It is empty for an unbound one.
func (n notation) content(variable store.Value) string {
	content := variable.Content()
	if content == variable {
		return ""
	}
	code, environment := n.Closure(content)
	if code == nil {
		return n.reference(content)
	}
	_, text, _ := strings.Cut(kernel.Line(n.limit, &kernel.Procedure{
		Target: kernel.Name(""), Parameters: code.Parameters, Body: code.Body, Spelled: true,
	}), "=")
	return "(" + text + ", " + interp.FormatEnvironment(n.environment(environment)) + ")"
}

// contents writes what a cell or an entity holds.
func (n notation) contents(v store.Value) string {
	container, ok := store.As[store.Container](v)
	if !ok {
		return n.reference(v.Cell().Content)
	}
	var parts []string
	length := 0
	for feature, content := range container.Contents() {
		if n.limit > 0 && length > n.limit {
			parts = append(parts, "…")
			break
		}
		parts = append(parts, feature.String()+":"+n.reference(content))
		length += len(parts[len(parts)-1])
	}
	return "(" + strings.Join(parts, " ") + ")"
}

func (n notation) environment(bindings []engine.Binding) []interp.Binding {
	written := make([]interp.Binding, len(bindings))
	for i, b := range bindings {
		written[i] = interp.Binding{Name: b.Identifier.String(), Value: n.reference(b.Value)}
	}
	return written
}

// statement writes a semantic statement's code on one line.
func (n notation) statement(s engine.SemanticStatement) string {
	if !s.Marker {
		return kernel.Line(n.limit, s.Statements...)
	}
	try := s.Statements[0].(*kernel.Try)
	return "catch " + try.Caught.String() + " then " + kernel.Line(n.limit, try.Handler) + " end"
}

func (m *machine) thread(t *engine.Thread) interp.Thread {
	view := interp.Thread{ID: t.ID(), Status: interp.Runnable, Origin: t.Origin()}
	switch variable, suspended := t.Awaited(); {
	case t.Terminated():
		view.Status = interp.Terminated
	case suspended:
		view.Status, view.Awaits = interp.Waiting, notation{machine: m}.reference(variable)
	case t.Waiting():
		view.Status, view.Awaits = interp.Waiting, "a delay"
	case t.Held():
		view.Status, view.Awaits = interp.Waiting, "Thread.resume"
	}
	return view
}
