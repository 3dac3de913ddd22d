// Package catalog describes Oz's library to the front end.
//
// The machine owns the library and fills the catalog from it, so that an entry
// is written once and serves the runtime, hover, completion and arity checks.
package catalog

import "strings"

// A Catalog lists the names that a program can use without declaring them.
type Catalog struct {
	Modules []*Module

	globals map[string]Global
}

// A Module is a record of library values, such as List.
type Module struct {
	Name string
	Doc  string
	// System marks a module that a functor must import. A functor does not see
	// the aliases of its entries either, Show and Browse among them.
	System bool
	// Unsupported marks a module of Oz that Notional lacks. Any field of it
	// resolves, with a warning.
	Unsupported bool
	Entries     []*Entry
}

// An Entry is a field of a module.
type Entry struct {
	Module *Module
	Field  string
	// Aliases are the entry's top-level names, such as Map for List.map.
	Aliases []string
	Kind    Kind
	// Parameters names the arguments, apart from a function's result.
	Parameters []string
	// Doc is a description in one sentence.
	Doc string
}

// Kind says what an entry is.
type Kind int

// The kinds of entry.
const (
	Procedure   Kind = iota
	Function         // a procedure whose last argument is its result
	Constant         // any other value, such as a class
	Unsupported      // an entry of Oz that Notional lacks
)

// Arity is the number of arguments of a procedure, a function's result included.
func (e *Entry) Arity() int {
	if e.Kind == Function {
		return len(e.Parameters) + 1
	}
	return len(e.Parameters)
}

// A Global is what a top-level name stands for: a module or, if Entry is set,
// one of its entries.
type Global struct {
	Module *Module
	Entry  *Entry
}

// New indexes the modules, and sets the Module of their entries.
func New(modules []*Module) *Catalog {
	c := &Catalog{Modules: modules, globals: make(map[string]Global, 4*len(modules))}
	for _, module := range modules {
		c.globals[module.Name] = Global{Module: module}
		for _, entry := range module.Entries {
			entry.Module = module
			for _, alias := range entry.Aliases {
				c.globals[alias] = Global{module, entry}
			}
		}
	}
	return c
}

// Global looks up a top-level name. Each can also be written in backquotes,
// with any number of primes (`Number`, `Number'`): that is how a translation
// reaches a name that the program has taken for something of its own.
func (c *Catalog) Global(name string) (Global, bool) {
	if strings.HasPrefix(name, "`") {
		name = strings.TrimRight(name[1:], "'`")
	}
	global, ok := c.globals[name]
	return global, ok
}

// Field returns the entry module.field, or nil.
func (c *Catalog) Field(module, field string) *Entry {
	if global := c.globals[module]; global.Module != nil && global.Entry == nil {
		for _, entry := range global.Module.Entries {
			if entry.Field == field {
				return entry
			}
		}
	}
	return nil
}
