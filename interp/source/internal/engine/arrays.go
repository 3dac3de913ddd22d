package engine

// This file makes, reads and changes arrays.

import (
	"fmt"
	"math"

	"github.com/notional-machines/notional/interp/source/internal/library"
	"github.com/notional-machines/notional/interp/source/internal/value"
)

// NewArray makes an array that keeps the slice.
func (m *Machine) NewArray(elements []value.Value) *value.Array {
	m.made.arrays++
	return &value.Array{Elements: elements, Number: m.made.arrays}
}

// NewPair makes an array of two elements, in one allocation.
func (m *Machine) NewPair(head, tail value.Value) *value.Array {
	pair := &struct {
		value.Array
		parts [2]value.Value
	}{parts: [2]value.Value{head, tail}}
	m.made.arrays++
	pair.Elements, pair.Number = pair.parts[:], m.made.arrays
	return &pair.Array
}

// element checks the array and the index that have some values above them on the stash.
func (m *Machine) element(above int) (*value.Array, int64, error) {
	array, ok := m.peek(above + 1).(*value.Array)
	if !ok {
		fault := library.Needs("[...]", "an array", m.peek(above+1))
		if _, isString := m.peek(above + 1).(*value.String); isString {
			fault.Message += ": char_at gives a string's characters"
		}
		return nil, 0, fault
	}
	index, ok := m.peek(above).(float64)
	if !ok || index < 0 || index >= math.MaxUint32 || index != math.Trunc(index) {
		return nil, 0, &library.Fault{Code: "index", Message: "an index must be an integer from 0 to 4294967294, but this is " + value.Describe(m.peek(above))}
	}
	return array, int64(index), nil
}

func (m *Machine) get() error {
	array, index, err := m.element(0)
	switch {
	case err != nil:
	case index < int64(len(array.Elements)):
		m.replace(2, array.Elements[index])
	default:
		m.replace(2, value.Undefined)
	}
	return err
}

func (m *Machine) set() error {
	array, index, err := m.element(1)
	if err == nil {
		err = m.makeRoom(array, index)
	}
	if err == nil {
		err = m.SetElement(array, int(index), m.peek(0))
	}
	if err == nil {
		m.replace(3, m.peek(0))
	}
	return err
}

func (m *Machine) makeRoom(array *value.Array, index int64) (err error) {
	if index < int64(cap(array.Elements)) {
		return nil
	}
	if array.Elements, err = m.widen(array.Elements, index+1); err != nil && index > int64(len(array.Elements)) {
		return shortage{fmt.Sprintf("an array with the index %d needs room for every element before it", index)}
	}
	return err
}

// SetElement makes the array longer if it must, with undefined in any hole.
func (m *Machine) SetElement(array *value.Array, index int, element value.Value) error {
	if m.mindful {
		if err := m.mind(Cell{InArray: true, Number: array.Number, Index: index}, array, element); err != nil {
			return err
		}
	}
	for len(array.Elements) <= index {
		array.Elements = append(array.Elements, value.Undefined)
	}
	array.Elements[index] = element
	return nil
}
