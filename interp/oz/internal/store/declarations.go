package store

// This file makes the named variables of a `local`.
//
// Most of them hold a number or a Boolean for a moment. Such a variable keeps
// nothing else alive, so it can share an allocation with others without
// keeping theirs alive either. Which they are is learnt from the first few.

import "unsafe"

const (
	samplesNeeded = 32
	numbersAtOnce = 255
)

// Declarations are the identifiers of one `local`.
type Declarations struct {
	each []declaration
	// allNumbers says that each holds a number and has no name to avoid, as
	// long as the store has no more stems than this.
	allNumbers bool
	stems      int
}

// Add adds an identifier.
func (ds *Declarations) Add(stem *Stem) { ds.each = append(ds.each, declaration{stem: stem}) }

type declaration struct {
	stem    *Stem
	numbers bool
	made    int
	samples []Value
}

// Declare puts a new variable for each identifier in consecutive places.
func (s *Store) Declare(ds *Declarations, first *Value) {
	spare := s.numbers
	if !ds.allNumbers || len(spare) < len(ds.each) || s.Made != nil || ds.stems != len(s.stems) {
		s.declareEach(ds, first)
		return
	}
	s.numbers = spare[:len(spare)-len(ds.each)]
	spare = spare[len(s.numbers):]
	for i := range spare {
		stem := ds.each[i].stem
		stem.count++
		spare[i].bits = stem.index<<stemShift | stem.count<<numberShift
		*at(first, i) = spare[i].reset()
	}
}

func at(first *Value, index int) *Value {
	return (*Value)(unsafe.Add(unsafe.Pointer(first), uintptr(index)*unsafe.Sizeof(*first)))
}

func (s *Store) declareEach(ds *Declarations, first *Value) {
	ds.allNumbers, ds.stems = true, len(s.stems)
	for i := range ds.each {
		d := &ds.each[i]
		*at(first, i) = s.declare(d)
		ds.allNumbers = ds.allNumbers && d.numbers && d.stem.count >= d.stem.lastRival
	}
	if ds.allNumbers && len(s.numbers) < len(ds.each) {
		s.numbers = make([]Variable, max(numbersAtOnce, len(ds.each)))
	}
}

func (s *Store) declare(d *declaration) Value {
	if d.numbers {
		if len(s.numbers) == 0 {
			s.numbers = make([]Variable, numbersAtOnce)
		}
		v := s.numbers[len(s.numbers)-1].reset()
		s.numbers = s.numbers[:len(s.numbers)-1]
		s.Christen(v, d.stem)
		return v
	}
	v := s.NewNamedVariable(d.stem)
	switch d.made++; {
	case s.KeepAll || d.made <= samplesNeeded: // it may never be made again, and a sample would keep it alive
	case d.made <= 2*samplesNeeded:
		d.samples = append(d.samples, v)
	case d.samples != nil:
		d.numbers, d.samples = holdNumbers(d.samples), nil
	}
	return v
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
