// Package translate rewrites resolved Oz into the kernel language.
//
// One recursive pass applies all the rewrites. Its central function is into,
// which translates `Target=Phrase`; a statement is a phrase with no target.
// Each source statement is translated into a unit of its own, which collects
// the kernel statements and the new variables that they need.
//
//	procedures.go   1. function to procedure
//	bodies.go       2. declarations
//	phrases.go      3. expression to statement
//	conditions.go   4. conditions, with patterns.go
//	unnest.go       5. unnesting
//	abstractions.go 6. abstractions, with loops.go, comprehensions.go, classes.go and functors.go
//	strict.go       7. the strict level
//
// To show the rewrites one by one, stages.go stops the pass after any of them.
//
// The pass tells variables apart by pointer and gives no thought to their
// names. Afterwards hygiene.go and names.go make the names agree with that.
//
// A tree with errors still translates, so that hover works in a broken file:
// whatever makes no sense becomes `skip`.
package translate

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/catalog"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

// File translates a program. Its blocks correspond to the file's, one for one.
func File(file *syntax.File, library *catalog.Catalog, level analysis.Level) *kernel.Program {
	return UpTo(file, library, LastStage(level))
}

// Module translates a file that holds just a functor into a function that
// returns the functor. It gives nil for any other file.
func Module(file *syntax.File, library *catalog.Catalog, level analysis.Level) *kernel.Procedure {
	if len(file.Blocks) != 1 || application(file.Blocks[0]) == nil {
		return nil
	}
	t, functor := newTranslator(library, LastStage(level)), application(file.Blocks[0])
	result := generated("R")
	function := &kernel.Procedure{
		Origin: from(functor), Target: &kernel.Identifier{Name: "Functor"}, Role: kernel.Piece,
		Parameters: []*kernel.Identifier{result}, Body: t.whole(t.applicationValue(functor), result),
	}
	t.finish(&kernel.Program{Blocks: []*kernel.Block{{Body: function}}})
	return function
}

type translator struct {
	stage     Stage
	library   *catalog.Catalog
	variables map[*syntax.Symbol]*kernel.Identifier
	// parameters holds those of the variables that are parameters.
	parameters map[*kernel.Identifier]bool
	// globals has the variables of the `declare`s that have been translated.
	globals visible

	procedure string             // the name of the procedure being translated
	self      *kernel.Identifier // the object, in a method
	dollar    kernel.Operand     // what `$` stands for, in the arguments of a call
}

func newTranslator(library *catalog.Catalog, stage Stage) *translator {
	return &translator{
		globals:    visible{},
		library:    library,
		stage:      stage,
		variables:  map[*syntax.Symbol]*kernel.Identifier{},
		parameters: map[*kernel.Identifier]bool{},
	}
}

func (t *translator) file(file *syntax.File) *kernel.Program {
	program := &kernel.Program{}
	for _, block := range file.Blocks {
		program.Blocks = append(program.Blocks, &kernel.Block{Body: t.block(block), Broken: block.Faulty})
	}
	t.finish(program)
	return program
}

func (t *translator) finish(program *kernel.Program) {
	if t.stage == Strict {
		for _, block := range program.Blocks {
			block.Body = strict(block.Body)
		}
	}
	t.globals.avoidCapture(program)
	for _, block := range program.Blocks {
		nameGenerated(block.Body, t.stage)
	}
}

func (t *translator) block(block *syntax.Block) kernel.Statement {
	switch functor := application(block); {
	case functor != nil && t.stage < Abstractions:
		return t.whole(functor, nil)
	case functor != nil:
		return t.whole(t.call(at(functor), "Module", "run", t.applicationValue(functor)), nil)
	case !block.Declare:
		return t.body(block.Body, nil)
	case t.stage < Declarations:
		return &kernel.Sugar{Origin: from(block), Parts: []kernel.SugarPart{{Text: "declare\n", Body: t.declaring(block.Body, nil)}}}
	}
	return &kernel.Local{
		Origin: from(block), Global: true,
		Identifiers: t.identifiers(block.Body.Declared), Body: t.contents(block.Body, nil),
	}
}

// A unit collects the translation of one source statement.
type unit struct {
	variables  []*kernel.Identifier
	statements []kernel.Statement
}

func (u *unit) add(s kernel.Statement) {
	if sequence, ok := s.(*kernel.Sequence); ok {
		u.statements = append(u.statements, sequence.Statements...)
	} else {
		u.statements = append(u.statements, s)
	}
}

// declare adds a variable to those that the unit declares.
func (u *unit) declare(variable *kernel.Identifier) *kernel.Identifier {
	u.variables = append(u.variables, variable)
	return variable
}

// close returns the unit as one statement.
func (u *unit) close(origin kernel.Origin) kernel.Statement {
	switch len(u.statements) {
	case 0:
		return &kernel.Skip{Origin: origin}
	case 1:
		return local(origin, u.variables, u.statements[0])
	}
	return local(origin, u.variables, &kernel.Sequence{Origin: origin, Statements: u.statements})
}

func local(origin kernel.Origin, identifiers []*kernel.Identifier, body kernel.Statement) kernel.Statement {
	if len(identifiers) == 0 {
		return body
	}
	return &kernel.Local{Origin: origin, Identifiers: identifiers, Body: body}
}

// part translates a phrase in a unit of its own.
func (t *translator) part(phrase syntax.Node, target kernel.Operand) kernel.Statement {
	var u unit
	t.into(&u, phrase, target)
	return u.close(from(phrase))
}

// whole is part for a phrase that the student sees as one statement.
func (t *translator) whole(phrase syntax.Node, target kernel.Operand) kernel.Statement {
	s := t.part(phrase, target)
	first := s
	if sequence, ok := s.(*kernel.Sequence); ok {
		first = sequence.Statements[0]
	}
	if first.From().Whole.File == nil {
		first.From().Whole = phrase.Span()
	}
	return s
}

func from(n syntax.Node) kernel.Origin { return kernel.Origin{Span: n.Span()} }

// generated returns a new variable, whose final name starts with stem.
func generated(stem string) *kernel.Identifier {
	return &kernel.Identifier{Name: stem, Generated: true}
}

// variable returns what an identifier of the source stands for.
func (t *translator) variable(v *syntax.Variable) kernel.Operand {
	switch {
	case v.Symbol == nil:
		return &kernel.Identifier{Name: v.Name}
	case v.Symbol.Kind == syntax.LibraryName || isSystemModule(v.Symbol):
		return &kernel.Library{Name: v.Name, Global: v.Symbol.Library}
	}
	return t.identifier(v.Symbol)
}

func (t *translator) identifier(symbol *syntax.Symbol) *kernel.Identifier {
	identifier, ok := t.variables[symbol]
	if !ok {
		identifier = &kernel.Identifier{Name: symbol.Name}
		t.variables[symbol] = identifier
		if symbol.Kind == syntax.Parameter {
			t.parameters[identifier] = true
		}
	}
	return identifier
}

func (t *translator) identifiers(symbols []*syntax.Symbol) []*kernel.Identifier {
	identifiers := make([]*kernel.Identifier, len(symbols))
	for i, symbol := range symbols {
		identifiers[i] = t.identifier(symbol)
	}
	return identifiers
}

// declared returns the identifier that a phrase introduces, if it is just that.
func (t *translator) declared(phrase syntax.Node) *kernel.Identifier {
	switch n := bare(phrase).(type) {
	case *syntax.Variable:
		if n.Declares && n.Symbol != nil {
			return t.identifier(n.Symbol)
		}
	case *newName:
		return n.identifier
	}
	return nil
}

// declaredIn returns the identifiers that a pattern introduces.
func (t *translator) declaredIn(pattern syntax.Node) (declared []*kernel.Identifier) {
	syntax.Inspect(pattern, func(n syntax.Node) bool {
		if v, ok := n.(*syntax.Variable); ok && t.declared(v) != nil {
			declared = append(declared, t.declared(v))
		}
		return true
	})
	return declared
}

// bare strips parentheses.
func bare(phrase syntax.Node) syntax.Node {
	for {
		paren, ok := phrase.(*syntax.Paren)
		if !ok {
			return phrase
		}
		phrase = paren.Inner
	}
}

// is reports whether a phrase, without its parentheses, is an N.
func is[N syntax.Node](phrase syntax.Node) bool {
	_, ok := bare(phrase).(N)
	return ok
}
