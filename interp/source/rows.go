package source

// This file writes one frame, function value or array. They are named E1, F1 and
// A1, and so on, in the order in which they were made.

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/notional-machines/notional/internal/source/tree"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/source/internal/engine"
	"github.com/notional-machines/notional/interp/source/internal/library"
	"github.com/notional-machines/notional/interp/source/internal/value"
)

func rowOf(thing any) interp.Row {
	switch t := thing.(type) {
	case *engine.Frame:
		return frameRow(t)
	case *engine.Closure:
		return closureRow(t)
	}
	return arrayRow(thing.(*value.Array))
}

// nameOf gives the name of a value that has one, and otherwise the value itself.
func nameOf(v value.Value) string {
	switch v := v.(type) {
	case nil:
		return unassigned
	case *value.Array:
		return "A" + strconv.FormatInt(v.Number, 10)
	case *engine.Closure:
		if v.Number == 0 {
			return v.Name
		}
		return "F" + strconv.FormatInt(v.Number, 10)
	case *library.Primitive:
		return cmp.Or(v.Name, v.Text())
	}
	return value.Brief(v, longestText)
}

func addPart(row *interp.Row, name string, v value.Value) interp.Binding {
	part := interp.Binding{Name: name, Value: nameOf(v)}
	if row.Figure.Parts = append(row.Figure.Parts, part); numberOf(v) != 0 {
		row.References = append(row.References, part.Value)
	}
	return part
}

func frameRow(frame *engine.Frame) interp.Row {
	parent := frame.Parent.Name()
	row := interp.Row{Name: frame.Name(), References: []string{parent}, Figure: &interp.Figure{Shape: interp.FrameShape, Link: parent}}
	for i, v := range frame.Values {
		addPart(&row, frame.Scope.Variables[i].Name, v)
	}
	row.Value = interp.FormatEnvironment(row.Figure.Parts) + " in " + parent
	return row
}

func closureRow(c *engine.Closure) interp.Row {
	text, frame := cut(tree.Style{OneLine: true, Functions: true}.Text(c.Lambda), longestText), c.Environment.Name()
	return interp.Row{
		Name: nameOf(c), Value: "(" + text + ", " + frame + ")", References: []string{frame},
		Figure: &interp.Figure{Shape: interp.FunctionShape, Link: frame, Parts: []interp.Binding{{Value: text}}},
	}
}

func arrayRow(array *value.Array) interp.Row {
	row := interp.Row{Name: nameOf(array), Figure: &interp.Figure{Shape: interp.ArrayShape}}
	var elements []string
	for _, v := range array.Elements[:min(len(array.Elements), mostElements)] {
		elements = append(elements, addPart(&row, "", v).Value)
	}
	if len(array.Elements) > mostElements {
		elements = append(elements, "…")
	}
	row.Value = "[" + strings.Join(elements, ", ") + "]"
	return row
}
