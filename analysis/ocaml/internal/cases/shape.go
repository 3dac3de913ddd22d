package cases

// This file reduces patterns to the little that coverage depends on.

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/internal/ocaml/core"
)

// A shape is anything, a choice, or a head with its parts.
type shape struct {
	// key tells heads apart. It is a constant's value, a *core.Constructor, a
	// *core.RecordType, or one of the types below.
	key          any
	parts        []*shape
	alternatives []*shape
}

type (
	tuple     struct{}
	suspended struct{}
	array     int // its length
)

var anything = &shape{}

func (s *search) headed(key any, patterns ...core.Pattern) *shape {
	head := &shape{key: key}
	for _, pattern := range patterns {
		head.parts = append(head.parts, s.shapeOf(pattern))
	}
	return head
}

func (s *search) shapeOf(pattern core.Pattern) *shape {
	s.work += workPerPattern
	switch p := pattern.(type) {
	case *core.Bind:
		return s.shapeOf(p.Pattern)
	case *core.Constant:
		return s.headed(p.Value)
	case *core.RangePattern:
		choice := &shape{}
		for b := int(p.Low); b <= int(p.High); b++ {
			choice.alternatives = append(choice.alternatives, s.headed(byte(b)))
		}
		return choice
	case *core.OrPattern:
		return &shape{alternatives: s.headed(nil, p.Alternatives...).parts}
	case *core.TuplePattern:
		return s.headed(tuple{}, p.Elements...)
	case *core.ArrayPattern:
		return s.headed(array(len(p.Elements)), p.Elements...)
	case *core.ConstructPattern:
		return s.headed(p.Constructor, p.Arguments...)
	case *core.RecordPattern:
		return s.headed(p.Type, p.Fields...)
	case *core.LazyPattern:
		return s.headed(suspended{}, p.Pattern)
	case *core.ListPattern:
		list := s.headed(core.Nil)
		for _, element := range slices.Backward(p.Elements) {
			list = &shape{key: core.Cons, parts: []*shape{s.shapeOf(element), list}}
		}
		return list
	}
	return anything
}

// survey lists the heads that some rows start with, and finds a shape of their
// type that none of them does, if there is one.
func (s *search) survey(rows []*row) (heads []*shape, absent *shape) {
	present := map[any]bool{}
	for _, r := range rows {
		if r.first != anything && !present[r.first.key] {
			heads, present[r.first.key] = append(heads, r.first), true
		}
	}
	if heads == nil {
		return nil, anything
	}
	for i := 0; ; i++ {
		key, arity, ok := s.nth(heads[0].key, i)
		if !ok {
			return heads, nil
		}
		if key == nil {
			return heads, anything
		}
		if !present[key] {
			return heads, &shape{key: key, parts: slices.Repeat([]*shape{anything}, arity)}
		}
	}
}

// nth enumerates the heads of the type that one belongs to. A nil key is one that has no name.
func (s *search) nth(like any, i int) (key any, arity int, ok bool) {
	switch like := like.(type) {
	case bool:
		return i == 0, 0, i < 2
	case int64:
		return int64(i), 0, true
	case float64:
		return float64(i), 0, true
	case byte:
		return byte('a' + i), 0, i < 256
	case string:
		return strings.Repeat("*", i), 0, true
	case array:
		return array(i), i, true
	case *core.Constructor:
		all := s.variants[like]
		if i < len(all) {
			return all[i].Constructor, all[i].Arity, true
		}
		return nil, 0, like.Exception
	}
	return nil, 0, false
}

// pattern turns an example back into a pattern.
func (e *shape) pattern() core.Pattern {
	parts := make([]core.Pattern, len(e.parts))
	for i, part := range e.parts {
		parts[i] = part.pattern()
	}
	switch key := e.key.(type) {
	case nil:
		return &core.Wildcard{}
	case tuple:
		return &core.TuplePattern{Elements: parts}
	case array:
		return &core.ArrayPattern{Elements: parts}
	case suspended:
		return &core.LazyPattern{Pattern: parts[0]}
	case *core.RecordType:
		return &core.RecordPattern{Type: key, Fields: parts}
	case *core.Constructor:
		return &core.ConstructPattern{Constructor: key, Arguments: parts}
	}
	return &core.Constant{Value: e.key}
}
