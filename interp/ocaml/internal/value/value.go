// Package value holds OCaml's values, and compares, hashes and prints them.
//
// A value says what it is, without the help of a type, so that one inside a
// polymorphic function can be shown in full. It is a pointer and a word:
//
//	pointer      word
//	nil          an integer of 63 bits
//	floatMark    the bits of a float
//	any other    the kind in its lowest byte, and above that a length or a tag
package value

import (
	"math"
	"unsafe"

	"github.com/notional-machines/notional/internal/ocaml/core"
)

// A Value is anything that an expression can give. The zero Value is the
// integer 0. Go's == is OCaml's physical equality.
type Value struct {
	pointer unsafe.Pointer
	word    uint64
}

// A Kind is the representation of a value.
type Kind uint8

// The kinds.
const (
	KindInt Kind = iota
	KindFloat
	KindChar
	KindBool
	KindUnit
	KindString
	KindBytes
	KindConstant // a constructor without arguments
	KindCons
	KindTuple
	KindArray
	KindVariant // a constructor with arguments
	KindRecord
	KindLazy
	KindClosure
	KindBuiltin
	KindAbstract // one of the library's, such as a hash table
	KindUnmade   // what a recursive definition has yet to give
)

// A Mismatch is the panic of a value that is taken for what it is not. Types
// rule that out, so it stands between a fault in them and a wild pointer.
type Mismatch struct{}

var floatMark, mark byte

func immediate(kind Kind, payload uint64) Value {
	return Value{unsafe.Pointer(&mark), uint64(kind) | payload<<8}
}

// The values that need no making.
var (
	Unit   = immediate(KindUnit, 0)
	False  = immediate(KindBool, 0)
	True   = immediate(KindBool, 1)
	Unmade = immediate(KindUnmade, 0)
	Nil    = Construct(core.Nil)
	None   = Construct(core.None)
)

// Kind returns the representation of v.
func (v Value) Kind() Kind {
	switch v.pointer {
	case nil:
		return KindInt
	case unsafe.Pointer(&floatMark):
		return KindFloat
	}
	return Kind(v.word)
}

func (v Value) must(kind Kind) {
	if v.Kind() != kind {
		panic(Mismatch{})
	}
}

// Int returns an integer, wrapped around to 63 bits.
func Int[T int | int64](n T) Value { return Value{word: uint64(int64(n) << 1 >> 1)} }

// IsInt reports whether v is an integer.
func (v Value) IsInt() bool { return v.pointer == nil }

// Int returns the integer that v is.
func (v Value) Int() int64 { return int64(v.word) }

// Float returns a float.
func Float(f float64) Value { return Value{unsafe.Pointer(&floatMark), math.Float64bits(f)} }

// Float returns the float that v is.
func (v Value) Float() float64 { return math.Float64frombits(v.word) }

// Char returns a character.
func Char(c byte) Value { return immediate(KindChar, uint64(c)) }

// Char returns the character that v is.
func (v Value) Char() byte { return byte(v.word >> 8) }

// Bool returns true or false.
func Bool(b bool) Value {
	if b {
		return immediate(KindBool, 1)
	}
	return immediate(KindBool, 0)
}

// Bool returns the Boolean that v is.
func (v Value) Bool() bool { return v.word>>8 != 0 }

// String returns a string.
func String(s string) Value {
	if s == "" {
		return immediate(KindString, 0)
	}
	return Value{unsafe.Pointer(unsafe.StringData(s)), uint64(KindString) | uint64(len(s))<<8}
}

// Text returns the string that v is.
func (v Value) Text() string {
	v.must(KindString)
	return unsafe.String((*byte)(v.pointer), v.word>>8)
}

// Frozen returns a string that shares b, which must never change again.
func Frozen(b []byte) Value { return String(unsafe.String(unsafe.SliceData(b), len(b))) }

// Bytes returns a byte sequence that shares b.
func Bytes(b []byte) Value {
	if len(b) == 0 {
		return immediate(KindBytes, 0)
	}
	return Value{unsafe.Pointer(&b[0]), uint64(KindBytes) | uint64(len(b))<<8}
}

// Bytes returns the byte sequence that v is.
func (v Value) Bytes() []byte {
	v.must(KindBytes)
	return unsafe.Slice((*byte)(v.pointer), v.word>>8)
}

// Constant returns the value of a literal.
func Constant(e *core.Constant) Value {
	switch v := e.Value.(type) {
	case int64:
		return Int(v)
	case float64:
		return Float(v)
	case byte:
		return Char(v)
	case string:
		return String(v)
	case core.Format:
		return String(string(v))
	case bool:
		return Bool(v)
	}
	return Unit
}

// Box returns a value of a kind whose Go type, always the same, is the machine's.
func Box[T any](kind Kind, object *T) Value { return Value{unsafe.Pointer(object), uint64(kind)} }

// Unbox undoes [Box].
func Unbox[T any](v Value, kind Kind) *T {
	v.must(kind)
	return (*T)(v.pointer)
}

// A Lazy is the result of `lazy e`.
type Lazy struct {
	// Value is the closure that evaluates e, until that has Finished. Then it is
	// the result or, if it Failed, the exception.
	Value                     Value
	Started, Finished, Failed bool
}

// Lazy returns the lazy value that v is.
func (v Value) Lazy() *Lazy { return Unbox[Lazy](v, KindLazy) }

// Abstract returns a value whose inside only the library sees.
func Abstract(object any) Value { return Box(KindAbstract, &object) }

// Abstract returns that inside.
func (v Value) Abstract() any { return *Unbox[any](v, KindAbstract) }

// A Container is the inside of an abstract value that a debugger can look into.
type Container interface {
	Elements() []Value
}
