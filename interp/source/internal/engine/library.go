package engine

// This file builds the global frame.

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/source"
	"github.com/notional-machines/notional/internal/source/tree"
	"github.com/notional-machines/notional/interp/source/internal/library"
	"github.com/notional-machines/notional/interp/source/internal/value"
)

// A Library is the predeclared names with their values. It never changes, so all machines share one.
type Library struct {
	Variables []*tree.Variable
	// Parts gives the title of the part that each variable is in.
	Parts map[*tree.Variable]string
	// all has the private variables too.
	all    []*tree.Variable
	values map[*tree.Variable]value.Value
	global *Frame
}

// NewLibrary compiles the functions that are written in Source.
func NewLibrary() *Library {
	l := &Library{Parts: map[*tree.Variable]string{}, values: map[*tree.Variable]value.Value{}, global: &Frame{}}
	for _, part := range library.Parts() {
		for _, entry := range part.Entries {
			l.add(part, entry.Variable, entry.Value)
		}
		l.compile(part)
	}
	return l
}

func (l *Library) add(part library.Part, variable *tree.Variable, v value.Value) {
	l.all, l.values[variable] = append(l.all, variable), v
	if !strings.HasPrefix(variable.Name, "$") {
		l.Variables, l.Parts[variable] = append(l.Variables, variable), part.Title
	}
}

// compile moves a part's declarations into the global frame.
func (l *Library) compile(part library.Part) {
	earlier := slices.Clip(l.all)
	program := source.New(func() []*tree.Variable { return earlier }).Fragment(analysis.NewFile(part.Title, part.Source).Whole(), nil)
	if analysis.HasErrors(program.Diagnostics()) {
		panic("the library has an error: " + program.Diagnostics()[0].Message)
	}
	closures := map[*tree.Lambda]*Closure{}
	for _, statement := range program.Tree().Body.Statements {
		d := statement.(*tree.Declaration)
		closure, variable := &Closure{Environment: l.global}, d.Name.Variable
		*variable = tree.Variable{Name: variable.Name, Signature: variable.Signature, Doc: program.Tree().Doc(d.Span())}
		closures[d.Value.(*tree.Lambda)] = closure
		l.add(part, variable, closure)
	}
	c := &compiler{predeclared: l.values, library: true}
	for lambda, closure := range closures {
		closure.function = c.lambda(lambda).function
	}
}
