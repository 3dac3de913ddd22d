package resolve

// This file finds what the phrases before `in` declare: identifiers that stand
// alone, the names of definitions, and the pattern on the left of `=`.

import (
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
)

// declareBody introduces what a body declares, and returns the scope that holds it.
func (r *resolver) declareBody(body *syntax.Body, kind syntax.SymbolKind) scope {
	s := r.open()
	for _, declaration := range body.Declarations {
		statementVariables(declaration, func(variable *syntax.Variable) {
			if r.declare(s, variable, kind) {
				body.Declared = append(body.Declared, variable.Symbol)
			}
		})
	}
	if len(body.Declared) > 0 {
		r.define(s, body)
	}
	return s
}

// define notes the symbols of a scope that a body binds to a single definition.
func (r *resolver) define(s scope, body *syntax.Body) {
	var redefined []*syntax.Symbol
	for _, phrases := range [][]syntax.Node{body.Declarations, body.Phrases} {
		for _, phrase := range phrases {
			name, definition := syntax.Defined(phrase)
			if name == nil {
				continue
			}
			if symbol := r.declaredIn(s, name.Name); symbol != nil {
				if symbol.Definition != nil {
					redefined = append(redefined, symbol)
				}
				symbol.Definition = definition
			}
		}
	}
	for _, symbol := range redefined {
		symbol.Definition = nil
	}
}

// statementVariables visits the identifiers that a statement declares.
func statementVariables(node syntax.Node, visit func(*syntax.Variable)) {
	switch n := syntax.Unwrap(node).(type) {
	case *syntax.Binary:
		if n.Operator == "=" {
			patternVariables(n.Left, visit)
		}
	case *syntax.Local:
		private := map[string]bool{}
		for _, declaration := range n.Body.Declarations {
			statementVariables(declaration, func(variable *syntax.Variable) { private[variable.Name] = true })
		}
		for _, phrase := range n.Body.Phrases {
			statementVariables(phrase, func(variable *syntax.Variable) {
				if !private[variable.Name] {
					visit(variable)
				}
			})
		}
	default:
		patternVariables(n, visit)
	}
}

// patternVariables visits the identifiers that a pattern declares.
func patternVariables(node syntax.Node, visit func(*syntax.Variable)) {
	syntax.Leaves(node, func(leaf syntax.Node) {
		if variable, ok := leaf.(*syntax.Variable); ok {
			visit(variable)
		} else if name := syntax.NameOf(leaf); name != nil {
			patternVariables(name, visit)
		}
	})
}

// declaration resolves a phrase before `in`, where an identifier may stand alone.
func (r *resolver) declaration(node syntax.Node, at position) {
	switch n := syntax.Unwrap(node).(type) {
	case *syntax.Variable, *syntax.Wildcard:
		return
	case *syntax.Atom:
		if foreignWords[n.Value] == "" && n.Value != "lazy" {
			damaged := r.enter(node)
			r.report(problem.Lowercase, n, "%s is an atom, which cannot be declared: an identifier starts with a capital letter", quote(n)).
				Write(diagnose.Capitalized(n.Value))
			r.damaged = damaged
			return
		}
	case *syntax.Local:
		if len(n.Body.Declarations) == 0 {
			damaged := r.enter(node)
			for _, phrase := range n.Body.Phrases {
				r.declaration(phrase, at)
			}
			r.damaged = damaged
			return
		}
	}
	r.phrase(node, at)
}
