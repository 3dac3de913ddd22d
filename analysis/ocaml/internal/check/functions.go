package check

// This file checks functions and the cases of function, match and try.

import (
	"slices"

	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/analysis/ocaml/internal/types"
	"github.com/notional-machines/notional/internal/ocaml/core"
)

// A closure is a function whose body is being checked.
type closure struct {
	*core.Function
	captured map[*core.Variable]bool
}

// capture adds a variable to the functions between its declaration and here.
func (c *Checker) capture(entity *Entity) {
	if entity.Variable.Entry != nil {
		return
	}
	for _, f := range slices.Backward(c.functions[min(entity.depth, len(c.functions)):]) {
		if f.captured[entity.Variable] || !c.solver.Spend(0) {
			return
		}
		f.captured[entity.Variable], f.Free = true, append(f.Free, entity.Variable)
	}
}

// function makes a function, given what checks its cases against an arrow's two sides.
func (c *Checker) function(node syntax.Node, w want, name string, cases func(from, to want) []core.Case) *core.Function {
	origin := &types.Origin{Span: node.Span()}
	if name != "" {
		origin = &types.Origin{Span: c.owner.Span, Role: "the definition of " + name}
	}
	t := c.solver.New(types.Arrow, origin, c.solver.Fresh(), c.solver.Fresh())
	c.hint(t, w)
	f := &core.Function{At: at(node), Name: name}
	c.functions = append(c.functions, &closure{f, map[*core.Variable]bool{}})
	f.Cases = cases(want{Type: t.Parts[0]}, want{Type: t.Parts[1]})
	c.functions = c.functions[:len(c.functions)-1]
	c.expect(node, t, w)
	return f
}

// fun makes one function of each parameter.
func (c *Checker) fun(node *syntax.Fun, w want, name string) core.Expression {
	var curry func(index int, w want) *core.Function
	curry = func(index int, w want) *core.Function {
		rest := &syntax.Fun{At: node.At}
		if index > 0 {
			rest.Start = node.Parameters[index].Span().Start
		}
		return c.function(rest, w, name, func(from, to want) []core.Case {
			b, parameter := c.newBinder(), node.Parameters[index]
			only := []core.Case{{Pattern: b.pattern(parameter, from)}}
			for _, entity := range b.entities {
				entity.Parameter = true
			}
			c.show(parameter.Span().End, b.entities...)
			switch {
			case index+1 < len(node.Parameters):
				only[0].Body = curry(index+1, to)
			case node.Result != nil:
				result := c.annotation(node.Result)
				c.hint(result, to)
				only[0].Body = c.named(node.Body, want{Type: result, reason: "the result must have"}, name)
				c.expect(node.Body, result, to)
			default:
				only[0].Body = c.named(node.Body, to, name)
			}
			c.coverParameter(only[0].Pattern)
			return only
		})
	}
	c.within(node.Span(), func() { c.Functions[node] = curry(0, w) })
	return c.Functions[node]
}

// named checks an expression that, if it is a function, has a name.
func (c *Checker) named(node syntax.Node, w want, name string) core.Expression {
	switch n := syntax.Bare(node).(type) {
	case *syntax.Fun:
		return c.fun(n, w, name)
	case *syntax.Cases:
		return c.cases(n, w, name)
	}
	return c.expression(node, w)
}

func (c *Checker) cases(node *syntax.Cases, w want, name string) core.Expression {
	switch node.Keyword.Text {
	case "function":
		c.Functions[node] = c.function(node, w, name, func(from, to want) []core.Case {
			cases, _ := c.clauses(node, from, to)
			return cases
		})
		return c.Functions[node]
	case "try":
		later := c.branch(w, "what is tried has")
		e := &core.Try{At: at(node), Body: c.expression(node.Subject, w)}
		e.Handlers, _ = c.clauses(node, c.needs(c.basic.exn, "a pattern of try"), later)
		return e
	}
	subject := c.anything()
	e := &core.Match{At: at(node), Subject: c.expression(node.Subject, subject)}
	subject.reason = "what is matched has"
	e.Cases, e.Handlers = c.clauses(node, subject, w)
	return e
}

// clauses checks all the patterns first, so that each body knows all about the subject.
func (c *Checker) clauses(node *syntax.Cases, subject, w want) (cases, handlers []core.Case) {
	binders, all, raised := make([]*binder, len(node.Cases)), make([]core.Case, len(node.Cases)), make([]bool, len(node.Cases))
	for i, n := range node.Cases {
		binders[i] = c.newBinder()
		binders[i].inMatch = node.Keyword.Text == "match"
		if exception := raisedBy(n.Pattern); exception != nil && binders[i].inMatch {
			all[i].Pattern, raised[i] = binders[i].pattern(exception, c.needs(c.basic.exn, "an exception pattern")), true
		} else {
			all[i].Pattern = binders[i].pattern(n.Pattern, subject)
		}
	}
	later := c.branch(w, "the earlier cases have")
	if w.reason != "" {
		later = w
	}
	for i, n := range node.Cases {
		c.within(n.Body.Span(), func() {
			c.show(n.Pattern.Span().End, binders[i].entities...)
			if n.Guard != nil {
				all[i].Guard = c.as(n.Guard, c.basic.bool, "a guard")
			}
			all[i].Body, w = c.expression(n.Body, w), later
		})
		if raised[i] {
			handlers = append(handlers, all[i])
		} else {
			cases = append(cases, all[i])
		}
	}
	c.coverCases(node, cases, handlers)
	return cases, handlers
}

// raisedBy is the pattern for the exception in `exception A | exception B`, or nil.
func raisedBy(pattern syntax.Node) syntax.Node {
	switch n := syntax.Bare(pattern).(type) {
	case *syntax.Raised:
		return n.Inner
	case *syntax.Or:
		or := &syntax.Or{At: n.At}
		for _, alternative := range n.Alternatives {
			or.Alternatives = append(or.Alternatives, raisedBy(alternative))
		}
		if !slices.Contains(or.Alternatives, nil) {
			return or
		}
	}
	return nil
}
