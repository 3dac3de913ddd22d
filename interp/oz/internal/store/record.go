package store

// This file builds records and takes them apart. A literal counts as a record
// with no fields, and H|T has a kind of its own.

import (
	"slices"
	"unsafe"
)

// A Cons is a list pair.
type Cons struct{ Head, Tail Value }

// Value returns the pair as a value.
func (c *Cons) Value() Value { return tagged(KindCons, c) }

// Cons returns the pair that a KindCons is.
func (v Value) Cons() *Cons { return (*Cons)(v.pointer) }

// NewCons returns head|tail.
func NewCons(head, tail Value) Value { return (&Cons{head, tail}).Value() }

// NewRecord returns a record whose Fields are still to be filled.
func NewRecord(shape *Shape) Value {
	switch {
	case shape.Width == 0:
		return shape.Label
	case shape == ConsShape:
		return new(Cons).Value()
	}
	return NewProperRecord(shape)
}

// NewProperRecord is NewRecord for a shape that gives a KindRecord.
func NewProperRecord(shape *Shape) Value {
	return tagged(KindRecord, newBlock(unsafe.Pointer(shape), shape.Width))
}

// ProperShape is Shape for a KindRecord.
func (v Value) ProperShape() *Shape { return (*Shape)((*Value)(v.pointer).pointer) }

// HasFields reports whether v is a record other than a literal.
func (v Value) HasFields() bool { return v.Is(KindCons) || v.Is(KindRecord) }

// IsRecord reports whether v is a record, literals included.
func (v Value) IsRecord() bool { return v.HasFields() || v.IsLiteral() }

// Shape returns the shape of any record.
func (v Value) Shape() *Shape {
	switch {
	case v.Is(KindRecord):
		return v.ProperShape()
	case v.Is(KindCons):
		return ConsShape
	}
	return &Shape{Label: v}
}

// Label returns the label of any record.
func (v Value) Label() Value {
	if v.HasFields() {
		return v.Shape().Label
	}
	return v
}

// Fields returns a record's own fields, in the order of its arity. Only the
// maker of a record may write to them.
func (v Value) Fields() []Value {
	switch {
	case v.Is(KindRecord):
		return unsafe.Slice(v.At(0), v.ProperShape().Width)
	case v.Is(KindCons):
		return (*[2]Value)(v.pointer)[:]
	}
	return nil
}

// Field returns the field of a record that has a feature.
func (v Value) Field(feature Value) (Value, bool) {
	if v.HasFields() {
		if index := v.Shape().Index(feature); index >= 0 {
			return v.Fields()[index], true
		}
	}
	return Value{}, false
}

// Tuple returns label(fields...).
func Tuple(label Value, fields ...Value) Value {
	tuple := NewRecord(TupleShape(label, len(fields)))
	copy(tuple.Fields(), fields)
	return tuple
}

// A Pair is a feature with its value.
type Pair struct{ Feature, Value Value }

// Record returns the record with the given fields, which it reorders. Of
// several with one feature the last counts, and distinct is false.
func Record(label Value, pairs ...Pair) (record Value, distinct bool) {
	slices.Reverse(pairs)
	slices.SortStableFunc(pairs, func(a, b Pair) int { return CompareFeatures(a.Feature, b.Feature) })
	kept := slices.CompactFunc(pairs, func(a, b Pair) bool { return CompareFeatures(a.Feature, b.Feature) == 0 })
	features := make([]Value, len(kept))
	for i, pair := range kept {
		features[i] = pair.Feature
	}
	record = NewRecord(ShapeOf(label, features))
	for i, pair := range kept {
		record.Fields()[i] = pair.Value
	}
	return record, len(kept) == len(pairs)
}

// List returns the list of the elements.
func List(elements ...Value) Value {
	list := Nil
	for _, element := range slices.Backward(elements) {
		list = NewCons(element, list)
	}
	return list
}

// String returns the list of a text's code points.
func String(text string) Value {
	list := Nil
	end := &list
	for _, r := range text {
		pair := &Cons{Int(r), Nil}
		*end, end = pair.Value(), &pair.Tail
	}
	return list
}
