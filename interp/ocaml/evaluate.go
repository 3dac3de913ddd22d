package ocaml

// This file evaluates and completes what is typed into a debugger.

import (
	"errors"
	"slices"
	"strings"
	"unicode"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/ocaml/core"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/ocaml/internal/engine"
	"github.com/notional-machines/notional/interp/ocaml/internal/library"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

// An evaluator is the engine's Evaluate or its Execute.
type evaluator func(core.Expression, *engine.Environment) (value.Value, error)

// variables lists those in scope, the outermost first. One of a module can be
// named without that, but hides no other.
func (c context) variables() []*core.Variable {
	var ofModules, others []*core.Variable
	for _, b := range c.visible(c.call.Environment) {
		if b.Variable.Module != "" {
			ofModules = append(ofModules, b.Variable)
		} else {
			others = append(others, b.Variable)
		}
	}
	return append(ofModules, others...)
}

// check reads an expression, and gives its type.
func (c context) check(text string) (core.Expression, string, error) {
	if text = strings.TrimSuffix(strings.TrimSpace(text), ";;"); text == "" {
		return nil, "", errors.New("there is nothing to evaluate")
	}
	e, typ, diagnostics := c.checker.Expression(analysis.Span{File: analysis.NewFile("<console>", text), End: len(text)}, c.variables())
	if i := slices.IndexFunc(diagnostics, func(d analysis.Diagnostic) bool { return d.Severity == analysis.Error }); i >= 0 {
		return nil, "", errors.New(diagnostics[i].Message)
	}
	return e, typ, nil
}

func (c context) evaluate(text string, by evaluator) (interp.Item, value.Value, error) {
	e, typ, err := c.check(text)
	if err != nil {
		return interp.Item{}, value.Unit, err
	}
	v, err := by(e, c.call.Environment)
	if err != nil {
		return interp.Item{}, v, err
	}
	item := c.item(text, "("+text+")", v)
	if use, named := e.(*core.Use); named {
		for b := range c.Bindings(c.call.Environment) {
			if b.Variable == use.Variable {
				item = c.bindingItem(b, true)
			}
		}
	}
	item.Type = typ
	return item, v, nil
}

func (c context) Evaluate(text string) (interp.Item, error) {
	item, _, err := c.evaluate(text, c.Machine.Evaluate)
	return item, err
}

func (c context) Execute(text string) (interp.Item, error) {
	item, _, err := c.evaluate(text, c.Machine.Execute)
	return item, err
}

func (c context) Test(text string) (bool, error) {
	item, v, err := c.evaluate(text, c.Machine.Evaluate)
	if err == nil && v.Kind() != value.KindBool {
		err = errors.New("a condition must be true or false, but this is " + item.Value)
	}
	return v == value.True, err
}

func (c context) Complete(text string) (start int, completions []interp.Item) {
	start = len(strings.TrimRightFunc(text, func(r rune) bool {
		return unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune("_'.", r)
	}))
	offered := map[string]bool{}
	offer := func(name, detail string) {
		if strings.HasPrefix(name, text[start:]) && !offered[name] && !strings.HasSuffix(name, ")") {
			offered[name], completions = true, append(completions, interp.Item{Name: name, Type: detail})
		}
	}
	for b := range c.Bindings(c.call.Environment) {
		offer(nameOf(b.Variable), "")
	}
	for name, typ := range library.Get().Names() {
		if module, _, inModule := strings.Cut(name, "."); inModule && !strings.Contains(text[start:], ".") {
			offer(module+".", "module")
		} else {
			offer(name, typ)
		}
	}
	return start, completions
}
