package library

// This file has functors, and finds the modules that they import. A module is
// made when it is first needed, and once for each file.

import (
	"path/filepath"
	"strings"

	"github.com/notional-machines/notional/interp/oz/internal/engine"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var functorModule = module{name: "Functor", doc: "Functors, which say how to make a module from other modules.", entries: []entry{
	fun("is IsFunctor", "X:value", "Tests whether X is a functor.", is("functor")),
	fun("new", "Imports:record Make:procedure",
		"Returns the functor that gives the record of the modules at the addresses in Imports to the function Make; `functor ... end` stands for it.",
		func(m *machine, args []value) (value, error) {
			return m.Store.NewEntity(&functor{args[0], args[1], callerFolder(m)}), nil
		}),
}}

var moduleModule = module{name: "Module", doc: "Making modules from functors.", system: true, entries: []entry{missing("manager")}}

var moduleHelpers = module{name: internal, entries: []entry{
	fun("functorParts", "F:value", "", functorParts),
	fun("callerFolder", "", "", func(m *machine, _ []value) (value, error) { return store.Atom(callerFolder(m)), nil }),
	fun("findModule", "Address:atom Folder:atom", "", findModule),
	fun("failedWith", "Caught", "", func(m *machine, args []value) (value, error) { return m.FailedWith(args[0]), nil }),
	fun("loadFunctor", "Path:atom", "", loadFunctor),
}}

type functor struct {
	imports, make value
	// folder is what relative addresses start from.
	folder string
}

func (*functor) Type() string { return "Functor" }

func callerFolder(m *machine) string {
	if file := m.CallSite().File; file != nil {
		return filepath.Dir(file.Path)
	}
	return "."
}

func functorParts(_ *machine, args []value) (value, error) {
	f, ok := store.As[*functor](args[0])
	if !ok {
		return value{}, store.TypeError("Module.apply", "a functor", args[0])
	}
	return store.Tuple(store.Hash, f.imports, f.make, store.Atom(f.folder)), nil
}

// linkedModules has the variable for the module of each source file.
type linkedModules struct{ byPath map[string]value }

// findModule returns known(Module), or new(Module Path) the first time that a
// file is asked for. A compiled functor, X.ozf, stands for its source, X.oz.
func findModule(m *machine, args []value) (value, error) {
	address := args[0].Text()
	if strings.HasPrefix(address, "x-oz") && strings.Contains(address, ":/") || strings.HasSuffix(address, "{native}") {
		name := strings.TrimSuffix(address[strings.LastIndex(address, "/")+1:], ".ozf")
		module := engine.Unsupported(address)
		if global, ok := libraryOf(m).catalog.Global(name); ok && global.Entry == nil && strings.HasPrefix(address, "x-oz://") {
			module = m.Module(global.Module)
		}
		return store.Tuple(store.Atom("known"), module), nil
	}
	path := filepath.FromSlash(strings.TrimSuffix(strings.TrimSuffix(strings.TrimPrefix(address, "file://"), ".ozf"), ".oz") + ".oz")
	if !filepath.IsAbs(path) {
		path = filepath.Join(args[1].Text(), path)
	}
	linked := engine.Local[linkedModules](m)
	if module, ok := linked.byPath[path]; ok {
		return store.Tuple(store.Atom("known"), module), nil
	}
	if linked.byPath == nil {
		linked.byPath = map[string]value{}
	}
	linked.byPath[path] = m.Store.Fresh()
	return store.Tuple(store.Atom("new"), linked.byPath[path], store.Atom(path)), nil
}

func loadFunctor(m *machine, args []value) (value, error) {
	function, err := m.LoadFunctor(args[0].Text())
	if err != nil {
		detail := store.Tuple(store.Atom("module"), store.Atom("notFound"), store.Atom("load"), args[0])
		return value{}, store.Raisef(store.Wrap("system", detail), "import-failed", "%v", err)
	}
	return value{}, engine.Call(function)
}
