package store

// This file has the values that are equal only to themselves and may hold
// state: cells, and the entities that the engine and the library define.

import "iter"

// A Cell is a mutable place.
type Cell struct {
	Content Value
	serial  int
}

// NewCell returns a cell with a content.
func (s *Store) NewCell(content Value) Value {
	return s.keep(tagged(KindCell, &Cell{content, s.nextSerial()}))
}

// Cell returns the cell that a KindCell is.
func (v Value) Cell() *Cell { return (*Cell)(v.pointer) }

// An Entity is a port, an array, an object or the like. It prints as <Type>,
// unless it is a fmt.Stringer.
type Entity interface {
	// Type names the type, such as "Dictionary".
	Type() string
}

// Optional abilities of an entity.
type (
	// A Container holds values, which traces and the debugger show.
	Container interface {
		// Contents gives each value with its feature, in a fixed order.
		Contents() iter.Seq2[Value, Value]
	}
	// A Selectable has features for `.` and HasFeature.
	Selectable interface {
		Select(feature Value) (Value, bool)
	}
	// A Comparable is equal to other entities with the same content.
	Comparable interface {
		Equal(other Entity) bool
	}
)

type entityBox struct {
	entity Entity
	serial int
}

// NewEntity returns an entity as a value.
func (s *Store) NewEntity(entity Entity) Value {
	return s.keep(tagged(KindEntity, &entityBox{entity, s.nextSerial()}))
}

// As returns the entity that v is, if it is a T. v must be dereferenced.
func As[T any](v Value) (entity T, ok bool) {
	if v.Is(KindEntity) {
		entity, ok = (*entityBox)(v.pointer).entity.(T)
	}
	return entity, ok
}

// Serial tells a cell, an entity or a name from the others of its sort, by the
// order in which they were made.
func (v Value) Serial() int {
	switch v.Kind() {
	case KindCell:
		return v.Cell().serial
	case KindEntity:
		return (*entityBox)(v.pointer).serial
	default:
		return int((*name)(v.pointer).serial)
	}
}

func (s *Store) nextSerial() int {
	s.entities++
	return s.entities
}

func (s *Store) keep(v Value) Value {
	if s.KeepAll {
		s.Entities = append(s.Entities, v)
	}
	if s.Made != nil {
		s.Made(v)
	}
	return v
}
