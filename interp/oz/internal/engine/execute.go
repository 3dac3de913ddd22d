package engine

// This file is the inner loop. It carries out the usual case of each
// instruction: small integers, bound operands, a procedure of the right arity.
// Any other case goes to the rules, which define what an instruction means.

import (
	"math/bits"

	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// execute runs a thread until it stops being the current one, or Run has
// something to report.
func (m *Machine) execute(t *Thread) {
	in, f := t.next, t.frame
	for {
		switch in.op {
		case opMove:
			*f.at(in.a) = *f.at(in.b)
			in = in.next()
			continue
		case opConstant:
			*f.at(in.a) = in.k
			goto produced
		case opCaptured:
			*f.at(in.a) = *f.at(closureSlot).At(int(in.b))
			in = in.next()
			continue
		case opFresh:
			*f.at(in.a) = m.Store.Fresh()
			in = in.next()
			continue
		case opUnify:
			goto unify

		case opCons:
			m.fuel -= int64(in.d)
			m.granted -= int64(in.d)
			if in.tail && in.next().op == opUnify {
				if pair := in.target(f).Extend(); pair != nil {
					fillField(&pair.Head, f, in.b)
					*f.at(^in.c) = pair.Tail
					in = in.next().next()
					continue
				}
			}
			var pair *store.Cons
			if in.beside {
				pair = in.target(f).ConsBeside()
			} else {
				pair = new(store.Cons)
			}
			fillField(&pair.Head, f, in.b)
			fillField(&pair.Tail, f, in.c)
			*f.at(in.a) = pair.Value()
			goto produced
		case opRecord:
			*f.at(in.a) = newRecord(in, f)
			goto produced
		case opClosure:
			newClosure(in, f)
			goto produced

		case opAdd:
			if x, y := f.at(in.b).Deref(), f.at(in.c).Deref(); x.IsSmallInt() && y.IsSmallInt() {
				if sum := x.Int() + y.Int(); store.FitsSmallInt(sum) {
					*f.at(in.a) = store.SmallInt(sum)
					goto produced
				}
			} else if x.IsFloat() && y.IsFloat() {
				*f.at(in.a) = store.Float(x.Float() + y.Float())
				goto produced
			}
		case opAddConstant:
			if x := f.at(in.b).Deref(); x.IsSmallInt() {
				if sum := x.Int() + in.k.Int(); store.FitsSmallInt(sum) {
					*f.at(in.a) = store.SmallInt(sum)
					goto produced
				}
			}
		case opSubtract:
			if x, y := f.at(in.b).Deref(), f.at(in.c).Deref(); x.IsSmallInt() && y.IsSmallInt() {
				if difference := x.Int() - y.Int(); store.FitsSmallInt(difference) {
					*f.at(in.a) = store.SmallInt(difference)
					goto produced
				}
			} else if x.IsFloat() && y.IsFloat() {
				*f.at(in.a) = store.Float(x.Float() - y.Float())
				goto produced
			}
		case opMultiply:
			if x, y := f.at(in.b).Deref(), f.at(in.c).Deref(); x.IsSmallInt() && y.IsSmallInt() {
				if width(x.Int())+width(y.Int()) < 62 {
					*f.at(in.a) = store.SmallInt(x.Int() * y.Int())
					goto produced
				}
			} else if x.IsFloat() && y.IsFloat() {
				*f.at(in.a) = store.Float(x.Float() * y.Float())
				goto produced
			}
		case opDiv:
			if x, y := f.at(in.b).Deref(), f.at(in.c).Deref(); x.IsSmallInt() && y.IsSmallInt() && y.Int() > 0 {
				*f.at(in.a) = store.SmallInt(x.Int() / y.Int())
				goto produced
			}
		case opMod:
			if x, y := f.at(in.b).Deref(), f.at(in.c).Deref(); x.IsSmallInt() && y.IsSmallInt() && y.Int() > 0 {
				*f.at(in.a) = store.SmallInt(x.Int() % y.Int())
				goto produced
			}
		case opSelect:
			if field, ok := f.at(in.b).Deref().Field(in.k); ok {
				*f.at(in.a) = field
				goto produced
			}

		case opLess:
			if x, y := f.at(in.b).Deref(), f.at(in.c).Deref(); x.IsSmallInt() && y.IsSmallInt() {
				if x.Int() < y.Int() {
					in = in.after(in.a)
				} else {
					in = in.after(in.d)
				}
				continue
			}
		case opLessConstant:
			if x := f.at(in.b).Deref(); x.IsSmallInt() {
				if x.Int() < in.k.Int() {
					in = in.after(in.a)
				} else {
					in = in.after(in.d)
				}
				continue
			}
		case opEqual:
			if x, y := f.at(in.b).Deref(), f.at(in.c).Deref(); isUnique(x) && isUnique(y) {
				if x == y {
					in = in.after(in.a)
				} else {
					in = in.after(in.d)
				}
				continue
			}
		case opEqualConstant:
			if x := f.at(in.b).Deref(); x == in.k {
				in = in.after(in.a)
				continue
			} else if x.IsDetermined() {
				in = in.after(in.d)
				continue
			}

		case opIf:
			if x := f.at(in.b).Deref(); x == store.True {
				goto done
			} else if x == store.False {
				in = in.after(in.d)
				goto arrived
			}
		case opCaseConstant:
			if x := f.at(in.b).Deref(); x == in.k {
				in = in.next()
				continue
			} else if x.IsDetermined() {
				in = in.after(in.d)
				continue
			}
		case opCaseCons:
			if x := f.at(in.b).Deref(); x.Is(store.KindCons) {
				*f.at(in.a), *f.at(in.c) = x.Cons().Head, x.Cons().Tail
				in = in.next()
				continue
			} else if x.IsDetermined() {
				in = in.after(in.d)
				continue
			}
		case opCaseRecord:
			x := f.at(in.b).Deref()
			if x.Is(store.KindRecord) && x.ProperShape() == constant[store.Shape](in) {
				for i, destination := range in.slots {
					*f.at(destination) = *x.At(i)
				}
				in = in.next()
				continue
			}
			if x.IsDetermined() && (!x.Is(store.KindRecord) || x.ProperShape().Interned()) {
				in = in.after(in.d)
				continue
			}
		case opJump:
			in = in.after(in.d)
			goto arrived
		case opAlternative:
			if m.fuel > 0 {
				m.fuel--
				in = in.after(in.d)
				continue
			}

		case opCall:
			callee := in.callee(f).Deref()
			if !callee.Is(store.KindProcedure) {
				break
			}
			k := codeOf(callee)
			b, inner := &k.bodies[in.convention&1], f.shifted(in.c)
			if b.accepts != in.d || m.fuel <= 0 || uintptr(inner.base)+uintptr(b.frameSize) > t.limit {
				break
			}
			m.fuel--
			in.move(f)
			_, depth := f.link()
			inner.setLink(in, depth&^scrubbedBit+k.weight)
			*inner.at(closureSlot) = callee
			in, f = b.entries[in.entry&1], inner
			continue
		case opTailCall:
			callee := in.callee(f).Deref()
			if !callee.Is(store.KindProcedure) {
				break
			}
			k := codeOf(callee)
			b := &k.bodies[in.convention&1]
			if b.accepts != in.d || m.fuel <= 0 || uintptr(f.base)+uintptr(b.frameSize) > t.limit {
				break
			}
			m.fuel--
			in.move(f)
			f.at(linkSlot).AddToWord(k.weight)
			*f.at(closureSlot) = callee
			in = b.entries[in.entry&1]
			continue
		case opReturnValue:
			value := *f.at(in.b)
			call, _ := f.link()
			f = f.shifted(-call.c)
			*f.at(call.a) = value
			in = call.next()
			continue
		case opReturn:
			value := *f.at(resultSlot)
			call, _ := f.link()
			f = f.shifted(-call.c)
			*f.at(call.a) = value
			in = call.next()
			continue

		case opLeave:
			if call, _ := f.link(); !call.site.code.library {
				in, f = call, f.shifted(-call.c)
				goto done
			}
		case opStep:
			goto step
		case opDeclare:
			m.Store.Declare(in.declares.each, f.at(in.declares.first))
			goto done
		case opParameters:
			if f.allReferences(in.a, in.b) {
				goto done
			}
		case opOutcome:
			if !f.at(in.b).BindQuietly(in.k) {
				break
			}
			if step := in.after(in.d); in.c != 0 && m.stride(step) {
				in = in.after(in.c)
			} else {
				in = step
			}
			goto arrived
		}

	rule:
		t.next, t.frame = in, f
		if !m.applyRule(t) {
			return
		}
		in, f = t.next, t.frame
		continue

		// A value is often unified next, and in observed code a step comes after
		// that. Going there directly is much quicker than through the switch.
	produced:
		if in = in.next(); in.op != opUnify {
			continue
		}
	unify:
		if value := *f.at(in.c); value.IsReference() {
			if value = value.Deref(); value.IsReference() || !f.at(in.b).BindQuietly(value) {
				goto rule
			}
		} else if !f.at(in.b).BindQuietly(value) {
			goto rule
		}
	done:
		in = in.next()
	arrived:
		if in.op != opStep {
			continue
		}
	step:
		if !m.stride(in) {
			goto rule
		}
		if in.declares != nil {
			m.Store.Declare(in.declares.each, f.at(in.declares.first))
		}
		in = in.after(in.d)
	}
}

func (f frame) allReferences(first, last slot) bool {
	for s := first; s <= last; s += slotSize {
		if !f.at(s).IsReference() {
			return false
		}
	}
	return true
}

// width is the number of bits in an integer, apart from its sign.
func width(n int64) int { return bits.Len64(uint64(n ^ n>>63)) }

func fillField(field *Value, f frame, source slot) {
	if source < 0 {
		*f.at(^source) = store.Unbind(field)
	} else {
		*field = *f.at(source)
	}
}

func newRecord(in *instruction, f frame) Value {
	var record Value
	if shape := constant[store.Shape](in); in.beside {
		record = in.target(f).RecordBeside(shape)
	} else {
		record = store.NewProperRecord(shape)
	}
	for i, source := range in.slots {
		fillField(record.At(i), f, source)
	}
	return record
}

func newClosure(in *instruction, f frame) {
	var closure Value
	if signature := &constant[code](in).Signature; in.beside {
		closure = in.target(f).ProcedureBeside(signature)
	} else {
		closure = store.NewProcedure(signature, len(in.slots))
	}
	*f.at(in.a) = closure
	for i, source := range in.slots {
		*closure.At(i) = *f.at(source)
	}
}

// target is the variable that the next instruction binds to this one's value.
func (in *instruction) target(f frame) Value { return *f.at(in.next().b) }

func (in *instruction) callee(f frame) Value {
	switch {
	case in.b == 0:
		return in.k
	case in.b > 0:
		return *f.at(in.b)
	}
	return *f.at(closureSlot).At(int(^in.b))
}

// move passes a call's arguments.
func (in *instruction) move(f frame) {
	for _, move := range in.moves {
		*f.at(move.to) = *f.at(move.from)
	}
}
