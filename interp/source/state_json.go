package source

// This file has the keys of a state in a JSON trace. They leave out what is dead.

import (
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/source/internal/engine"
)

func stateJSON(state interp.State, current *engine.Frame) interp.Object {
	var frames, functions, arrays interp.Object
	for _, table := range state.Tables {
		for _, row := range table.Rows {
			switch f := row.Figure; {
			case f.Dead:
			case f.Shape == interp.FrameShape && f.Link != "":
				frame := interp.Object{{Key: "parent", Value: f.Link}, {Key: "bindings", Value: bindingsJSON(f.Parts)}}
				frames = append(frames, interp.Member{Key: row.Name, Value: frame})
			case f.Shape == interp.FunctionShape:
				function := interp.Object{{Key: "code", Value: f.Parts[0].Value}, {Key: "environment", Value: f.Link}}
				functions = append(functions, interp.Member{Key: row.Name, Value: function})
			case f.Shape == interp.ArrayShape:
				arrays = append(arrays, interp.Member{Key: row.Name, Value: texts(f.Parts, func(b interp.Binding) string { return b.Value })})
			}
		}
	}
	text := func(e interp.Entry) string { return e.Text }
	return interp.Object{
		{Key: "agenda", Value: texts(state.Stacks[0].Entries, text)}, {Key: "stash", Value: texts(state.Stacks[1].Entries, text)},
		{Key: "environment", Value: current.Name()}, {Key: "frames", Value: frames},
		{Key: "functions", Value: functions}, {Key: "arrays", Value: arrays},
	}
}

func bindingsJSON(bindings []interp.Binding) interp.Object {
	object := make(interp.Object, len(bindings))
	for i, b := range bindings {
		if object[i].Key = b.Name; b.Value != unassigned {
			object[i].Value = b.Value
		}
	}
	return object
}

func texts[T any](elements []T, text func(T) string) []string {
	all := make([]string, len(elements))
	for i, element := range elements {
		all[i] = text(element)
	}
	return all
}
