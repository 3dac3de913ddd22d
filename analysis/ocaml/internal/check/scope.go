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
	// stack also has one entity for each opening of a large module.
	stack []*Entity
	names map[key][]placed
	// openings has the places in the stack at which each large module is open, and
	// providers has, for each name, those that have it and have ever been open.
	openings  map[*Module][]int
	providers map[key][]*Module
	// hidesValues says that of the outer values only the library's can be named.
	hidesValues bool
}

// A placed entity has the index in the stack from which it is in scope.
type placed struct {
	*Entity
	place int
}

// opened is the space of the entity that stands for all those of its module.
const opened Space = "opened"

func newScope(outer *scope) *scope { return &scope{outer: outer, names: map[key][]placed{}} }

func (s *scope) add(entity *Entity) {
	k := key{entity.Space, entity.Name}
	s.stack, s.names[k] = append(s.stack, entity), append(s.names[k], placed{entity, len(s.stack)})
}

// open adds a module's entities. To open a large one again takes constant time.
func (s *scope) open(module *Module) {
	const large = 32
	if len(module.visible()) < large {
		for _, entity := range module.visible() {
			s.add(entity)
		}
		return
	}
	if s.openings == nil {
		s.openings, s.providers = map[*Module][]int{}, map[key][]*Module{}
	}
	if _, known := s.openings[module]; !known {
		for k := range module.names {
			s.providers[k] = append(s.providers[k], module)
		}
	}
	s.openings[module] = append(s.openings[module], len(s.stack))
	s.add(&Entity{Space: opened, Module: module})
}

func (s *scope) mark() int { return len(s.stack) }

func (s *scope) restore(mark int) {
	for _, entity := range s.stack[min(mark, len(s.stack)):] {
		k := key{entity.Space, entity.Name}
		if s.names[k] = s.names[k][:len(s.names[k])-1]; entity.Space == opened {
			s.openings[entity.Module] = s.openings[entity.Module][:len(s.openings[entity.Module])-1]
		}
	}
	s.stack = s.stack[:min(mark, len(s.stack))]
}

// own yields the entities of a name that are not in an outer scope, the innermost first.
func (s *scope) own(k key, yield func(*Entity) bool) (more bool) {
	var provided []placed
	for _, module := range s.providers[k] {
		if places := s.openings[module]; len(places) > 0 {
			provided = append(provided, placed{module.names[k], places[len(places)-1]})
		}
	}
	slices.SortFunc(provided, func(a, b placed) int { return a.place - b.place })
	for added := s.names[k]; len(added)+len(provided) > 0; {
		later := &added
		if len(added) == 0 || len(provided) > 0 && provided[len(provided)-1].place > added[len(added)-1].place {
			later = &provided
		}
		last := len(*later) - 1
		if !yield((*later)[last].Entity) {
			return false
		}
		*later = (*later)[:last]
	}
	return true
}

// all yields the entities of a name, the innermost first.
func (s *scope) all(space Space, name string) iter.Seq[*Entity] {
	return func(yield func(*Entity) bool) {
		for hidden := false; s != nil; hidden, s = hidden || s.hidesValues && space == Values, s.outer {
			if !s.own(key{space, name}, func(entity *Entity) bool { return hidden && entity.Span.File != nil || yield(entity) }) {
				return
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
			left := most
			var offer func(entities []*Entity) bool
			offer = func(entities []*Entity) bool {
				for i := len(entities) - 1; i >= 0 && left > 0; i-- {
					left--
					if e := entities[i]; e.Space == space && !yield(e.Name) || e.Space == opened && !offer(e.Module.visible()) {
						return false
					}
				}
				return true
			}
			if !offer(s.stack) {
				return
			}
		}
	}
}

// show brings entities into scope from an offset on.
func (c *Checker) show(from int, entities ...*Entity) {
	for _, entity := range entities {
		c.scope.add(entity)
	}
	c.noteScope(from, Scope{Entities: entities})
}

// open brings a module's entities into scope from an offset on.
func (c *Checker) open(from int, module *Module) {
	c.scope.open(module)
	c.noteScope(from, Scope{Entities: module.visible(), Opened: module})
}

func (c *Checker) noteScope(from int, scope Scope) {
	if len(scope.Entities) > 0 && c.until.File != nil {
		scope.Span = analysis.Span{File: c.until.File, Start: min(from, c.until.End), End: c.until.End}
		c.Scopes = append(c.Scopes, scope)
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
