// Package store is Oz's single-assignment store: values, variables,
// unification, and the printing of values.
//
// A [Value] is a pointer and a word, so that numbers need no allocation and a
// type test is one comparison:
//
//	pointer      word
//	nil          an integer of 63 bits
//	floatMark    the bits of a float
//	the object   its tag
//
// Tags are too large to be such an integer, and as floats they are NaNs that
// [Float] never stores.
package store

import (
	"math"
	"math/big"
	"unsafe"
)

// A Value is anything that a variable can be bound to, or a variable. The zero
// Value is the integer 0. Two values that are == are equal in Oz too; [Equal]
// decides the other cases.
type Value struct {
	pointer unsafe.Pointer
	word    uint64
}

// A Kind is the representation of a value.
type Kind uint8

// The kinds. The first three are not determined.
const (
	KindSlot     Kind = iota // a variable that is no more than a place for a value
	KindVariable             // a variable with a name or with waiters
	KindFailed
	KindInt
	KindBigInt
	KindFloat
	KindAtom
	KindName // true, false and unit among them
	KindCons
	KindRecord // any other record that has fields
	KindProcedure
	KindCell
	KindEntity
)

// The upper half of a tag says how determined a value is, and its lowest byte is the kind.
const (
	determinedTag = 0x7ff8_0001
	referenceTag  = 0x7ff8_0002 // and one more for a failed value
)

func tagOf(kind Kind) uint64 {
	if kind > KindFailed {
		return determinedTag<<32 | uint64(kind)
	}
	return (referenceTag+uint64(kind/KindFailed))<<32 | uint64(kind)
}

var floatMark byte

func tagged[T any](kind Kind, object *T) Value {
	return Value{unsafe.Pointer(object), tagOf(kind)}
}

// Kind returns the representation of v, which is not dereferenced.
func (v Value) Kind() Kind {
	switch {
	case v.IsSmallInt():
		return KindInt
	case v.IsFloat():
		return KindFloat
	}
	return Kind(v.word)
}

// Is reports whether v has a kind, which must not be KindSlot, KindInt or KindFloat.
func (v Value) Is(kind Kind) bool { return v.word == tagOf(kind) }

// A Kinds is a set of kinds.
type Kinds uint16

// KindsOf returns the set of the given kinds.
func KindsOf(kinds ...Kind) (set Kinds) {
	for _, kind := range kinds {
		set |= 1 << kind
	}
	return set
}

// Has reports whether v's kind is in the set.
func (set Kinds) Has(v Value) bool { return set>>(v.Kind()&15)&1 != 0 }

// FitsSmallInt reports whether an integer is one that needs no allocation.
// The sum or difference of two that are cannot overflow an int64.
func FitsSmallInt(n int64) bool { return n<<1>>1 == n }

// SmallInt returns an integer for which FitsSmallInt holds.
func SmallInt(n int64) Value { return Value{word: uint64(n)} }

// Int returns any integer.
func Int[N int | int32 | int64](n N) Value {
	if FitsSmallInt(int64(n)) {
		return SmallInt(int64(n))
	}
	return tagged(KindBigInt, big.NewInt(int64(n)))
}

// BigInt returns an integer of any size. It keeps n, which must not change.
func BigInt(n *big.Int) Value {
	if n.IsInt64() && FitsSmallInt(n.Int64()) {
		return SmallInt(n.Int64())
	}
	return tagged(KindBigInt, n)
}

// IsSmallInt reports whether v is of KindInt.
func (v Value) IsSmallInt() bool { return v.pointer == nil }

// IsInt reports whether v is an integer of any size.
func (v Value) IsInt() bool { return v.IsSmallInt() || v.Is(KindBigInt) }

// Int returns the value of a small integer.
func (v Value) Int() int64 { return int64(v.word) }

// BigInt returns the value of any integer. The caller must not change it.
func (v Value) BigInt() *big.Int {
	if v.IsSmallInt() {
		return big.NewInt(v.Int())
	}
	return (*big.Int)(v.pointer)
}

// Float returns a float. Negative zero is kept, and all NaNs become one.
func Float(x float64) Value {
	bits := math.Float64bits(x)
	if math.IsNaN(x) {
		bits = 0x7ff8_0000_0000_0001
	}
	return Value{unsafe.Pointer(&floatMark), bits}
}

// IsFloat reports whether v is a float.
func (v Value) IsFloat() bool { return v.pointer == unsafe.Pointer(&floatMark) }

// Float returns the value of a float.
func (v Value) Float() float64 { return math.Float64frombits(v.word) }

// A Signature is what the store knows of a procedure. The engine's code begins with one.
type Signature struct {
	Name  string
	Arity int
}

// NewProcedure returns a procedure with room for the values that it captures.
func NewProcedure(signature *Signature, captured int) Value {
	return tagged(KindProcedure, newBlock(unsafe.Pointer(signature), captured))
}

// Signature returns the signature of a procedure.
func (v Value) Signature() *Signature { return (*Signature)((*Value)(v.pointer).pointer) }

// newBlock allocates a header and the values that follow it, in one piece.
func newBlock(header unsafe.Pointer, count int) *Value {
	block := newValues(1 + count)
	block.pointer = header
	return block
}

// newValues allocates some values in one piece, and returns the first.
func newValues(count int) *Value {
	switch count { // the allocator is quicker for a size that is known
	case 2:
		return &new([2]Value)[0]
	case 3:
		return &new([3]Value)[0]
	case 4:
		return &new([4]Value)[0]
	case 5:
		return &new([5]Value)[0]
	case 6:
		return &new([6]Value)[0]
	case 7:
		return &new([7]Value)[0]
	}
	return &make([]Value, count)[0]
}

// At returns the place of a field of a KindRecord, or of a value that a
// procedure has captured. The index counts from 0, and is not checked.
func (v Value) At(index int) *Value {
	return (*Value)(unsafe.Add(v.pointer, uintptr(index+1)*unsafe.Sizeof(v)))
}

// Raw packs a pointer and a word that are no Oz value, for the engine to keep
// among the values of a stack.
func Raw(pointer unsafe.Pointer, word uint64) Value { return Value{pointer, word} }

// Unpack returns the pointer and the word of a value.
func (v Value) Unpack() (unsafe.Pointer, uint64) { return v.pointer, v.word }

// AddToWord adds to the word of a Raw value.
func (v *Value) AddToWord(n uint64) { v.word += n }
