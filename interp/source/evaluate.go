package source

// This file evaluates and completes what is typed in a debugger.

import (
	"errors"
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/source/tree"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/source/internal/value"
)

func (c context) read(text string) (*tree.Program, error) {
	program := c.language.Fragment(analysis.NewFile("<console>", text).Whole(), c.environment.Scope)
	for _, d := range program.Diagnostics() {
		if d.Severity == analysis.Error {
			return nil, errors.New(d.Message)
		}
	}
	return program.Tree(), nil
}

func (c context) value(text string) (value.Value, error) {
	program, err := c.read(text)
	if err != nil {
		return nil, err
	}
	return c.Machine.Evaluate(program, c.environment)
}

func (c context) Evaluate(text string) (interp.Item, error) {
	if frame, index := c.lookUp(text); frame != nil {
		return c.binding(frame, index), nil
	}
	v, err := c.value(text)
	if err != nil {
		return interp.Item{}, err
	}
	if element, ok := c.elementAt(text); ok {
		return element, nil
	}
	return c.item(text, "", v), nil
}

// elementAt finds the place that a text such as a[i] names, so that it can be watched.
func (c context) elementAt(text string) (element interp.Item, ok bool) {
	open := strings.LastIndexByte(text, '[')
	if open <= 0 || !strings.HasSuffix(text, "]") {
		return element, false
	}
	whole, _ := c.value(text[:open])
	subscript, _ := c.value(text[open+1 : len(text)-1])
	array, isArray := whole.(*value.Array)
	index, isNumber := subscript.(float64)
	// What stands before the bracket may be more than the array, as in `x = a[0]`.
	if !isArray || !isNumber || index >= float64(len(array.Elements)) || strings.ContainsAny(text[:open], "=?&|;") {
		return element, false
	}
	return c.element(array, int(index), text[:open]), true
}

func (c context) Test(text string) (bool, error) {
	v, err := c.value(text)
	holds, ok := v.(bool)
	if err == nil && !ok {
		err = errors.New("a condition must be true or false, but this is " + value.Describe(v))
	}
	return holds, err
}

func (c context) Execute(text string) (interp.Item, error) {
	c.Pass()
	program, err := c.read(text)
	if err != nil {
		return interp.Item{}, err
	}
	v, err := c.Machine.Execute(program, c.environment)
	if err != nil {
		return interp.Item{}, err
	}
	return c.item(text, "", v), nil
}

func (c context) Complete(text string) (start int, completions []interp.Item) {
	start = tree.NameStart(text)
	offered := map[string]bool{}
	offer := func(variables []*tree.Variable) {
		for _, variable := range variables {
			if strings.HasPrefix(variable.Name, text[start:]) && !offered[variable.Name] {
				offered[variable.Name], completions = true, append(completions, interp.Item{Name: variable.Name})
			}
		}
	}
	for scope := c.environment.Scope; scope != nil; scope = scope.Parent {
		offer(scope.Variables)
	}
	offer(c.Library.Variables)
	slices.SortFunc(completions, func(a, b interp.Item) int { return strings.Compare(a.Name, b.Name) })
	return start, completions
}
