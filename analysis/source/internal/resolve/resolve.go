// Package resolve ties each name of a Source program to its variable, and
// reports what is wrong with the names and what will surely fail.
package resolve

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/source/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/source/tree"
)

// Program resolves a program that stands in an outer scope, which it does not change.
func Program(program *tree.Program, library []*tree.Variable, outer *tree.Scope, problems *problem.List) {
	r := &resolver{problems: problems, library: library, scope: outer, visible: map[string]*binding{}, undeclared: map[string]string{}}
	for _, variable := range library {
		r.visible[variable.Name] = &binding{Variable: variable, assigned: true, foreign: true}
	}
	body := program.Body
	if outer != nil {
		r.inherit(outer, body)
	}
	body.Scope = r.declareAll(body.Statements)
	for _, statement := range body.Statements {
		r.faulty, r.failed = program.Faulty[statement], false
		if r.node(statement); r.failed {
			program.Faulty[statement] = true
		}
	}
}

type resolver struct {
	problems *problem.List
	library  []*tree.Variable
	visible  map[string]*binding
	// undeclared has the near neighbour, or "", of each name that has been reported.
	undeclared map[string]string
	scope      *tree.Scope
	function   *tree.Lambda
	blocks     int // around the node, the program not counted
	inLoop     bool
	// faulty says that the top-level statement has a syntax error, and failed that it has one of scope.
	faulty, failed bool
}

func (r *resolver) report(kind *diagnose.Kind, span analysis.Span, format string, arguments ...any) *diagnose.Report {
	if r.faulty && kind.Severity != analysis.Error {
		return nil
	}
	r.failed = r.failed || kind.Severity == analysis.Error
	return r.problems.Add(kind, span, format, arguments...)
}

func (r *resolver) node(node tree.Node) {
	switch n := node.(type) {
	case *tree.Name:
		r.use(n)
	case *tree.Block:
		r.block(n)
	case *tree.Declaration:
		r.declaration(n)
	case *tree.Lambda:
		r.lambda(n)
	case *tree.While:
		r.node(n.Test)
		r.loopBody(n.Body)
	case *tree.For:
		r.forLoop(n)
	case *tree.Linkage:
		r.linkage(n)
	case *tree.Assignment:
		r.assignment(n)
	default:
		for _, child := range tree.Children(node) {
			r.node(child)
		}
	}
	r.check(node)
}

func (r *resolver) block(b *tree.Block) {
	r.blocks++
	b.Scope = r.declareAll(b.Statements)
	for _, statement := range b.Statements {
		r.node(statement)
	}
	r.leave(b.Scope)
	r.blocks--
}

func (r *resolver) declaration(d *tree.Declaration) {
	if d.Exported && r.blocks > 0 {
		r.report(problem.Misplaced, d.Name.Span(), "only a declaration at the top level can be exported")
	}
	r.node(d.Value)
	if b := r.visible[d.Name.Text]; b != nil {
		b.assigned = true
	}
}

func (r *resolver) lambda(l *tree.Lambda) {
	function, inLoop := r.function, r.inLoop
	r.function, r.inLoop = l, false
	l.Scope = r.enter()
	for _, name := range l.Parameters {
		r.declare(name, tree.Parameter).assigned = true
	}
	if body, ok := l.Body.(*tree.Block); ok {
		r.checkParametersKept(l, body)
	}
	r.node(l.Body)
	r.leave(l.Scope)
	r.function, r.inLoop = function, inLoop
}

func (r *resolver) loopBody(body *tree.Block) {
	outer := r.inLoop
	r.inLoop = true
	r.node(body)
	r.inLoop = outer
}

func (r *resolver) forLoop(f *tree.For) {
	if d, ok := f.Start.(*tree.Declaration); ok {
		f.Scope = r.enter()
		r.declare(d.Name, tree.Control).update = f.Update
	}
	r.node(f.Start)
	r.node(f.Test)
	r.node(f.Update)
	r.loopBody(f.Body)
	r.leave(f.Scope)
}

func (r *resolver) linkage(l *tree.Linkage) {
	if r.blocks > 0 {
		r.report(problem.Misplaced, l.Span(), "import and export belong at the top level")
	} else if l.Imported != nil {
		r.report(problem.Unsupported, l.Span(), "import is not supported by Notional: the program stops if it uses one of these names")
	}
	for _, name := range l.Exported {
		r.lookUp(name)
	}
}
