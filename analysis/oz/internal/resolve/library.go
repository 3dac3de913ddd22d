package resolve

// This file checks the uses of the library, and knows what a callee takes.

import (
	"strings"

	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/oz/catalog"
	"github.com/notional-machines/notional/internal/oz/lexicon"
)

// moduleOf returns the library module that an expression names, or nil.
func moduleOf(node syntax.Node) *catalog.Module {
	if variable, ok := node.(*syntax.Variable); ok && variable.Symbol != nil && variable.Symbol.Library.Entry == nil {
		return variable.Symbol.Library.Module
	}
	return nil
}

func entryNamed(module *catalog.Module, feature syntax.Node) *catalog.Entry {
	if atom, ok := feature.(*syntax.Atom); ok && module != nil {
		for _, entry := range module.Entries {
			if entry.Field == atom.Value {
				return entry
			}
		}
	}
	return nil
}

// EntryOf returns the library entry that a resolved expression names, or nil.
func EntryOf(node syntax.Node) *catalog.Entry {
	switch n := syntax.Unwrap(node).(type) {
	case *syntax.Variable:
		if n.Symbol != nil {
			return n.Symbol.Library.Entry
		}
	case *syntax.Binary:
		if n.Operator == "." {
			return entryNamed(moduleOf(n.Left), n.Right)
		}
	}
	return nil
}

// A Signature is what is known of a procedure.
type Signature struct {
	// Arity counts a function's result too.
	Arity    int
	Function bool
	// One of Definition and Entry is set.
	Definition *syntax.Procedure
	Entry      *catalog.Entry
}

// SignatureOf describes the procedure that a resolved expression surely gives.
func SignatureOf(node syntax.Node) (signature Signature, known bool) {
	if entry := EntryOf(node); entry != nil {
		signature = Signature{Arity: entry.Arity(), Function: entry.Kind == catalog.Function, Entry: entry}
		return signature, entry.Kind == catalog.Function || entry.Kind == catalog.Procedure
	}
	node = syntax.Unwrap(node)
	if variable, ok := node.(*syntax.Variable); ok && variable.Symbol != nil {
		node = variable.Symbol.Definition
	}
	procedure, ok := node.(*syntax.Procedure)
	if !ok {
		return signature, false
	}
	signature = Signature{Arity: len(procedure.Parameters), Function: procedure.Function, Definition: procedure}
	if procedure.Function {
		signature.Arity++
	}
	return signature, true
}

// usage writes a call of a library entry.
func (s Signature) usage(name string) string {
	return "{" + strings.Join(append([]string{name}, s.Entry.Parameters...), " ") + "}"
}

// unsupported warns once of each thing that Notional lacks.
func (r *resolver) unsupported(at syntax.Node, what string) *diagnose.Report {
	if r.warned[what] {
		return nil
	}
	report := r.report(problem.Unsupported, at, "%s is valid Oz, but not supported by Notional: reaching it raises an exception", what)
	r.warned[what] = report != nil
	return report
}

func (r *resolver) checkSupported(at syntax.Node, global catalog.Global) {
	switch {
	case global.Module == nil:
	case global.Module.Unsupported:
		r.unsupported(at, "the module "+global.Module.Name)
	case global.Entry != nil && global.Entry.Kind == catalog.Unsupported:
		r.unsupported(at, global.Module.Name+"."+global.Entry.Field)
	}
}

func (r *resolver) checkField(selection *syntax.Binary) {
	r.libraryField(moduleOf(selection.Left), selection.Right)
	r.checkImported(selection)
}

// libraryField checks a constant feature of a module, if there is one, and returns its entry.
func (r *resolver) libraryField(module *catalog.Module, feature syntax.Node) catalog.Global {
	atom, ok := feature.(*syntax.Atom)
	if !ok || module == nil || module.Unsupported {
		return catalog.Global{}
	}
	entry := entryNamed(module, atom)
	if entry == nil {
		r.unknownField(module, atom)
		return catalog.Global{}
	}
	global := catalog.Global{Module: module, Entry: entry}
	r.checkSupported(atom, global)
	return global
}

func (r *resolver) unknownField(module *catalog.Module, field *syntax.Atom) {
	near := r.nearest(field.Value, func(yield func(string) bool) {
		for _, entry := range module.Entries {
			if !yield(entry.Field) {
				return
			}
		}
	})
	if near != "" && !lexicon.IsKeyword(near) {
		r.report(problem.UnknownField, field, "the module %s has no field %s: did you mean %s?", module.Name, quote(field), near).Write(near)
		return
	}
	report := r.report(problem.UnknownField, field, "the module %s has no field %s", module.Name, quote(field))
	if advice := foreignNames[diagnose.Capitalized(field.Value)]; advice != "" {
		report.Help("%s", advice)
	} else if entry := r.entryFor(diagnose.Capitalized(field.Value)); entry != nil {
		report.Help("there is %s.%s", entry.Module.Name, entry.Field)
	}
}
