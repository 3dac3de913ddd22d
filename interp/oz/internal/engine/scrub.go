package engine

// This file lets go of what plain code will not read again. A frame that still
// held the head of a stream would keep all of it alive while it is consumed.
// Clearing slots now and then, between turns, costs the calls nothing.

// scrubInterval is the number of calls between two scrubbings.
const scrubInterval = 10 * sliceLength

// scrubThreads scrubs those that have run since the last time.
func (m *Machine) scrubThreads() {
	m.scrubAt = m.calls + scrubInterval
	for _, t := range m.unscrubbed {
		if t.unscrubbed = false; !t.Terminated() {
			t.scrub()
		}
	}
	clear(m.unscrubbed)
	clear(m.arguments[:cap(m.arguments)])
	m.unscrubbed = m.unscrubbed[:0]
}

// scrub clears the slots of a thread that will not be read again.
func (t *Thread) scrub() {
	if t.next.site == outside {
		return
	}
	offset := t.offset(t.frame)
	top := offset + int(t.next.site.body.frameSize/slotSize)
	clear(t.stack[top:])
	stack := t.stack[:top]
	if cap(stack) > 4*top+1024 {
		stack = append(make([]Value, 0, 2*top), stack...)
	}
	t.setStack(stack, offset)
	for in, f := range t.frames() {
		innermost := f == t.frame
		for _, s := range in.dead(innermost) {
			*f.at(s) = Value{}
		}
		call, word := f.link()
		if word&scrubbedBit != 0 {
			break
		}
		f.setLink(call, word|scrubbedBit)
	}
}

// lookAhead is how many instructions are searched for a read of a variable. One
// that is read further on than that is taken to be live.
const lookAhead = 1024

// dead returns the slots that a frame does not need, either before an
// instruction or while that is a call in progress.
func (in *instruction) dead(before bool) []slot {
	size := in.site.body.frameSize
	start := in
	if !before {
		size, start = in.c, in.next()
	}
	for _, known := range in.site.dead {
		if known.in == in && known.before == before {
			return known.slots
		}
	}
	live := map[slot]bool{}
	first, reached := reachable(in, start)
	for v := in.site.scope; v != nil && !v.global; v = v.outer {
		for _, read := range v.reads {
			if distance := read - first; distance >= lookAhead || distance >= 0 && reached[distance] {
				live[v.slot] = true
			}
		}
	}
	var slots []slot
	for s := closureSlot; s < size; s += slotSize {
		if !live[s] {
			slots = append(slots, s)
		}
	}
	in.site.dead = append(in.site.dead, deadSlots{in, before, slots})
	return slots
}

// A deadSlots is an answer of dead.
type deadSlots struct {
	in     *instruction
	before bool
	slots  []slot
}

// reachable marks the instructions that can run from start on, or after an
// exception at in. The marks count from the index first.
func reachable(in, start *instruction) (first int32, reached *[lookAhead]bool) {
	b := in.site.body
	first, reached = b.indexOf(in), new([lookAhead]bool)
	mark := func(index int32) {
		if index-first < lookAhead {
			reached[index-first] = true
		}
	}
	mark(b.indexOf(start))
	for index := first; int(index) < len(b.instructions) && index-first < lookAhead; index++ {
		next := &b.instructions[index]
		if h := next.site.handler; h != nil && (reached[index-first] || index == first) {
			mark(h.index)
		}
		if reached[index-first] {
			for _, distance := range next.successors() {
				mark(index + distance/instructionSize)
			}
		}
	}
	return first, reached
}

// successors returns the distances at which the frame can go on.
func (in *instruction) successors() []int32 {
	switch in.op {
	case opReturn, opReturnValue:
		return nil
	case opJump, opAlternative:
		return []int32{in.d}
	case opLess, opLessConstant, opEqual, opEqualConstant:
		return []int32{in.a, in.d}
	case opIf, opCaseConstant, opCaseCons, opCaseRecord, opRule:
		return []int32{instructionSize, in.d}
	default:
		return []int32{instructionSize}
	}
}
