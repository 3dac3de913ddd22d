package value

// This file has the values that have parts. Each points at a row of values, of
// which a variant's or a record's first is its constructor or its type. The
// word has the number of parts and, for a mutable value, a number that names it.

import (
	"iter"
	"unsafe"

	"github.com/notional-machines/notional/internal/ocaml/core"
)

// MaxLength is the most parts that a value can have.
const MaxLength = 1<<28 - 1

func block(kind Kind, row []Value, parts int) Value {
	if len(row) == 0 {
		return immediate(kind, 0)
	}
	return Value{unsafe.Pointer(&row[0]), uint64(kind) | uint64(parts)<<8}
}

func headed(kind Kind, head unsafe.Pointer, parts int) Value {
	row := make([]Value, 1+parts)
	row[0].pointer = head
	return block(kind, row, parts)
}

// Parts returns the elements, arguments or fields of v itself, not a copy.
func (v Value) Parts() []Value {
	switch length := v.word >> 8 & MaxLength; v.Kind() {
	case KindCons, KindTuple, KindArray:
		if length > 0 {
			return unsafe.Slice((*Value)(v.pointer), length)
		}
	case KindVariant, KindRecord:
		return unsafe.Slice((*Value)(v.pointer), 1+length)[1:]
	}
	return nil
}

// Numbered returns a new array or record with the number that names it.
func (v Value) Numbered(number uint32) Value {
	v.word |= uint64(number) << 36
	return v
}

// Number is that of a mutable value, and 0 for any other.
func (v Value) Number() uint32 {
	if kind := v.Kind(); kind != KindArray && kind != KindRecord {
		return 0
	}
	return uint32(v.word >> 36)
}

// Tuple returns a tuple that shares its elements.
func Tuple(elements ...Value) Value { return block(KindTuple, elements, len(elements)) }

// Array returns an array that shares its elements.
func Array(elements []Value) Value { return block(KindArray, elements, len(elements)) }

// Record returns a record whose fields are yet to be set.
func Record(t *core.RecordType) Value { return headed(KindRecord, unsafe.Pointer(t), len(t.Fields)) }

// RecordType returns the type of the record that v is.
func (v Value) RecordType() *core.RecordType {
	v.must(KindRecord)
	return (*core.RecordType)((*Value)(v.pointer).pointer)
}

// Construct applies a constructor. Arguments that are left out are yet to be set.
func Construct(c *core.Constructor, arguments ...Value) Value {
	var v Value
	switch {
	case c.Arity == 0:
		return Value{unsafe.Pointer(c), uint64(KindConstant)}
	case c == core.Cons:
		v = Cons(Value{}, Value{})
	default:
		v = headed(KindVariant, unsafe.Pointer(c), c.Arity)
	}
	copy(v.Parts(), arguments)
	return v
}

// Constructor returns the constructor that made v, or nil if none did.
func (v Value) Constructor() *core.Constructor {
	switch v.Kind() {
	case KindCons:
		return core.Cons
	case KindConstant:
		return (*core.Constructor)(v.pointer)
	case KindVariant:
		return (*core.Constructor)((*Value)(v.pointer).pointer)
	}
	return nil
}

// Some returns `Some v`.
func Some(v Value) Value { return Construct(core.Some, v) }

const consWord = uint64(KindCons) | 2<<8

// Cons returns `head :: tail`.
func Cons(head, tail Value) Value { return Value{unsafe.Pointer(&[2]Value{head, tail}), consWord} }

// Cell returns the head and the tail of a list, or nil if it is empty.
func (v Value) Cell() *[2]Value {
	if v.word != consWord || v.Kind() != KindCons {
		return nil
	}
	return (*[2]Value)(v.pointer)
}

// List returns `elements @ tail`.
func List(elements []Value, tail Value) Value {
	for i := len(elements) - 1; i >= 0; i-- {
		tail = Cons(elements[i], tail)
	}
	return tail
}

// Length counts the elements of a list, unless that is cyclic.
func (v Value) Length() (length int, finite bool) {
	var landmark *[2]Value
	for cell := v.Cell(); cell != nil; cell = cell[1].Cell() {
		if cell == landmark {
			return length, false
		}
		if length++; length&(length-1) == 0 {
			landmark = cell
		}
	}
	return length, true
}

// Elements yields those of a list. Of a cyclic one, it yields each at least once, and ends.
func (v Value) Elements() iter.Seq[Value] {
	return func(yield func(Value) bool) {
		var landmark *[2]Value
		for cell, count := v.Cell(), 1; cell != nil && cell != landmark && yield(cell[0]); cell, count = cell[1].Cell(), count+1 {
			if count&(count-1) == 0 {
				landmark = cell
			}
		}
	}
}
