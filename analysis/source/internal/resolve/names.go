package resolve

// This file declares names, and looks them up.

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/source/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/source/tree"
)

// A binding is a variable while the resolver is in its scope.
type binding struct {
	*tree.Variable
	hidden *binding
	// declaration is the statement of a constant, and update that of a control variable's loop.
	declaration *tree.Declaration
	update      tree.Node
	// assigned says that the declaration lies behind, and read that a use does.
	assigned, read bool
	// foreign says that the variable belongs to another program.
	foreign bool
}

// inherit makes visible those variables of an outer scope that a program names.
func (r *resolver) inherit(scope *tree.Scope, body *tree.Block) {
	tree.Inspect(body, func(node tree.Node) bool {
		if name, ok := node.(*tree.Name); ok {
			if variable := scope.Find(name.Text); variable != nil {
				r.visible[name.Text] = &binding{Variable: variable, assigned: true, foreign: true}
			}
		}
		return true
	})
}

func (r *resolver) enter() *tree.Scope {
	scope := &tree.Scope{Parent: r.scope, Level: 1, Function: r.function}
	if r.scope != nil {
		scope.Level += r.scope.Level
	}
	r.scope = scope
	return scope
}

func (r *resolver) leave(scope *tree.Scope) {
	if scope == nil {
		return
	}
	for _, variable := range slices.Backward(scope.Variables) {
		b := r.visible[variable.Name]
		if !b.read && b.Role != tree.Parameter && b.Name != "" && !strings.HasPrefix(b.Name, "_") {
			r.report(problem.Unused, b.Declaration.Span(), "%s is never used", b.Name)
		}
		if r.visible[b.Name] = b.hidden; b.hidden == nil {
			delete(r.visible, b.Name)
		}
	}
	r.scope = scope.Parent
}

var roles = map[string]tree.Role{"const": tree.Constant, "let": tree.Let, "function": tree.Function}

// declareAll enters a scope with what some statements declare, unless that is nothing.
func (r *resolver) declareAll(statements []tree.Node) (scope *tree.Scope) {
	declare := func(name *tree.Name, role tree.Role) *binding {
		if scope == nil {
			scope = r.enter()
		}
		return r.declare(name, role)
	}
	for _, statement := range statements {
		switch s := statement.(type) {
		case *tree.Declaration:
			b := declare(s.Name, roles[s.Keyword])
			if lambda, ok := s.Value.(*tree.Lambda); b.declaration != nil {
				b.Signature = nil // it is declared twice
			} else if ok && b.Role != tree.Let {
				b.Signature = lambda.Signature()
			}
			b.declaration = s
		case *tree.Linkage:
			for _, name := range s.Imported {
				declare(name, tree.Imported).assigned = true
			}
		}
	}
	return scope
}

// declare adds a variable to the scope. A second declaration gets the first one's variable.
func (r *resolver) declare(name *tree.Name, role tree.Role) *binding {
	r.checkLetters(name, problem.Lookalike)
	b := r.visible[name.Text]
	if b == nil || b.Scope != r.scope {
		variable := &tree.Variable{Name: name.Text, Role: role, Declaration: name, Scope: r.scope, Index: len(r.scope.Variables)}
		b = &binding{Variable: variable, hidden: b}
		r.visible[name.Text], r.scope.Variables = b, append(r.scope.Variables, variable)
	} else if name.Text != "" {
		r.report(problem.Redeclared, name.Span(), "%s is declared twice here: give this one another name", name.Text).
			Note(b.Declaration.Span(), "this is the first %s", name.Text)
	}
	name.Variable = b.Variable
	return b
}

func (r *resolver) checkParametersKept(l *tree.Lambda, body *tree.Block) {
	for _, statement := range body.Statements {
		if d, ok := statement.(*tree.Declaration); ok && d.Name.Text != "" {
			if b := r.visible[d.Name.Text]; b != nil && b.Scope == l.Scope {
				r.report(problem.Redeclared, d.Name.Span(), "%s is already a parameter of this function: pick another name, or assign it without %s", b.Name, d.Keyword).
					Note(b.Declaration.Span(), "this is the parameter")
			}
		}
	}
}

func (r *resolver) lookUp(name *tree.Name) *binding {
	b := r.visible[name.Text]
	if b == nil {
		r.reportUndeclared(name)
		return nil
	}
	r.checkLetters(name, problem.Lookalike)
	if name.Variable = b.Variable; !b.foreign && b.Scope.Function != r.function {
		b.Captured = true
	}
	return b
}

func (r *resolver) use(name *tree.Name) {
	if b := r.lookUp(name); b != nil {
		b.read = true
		r.checkAssigned(name, b)
	}
}

func (r *resolver) checkAssigned(name *tree.Name, b *binding) {
	if b.assigned || b.Scope.Function != r.function {
		return
	}
	report := r.report(problem.Unassigned, name.Span(), "%s has no value yet: its declaration has not run when this does", name.Text).
		Note(b.Declaration.Span(), "this declares %s", name.Text)
	if b.hidden != nil {
		report.Help("it hides the outer %s in the whole of its block", name.Text)
	}
}

func (r *resolver) assignment(a *tree.Assignment) {
	name, ok := a.Target.(*tree.Name)
	if !ok {
		r.node(a.Target)
	} else if b := r.lookUp(name); b != nil {
		r.checkAssignable(a, name, b)
	}
	r.node(a.Value)
}

func (r *resolver) checkAssignable(a *tree.Assignment, name *tree.Name, b *binding) {
	switch span := name.Span(); b.Role {
	case tree.Let, tree.Parameter:
		r.checkAssigned(name, b)
	case tree.Control:
		if !b.foreign && b.update != tree.Node(a) {
			r.report(problem.AssignControl, span, "only the loop's update may assign its control variable %s: write a while loop, or use break", name.Text)
		}
	case tree.Predeclared:
		r.report(problem.AssignConstant, span, "%s is predeclared, and cannot be assigned: declare your own with let", name.Text)
	default:
		report := r.report(problem.AssignConstant, span, "%s is a constant, and cannot be assigned: declare it with let", name.Text).
			Note(b.Declaration.Span(), "this declares %s", name.Text)
		if d := b.declaration; d != nil && strings.HasPrefix(d.Span().Text(), "const") {
			keyword := analysis.Span{File: d.File, Start: d.Start, End: d.Start + len("const")}
			report.Fix("Declare "+name.Text+" with let", diagnose.Replace(keyword, "let"))
		}
	}
}
