package library

// This file has queues and stacks, which differ only in the end that they are taken from.

import (
	"slices"

	"github.com/notional-machines/notional/interp/ocaml/internal/engine"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

type pile struct {
	elements []val // the oldest first
	stack    bool
}

// Elements has the next to be taken first.
func (p *pile) Elements() []val {
	all := slices.Clone(p.elements)
	if p.stack {
		slices.Reverse(all)
	}
	return all
}

func (p *pile) length() int { return len(p.elements) }

func pileEntries(module, which string) []entry {
	t, stack := "'a "+module+".t", module == "Stack"
	next := func(removing bool) native {
		return func(_ *machine, args []val) (val, error) {
			p := inside[*pile](args[0])
			if len(p.elements) == 0 {
				return unit, engine.Raise(module + ".Empty")
			}
			place, rest := &p.elements[0], p.elements[1:]
			if last := len(rest); stack {
				place, rest = &p.elements[last], p.elements[:last]
			}
			v := *place
			if removing {
				p.elements, *place = rest, unit // or else it would count against the memory
			}
			return v, nil
		}
	}
	size := func(args []val) int { return len(inside[*pile](args[0]).elements) }
	return []entry{
		total("create", "unit -> "+t, "A new, empty one.", func([]val) val { return value.Abstract(&pile{stack: stack}) }),
		action("push", "'a -> "+t+" -> unit", "Adds an element.", func(m *machine, args []val) error {
			p := inside[*pile](args[1])
			if err := engine.Grow(m, &p.elements, 1); err != nil {
				return err
			}
			p.elements = append(p.elements, args[0])
			return nil
		}),
		acting("pop", t+" -> 'a", "Takes out the "+which+" element. Raises `Empty` if there is none.", next(true)),
		acting("pop_opt", t+" -> 'a option", "Takes out the "+which+" element, or gives `None`.", optional(next(true))),
		pure("top", t+" -> 'a", "The "+which+" element, which stays. Raises `Empty` if there is none.", next(false)),
		pure("top_opt", t+" -> 'a option", "The "+which+" element, which stays, or `None`.", optional(next(false))),
		total("length", t+" -> int", "The number of elements.", func(args []val) val { return value.Int(size(args)) }),
		total("is_empty", t+" -> bool", "Whether there is no element.", func(args []val) val { return value.Bool(size(args) == 0) }),
		action("clear", t+" -> unit", "Takes out all elements.", func(_ *machine, args []val) error {
			inside[*pile](args[0]).elements = nil
			return nil
		}),
		making("copy", t+" -> "+t, "A new one with the same elements.", func(args []val) int { return size(args) * engine.ValueSize }, func(args []val) val {
			return value.Abstract(&pile{slices.Clone(inside[*pile](args[0]).elements), stack})
		}),
		toSequence(t+" -> 'a Seq.t", "The elements as they are now, the "+which+" first."),
		{Entry: described("iter", "('a -> unit) -> "+t+" -> unit", "Applies a function to each element, the "+which+" first."),
			code: "let iter f all = Seq.iter f (" + module + ".to_seq all)"},
		{Entry: described("fold", "('b -> 'a -> 'b) -> 'b -> "+t+" -> 'b", "Combines a start with each element, the "+which+" first."),
			code: "let fold f start all = Seq.fold_left f start (" + module + ".to_seq all)"},
	}
}

const pileDeclarations = "type 'a t\nexception Empty"

func stackModule() module {
	return module{"Stack", "Stacks that change in place.", pileDeclarations, pileEntries("Stack", "newest")}
}

func queueModule() module {
	entries := pileEntries("Queue", "oldest")
	for i, e := range entries {
		if renamed := map[string]string{"pop_opt": "take_opt", "top_opt": "peek_opt"}[e.Name]; renamed != "" {
			entries[i].Name = renamed
		}
	}
	return module{"Queue", "Queues that change in place.", pileDeclarations, append(entries, aliases("add=Queue.push take=Queue.pop peek=Queue.top")...)}
}
