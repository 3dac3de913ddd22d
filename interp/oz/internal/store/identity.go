package store

// This file tells variables and entities apart, for a debugger.

import "math"

// Identity is a number for a named variable that is the same in every replay of
// a run. It is 0 for anything else.
func (v Value) Identity() uint64 {
	if !v.Is(KindVariable) || v.IsScratch() {
		return 0
	}
	return v.variable().bits >> stemShift
}

// Scratch returns a store for a computation that is no part of the run. What it
// makes has no name in any store.
func Scratch() Store { return Store{Named: true, library: new(Stem), entities: math.MinInt / 2} }

// IsScratch reports whether v is a variable, a cell or an entity from a [Scratch] store.
func (v Value) IsScratch() bool {
	if v.Is(KindVariable) {
		bits := v.variable().bits
		return bits>>numberShift != 0 && bits&(1<<numberShift-1)>>stemShift == 0
	}
	return (v.Is(KindCell) || v.Is(KindEntity)) && v.Serial() < 0
}

// Clash returns, if the exception is a failed unification, the variables that
// hold the values which differ. Where such a value is a record's own field, it
// returns the variable that holds the whole.
func (e *Exception) Clash() (variables []Value) {
	if e.unified == nil {
		return nil
	}
	var walk pairWalk
	for a, b, more := e.unified[0], e.unified[1], true; more; a, b, more = walk.next() {
		x, y := a.Deref(), b.Deref()
		if x == y || x.IsReference() || y.IsReference() || walk.descend(x, y) {
			continue
		}
		for side, v := range []Value{a, b} {
			if v.Identity() == 0 {
				v = e.unified[side]
			}
			if v.Identity() != 0 {
				variables = append(variables, v)
			}
		}
		break
	}
	return variables
}
