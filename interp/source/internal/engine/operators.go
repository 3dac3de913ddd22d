package engine

// This file has the rule of operators, with Source's checks of their operands.

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/notional-machines/notional/interp/source/internal/library"
	"github.com/notional-machines/notional/interp/source/internal/value"
)

type operator uint8

const (
	not operator = iota
	negate
	same
	different
	subtract
	multiply
	divide
	remainder
	// The rest take strings too.
	add
	less
	greater
	atMost
	atLeast
)

var operators = map[string]operator{
	"!": not, "negate": negate, "===": same, "!==": different, "-": subtract, "*": multiply, "/": divide, "%": remainder,
	"+": add, "<": less, ">": greater, "<=": atMost, ">=": atLeast,
}

func (m *Machine) operate(it *item) error {
	if it.operator <= negate {
		return m.operateOnOne(it.operator)
	}
	left, right := m.peek(1), m.peek(0)
	if it.operator <= different {
		holds, err := m.same(left, right)
		if err == nil {
			m.replace(2, holds == (it.operator == same))
		}
		return err
	}
	if a, ok := left.(float64); ok {
		if b, ok := right.(float64); ok {
			m.replace(2, arithmetic(it.operator, a, b))
			return nil
		}
	}
	return m.operateOnStrings(it, left, right)
}

func (m *Machine) operateOnOne(op operator) error {
	operand := m.peek(0)
	if x, ok := operand.(float64); ok && op == negate {
		m.replace(1, -x)
	} else if op == negate {
		return library.Needs("-", "a number", operand)
	} else if holds, ok := operand.(bool); ok {
		m.replace(1, !holds)
	} else {
		return library.Needs("!", "true or false", operand)
	}
	return nil
}

func arithmetic(op operator, a, b float64) value.Value {
	switch op {
	case add:
		return a + b
	case subtract:
		return a - b
	case multiply:
		return a * b
	case divide:
		return a / b
	case remainder:
		if x, y := int64(a), int64(b); a > 0 && a < 1<<53 && y > 0 && float64(x) == a && float64(y) == b {
			return float64(x % y)
		}
		return math.Mod(a, b)
	}
	return compare(op, a, b)
}

func compare[T cmp.Ordered](op operator, a, b T) bool {
	switch op {
	case less:
		return a < b
	case greater:
		return a > b
	case atMost:
		return a <= b
	}
	return a >= b
}

func (m *Machine) same(left, right value.Value) (bool, error) {
	a, leftIs := left.(*value.String)
	b, rightIs := right.(*value.String)
	if !leftIs || !rightIs || a == b || a.Len() != b.Len() {
		return left == right, nil
	}
	order, err := m.order(a, b)
	return order == 0, err
}

// order is negative if the first string comes before the second, and 0 if they are the same.
func (m *Machine) order(a, b *value.String) (int, error) {
	first, err := a.Units(m.Reserve)
	if err != nil {
		return 0, err
	}
	second, err := b.Units(m.Reserve)
	m.Spend(min(len(first), len(second)) * value.UnitSize)
	return slices.Compare(first, second), err
}

func (m *Machine) operateOnStrings(it *item, left, right value.Value) error {
	a, leftIs := left.(*value.String)
	b, rightIs := right.(*value.String)
	switch {
	case !leftIs || !rightIs || it.operator < add:
		needs := "two numbers"
		if it.operator >= add {
			needs += " or two strings"
		}
		return &library.Fault{Code: "type", Message: fmt.Sprintf("%s needs %s, but got %s and %s", it.label, needs, value.Describe(left), value.Describe(right))}
	case it.operator != add:
		order, err := m.order(a, b)
		if err == nil {
			m.replace(2, compare(it.operator, order, 0))
		}
		return err
	case int64(a.Len()+b.Len()) > m.MaxMemory/value.UnitSize:
		// Its parts may be shared, and so take little room as yet.
		return shortage{fmt.Sprintf("this string would have %d characters", a.Len()+b.Len())}
	}
	m.replace(2, value.Join(a, b))
	return nil
}
