package resolve

// This file resolves patterns, and the heads of procedures, which are made of them.

import (
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

func (r *resolver) declarePattern(s scope, pattern syntax.Node, kind syntax.SymbolKind) {
	syntax.Leaves(pattern, func(leaf syntax.Node) {
		if variable, ok := leaf.(*syntax.Variable); ok && variable.Symbol == nil {
			r.declare(s, variable, kind)
		}
	})
}

// pattern resolves the rest of a pattern whose own identifiers are those of scope s.
func (r *resolver) pattern(s scope, node syntax.Node, inHead bool) {
	switch n := syntax.Unwrap(node).(type) {
	case nil, *syntax.Bad, *syntax.Variable, *syntax.Wildcard, *syntax.Atom, *syntax.Name, *syntax.Int, *syntax.Float, *syntax.String:
	case *syntax.Escape:
		r.use(n.Variable)
	case *syntax.Dollar:
		if !inHead {
			r.report(problem.MisplacedMarker, n, "$ has no meaning in a pattern: write _ for a part that does not matter")
		}
	case *syntax.Record:
		r.patternKey(s, n.Label)
		for _, field := range n.Fields {
			r.patternKey(s, field.Feature)
			r.pattern(s, field.Value, inHead)
		}
		r.checkFields(n)
	case *syntax.List:
		for _, element := range n.Elements {
			r.pattern(s, element, inHead)
		}
		r.pattern(s, n.Tail, inHead)
	case *syntax.Tuple:
		for _, element := range n.Elements {
			r.pattern(s, element, inHead)
		}
	case *syntax.Binary:
		if n.Operator != "=" {
			r.notAPattern(n, inHead)
			return
		}
		if !namesValue(n.Left) && !namesValue(n.Right) {
			r.report(problem.BadPattern, n, "in a pattern, one side of = must be an identifier, as in Xs=X|Xr")
		}
		r.pattern(s, n.Left, inHead)
		r.pattern(s, n.Right, inHead)
	default:
		r.notAPattern(n, inHead)
	}
}

func namesValue(node syntax.Node) bool {
	switch syntax.Unwrap(node).(type) {
	case *syntax.Variable, *syntax.Wildcard, *syntax.Bad:
		return true
	}
	return false
}

// patternKey resolves a label or feature, which a pattern uses and does not declare.
func (r *resolver) patternKey(s scope, key syntax.Node) {
	if variable, ok := key.(*syntax.Variable); ok {
		if r.declaredIn(s, variable.Name) != nil {
			r.report(problem.BadPattern, key, "a pattern cannot both declare %s and use it as a label or feature", quote(key))
		}
		r.use(variable)
	}
}

func (r *resolver) notAPattern(node syntax.Node, inHead bool) {
	if binary, ok := node.(*syntax.Binary); ok && binary.Operator == "::" {
		r.report(problem.ForeignOperator, binary.OperatorAt, "Oz joins a list's head and tail with |, as in H|T").Write("|")
	} else if inHead {
		r.report(problem.BadPattern, node, "%s cannot be a parameter: a head has identifiers and patterns, and computes nothing", quote(node))
	} else {
		r.report(problem.BadPattern, node, "%s is not a pattern: a pattern has records, constants and identifiers, and computes nothing", quote(node)).
			Help("to test a value, add a guard: case V of X andthen X>0 then ... end")
	}
	// What it meant to declare is lost, so the uses of that are no further mistakes.
	syntax.Inspect(node, func(part syntax.Node) bool {
		if variable, ok := part.(*syntax.Variable); ok {
			r.undeclared[variable.Name] = true
		}
		return true
	})
	r.expressions(node, node)
}

func (r *resolver) procedure(n *syntax.Procedure, at position) {
	r.definitionName(n, at)
	r.checkFlags(n)
	markers := markersIn(n.Parameters...)
	switch {
	case n.Function && len(markers) > 0:
		r.report(problem.MisplacedMarker, markers[0], "a function's head takes no $: its result is the value of its body")
	case len(markers) > 1:
		r.report(problem.MisplacedMarker, markers[1], "a head can have only one $, since a procedure has one result")
	}
	s := r.open()
	r.parameters(s, n.Parameters)
	r.body(n.Body, position{value: n.Function || len(markers) > 0, owner: n})
	r.close(s)
}

// parameters declares a head's identifiers. One that repeats an earlier plain
// parameter is a test for equality; in any other pattern it is new.
func (r *resolver) parameters(s scope, parameters []syntax.Node) {
	plain := map[string]*syntax.Symbol{}
	for _, parameter := range parameters {
		if variable, ok := syntax.Unwrap(parameter).(*syntax.Variable); ok {
			r.declare(s, variable, syntax.Parameter)
		}
	}
	for _, parameter := range parameters {
		if variable, ok := syntax.Unwrap(parameter).(*syntax.Variable); ok {
			plain[variable.Name] = variable.Symbol
			continue
		}
		syntax.Leaves(parameter, func(leaf syntax.Node) {
			if variable, ok := leaf.(*syntax.Variable); ok {
				variable.Symbol = plain[variable.Name]
			}
		})
		inner := r.open()
		r.declarePattern(inner, parameter, syntax.Parameter)
		r.pattern(inner, parameter, true)
	}
}

// definitionName resolves the name of a procedure, class or functor.
func (r *resolver) definitionName(definition syntax.Node, at position) {
	name := syntax.NameOf(definition)
	if variable, ok := name.(*syntax.Variable); ok && at.value {
		// The name itself was the mistake; it may be a parameter that lacks the $ before it.
		variable.Symbol, r.undeclared[variable.Name] = r.lookup(variable.Name), true
	} else if !isDollar(name) {
		r.expressions(definition, name)
	}
}

func (r *resolver) checkFlags(n *syntax.Procedure) {
	for _, flag := range n.Flags {
		switch flag.Value {
		case "instantiate", "dynamic", "sited":
		case "lazy":
			if !n.Function {
				r.report(problem.BadFlag, flag, "only a function can be lazy: write fun lazy, or start the procedure with {WaitNeeded X}")
			}
		default:
			r.report(problem.BadFlag, flag, "%s cannot stand before the head: only lazy can, and the name goes inside the braces", quote(flag))
		}
	}
}
