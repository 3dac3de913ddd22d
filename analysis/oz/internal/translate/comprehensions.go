package translate

// This file translates list comprehensions: a loop for each level, around
// statements that extend the result's lists through a cell each.

import (
	"slices"

	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

func (t *translator) comprehension(u *unit, n *syntax.Comprehension, target kernel.Operand) {
	lists := t.outputLists(u, n, target)
	var ends, emit []syntax.Node
	if n.Body != nil {
		emit = append(emit, n.Body)
	}
	for i, output := range n.Outputs {
		end := t.named(u, t.call(output.At, "Cell", "new", lists[i]))
		ends = append(ends, end)
		emit = append(emit, t.onlyIf(output.Condition, t.call(output.At, "Loop", "emit", end, output.Value)))
	}
	if len(emit) == 0 {
		return
	}
	body := t.sequence(n.At, emit...)
	for _, level := range slices.Backward(n.Levels) {
		body = t.level(level, ends, body)
	}
	t.into(u, body, nil)
	for _, end := range ends {
		t.into(u, t.call(n.At, "Loop", "close", end), nil)
	}
}

// outputLists binds the target to the result's lists before they are filled: to
// the only one, or to a '#' record of them.
func (t *translator) outputLists(u *unit, n *syntax.Comprehension, target kernel.Operand) []syntax.Node {
	if len(n.Outputs) == 1 && n.Outputs[0].Feature == nil {
		return []syntax.Node{&ready{n.At, target}}
	}
	taken := map[string]bool{}
	for _, output := range n.Outputs {
		if number, ok := output.Feature.(*syntax.Int); ok {
			taken[number.Value.String()] = true
		}
	}
	var lists []syntax.Node
	var fields []*syntax.Field
	position := 0
	for _, output := range n.Outputs {
		feature := output.Feature
		for feature == nil {
			if position++; !taken[integer(position).String()] {
				feature = &ready{output.At, integer(position)}
			}
		}
		lists = append(lists, &ready{output.At, u.declare(generated("U"))})
		fields = append(fields, field(feature, lists[len(lists)-1]))
	}
	t.into(u, record(n.At, "#", fields...), target)
	return lists
}

// level loops over one `suchthat`. A lazy one waits, before each pass, until
// the end of one of the lists is needed.
func (t *translator) level(level *syntax.Level, ends []syntax.Node, inner syntax.Node) syntax.Node {
	return &custom{level.At, func(u *unit, _ kernel.Operand) {
		loop := t.recursion(level.At, t.generators(u, level.Generators), func(again syntax.Node) syntax.Node {
			pass := []syntax.Node{t.onlyIf(level.Condition, inner), again}
			if len(level.Flags) > 0 {
				pass = slices.Insert(pass, 0, t.call(level.At, "Loop", "awaitNeed", list(level.At, ends)))
			}
			return t.sequence(level.At, pass...)
		})
		t.into(u, loop, nil)
	}}
}

func (t *translator) onlyIf(condition, statement syntax.Node) syntax.Node {
	if condition == nil {
		return statement
	}
	return t.when(condition, statement, &syntax.Skip{At: at(condition)})
}
