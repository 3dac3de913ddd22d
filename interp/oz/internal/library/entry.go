package library

// This file is how an entry is written in Go:
//
//	fun("abs Abs", "X:number", "Returns the absolute value of X.", abs)
//
// The first name is the field, and any others are top-level names. A parameter
// with a type (see types.go) is waited for, checked and dereferenced before the
// Go function runs. One without is passed as it is, perhaps unbound.

import (
	"errors"
	"strings"
	"unicode"

	"github.com/notional-machines/notional/internal/oz/catalog"
	"github.com/notional-machines/notional/interp/oz/internal/engine"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// Short names for what every entry mentions.
type (
	value   = store.Value
	machine = engine.Machine
	// A native is the Go function of an entry. See engine.Builtin.Run.
	native = func(m *machine, args []value) (value, error)
)

type entry struct {
	kind              catalog.Kind
	names, parameters string
	doc               string
	run               native
	constant          func(m *machine) value
}

// fun is a function: what run returns is its result.
func fun(names, parameters, doc string, run native) entry {
	return entry{kind: catalog.Function, names: names, parameters: parameters, doc: doc, run: run}
}

// proc is a procedure.
func proc(names, parameters, doc string, run func(m *machine, args []value) error) entry {
	return entry{kind: catalog.Procedure, names: names, parameters: parameters, doc: doc,
		run: func(m *machine, args []value) (value, error) { return value{}, run(m, args) }}
}

// constant is any other value. Each machine makes it once.
func constant(names, doc string, build func(m *machine) value) entry {
	return entry{kind: catalog.Constant, names: names, doc: doc, constant: build}
}

// fixed is a constant that all machines share.
func fixed(names, doc string, v value) entry {
	return constant(names, doc, func(*machine) value { return v })
}

// discarding makes a procedure of a function.
func discarding(run native) func(*machine, []value) error {
	return func(m *machine, args []value) error {
		_, err := run(m, args)
		return err
	}
}

// nothing is a procedure with no effect but to wait for and check its arguments.
func nothing(*machine, []value) error { return nil }

// continueIn returns the error with which a builtin hands the rest of its work
// to a helper that is written in Oz.
func continueIn(m *machine, helper string, arguments ...value) error {
	return engine.Call(m.Entry(libraryOf(m).helpers.Field(internal, helper)), arguments...)
}

// missing is an entry of Oz that Notional lacks.
func missing(names string) entry { return entry{kind: catalog.Unsupported, names: names} }

func (e entry) describe() *catalog.Entry {
	names, parameters := strings.Fields(e.names), strings.Fields(e.parameters)
	for i, parameter := range parameters {
		parameters[i], _, _ = strings.Cut(parameter, ":")
	}
	return &catalog.Entry{Field: names[0], Aliases: names[1:], Kind: e.kind, Parameters: parameters, Doc: e.doc}
}

func (e entry) define(described *catalog.Entry) engine.Definition {
	if e.run == nil {
		return engine.Definition{Constant: e.constant}
	}
	name := described.Module.Name + "." + described.Field
	b := &engine.Builtin{Name: name, Who: name, Function: e.kind == catalog.Function, Run: e.run}
	if len(described.Aliases) > 0 {
		b.Who = described.Aliases[0]
	} else if !unicode.IsLetter(rune(described.Field[0])) || described.Field == "div" || described.Field == "mod" {
		b.Who = "`" + described.Field + "`"
	}
	for parameter := range strings.FieldsSeq(e.parameters) {
		_, typeName, typed := strings.Cut(parameter, ":")
		if typed && types[typeName] == nil {
			panic("library: " + name + " has a parameter of unknown type " + typeName)
		}
		b.Types = append(b.Types, types[typeName])
	}
	return engine.Definition{Builtin: b}
}

// bindResult binds an argument after a procedure has had its effect. If that has
// to wait, only the binding is tried again.
func bindResult(m *machine, argument, result value) error {
	err := store.Unify(argument, result)
	if mustWait(err) {
		return continueIn(m, "bind", argument, result)
	}
	return err
}

func mustWait(err error) bool {
	_, waits := errors.AsType[*store.Suspension](err)
	return waits
}
