package check

// This file looks names up, and says why one is not found.

import (
	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/analysis/ocaml/internal/types"
	"github.com/notional-machines/notional/internal/diagnose"
)

// lookup finds what a path stands for. If it gives nil, the reason has been reported.
func (c *Checker) lookup(space Space, path *syntax.Path) *Entity {
	var module *Module
	for _, word := range path.Modules {
		entity := c.lookupIn(module, Modules, word)
		if entity == nil {
			return nil
		}
		module = entity.Module
	}
	return c.lookupIn(module, space, path.Last)
}

// lookupIn looks in a module or, if that is nil, in the scope.
func (c *Checker) lookupIn(module *Module, space Space, word syntax.Word) *Entity {
	find := c.scope.find
	if module != nil {
		c.load(module)
		find = module.find
	}
	entity := find(space, word.Text)
	if entity == nil && module == nil && space == Modules {
		entity = c.outerModule(word)
	}
	c.mention(word, entity)
	if entity != nil {
		return entity
	}
	c.vague = true
	if find(Unread, word.Text) == nil && find(Unread, anyName) == nil && word.Text != "" {
		c.reportUnbound(module, space, word)
	}
	return nil
}

func (c *Checker) reportUnbound(module *Module, space Space, word syntax.Word) {
	name, span := word.Text, word.Span()
	if module != nil {
		name = types.Qualified(module.Path, name)
	}
	if c.lacks(module, word.Text) {
		c.unsupported(span, name+" is not supported: it is in OCaml's library, but not in Notional's")
		return
	}
	if c.unbound[name] {
		return
	}
	if c.unbound == nil {
		c.unbound = map[string]bool{}
	}
	c.unbound[name] = true
	if lets := c.defining[name]; len(lets) > 0 && space == Values {
		c.fail(problem.MissingRec, span, "%s is not defined inside its own definition: write let rec", name).
			Fix("Add rec", diagnose.After(lets[len(lets)-1].Keyword, " rec"))
		return
	}
	var report *diagnose.Report
	candidates := c.scope.candidates(space)
	if module == nil {
		report = c.fail(problem.Unbound, span, "the %s %s is not defined", space, diagnose.Excerpt(name))
	} else {
		report = c.fail(problem.Unbound, span, "the module %s has no %s %s", moduleName(module), space, diagnose.Excerpt(word.Text))
		candidates = (&scope{stack: module.entities}).candidates(space)
	}
	// Past the messages that anyone reads, there is no search for a reason.
	const mostExplained = 200
	if c.explained++; report == nil || c.explained > mostExplained || c.explainUnbound(report, module, space, word.Text) {
		return
	}
	switch near := diagnose.Nearest(word.Text, candidates); {
	case near != "":
		report.Help("did you mean %s?", near).Write(near)
	case module == nil && space == Modules:
		report.Help("there is no file %s.ml beside this one either", diagnose.Excerpt(diagnose.Uncapitalized(name)))
	case module == nil && space == Constructors:
		report.Help("a name with a capital letter is a constructor: variables and functions start with a small one")
	}
}

// habits has what other languages say for something of OCaml's.
var habits = map[key]string{
	{Constructors, "True"}: "true", {Constructors, "False"}: "false", {Values, "%"}: "mod", {Values, "=/="}: "<>", {Values, "/="}: "<>",
	{Values, "=<"}: "<=", {Values, "=>"}: ">=", {Values, "++"}: "@", {Values, "==="}: "=", {Values, "nil"}: "[]", {Values, "div"}: "/",
	{Types, "boolean"}: "bool", {Types, "integer"}: "int", {Types, "double"}: "float", {Types, "real"}: "float", {Types, "str"}: "string",
}

// explainUnbound adds a likelier reason than a slip of the fingers, if there is one.
func (c *Checker) explainUnbound(report *diagnose.Report, module *Module, space Space, name string) bool {
	if module != nil {
		hidden := module.hidden[key{space, name}]
		if hidden != nil {
			report.Note(hidden.Span, "it is defined here, but the module's signature hides it")
		}
		return hidden != nil
	}
	if ours := habits[key{space, name}]; ours != "" {
		report.Help("OCaml writes %s", ours).Write(ours)
		return true
	}
	if small := diagnose.Uncapitalized(name); space == Constructors && c.scope.find(Values, small) != nil {
		report.Help("a name with a capital letter is a constructor; the variable is %s", small).Write(small)
		return true
	}
	for owner := range c.scope.candidates(Modules) {
		other := c.scope.find(Modules, owner)
		if other.Span.File == nil && owner != "List" {
			continue
		}
		if c.load(other.Module); other.Module.find(space, name) != nil {
			report.Help("the module %s has one", owner).Write(owner + "." + name)
			return true
		}
	}
	return false
}
