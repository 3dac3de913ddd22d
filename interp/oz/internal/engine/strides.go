package engine

// This file finds the short cuts through observed code.
//
// Splitting a sequence and declaring variables can neither wait nor fail. So the
// inner loop takes such steps, and begins the step after them, in one stride,
// unless the machine may have to stop among them. A short cut only jumps over
// instructions, which stay for the rules to go through one by one.

import (
	"cmp"

	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// unlimited is a stepLimit that no run reaches. A stride over a breakpoint costs more.
const unlimited = 1 << 60

// measureStrides fills in each opStep's stride, from the last to the first.
func (b *body) measureStrides() {
	for i := len(b.instructions) - 1; i >= 0; i-- {
		in := &b.instructions[i]
		if in.op != opStep {
			continue
		}
		cost, last := int64(1), stepAt(in.a)
		if in.stops&atBreakpoint != 0 {
			cost = unlimited + 1
		}
		if in.d, in.declares = instructionSize, nil; in.next().op == opDeclare {
			in.d, in.declares = 2*instructionSize, in.next().declares
		}
		if rest := in.after(in.d); rest.op == opStep && (in.declares == nil || rest.declares == nil) {
			cost, last = min(cost+rest.k.Int(), unlimited+1), takenStep(rest.c)|inStride
			in.d, in.declares = in.d+rest.d, cmp.Or(in.declares, rest.declares)
		}
		in.k, in.c = store.SmallInt(cost), int32(last)
	}
}

// foreseeBranches lets each opOutcome that an `if` tests next go on to the branch.
func (b *body) foreseeBranches() {
	for i := range b.instructions {
		in := &b.instructions[i]
		if in.op != opOutcome {
			continue
		}
		if in.d = instructionSize; in.next().op == opJump {
			in.d += in.next().d
		}
		step := in.after(in.d)
		if step.op != opStep || step.declares != nil {
			continue
		}
		if test := step.after(step.d); test.op == opIf && test.b == in.b {
			if in.c = in.d + step.d + instructionSize; in.k == store.False {
				in.c = in.d + step.d + test.d
			}
		}
	}
}

// stride counts the steps of an opStep's stride, unless the machine may have to stop within it.
func (s *stepper) stride(in *instruction) bool {
	steps := s.steps + in.k.Int()
	if steps > s.stepLimit {
		return false
	}
	s.steps, s.earlier, s.latest = steps, s.latest, takenStep(in.c)
	return true
}
