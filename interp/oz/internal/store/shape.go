package store

// This file has the shapes of records. Those that a program's text mentions are
// interned, so that matching a pattern compares two pointers. Others are not,
// so that they are freed with their records.

import (
	"slices"
	"sync"
)

// A Shape is a label and an arity.
type Shape struct {
	Label    Value
	Width    int
	features []Value // sorted; nil for a tuple
	interned bool
}

var shapes = struct {
	sync.RWMutex
	byHash map[uint64][]*Shape
}{byHash: map[uint64][]*Shape{}}

// ConsShape is the shape of H|T.
var ConsShape = (&Shape{Label: Bar, Width: 2}).Intern()

// TupleShape returns the shape with features 1 to width.
func TupleShape(label Value, width int) *Shape {
	return canonical(Shape{Label: label, Width: width})
}

// ShapeOf returns the shape with the given features, which must be distinct and
// in the order of [CompareFeatures]. It keeps the slice.
func ShapeOf(label Value, features []Value) *Shape {
	width := len(features)
	if width == 0 || features[0] == SmallInt(1) && features[width-1] == Int(width) {
		features = nil
	}
	return canonical(Shape{Label: label, Width: width, features: features})
}

// WithLabel returns the shape with the same arity and another label.
func (s *Shape) WithLabel(label Value) *Shape {
	return canonical(Shape{Label: label, Width: s.Width, features: s.features})
}

func canonical(shape Shape) *Shape {
	shapes.RLock()
	defer shapes.RUnlock()
	if known := shape.lookUp(); known != nil {
		return known
	}
	return new(shape)
}

// Intern returns the one lasting copy of a shape.
func (s *Shape) Intern() *Shape {
	shapes.Lock()
	defer shapes.Unlock()
	if known := s.lookUp(); known != nil {
		return known
	}
	lasting := &Shape{Label: s.Label, Width: s.Width, features: s.features, interned: true}
	shapes.byHash[s.hash()] = append(shapes.byHash[s.hash()], lasting)
	return lasting
}

func (s *Shape) lookUp() *Shape {
	for _, known := range shapes.byHash[s.hash()] {
		if known.alike(s) {
			return known
		}
	}
	return nil
}

func (s *Shape) hash() uint64 {
	hash := uint64(uintptr(s.Label.pointer)) + uint64(s.Width)
	for _, feature := range s.features[:min(len(s.features), 8)] {
		if !feature.Is(KindBigInt) {
			hash = hash*31 + uint64(uintptr(feature.pointer)) + feature.word
		}
	}
	return hash
}

// Same reports whether two shapes have the same label and arity.
func (s *Shape) Same(other *Shape) bool {
	return s == other || (!s.interned || !other.interned) && s.alike(other)
}

// Interned reports whether s is the same only as itself, among interned shapes.
func (s *Shape) Interned() bool { return s.interned }

func (s *Shape) alike(other *Shape) bool {
	return s.Label == other.Label && s.Width == other.Width &&
		slices.EqualFunc(s.features, other.features, func(a, b Value) bool { return a == b || CompareFeatures(a, b) == 0 })
}

// IsTuple reports whether the features are 1 to Width.
func (s *Shape) IsTuple() bool { return s.features == nil }

// Feature returns the feature of a field. The index counts from 0.
func (s *Shape) Feature(index int) Value {
	if s.features == nil {
		return Int(index + 1)
	}
	return s.features[index]
}

// Index returns the index of the field with a feature, or -1.
func (s *Shape) Index(feature Value) int {
	switch {
	case s.features == nil:
		if feature.IsSmallInt() && 1 <= feature.Int() && feature.Int() <= int64(s.Width) {
			return int(feature.Int()) - 1
		}
	case s.Width <= 16 && !feature.Is(KindBigInt):
		return slices.Index(s.features, feature)
	default:
		if index, found := slices.BinarySearchFunc(s.features, feature, CompareFeatures); found {
			return index
		}
	}
	return -1
}
