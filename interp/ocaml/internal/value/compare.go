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
	ErrCyclic     = errors.New("compare: cyclic value")
	ErrTooLarge   = errors.New("compare: value too large or too deep")
)

// A comparison gives up when it has looked at so many parts, or put off so many.
// Shared parts count each time, so a small value can have that many.
const maxCompared, maxPostponed = 1 << 27, 1 << 22

// bytesPerPart is the length of string that takes as long to compare as one part.
const bytesPerPart = 256

// Compare compares two values of one type, and counts the parts that it looks at. A total
// comparison is that of `compare`, in which everything equals itself; the other is that of `=` and `<`.
func Compare(a, b Value, total bool) (order Order, count int, err error) {
	var room [8][2][]Value
	postponed := room[:0]
	// A landmark is a pair that is being compared, with the number put off before it. To meet
	// it within itself is a cycle. It moves on at doubling intervals, as in Brent's algorithm.
	var landmark [2]Value
	before, moveAt := 0, 64
	for count = 1; count < maxCompared && len(postponed) < maxPostponed; count++ {
		a, b = a.forced(), b.forced()
		if !total || a != b {
			if kind := a.Kind(); kind == KindString || kind == KindBytes {
				count += int(min(a.word, b.word) >> 8 / bytesPerPart)
			}
			if order, err = compareHeads(a, b, total); order != 0 || err != nil {
				return order, count, err
			}
			if parts := a.Parts(); len(parts) > 0 {
				switch pair := [2]Value{a, b}; {
				case pair == landmark:
					return 0, count, ErrCyclic
				case count >= moveAt:
					landmark, before, moveAt = pair, len(postponed), 2*count
				}
				postponed = append(postponed, [2][]Value{parts, b.Parts()})
			}
		}
		if len(postponed) == 0 {
			return 0, count, nil
		}
		if len(postponed) <= before { // the landmark is finished
			landmark, before, moveAt = [2]Value{}, 0, count
		}
		next := &postponed[len(postponed)-1]
		a, b = next[0][0], next[1][0]
		if next[0], next[1] = next[0][1:], next[1][1:]; len(next[0]) == 0 {
			postponed = postponed[:len(postponed)-1]
		}
	}
	return 0, count, ErrTooLarge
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
