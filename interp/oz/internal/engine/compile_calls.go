package engine

// This file compiles calls.

import (
	"slices"

	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

func (c *compiler) apply(s *kernel.Apply) {
	c.begin("apply", s)
	if identifier, ok := s.Callee.(*kernel.Identifier); ok && c.alternatives[identifier] != nil {
		c.goTo(c.alternatives[identifier], opAlternative)
		return
	}
	c.call(c.use(s.Callee), s.Arguments)
}

func (c *compiler) call(callee *variable, arguments []kernel.Operand) {
	in := instruction{op: opCall, tail: c.last, d: c.key(len(arguments))}
	// Only the library's own names count as known: a variable that is bound to
	// one by now in plain code is not in observed code, and both must agree.
	if callee.home == inCode && callee.identifier == nil && callee.value.Is(store.KindProcedure) {
		if c.site.rule == "apply" {
			c.site.rule = "builtin"
		}
		switch k := codeOf(callee.value); {
		case k.builtin == nil:
			// The student's frame stays, for an error in the library to be reported at.
			in.tail = in.tail && c.code.library
		case k.Arity == len(arguments) && c.inline(k, arguments):
			return
		case k.Arity == len(arguments):
			in.op, c.site.builtin = opBuiltin, k.builtin
		}
	}
	var result *variable
	if last := len(arguments) - 1; last >= 0 {
		if v := c.resolve(arguments[last]); v.fresh && !slices.Contains(arguments[:last], arguments[last]) && (!in.tail || v == c.result) {
			result, arguments, in.convention = v, arguments[:last], byReturn
		}
	}
	operands := append([]*variable{callee}, c.useAll(arguments)...)
	if in.tail && result == nil {
		c.materializeResult()
	}
	if in.op == opCall {
		c.passArguments(&in, operands)
	}
	in.a, in.c = c.top, c.top
	c.reserve(c.top + firstParameter + slot(len(operands))*slotSize)
	if result != nil {
		in.a = c.fill(result)
	}
	c.rule(in, operands...)
	c.done()
}

// passArguments fills in where a call finds its callee, and its moves.
func (c *compiler) passArguments(in *instruction, operands []*variable) {
	switch callee := operands[0]; callee.home {
	case inSlot:
		in.b = callee.slot
	case inClosure:
		in.b = ^callee.slot
	case inCode:
		in.k = callee.value
	}
	if !slices.ContainsFunc(operands[1:], func(v *variable) bool { return !v.named }) {
		in.entry = 1
	}
	sources := make([]slot, len(operands)-1)
	for i, v := range operands[1:] {
		sources[i] = c.read(v)
	}
	if in.tail {
		// The spare slot must be neither a source nor a destination.
		spare := max(c.top, firstParameter+slot(len(sources))*slotSize)
		c.reserve(spare + slotSize)
		in.op, in.moves = opTailCall, movesInPlace(sources, spare)
		return
	}
	for i, source := range sources {
		in.moves = append(in.moves, move{c.top + firstParameter + slot(i)*slotSize, source})
	}
}

// movesInPlace orders the moves that replace a frame's parameters with the
// values in sources, so that none is overwritten before it is read.
func movesInPlace(sources []slot, spare slot) (moves []move) {
	var waiting []move
	for i, source := range sources {
		if to := firstParameter + slot(i)*slotSize; to != source {
			waiting = append(waiting, move{to, source})
		}
	}
	for len(waiting) > 0 {
		free := slices.IndexFunc(waiting, func(m move) bool {
			return !slices.ContainsFunc(waiting, func(other move) bool { return other.from == m.to })
		})
		if free >= 0 {
			moves = append(moves, waiting[free])
			waiting = slices.Delete(waiting, free, free+1)
			continue
		}
		// Only cycles are left. Saving one value breaks one.
		saved := waiting[0].to
		moves = append(moves, move{spare, saved})
		for i := range waiting {
			if waiting[i].from == saved {
				waiting[i].from = spare
			}
		}
	}
	return moves
}
