package check

// This file reads the library's types from its catalog, each when it is first needed.

import (
	"cmp"
	_ "embed"
	"slices"
	"strings"
	"sync"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/analysis/ocaml/internal/types"
	"github.com/notional-machines/notional/internal/ocaml/catalog"
	"github.com/notional-machines/notional/internal/ocaml/core"
)

// A Catalog is the library, with what all the programs that use it must share.
type Catalog struct {
	modules []*catalog.Module
	// constructors maps a qualified name to its *core.Constructor.
	constructors sync.Map
}

// NewCatalog prepares a library for use.
func NewCatalog(modules []*catalog.Module) *Catalog {
	c := &Catalog{modules: modules}
	for _, constructor := range []*core.Constructor{core.Nil, core.Cons, core.None, core.Some} {
		c.constructors.Store(constructor.Name, constructor)
	}
	return c
}

const basicDeclarations = `
type int and float and char and string and bytes and bool and unit and exn
type 'a array and +'a lazy_t
type 'a list = [] | (::) of 'a * 'a list
type 'a option = None | Some of 'a
type 'a ref = {mutable contents : 'a}
type ('a, 'b, 'c, 'd, 'e, 'f) format6
type ('a, 'b, 'c, 'd) format4 = ('a, 'b, 'c, 'c, 'c, 'd) format6
type ('a, 'b, 'c) format = ('a, 'b, 'c, 'c) format4
`

// basicTypes are those that the syntax itself refers to.
type basicTypes struct {
	int, float, char, string, bool, unit, exn, array, lazy, list, option, ref, format *types.Declaration
}

// A library is one checker's view of the catalog.
type library struct {
	*Catalog
	// scope has the modules, and the contents of Stdlib.
	scope   *scope
	modules map[string]*Module
}

func (c *Checker) openLibrary(from *Catalog) {
	c.library = &library{from, newScope(nil), map[string]*Module{}}
	stdlib := newModule("")
	stdlib.source = &catalog.Module{Name: catalog.Stdlib}
	c.library.modules[catalog.Stdlib] = stdlib
	for _, source := range from.modules {
		if source.Name == catalog.Stdlib {
			stdlib.source = source
			continue
		}
		module := newModule(source.Name)
		module.source, c.library.modules[source.Name] = source, module
		stdlib.add(&Entity{Space: Modules, Name: source.Name, Doc: source.Doc, Module: module})
	}
	for _, name := range []string{catalog.Stdlib, "Pervasives"} {
		stdlib.add(&Entity{Space: Modules, Name: name, Doc: stdlib.source.Doc, Module: stdlib})
	}
	c.readDeclarations(stdlib, basicDeclarations)
	find := func(name string) *types.Declaration { return stdlib.find(Types, name).Declaration }
	c.basic = basicTypes{find("int"), find("float"), find("char"), find("string"), find("bool"), find("unit"), find("exn"),
		find("array"), find("lazy_t"), find("list"), find("option"), find("ref"), find("format6")}
	c.basic.ref.Record = core.Ref
	c.load(stdlib)
	for _, entity := range stdlib.entities {
		c.library.scope.add(entity)
	}
}

// inLibrary runs a check in the scope of a module of the library.
func (c *Checker) inLibrary(module *Module, check func()) {
	outer, level := c.context, c.solver.Level
	c.context, c.solver.Level = c.newContext(""), 0
	c.module, c.nested = module, true
	for _, entity := range module.entities {
		if entity.Space == Types || entity.Space == Modules {
			c.scope.add(entity)
		}
	}
	check()
	c.context, c.solver.Level = outer, level
}

func (c *Checker) readDeclarations(module *Module, text string) {
	c.inLibrary(module, func() {
		for _, item := range c.parse(analysis.NewFile(module.source.Name, text).Whole(), false).Items {
			c.structureItem(item)
		}
	})
}

// load fills in a module of the library, apart from the types of its values.
func (c *Checker) load(module *Module) {
	if module.source == nil || module.loaded {
		return
	}
	module.loaded = true
	c.readDeclarations(module, module.source.Declarations)
	for _, entry := range module.source.Entries {
		variable := &core.Variable{Name: entry.Name, Module: module.Path, Entry: entry}
		module.add(&Entity{Space: Values, Name: entry.Name, Doc: entry.Doc, Variable: variable})
	}
}

// Contents lists what can be named in a module.
func (c *Checker) Contents(module *Module) []*Entity {
	c.load(module)
	return slices.DeleteFunc(slices.Clone(module.visible()), func(e *Entity) bool { return e.Space == Unread })
}

// Stdlib is the module that every program opens.
func (c *Checker) Stdlib() *Module { return c.library.modules[catalog.Stdlib] }

// Scheme is the type of a value, or nil for any other entity.
func (c *Checker) Scheme(entity *Entity) *types.Type {
	if variable := entity.Variable; entity.Type == nil && variable != nil && variable.Entry != nil {
		c.inLibrary(c.library.modules[cmp.Or(variable.Module, catalog.Stdlib)], func() {
			file := analysis.NewFile(types.Qualified(variable.Module, variable.Name), variable.Entry.Type)
			node, diagnostics := syntax.ParseType(file.Whole())
			c.syntaxErrors = append(c.syntaxErrors, diagnostics...)
			entity.Type = c.scheme(node)
		})
	}
	return entity.Type
}

func moduleName(module *Module) string {
	if module.source != nil {
		return module.source.Name
	}
	return cmp.Or(module.Path, "here")
}

// standardNames has a line for each module of OCaml's own library: its name and
// then, for the common ones, those of its members.
//
//go:embed standard.txt
var standardNames string

var standard = sync.OnceValue(func() map[string][]string {
	modules := map[string][]string{}
	for line := range strings.Lines(standardNames) {
		words := strings.Fields(line)
		modules[words[0]] = words[1:]
	}
	return modules
})

// lacks reports whether a name that was not found is in OCaml's own library.
func (c *Checker) lacks(module *Module, name string) bool {
	if module == nil {
		module = c.Stdlib()
	}
	if module.source == nil {
		return false
	}
	_, isModule := standard()[name]
	members := standard()[module.source.Name]
	return isModule && module == c.Stdlib() || len(members) == 0 || slices.Contains(members, name)
}
