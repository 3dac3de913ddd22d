package translate

// This file translates `for`. A plain loop over one list or range is a call of
// ForAll or For, as in the textbook. Any other is a recursive procedure with a
// parameter for each generator, wrapped in what its features need.

import (
	"slices"

	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

func (t *translator) forLoop(u *unit, n *syntax.For) syntax.Node {
	if len(n.Features) == 0 && len(n.Generators) == 1 {
		g := n.Generators[0]
		element := t.identifierFor(g.Pattern)
		body := t.piece(t.unpack(g.Pattern, element, n.Body), false, element)
		switch g.Kind {
		case syntax.OverList:
			return t.call(n.Head, "List", "forAll", g.Source, body)
		case syntax.OverRange:
			return t.call(n.Head, "Loop", "for", g.Source, g.Limit, stepOf(g), body)
		}
	}
	features := loopFeatures{}
	for _, feature := range n.Features {
		features[feature.Name.Value] = feature
	}
	generators := t.generators(u, n.Generators)
	loop := t.recursion(n.Head, generators, func(again syntax.Node) syntax.Node { return t.iteration(n, features, again) })
	return t.accumulate(u, n, features, t.withExit(features["break"], loop))
}

func stepOf(g *syntax.Generator) syntax.Node {
	if g.Step == nil {
		return &ready{g.At, integer(1)}
	}
	return g.Step
}

// identifierFor returns the identifier that a pattern is, or else a new one.
func (t *translator) identifierFor(pattern syntax.Node) *kernel.Identifier {
	if identifier := t.declared(pattern); identifier != nil {
		return identifier
	}
	return generated("U")
}

// unpack unifies a loop's parameter with its pattern, if that is more than an
// identifier, and then runs body.
func (t *translator) unpack(pattern syntax.Node, element *kernel.Identifier, body syntax.Node) syntax.Node {
	if !element.Generated || is[*syntax.Wildcard](pattern) {
		return body
	}
	where := at(pattern)
	return t.scope(at(body), t.declaredIn(pattern), binary(where, &ready{where, element}, "=", pattern), body)
}

// A generator is a source generator as one parameter of a recursive loop.
type generator struct {
	parameter   *kernel.Identifier
	first, next syntax.Node
	// open returns a phrase that runs body with the generator's variables
	// declared, or ends the loop.
	open func(body syntax.Node) syntax.Node
	// test says whether the loop goes on. It may be nil.
	test syntax.Node
}

// generators evaluates what a loop evaluates once, left to right.
func (t *translator) generators(u *unit, sources []*syntax.Generator) []generator {
	generators := make([]generator, len(sources))
	for i, g := range sources {
		switch g.Kind {
		case syntax.OverList:
			generators[i] = t.overList(g.Pattern, t.named(u, g.Source))
		case syntax.OverRecord:
			pair := &syntax.Tuple{At: g.At, Elements: []syntax.Node{g.Feature, g.Pattern}}
			generators[i] = t.overList(pair, t.named(u, t.call(g.At, "Record", "toListInd", g.Source)))
		case syntax.OverCalls:
			draw := t.call(g.At, "Loop", "draw", t.named(u, g.Source))
			generators[i] = t.overList(g.Pattern, draw)
			generators[i].next = draw
		case syntax.OverRange:
			generators[i] = t.overRange(u, g)
		case syntax.OverSteps:
			generators[i] = t.overValues(g.Pattern, t.named(u, g.Source))
			generators[i].test, generators[i].next = g.Limit, g.Step
		}
	}
	return generators
}

func (t *translator) overList(pattern, source syntax.Node) generator {
	where, state, element, rest := at(pattern), generated("Xs"), t.identifierFor(pattern), generated("Xr")
	open := func(body syntax.Node) syntax.Node {
		return &custom{where, func(u *unit, _ kernel.Operand) {
			var m matcher
			t.match(&m, &syntax.List{At: where, Elements: []syntax.Node{&newName{where, element}}, Tail: &newName{where, rest}}, state)
			finish := t.part(t.call(where, "Loop", "finish", &ready{where, state}), nil)
			u.add(t.nest(m, t.part(t.unpack(pattern, element, body), nil), fallBackTo(finish)))
		}}
	}
	return generator{parameter: state, first: source, next: &ready{where, rest}, open: open}
}

// overValues is a generator whose parameter holds the values themselves.
func (t *translator) overValues(pattern, first syntax.Node) generator {
	parameter := t.identifierFor(pattern)
	open := func(body syntax.Node) syntax.Node { return t.unpack(pattern, parameter, body) }
	return generator{parameter: parameter, first: first, open: open}
}

func (t *translator) overRange(u *unit, g *syntax.Generator) generator {
	counted := t.overValues(g.Pattern, t.named(u, g.Source))
	counter, limit, step := &ready{g.At, counted.parameter}, t.named(u, g.Limit), t.named(u, stepOf(g))
	up, down := binary(g.At, counter, "=<", limit), binary(g.At, counter, ">=", limit)
	counted.test, counted.next = up, binary(g.At, counter, "+", step)
	if constant, known := t.simple(step).(kernel.Int); !known {
		counted.test = t.when(binary(g.At, step, ">=", &ready{g.At, integer(0)}), up, down)
	} else if constant.Sign() < 0 {
		counted.test = down
	}
	return counted
}

// recursion is `local proc {Repeat ...} ... end in {Repeat ...} end`. Its iteration
// gets the call that goes round again.
func (t *translator) recursion(at syntax.At, generators []generator, iteration func(again syntax.Node) syntax.Node) syntax.Node {
	loop := generated("Repeat")
	start, again := &syntax.Call{At: at, Callee: &ready{at, loop}}, &syntax.Call{At: at, Callee: &ready{at, loop}}
	var parameters []*kernel.Identifier
	for _, g := range generators {
		parameters = append(parameters, g.parameter)
		start.Arguments, again.Arguments = append(start.Arguments, g.first), append(again.Arguments, g.next)
	}
	body := iteration(again)
	for _, g := range slices.Backward(generators) {
		if g.test != nil {
			body = t.when(g.test, body, &syntax.Skip{At: at})
		}
	}
	for _, g := range slices.Backward(generators) {
		body = g.open(body)
	}
	return t.scope(at, []*kernel.Identifier{loop}, binary(at, &ready{at, loop}, "=", t.piece(body, false, parameters...)), start)
}
