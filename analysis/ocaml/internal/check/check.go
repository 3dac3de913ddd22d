// Package check resolves the names of a program, infers its types and
// translates it to the core language, all in one pass.
//
// Each expression is checked against the type that its place wants, so that an
// error is found at the smallest part that causes it. One mistake gives one
// message: a definition gets at most one type error, and after any error its
// names may be used at every type.
package check

import (
	"maps"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/analysis/ocaml/internal/types"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/ocaml/core"
)

// A Checker is a top level, which grows with each piece of text that it reads.
type Checker struct {
	Facts
	// Interactive allows a type, an exception or a module to be defined again, and a piece to be rejected.
	Interactive bool

	solver  types.Solver
	library *library
	basic   basicTypes
	// members has the constructors or the fields of each type, by name.
	members map[*types.Declaration]map[string]*Entity
	// variants has, for each constructor, all those of its type.
	variants  map[*core.Constructor][]*types.Constructor
	variables map[*core.Variable]*Entity
	weak      map[*types.Type]int
	// matched has each specification paired with each of its Implementations.
	matched map[[2]*Entity]bool

	files    analysis.Files
	siblings map[string]*sibling // by path
	reading  []string            // the paths of the files being read, outermost first
	usedText int                 // how many bytes #use has read
	// imported has the phrases of sibling files, which run first.
	imported []*core.Phrase
	// start is the size of the scope before the last piece, and marks has its
	// size after each phrase.
	start int
	marks map[*core.Phrase]int

	syntaxErrors []analysis.Diagnostic
	problems     *diagnose.List
	// said has the subjects of the messages that are given only once.
	said map[string]bool
	// explained counts the unbound names.
	explained int

	context
}

// A context is what differs from one file, or one module, to another.
type context struct {
	scope  *scope
	module *Module
	// until is where the names that are being declared go out of scope.
	until   analysis.Span
	phrases []*core.Phrase
	// functions are those around the current expression, outermost first.
	functions []*closure
	// defining has the lets without rec around it, by the names that they define.
	defining map[string][]*syntax.Let
	// owner is the innermost named definition around it.
	owner *Entity
	// foreign says that the text is not the program's own: its warnings are left out.
	foreign bool
	// nested says that it is within a module, and not at the top level.
	nested bool

	*item
}

// An item is the state of one definition or expression of a structure.
type item struct {
	// typeVariables has those of annotations, which the whole item shares.
	typeVariables map[string]*types.Type
	level         int
	// muted says that there is a syntax error, and failed that there is any error.
	muted, failed bool
	// vague says that some type is unknown, and lost that some pattern is.
	vague, lost bool
	unbound     map[string]bool
}

// New returns a top level that has only the library.
func New(catalog *Catalog) *Checker {
	c := &Checker{
		members: map[*types.Declaration]map[string]*Entity{}, variants: map[*core.Constructor][]*types.Constructor{},
		variables: map[*core.Variable]*Entity{}, weak: map[*types.Type]int{}, siblings: map[string]*sibling{},
		matched: map[[2]*Entity]bool{},
	}
	c.Functions = map[syntax.Node]*core.Function{}
	c.begin(nil, false)
	c.openLibrary(catalog)
	c.context = c.newContext("")
	return c
}

func (c *Checker) newContext(module string) context {
	return context{scope: newScope(c.library.scope), module: newModule(module), defining: map[string][]*syntax.Let{}, item: &item{}}
}

func (c *Checker) begin(files analysis.Files, undoable bool) {
	c.solver.Begin(undoable)
	c.files, c.usedText = files, 0
	c.syntaxErrors, c.problems, c.said, c.explained = nil, &diagnose.List{}, map[string]bool{}, 0
}

func (c *Checker) diagnostics() []analysis.Diagnostic {
	return append(c.syntaxErrors, c.problems.Diagnostics()...)
}

// Read checks the next piece of the program. Its tree is for the editor's sake.
func (c *Checker) Read(piece analysis.Span, files analysis.Files) (*syntax.File, []*core.Phrase, []analysis.Diagnostic) {
	c.begin(files, c.Interactive)
	c.imported, c.phrases, c.module = nil, nil, newModule("")
	c.start, c.marks = c.scope.mark(), map[*core.Phrase]int{}
	c.reading, c.until = []string{piece.File.Path}, piece
	for _, s := range c.siblings {
		s.recent = false
	}
	tree := c.parse(piece, false)
	for _, item := range tree.Items {
		c.structureItem(item)
	}
	return tree, append(c.imported, c.phrases...), c.diagnostics()
}

// Forget takes back the last piece's phrases from an index on. What they have
// shown of weak types stays, since they may have run in part.
func (c *Checker) Forget(kept int) {
	if kept < len(c.imported) || kept == 0 {
		maps.DeleteFunc(c.siblings, func(_ string, s *sibling) bool { return s.recent })
	}
	mark := c.start
	for _, phrase := range c.phrases[:min(max(kept-len(c.imported), 0), len(c.phrases))] {
		mark = max(mark, c.marks[phrase])
	}
	c.scope.restore(mark)
}

// Reject takes back all of the last piece.
func (c *Checker) Reject() {
	c.Forget(0)
	c.solver.Undo()
}

// Expression checks an expression where some variables are in scope besides
// the top level's types and modules. It leaves no trace.
func (c *Checker) Expression(piece analysis.Span, environment []*core.Variable) (core.Expression, string, []analysis.Diagnostic) {
	facts, outer := c.Facts, c.context
	defer func() {
		c.solver.Undo()
		c.Facts, c.context = facts, outer
	}()
	c.begin(nil, true)
	c.Functions = map[syntax.Node]*core.Function{}
	node, diagnostics := syntax.ParseExpression(piece)
	if len(diagnostics) > 0 {
		return nil, "", diagnostics
	}
	c.scope, c.item = newScope(outer.scope), &item{level: 1}
	c.scope.hidesValues = true
	for _, variable := range environment {
		if entity := c.variables[variable]; entity != nil {
			visible := *entity
			visible.depth = 0
			c.scope.add(&visible)
		}
	}
	c.solver.Level++
	t := c.solver.Fresh()
	e := c.expression(node, want{Type: t})
	c.solver.Level--
	if diagnostics = c.diagnostics(); analysis.HasErrors(diagnostics) {
		return nil, "", diagnostics
	}
	return e, types.Text(t), diagnostics
}

func (c *Checker) parse(piece analysis.Span, isInterface bool) *syntax.File {
	c.solver.Allow(piece.End - piece.Start)
	tree, diagnostics := syntax.Parse(piece, isInterface)
	c.syntaxErrors = append(c.syntaxErrors, diagnostics...)
	return tree
}

// fail reports an error, unless the item has one of syntax.
func (c *Checker) fail(kind *diagnose.Kind, span analysis.Span, format string, arguments ...any) *diagnose.Report {
	if c.failed = true; c.muted {
		return nil
	}
	return c.problems.Add(kind, span, format, arguments...)
}

// failFirst reports an error that an earlier one of the item might be the cause of.
func (c *Checker) failFirst(kind *diagnose.Kind, span analysis.Span, format string, arguments ...any) *diagnose.Report {
	if c.failed {
		return nil
	}
	return c.fail(kind, span, format, arguments...)
}

func (c *Checker) warn(kind *diagnose.Kind, span analysis.Span, format string, arguments ...any) *diagnose.Report {
	if c.failed || c.muted || c.foreign {
		return nil
	}
	return c.problems.Add(kind, span, format, arguments...)
}

// unsupported warns, once, of something that Notional lacks.
func (c *Checker) unsupported(span analysis.Span, message string) *core.Unsupported {
	if !c.said[message] && !c.muted {
		c.said[message] = true
		c.problems.Add(problem.Unsupported, span, "%s", message)
	}
	return &core.Unsupported{At: core.At(span), Message: message}
}

// passedOver stands for something whose definition was not read.
func passedOver(node syntax.Node) *core.Unsupported {
	return &core.Unsupported{At: at(node), Message: diagnose.Excerpt(node.Span().Text()) + " needs a part of OCaml that is not supported"}
}

func at(node syntax.Node) core.At { return core.At(node.Span()) }
