package value

// This file has strings, which are sequences of UTF-16 units as in JavaScript.
//
// Joining two long strings only notes its parts, so that building a string bit by
// bit takes linear time. The units are gathered when they are first indexed or
// compared, with room after them for what may be joined next.

import (
	"iter"
	"slices"
	"unicode/utf8"
)

// A String has either its units or two parts.
type String struct {
	length int
	// units may have spare capacity, which no other string has.
	units       []uint16
	left, right *String
}

const (
	// UnitSize is the number of bytes in a unit.
	UnitSize = 2
	// short is the length up to which strings are joined by copying.
	short = 64
)

// FromUnits makes a string that never changes, so that machines may share it and its units.
func FromUnits(units []uint16) *String { return flat(slices.Clip(units)) }

func flat(units []uint16) *String { return &String{length: len(units), units: units} }

var ascii = func() (all [utf8.RuneSelf]String) {
	units := make([]uint16, len(all))
	for i := range all {
		units[i] = uint16(i)
		all[i] = *FromUnits(units[i : i+1])
	}
	return all
}()

// FromUnit returns a string of one unit.
func FromUnit(unit uint16) *String {
	if int(unit) < len(ascii) {
		return &ascii[unit]
	}
	return FromUnits([]uint16{unit})
}

// Len counts the units.
func (s *String) Len() int { return s.length }

// Join returns one string after another. It allocates little, however long they are.
func Join(a, b *String) *String {
	length := a.length + b.length
	switch {
	case a.length == 0:
		return b
	case b.length == 0:
		return a
	case length <= cap(a.units):
		joined := flat(b.appendTo(a.units))
		a.units = slices.Clip(a.units)
		return joined
	case length <= short:
		return flat(slices.Concat(a.units, b.units))
	case a.right != nil && a.right.length+b.length <= short:
		a, b = a.left, Join(a.right, b)
	case b.left != nil && a.length+b.left.length <= short:
		a, b = Join(a, b.left), b.right
	}
	return &String{length: length, left: a, right: b}
}

// Units returns the units, which are not to be changed. If it must gather them,
// it first asks reserve for the bytes.
func (s *String) Units(reserve func(bytes int64) error) ([]uint16, error) {
	if s.left != nil {
		room := s.length + s.length/4
		if err := reserve(int64(room) * UnitSize); err != nil {
			return nil, err
		}
		*s = *flat(s.appendTo(make([]uint16, 0, room)))
	}
	return s.units, nil
}

func (s *String) appendTo(units []uint16) []uint16 {
	for piece := range s.pieces() {
		units = append(units, piece...)
	}
	return units
}

// pieces goes through the units as they are stored, from the left.
func (s *String) pieces() iter.Seq[[]uint16] {
	return func(yield func([]uint16) bool) {
		for waiting := []*String{s}; len(waiting) > 0; {
			next := waiting[len(waiting)-1]
			for waiting = waiting[:len(waiting)-1]; next.left != nil; next = next.left {
				waiting = append(waiting, next.right)
			}
			if !yield(next.units) {
				return
			}
		}
	}
}
