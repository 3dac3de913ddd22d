package translate

// This file translates the features of `for`, with the help of the Loop module.

import (
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

type loopFeatures map[string]*syntax.LoopFeature

// accumulators gives the kind of accumulator that each feature adds to.
var accumulators = map[string]string{
	"collect": "list", "append": "list", "prepend": "list", "yield": "stream", "yieldAppend": "stream",
	"sum": "sum", "count": "sum", "multiply": "product", "maximize": "best", "minimize": "best",
}

// iteration is one pass of a loop, with `while`, `continue` and `until`.
func (t *translator) iteration(n *syntax.For, features loopFeatures, again syntax.Node) syntax.Node {
	stop := &syntax.Skip{At: n.Head}
	if until := features["until"]; until != nil && until.Value != nil {
		again = t.when(until.Value, stop, again)
	}
	pass := t.sequence(n.Body.At, t.withExit(features["continue"], n.Body), again)
	if while := features["while"]; while != nil && while.Value != nil {
		return t.when(while.Value, pass, stop)
	}
	return pass
}

// withExit runs body with the procedure of `break` or `continue`, if there is one.
func (t *translator) withExit(feature *syntax.LoopFeature, body syntax.Node) syntax.Node {
	if feature == nil {
		return body
	}
	return t.call(feature.At, "Loop", "withExit", t.piece(body, false, t.identifierFor(feature.Value)))
}

// accumulate gives a loop the value that its features ask for.
func (t *translator) accumulate(u *unit, n *syntax.For, features loopFeatures, loop syntax.Node) syntax.Node {
	where := n.Head
	var defaults []syntax.Node
	if feature := features["default"]; feature != nil && feature.Value != nil {
		defaults = append(defaults, t.named(u, feature.Value))
	}
	accumulator := &ready{where, generated("Acc")}
	declared := []*kernel.Identifier{accumulator.operand.(*kernel.Identifier)}
	kind, setUp := "none", []syntax.Node{nil}
	for _, feature := range n.Features {
		name := feature.Name.Value
		if accumulators[name] == "" {
			continue
		}
		kind = accumulators[name]
		procedure := t.identifierFor(feature.Value)
		declared = append(declared, procedure)
		setUp = append(setUp, binary(feature.At, &ready{feature.At, procedure}, "=",
			t.call(feature.At, "Loop", "feature", accumulator, atom(feature.At, name))))
	}
	if kind == "list" && features["lazy"] != nil {
		kind = "stream"
	}
	if kind == "none" && features["return"] == nil && defaults == nil {
		return loop
	}
	setUp[0] = binary(where, accumulator, "=", t.call(where, "Loop", "accumulator", atom(where, kind)))

	value := t.sequence(where, loop, t.call(where, "Loop", "result", accumulator, list(where, defaults)))
	if kind == "stream" {
		value = t.call(where, "Loop", "stream", accumulator, t.piece(loop, false))
	}
	if feature := features["return"]; feature != nil {
		value = t.call(feature.At, "Loop", "withReturn", t.piece(value, true, t.identifierFor(feature.Value)))
	}
	return t.scope(where, declared, append(setUp, value)...)
}
