package translate

// This file finds each procedure's external references, and then names the
// generated identifiers. Their numbers restart in each procedure, and skip any
// name that the procedure's text has for something else.

import (
	"slices"
	"strconv"

	"github.com/notional-machines/notional/internal/oz/kernel"
)

// A region is a block, a procedure or a thread.
type region struct {
	// first and last bound the region's mentions, in the order of the text.
	first, last int
	free        []*kernel.Identifier
	isFree      map[*kernel.Identifier]bool
	generated   []*kernel.Identifier
}

type namer struct {
	// sugared says that some declarations are still text. The student's identifiers
	// would all seem free then, in each procedure around them, so they are not followed.
	sugared bool

	count    int
	mentions map[string][]int // where each name stands that is not generated
	declared map[*kernel.Identifier]int
	open     []*region // the regions around the current statement
	naming   []*region // all regions that have names of their own, outer ones first
}

func nameGenerated(block kernel.Statement, stage Stage) {
	n := &namer{sugared: stage < Abstractions, mentions: map[string][]int{}, declared: map[*kernel.Identifier]int{}}
	top := &region{}
	n.naming = append(n.naming, top)
	n.statement(block, top)
	top.last = n.count
	for _, r := range n.naming {
		n.name(r)
	}
}

func (n *namer) statement(statement kernel.Statement, owner *region) {
	parts := kernel.PartsOf(statement)
	for _, use := range parts.Uses {
		switch operand := (*use).(type) {
		case *kernel.Identifier:
			n.mention(operand.Name, operand.Generated)
			if operand.Generated || !n.sugared {
				n.reach(operand)
			}
		case *kernel.Library:
			n.mention(operand.Name, false)
		}
	}
	var free *[]*kernel.Identifier
	inner := owner
	switch s := statement.(type) {
	case *kernel.Procedure:
		free, inner = &s.Free, &region{first: n.count}
		owner, n.naming = inner, append(n.naming, inner)
	case *kernel.Thread:
		free, inner = &s.Free, &region{first: n.count}
	}
	if free != nil {
		n.open = append(n.open, inner)
	}
	for _, scope := range parts.Scopes {
		for _, identifier := range scope.Declares {
			n.mention(identifier.Name, identifier.Generated)
			n.declared[identifier] = n.count
			if identifier.Generated {
				owner.generated = append(owner.generated, identifier)
			}
		}
		n.statement(*scope.Body, owner)
	}
	if free != nil {
		*free, inner.last, n.open = inner.free, n.count, n.open[:len(n.open)-1]
	}
}

func (n *namer) mention(name string, generated bool) {
	n.count++
	if !generated {
		n.mentions[name] = append(n.mentions[name], n.count)
	}
}

// reach makes an identifier free in every open region that it is declared outside.
func (n *namer) reach(identifier *kernel.Identifier) {
	for _, r := range slices.Backward(n.open) {
		if n.declared[identifier] > r.first || r.isFree[identifier] {
			return
		}
		if r.isFree == nil {
			r.isFree = map[*kernel.Identifier]bool{}
		}
		r.isFree[identifier], r.free = true, append(r.free, identifier)
	}
}

func (n *namer) name(r *region) {
	if len(r.generated) == 0 {
		return
	}
	external := make(map[string]bool, len(r.free))
	for _, free := range r.free {
		external[free.Name] = true
	}
	taken := func(name string) bool {
		places := n.mentions[name]
		next, _ := slices.BinarySearch(places, r.first+1)
		return next < len(places) && places[next] <= r.last || external[name]
	}
	counts := map[string]int{}
	for _, identifier := range r.generated {
		for stem := identifier.Name; ; {
			counts[stem]++
			identifier.Name = stem
			if stem == "U" || counts[stem] > 1 {
				identifier.Name += strconv.Itoa(counts[stem])
			}
			if !taken(identifier.Name) {
				break
			}
		}
	}
}
