package check

// This file keeps the names that are in scope.

import (
	"iter"
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
)

// A scope is a stack of entities, with an index by name.
type scope struct {
	outer *scope
	stack []*Entity
	names map[key][]*Entity
	// hidesValues says that of the outer values only the library's can be named.
	hidesValues bool
}

func newScope(outer *scope) *scope { return &scope{outer: outer, names: map[key][]*Entity{}} }

func (s *scope) add(entity *Entity) {
	k := key{entity.Space, entity.Name}
	s.stack, s.names[k] = append(s.stack, entity), append(s.names[k], entity)
}

func (s *scope) mark() int { return len(s.stack) }

func (s *scope) restore(mark int) {
	for _, entity := range s.stack[min(mark, len(s.stack)):] {
		k := key{entity.Space, entity.Name}
		s.names[k] = s.names[k][:len(s.names[k])-1]
	}
	s.stack = s.stack[:min(mark, len(s.stack))]
}

// all yields the entities of a name, the innermost first.
func (s *scope) all(space Space, name string) iter.Seq[*Entity] {
	return func(yield func(*Entity) bool) {
		for hidden := false; s != nil; hidden, s = hidden || s.hidesValues && space == Values, s.outer {
			for _, entity := range slices.Backward(s.names[key{space, name}]) {
				if (!hidden || entity.Span.File == nil) && !yield(entity) {
					return
				}
			}
		}
	}
}

func (s *scope) find(space Space, name string) *Entity {
	for entity := range s.all(space, name) {
		return entity
	}
	return nil
}

// candidates yields the innermost names of a space. There is a bound, so that a
// file full of errors takes linear time.
func (s *scope) candidates(space Space) iter.Seq[string] {
	const most = 1000
	return func(yield func(string) bool) {
		for ; s != nil; s = s.outer {
			for _, entity := range slices.Backward(s.stack[max(len(s.stack)-most, 0):]) {
				if entity.Space == space && !yield(entity.Name) {
					return
				}
			}
		}
	}
}

// show brings entities into scope from an offset on.
func (c *Checker) show(from int, entities ...*Entity) {
	for _, entity := range entities {
		c.scope.add(entity)
	}
	if len(entities) > 0 && c.until.File != nil {
		c.Scopes = append(c.Scopes, Scope{analysis.Span{File: c.until.File, Start: min(from, c.until.End), End: c.until.End}, entities})
	}
}

// within checks something in a scope of its own, which ends with a span.
func (c *Checker) within(span analysis.Span, check func()) {
	mark, until := c.scope.mark(), c.until
	c.until = span
	check()
	c.scope.restore(mark)
	c.until = until
}

// declare makes the entity that a word introduces.
func (c *Checker) declare(space Space, word syntax.Word) *Entity {
	entity := &Entity{Space: space, Name: word.Text, Owner: c.owner}
	if c.module.source == nil && word.Text != "" {
		entity.Span = word.Span()
		c.Mentions = append(c.Mentions, Mention{Span: word.Span(), Name: word.Text, Entity: entity, Declares: true})
	}
	return entity
}

func (c *Checker) mention(word syntax.Word, entity *Entity) {
	if c.module.source == nil && word.Text != "" {
		c.Mentions = append(c.Mentions, Mention{Span: word.Span(), Name: word.Text, Entity: entity})
	}
}
