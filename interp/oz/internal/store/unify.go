package store

// This file has unification and the test for equality. Both walk two values
// side by side, without recursion, and end on cyclic values.

// Unify makes two values equal. The error is an [*Exception] if they clash, and
// a [*Suspension] if it takes binding a read-only variable. What was bound
// before that stays bound.
func Unify(left, right Value) error {
	var walk pairWalk
	var blocked []Value
	for a, b, more := left, right, true; more; a, b, more = walk.next() {
		a, b = a.Deref(), b.Deref()
		switch {
		case a == b:
		case a.IsReference() && !a.has(readOnly):
			a.unify(b)
		case b.IsReference() && !b.has(readOnly):
			b.unify(a)
		case a.IsReference() || b.IsReference():
			blocked = appendUnbound(blocked, a, b)
		default:
			if err := eitherFailed(a, b); err != nil {
				return err
			}
			if !walk.descend(a, b) {
				return failure(left, right, a, b)
			}
		}
	}
	if blocked != nil {
		return WaitFor(blocked...)
	}
	return nil
}

func (v Value) unify(other Value) {
	if other.IsReference() {
		v.merge(other)
	} else {
		v.bind(other)
	}
}

// Equal is `left == right`. The error is a [*Suspension] while the store does
// not yet decide it.
func Equal(left, right Value) (bool, error) {
	var walk pairWalk
	var undecided []Value
	for a, b, more := left, right, true; more; a, b, more = walk.next() {
		a, b = a.Deref(), b.Deref()
		if err := eitherFailed(a, b); err != nil {
			return false, err
		}
		switch {
		case a == b:
		case a.IsReference() || b.IsReference():
			undecided = appendUnbound(undecided, a, b)
		case !walk.descend(a, b):
			return false, nil
		}
	}
	if undecided != nil {
		return false, &Suspension{Variables: undecided, Event: Changed}
	}
	return true, nil
}

func appendUnbound(list []Value, a, b Value) []Value {
	for _, v := range [...]Value{a, b} {
		if v.IsReference() {
			list = append(list, v)
		}
	}
	return list
}

func eitherFailed(a, b Value) (err error) {
	if a.Is(KindFailed) {
		_, err = a.Determined()
	} else if b.Is(KindFailed) {
		_, err = b.Determined()
	}
	return err
}

// A pairWalk holds the fields that are still to be compared.
type pairWalk struct {
	current fieldPair
	outer   []fieldPair
	// A set of all the pairs met would cost more than the walk itself. So it
	// gets a sample of them, until a repeat shows that there is sharing.
	met     map[[2]Value]struct{}
	count   int
	sharing bool
}

type fieldPair struct{ left, right []Value }

const sampleInterval = 64

// descend compares two determined values that are not ==, and plans to compare
// their fields. It reports whether they can still be equal.
func (w *pairWalk) descend(a, b Value) bool {
	switch {
	case a.Kind() != b.Kind():
		return false
	case a.IsFloat():
		return a.Float() == b.Float()
	case a.Is(KindBigInt):
		return a.BigInt().Cmp(b.BigInt()) == 0
	case a.Is(KindEntity):
		left, ok := As[Comparable](a)
		right, _ := As[Entity](b)
		return ok && left.Equal(right)
	case !a.HasFields() || !a.Shape().Same(b.Shape()):
		return false
	}
	if w.count++; (w.sharing || w.count%sampleInterval == 0) && w.repeats([2]Value{a, b}) {
		return true
	}
	if len(w.current.left) > 0 {
		w.outer = append(w.outer, w.current)
	}
	w.current = fieldPair{a.Fields(), b.Fields()}
	return true
}

func (w *pairWalk) repeats(pair [2]Value) bool {
	if _, again := w.met[pair]; again {
		w.sharing = true
		return true
	}
	if w.met == nil {
		w.met = map[[2]Value]struct{}{}
	}
	w.met[pair] = struct{}{}
	return false
}

func (w *pairWalk) next() (a, b Value, more bool) {
	if len(w.current.left) == 0 {
		if len(w.outer) == 0 {
			return a, b, false
		}
		w.current, w.outer = w.outer[len(w.outer)-1], w.outer[:len(w.outer)-1]
	}
	a, b = w.current.left[0], w.current.right[0]
	w.current = fieldPair{w.current.left[1:], w.current.right[1:]}
	return a, b, true
}
