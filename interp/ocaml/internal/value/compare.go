package value

// This file has structural comparison, which takes no room on Go's stack.

import (
	"bytes"
	"cmp"
	"errors"
	"math"
)

// An Order is the outcome of a comparison: -1, 0, 1 or [Unordered].
type Order int

// Unordered is the outcome of meeting a nan, unless the comparison is total.
const Unordered Order = 2

// The reasons why values cannot be compared.
var (
	ErrFunctional = errors.New("compare: functional value")
	ErrAbstract   = errors.New("compare: abstract value")
	ErrEndless    = errors.New("compare: cyclic value")
)

// A comparison that looks at so many parts, or puts off so many, is taken to
// have no end.
const maxCompared, maxPostponed = 1 << 27, 1 << 22

// Compare compares two values of one type. A total comparison is that of
// `compare`, in which everything equals itself; the other is that of `=` and `<`.
func Compare(a, b Value, total bool) (Order, error) {
	var room [8][2][]Value
	postponed := room[:0]
	for range maxCompared {
		a, b = a.forced(), b.forced()
		if !total || a != b {
			if order, err := compareHeads(a, b, total); order != 0 || err != nil {
				return order, err
			}
			if parts := a.Parts(); len(parts) > 0 {
				postponed = append(postponed, [2][]Value{parts, b.Parts()})
			}
		}
		if len(postponed) == 0 {
			return 0, nil
		}
		if len(postponed) > maxPostponed {
			break
		}
		next := &postponed[len(postponed)-1]
		a, b = next[0][0], next[1][0]
		if next[0], next[1] = next[0][1:], next[1][1:]; len(next[0]) == 0 {
			postponed = postponed[:len(postponed)-1]
		}
	}
	return 0, ErrEndless
}

// forced returns the result of a lazy value that has one, and any other value as it is.
func (v Value) forced() Value {
	if v.Kind() == KindLazy && v.Lazy().Finished && !v.Lazy().Failed {
		return v.Lazy().Value
	}
	return v
}

// compareHeads compares all but the parts.
func compareHeads(a, b Value, total bool) (Order, error) {
	for _, kind := range [2]Kind{a.Kind(), b.Kind()} {
		switch kind {
		case KindClosure, KindBuiltin, KindLazy:
			return 0, ErrFunctional
		case KindAbstract:
			return 0, ErrAbstract
		}
	}
	switch a.Kind() {
	case KindFloat:
		if !total && (math.IsNaN(a.Float()) || math.IsNaN(b.Float())) {
			return Unordered, nil
		}
		return Order(cmp.Compare(a.Float(), b.Float())), nil
	case KindString:
		return Order(cmp.Compare(a.Text(), b.Text())), nil
	case KindBytes:
		return Order(bytes.Compare(a.Bytes(), b.Bytes())), nil
	case KindTuple, KindArray, KindRecord:
		return Order(cmp.Compare(len(a.Parts()), len(b.Parts()))), nil
	case KindConstant, KindCons, KindVariant:
		c, d := a.Constructor(), b.Constructor()
		if c == d {
			return 0, nil
		}
		// Two exceptions may have one name, and still differ.
		return Order(cmp.Or(cmp.Compare(min(c.Arity, 1), min(d.Arity, 1)), cmp.Compare(c.Tag, d.Tag), cmp.Compare(c.Name, d.Name), 1)), nil
	}
	return Order(cmp.Compare(a.Int(), b.Int())), nil
}
