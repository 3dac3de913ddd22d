package resolve

// This file explains an identifier that is not declared.

import (
	"iter"
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/oz/catalog"
	"github.com/notional-machines/notional/internal/oz/lexicon"
)

// foreignNames says what Oz has for a name that other languages predeclare.
var foreignNames = map[string]string{
	"Head": "the head of a list is Xs.1", "Hd": "the head of a list is Xs.1", "Car": "the head of a list is Xs.1",
	"Tail": "the tail of a list is Xs.2", "Tl": "the tail of a list is Xs.2", "Cdr": "the tail of a list is Xs.2",
	"Cons": "a list is built with H|T", "Len": "a list has {Length Xs}", "Size": "a list has {Length Xs}, and a record {Width R}",
	"Null": "the empty list is nil, and the value for nothing is unit", "None": "the empty list is nil, and the value for nothing is unit",
	"Mod": "the remainder is A mod B", "Div": "the quotient is A div B", "Return": "a function's result is the last expression of its body",
	"Println": "write {Show X}", "Printf": "write {System.showInfo Text}", "Display": "write {Show X}",
	"Sleep": "write {Delay Milliseconds}", "Random": "write {OS.rand}", "Range": "write {List.number From To 1}",
}

var keywords = slices.Values(lexicon.Keywords)

// nearest stops guessing after a while, since each guess reads every name.
func (r *resolver) nearest(word string, candidates iter.Seq[string]) string {
	const mostGuesses = 100
	if r.damaged || r.guesses == mostGuesses {
		return ""
	}
	r.guesses++
	return diagnose.Nearest(word, candidates)
}

// declaredNames gives the program's names in scope, the innermost first.
func (r *resolver) declaredNames(yield func(string) bool) {
	for _, b := range slices.Backward(r.trail) {
		if !yield(b.symbol.Name) {
			return
		}
	}
}

// allNames gives those and the library's.
func (r *resolver) allNames(yield func(string) bool) {
	names := slices.Collect(r.declaredNames)
	for _, module := range r.catalog.Modules {
		if !r.mustImport(catalog.Global{Module: module}) {
			names = append(names, module.Name)
			for _, entry := range module.Entries {
				names = append(names, entry.Aliases...)
			}
		}
	}
	slices.Values(names)(yield)
}

// entryFor finds a library entry that has a name as an alias or, as List.take has Take, as its field.
func (r *resolver) entryFor(name string) *catalog.Entry {
	if global, ok := r.catalog.Global(name); ok {
		return global.Entry
	}
	for _, module := range []string{"List", "System", "Float", "Int", "String", "Record"} {
		if entry := r.catalog.Field(module, diagnose.Uncapitalized(name)); entry != nil {
			return entry
		}
	}
	return nil
}

func (r *resolver) reportUndeclared(variable *syntax.Variable) {
	name := variable.Name
	if r.undeclared[name] || r.insertFailed {
		r.current.Faulty = true
		return
	}
	r.undeclared[name] = true
	if global, ok := r.catalog.Global(name); ok {
		r.missingImport(variable, global)
		return
	}
	near, lower := "", strings.ToLower(name)
	if lexicon.IsName(lower) || lower == "nil" || lower == "self" {
		near = lower
	} else if r.ended[name] == nil && foreignNames[name] == "" && r.entryFor(name) == nil {
		near = r.nearest(name, r.allNames)
	}
	if near != "" {
		r.early[name] = r.report(problem.Undeclared, variable, "%s is not declared: did you mean %s?", quote(variable), near).Write(near)
		return
	}
	report := r.report(problem.Undeclared, variable, "%s is not declared", quote(variable))
	r.early[name] = report
	switch entry := r.entryFor(name); {
	case r.ended[name] != nil:
		report.Note(r.ended[name].Declaration.Span(), "this %s is in scope only inside the construct that declares it", quote(variable))
	case foreignNames[name] != "":
		report.Help("%s", foreignNames[name])
	case entry != nil:
		report.Help("the library has %s.%s", entry.Module.Name, entry.Field).Write(entry.Module.Name + "." + entry.Field)
	default:
		report.Help("declare it before the in of a body, as in local %s in ... end", quote(variable))
	}
}

func (r *resolver) noteLateDeclarations(symbols []*syntax.Symbol) {
	for _, symbol := range symbols {
		if report := r.early[symbol.Name]; report != nil {
			report.Notes, report.Fixes = nil, nil
			report.Message = diagnose.Excerpt(symbol.Name) + " is not declared yet"
			report.Note(symbol.Declaration.Span(), "a declare reaches only what follows it: move this one up, or join the two")
			delete(r.early, symbol.Name)
		}
	}
}

func (r *resolver) missingImport(variable *syntax.Variable, global catalog.Global) {
	module, functor := global.Module.Name, r.application
	var edits []analysis.Edit
	switch count := len(functor.Imports); {
	case r.visible[module] != nil:
	case count > 0:
		edits = append(edits, diagnose.After(functor.Imports[count-1].Span(), " "+module))
	default:
		edits = append(edits, diagnose.After(functor.Head.Span(), diagnose.NewLine(functor.Span())+"import "+module))
	}
	if global.Entry == nil {
		r.report(problem.MissingImport, variable, "a functor must import %s to use it", module).Fix("Import "+module, edits...)
		return
	}
	full := module + "." + global.Entry.Field
	r.report(problem.MissingImport, variable, "a functor has no %s: import %s, and write %s", variable.Name, module, full).
		Fix("Write "+full, append(edits, diagnose.Replace(variable.Span(), full))...)
}
