package check

// This file checks expressions, apart from data, functions and applications.

import (
	"strings"

	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/analysis/ocaml/internal/types"
	"github.com/notional-machines/notional/internal/ocaml/core"
)

// A want is the type that a place calls for, and why.
type want struct {
	*types.Type
	// reason goes before the type in a message, as in "a condition must have". It may be empty.
	reason string
	// parent is the construct that the place is directly in.
	parent syntax.Node
}

// of makes a type that a node gives rise to.
func (c *Checker) of(node syntax.Node, d *types.Declaration, arguments ...*types.Type) *types.Type {
	return c.solver.Named(d, &types.Origin{Span: node.Span()}, arguments...)
}

// needs is a want that comes from the grammar.
func (c *Checker) needs(d *types.Declaration, role string) want {
	return want{Type: c.solver.Named(d, nil), reason: role + " must have"}
}

// as checks an expression whose type the grammar fixes.
func (c *Checker) as(node syntax.Node, d *types.Declaration, role string) core.Expression {
	return c.expression(node, want{Type: c.solver.Named(d, &types.Origin{Span: node.Span(), Role: "its use as " + role}), reason: role + " must have"})
}

func (c *Checker) anything() want { return want{Type: c.solver.Fresh()} }

// expect makes a node's type the one that is wanted, or reports that it is not.
func (c *Checker) expect(node syntax.Node, actual *types.Type, w want) {
	if clash := c.solver.Unify(actual, w.Type); clash != nil && !c.failed {
		mismatch{c, node, actual, w, clash, false}.report()
	}
}

// hint passes the wanted type on to a node's parts. If it does not fit, that is
// left for expect to say, when the parts have made the node's type more exact.
func (c *Checker) hint(actual *types.Type, w want) { c.solver.Unify(actual, w.Type) }

func (c *Checker) expression(node syntax.Node, w want) core.Expression {
	switch n := node.(type) {
	case *syntax.Group:
		return c.expression(n.Inner, w)
	case *syntax.Literal:
		return c.literal(n, w)
	case *syntax.Path:
		e, t := c.value(n, c.lookup(Values, n))
		c.expect(n, t, w)
		return e
	case *syntax.Annotated:
		t := c.annotation(n.Type)
		e := c.expression(n.Inner, want{Type: t})
		c.expect(n, t, w)
		return e
	case *syntax.Apply:
		return c.apply(n, w)
	case *syntax.Operation:
		return c.operation(n, w)
	case *syntax.Index:
		return c.index(n, w)
	case *syntax.Fun:
		return c.fun(n, w, "")
	case *syntax.Cases:
		return c.cases(n, w, "")
	case *syntax.Local, *syntax.Sequence:
		return c.chain(n, w)
	case *syntax.If:
		return c.conditional(n, w)
	case *syntax.While, *syntax.For, *syntax.Assert:
		return c.command(n, w)
	}
	return c.data(node, w)
}

func (c *Checker) literalType(node *syntax.Literal) *types.Type {
	d := c.basic.unit
	switch node.Value.(type) {
	case int64:
		d = c.basic.int
	case float64:
		d = c.basic.float
	case byte:
		d = c.basic.char
	case string:
		d = c.basic.string
	case bool:
		d = c.basic.bool
	}
	return c.of(node, d)
}

func (c *Checker) literal(node *syntax.Literal, w want) core.Expression {
	if text, ok := node.Value.(string); ok && c.solver.Is(w.Type, c.basic.format) {
		c.expect(node, c.formatType(node, text), w)
		return &core.Constant{At: at(node), Value: core.Format(text)}
	}
	c.expect(node, c.literalType(node), w)
	return &core.Constant{At: at(node), Value: node.Value}
}

// value is a use of an entity, which is nil if it was not found.
func (c *Checker) value(path *syntax.Path, entity *Entity) (core.Expression, *types.Type) {
	if entity == nil || entity.Variable == nil {
		return passedOver(path), c.solver.Fresh()
	}
	if entity.pending {
		entity.uses = append(entity.uses, path.Span())
	}
	c.capture(entity)
	var modules strings.Builder
	for _, module := range path.Modules {
		modules.WriteString(module.Text + ".")
	}
	use := &core.Use{At: at(path), Variable: entity.Variable, Name: modules.String() + entity.Name}
	if entity.vague {
		return use, c.solver.Fresh()
	}
	scheme := c.Scheme(entity)
	return use, c.solver.Copier(&types.Origin{Span: path.Span(), Scheme: scheme}).Copy(scheme)
}

// chain checks lets and sequences, each of which is the end of the last. There may be very many.
func (c *Checker) chain(node syntax.Node, w want) (e core.Expression) {
	c.within(node.Span(), func() {
		for end := &e; ; {
			switch n := node.(type) {
			case *syntax.Local:
				c.until = n.Span()
				for _, definition := range c.localDefinitions(n.Definition) {
					let := &core.Let{At: at(n), Definition: definition}
					*end, end = let, &let.Body
				}
				node = n.Body
			case *syntax.Sequence:
				sequence, last := &core.Sequence{At: at(n), Steps: make([]core.Expression, len(n.Steps))}, len(n.Steps)-1
				for i, step := range n.Steps[:last] {
					sequence.Steps[i] = c.statement(step)
				}
				*end, end, node = sequence, &sequence.Steps[last], n.Steps[last]
			default:
				*end = c.expression(node, w)
				return
			}
		}
	})
	return e
}

// localDefinitions checks what stands between let and in, and brings its names into scope.
func (c *Checker) localDefinitions(node syntax.Node) []core.Definition {
	let, ok := node.(*syntax.Let)
	if !ok {
		return c.localDeclaration(node)
	}
	definition, entities, _ := c.definition(let)
	c.show(let.End, entities...)
	return []core.Definition{definition}
}

// branch is the want of one of several branches. If nothing else decides their type, the first does.
func (c *Checker) branch(w want, reason string) want {
	if c.solver.Expand(w.Type).Kind == types.Variable {
		return want{Type: w.Type, reason: reason}
	}
	return w
}

func (c *Checker) conditional(node *syntax.If, w want) core.Expression {
	e := &core.If{At: at(node), Condition: c.as(node.Condition, c.basic.bool, "a condition")}
	if node.Else == nil {
		e.Then = c.expression(node.Then, want{Type: c.solver.Named(c.basic.unit, nil), parent: node})
		c.expect(node, c.of(node, c.basic.unit), w)
		return e
	}
	later := c.branch(w, "the other branch has")
	e.Then = c.expression(node.Then, w)
	e.Else = c.expression(node.Else, later)
	return e
}

// statement checks an expression whose value is thrown away.
func (c *Checker) statement(node syntax.Node) core.Expression {
	w := c.anything()
	e := c.expression(node, w)
	switch t := c.solver.Expand(w.Type); {
	case t.Kind == types.Variable || t.Declaration == c.basic.unit:
	case t.Kind == types.Arrow:
		c.warn(problem.Discarded, node.Span(), "this is a function of type %s, and nothing calls it: is an argument missing?", types.Text(t))
	default:
		report := c.warn(problem.Discarded, node.Span(), "this has type %s, and its value is thrown away", types.Text(w.Type))
		if operation, ok := syntax.Bare(node).(*syntax.Operation); ok && operation.Operator.Last.Text == "=" {
			report.Help("= compares: a reference is assigned with :=, and a field or an element with <-")
		} else {
			report.Help("name the value with let, or pass it to ignore")
		}
	}
	return e
}

// command checks a loop or an assertion.
func (c *Checker) command(node syntax.Node, w want) (e core.Expression) {
	switch n := node.(type) {
	case *syntax.While:
		e = &core.While{At: at(n), Condition: c.as(n.Condition, c.basic.bool, "a condition"), Body: c.statement(n.Body)}
	case *syntax.For:
		const role = "a bound of a for loop"
		loop := &core.For{At: at(n), Down: n.Down, From: c.as(n.From, c.basic.int, role), Limit: c.as(n.Limit, c.basic.int, role)}
		c.within(n.Span(), func() {
			counter := c.newVariable(n.Variable, c.of(n.Variable, c.basic.int))
			c.show(n.Limit.Span().End, counter)
			loop.Variable, loop.Body = counter.Variable, c.statement(n.Body)
		})
		e = loop
	case *syntax.Assert:
		condition := c.as(n.Condition, c.basic.bool, "an assertion")
		e = &core.Assert{At: at(n), Condition: condition}
		if constant, ok := condition.(*core.Constant); ok && constant.Value == false {
			return e
		}
	}
	c.expect(node, c.of(node, c.basic.unit), w)
	return e
}
