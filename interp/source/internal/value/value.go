// Package value has the values of Source, and prints them as js-slang does.
package value

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/notional-machines/notional/internal/source/tree"
)

// A Value is a float64, a bool, a [*String], [Null], [Undefined], an [*Array] or
// a [Function]. Except on two strings, Go's == is Source's ===. A name that is
// not assigned yet holds nil.
type Value = any

type constant uint8

// The values that are the only ones of their types.
const (
	Undefined constant = iota
	Null
)

// An Array is also a pair, while it has two elements.
type Array struct {
	Elements []Value
	// Number counts the arrays of a run, in the order in which they were made.
	Number int64
}

// AsPair returns a value's array if that is a pair, and otherwise nil.
func AsPair(v Value) *Array {
	if array, ok := v.(*Array); ok && len(array.Elements) == 2 {
		return array
	}
	return nil
}

// A Function is a function value of any kind.
type Function interface {
	Signature() *tree.Signature
	// Text is how the function prints.
	Text() string
}

// Type names a value's type.
func Type(v Value) string {
	switch v := v.(type) {
	case float64:
		return "number"
	case bool:
		return "boolean"
	case *String:
		return "string"
	case Function:
		return "function"
	case *Array:
		if len(v.Elements) == 2 {
			return "pair"
		}
		return "array"
	}
	if v == Null {
		return "null"
	}
	return "undefined"
}

// Describe names a value for a message, such as `the string "a"`.
func Describe(v Value) string {
	if _, ok := v.(constant); ok {
		return Type(v)
	}
	return "the " + Type(v) + " " + Brief(v, 50)
}

// FormatNumber writes a number as JavaScript does.
func FormatNumber(x float64) string {
	switch size := math.Abs(x); {
	case x == 0:
		return "0"
	case math.IsInf(x, 0):
		return strings.TrimPrefix(fmt.Sprint(x), "+") + "inity"
	case size < 1e-6 || size >= 1e21:
		return strings.Replace(strconv.FormatFloat(x, 'e', -1, 64), "e-0", "e-", 1)
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}
