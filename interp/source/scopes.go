package source

// This file shows the environment, the agenda, the stash and values to a debugger.

import (
	"cmp"
	"fmt"
	"strconv"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/source/internal/engine"
	"github.com/notional-machines/notional/interp/source/internal/value"
)

// A context is the machine as one call sees it.
type context struct {
	*machine
	environment *engine.Frame
}

// Translated is nowhere, since the machine steps the source itself.
func (context) Translated() analysis.Span { return analysis.Span{} }

// Scopes has each frame of the environment but the global one, the innermost first.
func (c context) Scopes() (scopes []interp.Item) {
	for frame := c.environment; frame.Scope != nil; frame = frame.Parent {
		scopes = append(scopes, interp.Item{Name: c.title(frame), Parts: func() interp.List[interp.Item] { return c.bindings(frame) }})
	}
	agenda, stash := c.Agenda(), c.Stash()
	return append(scopes,
		interp.Item{Name: "Agenda", Parts: func() interp.List[interp.Item] {
			return mapped(agenda.Len, func(i int) interp.Item {
				shown := agenda.Slice(i, i+1)[0]
				return interp.Item{Name: strconv.Itoa(i + 1), Value: cut(shown.Text, lineWidth), Type: shown.Rule}
			})
		}},
		interp.Item{Name: "Stash", Parts: func() interp.List[interp.Item] {
			return mapped(len(stash), func(i int) interp.Item { return c.item(strconv.Itoa(i+1), "", stash[len(stash)-1-i]) })
		}})
}

func (c context) title(frame *engine.Frame) string {
	switch function := frame.Scope.Function; {
	case function != nil && function.Scope == frame.Scope:
		return "Call of " + cmp.Or(function.Name, "a lambda") + " (" + frame.Name() + ")"
	case frame == c.Top():
		return "Program (" + frame.Name() + ")"
	}
	return "Block (" + frame.Name() + ")"
}

func (c context) bindings(frame *engine.Frame) interp.List[interp.Item] {
	return mapped(len(frame.Values), func(i int) interp.Item { return c.binding(frame, i) })
}

func (c context) binding(frame *engine.Frame, index int) interp.Item {
	name, expression := frame.Scope.Variables[index].Name, ""
	if found, _ := c.lookUp(name); found == frame {
		expression = name
	}
	item := c.item(name, expression, frame.Values[index])
	item.Place = func() interp.Place {
		return interp.Place{Name: name, Mutable: true, Key: engine.Cell{Number: frame.Origin, Index: index}}
	}
	return item
}

// lookUp finds the frame that binds a name, if one does.
func (c context) lookUp(name string) (frame *engine.Frame, index int) {
	variable := c.environment.Scope.Find(name)
	if variable == nil {
		return nil, 0
	}
	for frame = c.environment; frame.Scope != variable.Scope; {
		frame = frame.Parent
	}
	return frame, variable.Index
}

// lineWidth is the most characters that a value or an item takes in a debugger.
const lineWidth = 120

func brief(v value.Value) string {
	if _, function := v.(value.Function); v == nil || function && numberOf(v) == 0 {
		return nameOf(v)
	}
	return value.Brief(v, lineWidth)
}

func (c context) item(name, expression string, v value.Value) interp.Item {
	item := interp.Item{Name: name, Value: brief(v), Expression: expression, Unbound: v == nil}
	if v != nil {
		item.Type = value.Type(v)
	}
	switch v := v.(type) {
	case *value.Array:
		if item.Type += " " + nameOf(v); len(v.Elements) > 0 {
			item.Parts = func() interp.List[interp.Item] {
				return mapped(len(v.Elements), func(i int) interp.Item { return c.element(v, i, expression) })
			}
		}
		if len(v.Elements) > 2 {
			item.Indexed = len(v.Elements)
		}
	case *engine.Closure:
		if v.Number != 0 {
			item.Type += " " + nameOf(v)
			item.Parts = func() interp.List[interp.Item] { return interp.ListOf(c.enclosing(v.Environment)) }
		}
	}
	return item
}

func (c context) element(array *value.Array, index int, expression string) interp.Item {
	name, subscript := strconv.Itoa(index), fmt.Sprintf("[%d]", index)
	place := cmp.Or(expression, nameOf(array)) + subscript
	if len(array.Elements) == 2 {
		name = [...]string{"head", "tail"}[index]
	}
	if expression != "" {
		expression += subscript
	}
	item := c.item(name, expression, array.Elements[index])
	item.Place = func() interp.Place {
		return interp.Place{Name: place, Mutable: true, Key: engine.Cell{InArray: true, Number: array.Number, Index: index}}
	}
	return item
}

// enclosing shows the frames of a function's environment.
func (c context) enclosing(innermost *engine.Frame) (items []interp.Item) {
	for frame := innermost; frame.Scope != nil; frame = frame.Parent {
		items = append(items, interp.Item{
			Name: c.title(frame), Value: cut(frameRow(frame).Value, lineWidth), Type: "frame",
			Parts: func() interp.List[interp.Item] { return c.bindings(frame) },
		})
	}
	return items
}

// cut shortens a text to a number of characters.
func cut(text string, width int) string {
	for i := range text {
		if width--; width < 0 {
			return text[:i] + "…"
		}
	}
	return text
}
