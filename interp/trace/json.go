package trace

import (
	"io"

	"github.com/notional-machines/notional/interp"
)

// JSON returns a writer of one object a line.
func JSON(w io.Writer) Writer { return jsonWriter{w} }

type jsonWriter struct{ out io.Writer }

func (w jsonWriter) Write(step Step) error {
	object := interp.Object{{Key: "step", Value: step.Step}, {Key: "rule"}}
	if step.Rule != "" {
		object[1].Value = step.Rule
	}
	object = append(object, step.JSON...)
	if step.Thread != 0 {
		object = append(object, interp.Member{Key: "thread", Value: step.Thread})
	}
	if line := step.Applied.Span.Line(); line != 0 {
		object = append(object, interp.Member{Key: "line", Value: line})
	}
	if step.Output != "" {
		object = append(object, interp.Member{Key: "output", Value: step.Output})
	}
	line, err := object.MarshalJSON()
	if err == nil {
		_, err = w.out.Write(append(line, '\n'))
	}
	return err
}

func (jsonWriter) Close() error { return nil }
