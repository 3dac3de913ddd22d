package store

// This file makes the named variables of a `local`.
//
// Most of them hold a number or a Boolean for a moment. Such a variable keeps
// nothing else alive, so it can share an allocation with others without
// keeping theirs alive either. Which they are is learnt from the first few.

const (
	samplesNeeded = 32
	numbersAtOnce = 64
)

// A Declaration is one identifier of one `local`.
type Declaration struct {
	Stem    *Stem
	numbers bool
	made    int
	samples []Value
}

// Declare puts a new variable for each declaration in the corresponding place.
func (s *Store) Declare(declarations []Declaration, places []Value) {
	for i := range declarations {
		d := &declarations[i]
		stem := d.Stem
		if !d.numbers || len(s.numbers) == 0 || stem.count < stem.lastRival || s.Made != nil {
			places[i] = s.declare(d)
			continue
		}
		x := &s.numbers[len(s.numbers)-1]
		s.numbers = s.numbers[:len(s.numbers)-1]
		stem.count++
		x.bits = stem.index<<stemShift | stem.count<<numberShift
		places[i] = x.reset()
	}
}

func (s *Store) declare(d *Declaration) Value {
	v := s.NewNamedVariable(d.Stem)
	switch d.made++; {
	case d.numbers && len(s.numbers) == 0:
		s.numbers = make([]Variable, numbersAtOnce)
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
