// Package cases finds the values that no pattern matches, and the patterns
// that no value reaches.
//
// Both are one question, after Maranget's "Warnings for pattern matching": is
// there a value that a row of patterns matches and no row above it does? That
// can take exponential time, so the search gives up at a bound.
package cases

import (
	"slices"

	"github.com/notional-machines/notional/analysis/ocaml/internal/types"
	"github.com/notional-machines/notional/internal/ocaml/core"
)

// Variants has, for each constructor but an exception, all those of its type.
type Variants = map[*core.Constructor][]*types.Constructor

// The search may look at a fixed number of patterns, and some more for each that is written.
const baseWork, workPerPattern, maxDepth = 20_000, 2000, 10_000

// A row is a list, so that rows can share their tails.
type row struct {
	first *shape
	rest  *row
	// total says that the row matches everything.
	total bool
}

func newRow(first *shape, rest *row) *row {
	return &row{first, rest, first == anything && (rest == nil || rest.total)}
}

type search struct {
	variants    Variants
	work, depth int
}

func (s *search) rows(cases []core.Case) []*row {
	s.work = baseWork
	rows := make([]*row, len(cases))
	for i, c := range cases {
		rows[i] = newRow(s.shapeOf(c.Pattern), nil)
	}
	s.work = min(s.work, 1000*baseWork)
	return rows
}

// Missing returns an example of what no case without a guard matches, or nil.
// It is not decided if the search gave up.
func Missing(cases []core.Case, variants Variants) (example core.Pattern, decided bool) {
	s := &search{variants: variants}
	unguarded := slices.DeleteFunc(slices.Clone(cases), func(c core.Case) bool { return c.Guard != nil })
	if r, found := s.useful(s.rows(unguarded), newRow(anything, nil)); found {
		return r.first.pattern(), true
	}
	return nil, s.work >= 0
}

// Unused lists the indices of the cases that are never chosen.
func Unused(cases []core.Case, variants Variants) (unused []int) {
	s := &search{variants: variants}
	var above []*row
	byHead := groups{}
	for i, r := range s.rows(cases) {
		others := above
		if r.first.key != nil {
			others = byHead.fitting(r.first)
		}
		if _, found := s.useful(others, r); s.work < 0 {
			break
		} else if !found {
			unused = append(unused, i)
		}
		if cases[i].Guard == nil {
			above = append(above, r)
			byHead.add(r)
		}
	}
	return unused
}

// groups sorts rows by the key of their first shape, so that a match with a case
// for each of many heads takes linear time.
type groups map[any][]*row

func (g groups) add(r *row) { g[r.first.key] = append(g[r.first.key], r) }

// fitting lists the rows that may match a value with some head.
func (g groups) fitting(head *shape) []*row { return slices.Concat(g[head.key], g[nil]) }

// useful looks for values that a row matches and none of the others do.
func (s *search) useful(others []*row, r *row) (example *row, found bool) {
	if s.work -= len(others) + 1; s.depth > maxDepth {
		s.work = -1
	}
	if s.work < 0 || r == nil {
		return nil, s.work >= 0 && len(others) == 0
	}
	if slices.ContainsFunc(others, func(other *row) bool { return other.total }) {
		return nil, false
	}
	s.depth++
	defer func() { s.depth-- }()
	if r.first.alternatives != nil {
		for _, alternative := range r.first.alternatives {
			if example, found = s.useful(others, newRow(alternative, r.rest)); found || s.work < 0 {
				break
			}
		}
		return example, found
	}
	others = s.withoutAlternatives(nil, others...)
	if r.first != anything {
		return s.usefulAs(r.first, others, r)
	}
	heads, absent := s.survey(others)
	if absent == nil {
		byHead := groups{}
		for _, other := range others {
			byHead.add(other)
		}
		for _, head := range heads {
			if example, found = s.usefulAs(head, byHead.fitting(head), r); found || s.work < 0 {
				break
			}
		}
		return example, found
	}
	var rests []*row
	for _, other := range others {
		if other.first == anything {
			rests = append(rests, other.rest)
		}
	}
	example, found = s.useful(rests, r.rest)
	return newRow(absent, example), found
}

// usefulAs looks only among the values that start with a head.
func (s *search) usefulAs(head *shape, others []*row, r *row) (*row, bool) {
	var opened []*row
	for _, other := range others {
		if other.first == anything || other.first.key == head.key {
			opened = append(opened, s.open(other, len(head.parts)))
		}
	}
	s.work -= len(others)
	example, found := s.useful(opened, s.open(r, len(head.parts)))
	if !found {
		return nil, false
	}
	built := &shape{key: head.key}
	for range head.parts {
		built.parts, example = append(built.parts, example.first), example.rest
	}
	return newRow(built, example), true
}

// open puts the parts of a row's first shape in its place.
func (s *search) open(r *row, count int) *row {
	s.work -= count
	opened := r.rest
	for i := count - 1; i >= 0; i-- {
		part := anything
		if r.first != anything {
			part = r.first.parts[i]
		}
		opened = newRow(part, opened)
	}
	return opened
}

func (s *search) withoutAlternatives(flat []*row, rows ...*row) []*row {
	for _, r := range rows {
		if r.first.alternatives == nil {
			flat = append(flat, r)
		}
		for _, alternative := range r.first.alternatives {
			s.work--
			flat = s.withoutAlternatives(flat, newRow(alternative, r.rest))
		}
	}
	return flat
}
