package ocaml

// This file writes values and environments as a derivation has them: a function
// is <pattern → body, ρ2>, and what can change is a place in the store, loc1.

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/notional-machines/notional/internal/ocaml/core"
	"github.com/notional-machines/notional/interp/ocaml/internal/engine"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

// A notation writes the texts of one view.
type notation struct {
	*machine
	// values and code bound a value's parts, and the bytes of an expression.
	values, code int
	// mentioned, unless it is nil, is told of each environment and place that
	// is named. If it is nil, a place is written with what it holds.
	mentioned func(thing)
}

// A thing is an environment, or else a place in the store.
type thing struct {
	environment *engine.Environment
	place       value.Value
}

// names renumbers things, so that a trace that starts late still has short names.
type names struct{ environments, places map[uint32]int }

func (m *machine) name(t thing) string {
	stem, number, renumbered := "ρ", t.environment.Number(), m.names.environments
	if t.place.Number() != 0 {
		stem, number, renumbered = "loc", t.place.Number(), m.names.places
	}
	if renumbered != nil {
		number = uint32(renumbered[number])
	}
	return stem + strconv.Itoa(int(number))
}

func (n notation) mention(t thing) string {
	if n.mentioned != nil && t != (thing{}) {
		n.mentioned(t)
	}
	return n.name(t)
}

func (n notation) environment(env *engine.Environment) string {
	return n.mention(thing{environment: env})
}

func (n notation) printer() value.Printer {
	return value.Printer{Limit: n.values, Special: n.special, Qualified: func(string) bool { return false }}
}

func (n notation) value(v value.Value) string { return n.printer().Print(v) }

func (n notation) special(v value.Value) string {
	switch kind := v.Kind(); {
	case v.Number() != 0 && n.mentioned != nil:
		return n.mention(thing{place: v})
	case kind == value.KindClosure || kind == value.KindBuiltin:
		return n.function(engine.FunctionOf(v))
	case kind == value.KindLazy && !v.Lazy().Finished:
		return n.function(engine.FunctionOf(v.Lazy().Value))
	}
	return ""
}

func (n notation) function(f engine.Function) string {
	var code string
	switch source := f.Source.(type) {
	case nil:
		return "<" + n.partial(f) + ">"
	case *core.Function:
		code = core.CasesText(source.Cases, "→")
	default:
		code = core.Text(source, nil)
	}
	return "<" + shortened(code, n.code) + ", " + n.environment(f.Environment) + ">"
}

// partial writes a function of the library with the arguments that it has.
func (n notation) partial(f engine.Function) string {
	text := libraryName(f.Name)
	for _, argument := range f.Given {
		if n.values /= 4; n.values == 0 { // which also ends a long chain of partial applications
			return text + " …"
		}
		text += " " + n.printer().Argument(argument)
	}
	return text
}

func libraryName(name string) string {
	if unicode.IsUpper(rune(name[0])) {
		return name
	}
	return nameOf(&core.Variable{Name: name})
}

// shortened leaves out the middle of a text that is longer than a limit.
func shortened(text string, limit int) string {
	if len(text) <= limit {
		return text
	}
	return strings.ToValidUTF8(text[:limit*3/4]+" … "+text[len(text)-limit/4:], "")
}

// definition writes what a name stands for: an environment as an update of an
// earlier one, or what a place holds.
func (n notation) definition(t thing) string {
	if t.environment == nil {
		p, outermost := n.printer(), true
		p.Special = func(v value.Value) string {
			if outermost {
				outermost = false
				return ""
			}
			return n.special(v)
		}
		return p.Print(t.place)
	}
	bindings, rest := n.Update(t.environment)
	texts := make([]string, len(bindings))
	for i, b := range bindings {
		texts[i] = nameOf(b.Variable) + " → " + n.value(b.Value)
	}
	return "{" + strings.Join(texts, ", ") + "} + " + n.environment(rest)
}

func nameOf(v *core.Variable) string {
	return strings.TrimPrefix(v.Module+"."+core.PatternText(&core.Bind{Variable: v}), ".")
}

// inOrder sorts things by their age.
func inOrder(things []thing) {
	slices.SortFunc(things, func(a, b thing) int {
		return int(a.environment.Number()+a.place.Number()) - int(b.environment.Number()+b.place.Number())
	})
}
