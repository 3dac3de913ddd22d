package store

// This file makes the named variables of a `local`, in few allocations.
//
// Most variables hold a number or a Boolean for a moment. Such a variable keeps
// nothing else alive, so it can share an allocation with the next ones of its
// identifier. Which they are is learnt from the first few. A variable that is
// declared for a record or a procedure shares an allocation with that.

import "unsafe"

const (
	samplesNeeded   = 32
	fewestShared    = 15
	mostSharedInAll = 64 * mostShared
	mostShared      = 1023 // which fill the largest of Go's small objects
	// variableSize is the size of a Variable, in Values.
	variableSize = int(unsafe.Sizeof(Variable{}) / unsafe.Sizeof(Value{}))
)

// Declarations are the identifiers of one `local`.
type Declarations []Declaration

// A Declaration is one identifier of a `local`.
type Declaration struct {
	Stem *Stem
	// Room is the number of values that fit beside each of its variables.
	Room int

	numbers bool
	spare   []Variable
	made    int
	samples []Value
}

// Declare puts a new variable for each identifier in consecutive places.
func (s *Store) Declare(ds Declarations, first *Value) {
	i := 0
	// This loop is for the usual case. It makes no calls, and so keeps to registers.
	for ; i < len(ds) && s.Made == nil; i++ {
		d := &ds[i]
		stem, spare := d.Stem, d.spare
		if len(spare) == 0 || stem.count < stem.lastRival {
			break
		}
		x := &spare[len(spare)-1]
		d.spare, x.bits = d.spare[:len(spare)-1], stem.next()
		*at(first, i) = x.reset()
	}
	if i < len(ds) {
		s.declareEach(ds[i:], at(first, i))
	}
}

func at(first *Value, index int) *Value {
	return (*Value)(unsafe.Add(unsafe.Pointer(first), uintptr(index)*unsafe.Sizeof(*first)))
}

func (s *Store) declareEach(ds Declarations, first *Value) {
	for i := range ds {
		var x *Variable
		switch d := &ds[i]; {
		case d.Room > 0:
			x = (*Variable)(unsafe.Pointer(newValues(variableSize + d.Room)))
		case d.numbers && !s.Frugal || len(d.spare) > 0:
			x = s.share(d)
		default:
			if x = new(Variable); d.made <= 2*samplesNeeded && !s.KeepAll {
				d.sample(x)
			}
		}
		*at(first, i) = x.reset()
		s.Christen(x.value, ds[i].Stem)
	}
}

// share returns one of several variables in an allocation. Each is larger than
// the last, until the allocations of all identifiers together are large enough.
func (s *Store) share(d *Declaration) *Variable {
	if len(d.spare) == 0 {
		size := max(cap(d.spare), fewestShared)
		if s.shared < mostSharedInAll {
			size = min(2*size+1, mostShared)
		}
		s.shared += size - cap(d.spare)
		d.spare = make([]Variable, size)
	}
	x := &d.spare[len(d.spare)-1]
	d.spare = d.spare[:len(d.spare)-1]
	return x
}

func (d *Declaration) sample(x *Variable) {
	switch d.made++; {
	case d.made <= samplesNeeded: // it may never be made again, and a sample would keep it alive
	case d.made <= 2*samplesNeeded:
		d.samples = append(d.samples, tagged(KindVariable, x))
	default:
		d.numbers, d.samples = holdNumbers(d.samples), nil
	}
}

// holdNumbers reports whether some variables are bound, and all those to numbers or names.
func holdNumbers(variables []Value) bool {
	bound := false
	for _, v := range variables {
		switch content := v.Deref(); {
		case content.IsSmallInt() || content.IsFloat() || content.IsLiteral():
			bound = true
		case content != v:
			return false
		}
	}
	return bound
}

func (v Value) beside() *Value { return (*Value)(unsafe.Add(v.pointer, unsafe.Sizeof(Variable{}))) }

// ConsBeside returns the Room of a declared variable as a pair, which takes 2.
func (v Value) ConsBeside() *Cons { return (*Cons)(unsafe.Pointer(v.beside())) }

// RecordBeside is NewProperRecord in a declared variable's Room. It takes 1 more than its width.
func (v Value) RecordBeside(shape *Shape) Value {
	v.beside().pointer = unsafe.Pointer(shape)
	return tagged(KindRecord, v.beside())
}

// ProcedureBeside is NewProcedure in a declared variable's Room. It takes 1 more than it captures.
func (v Value) ProcedureBeside(signature *Signature) Value {
	v.beside().pointer = unsafe.Pointer(signature)
	return tagged(KindProcedure, v.beside())
}
