package dap

// This file shows scopes and values, a page at a time.

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/google/go-dap"

	"github.com/notional-machines/notional/dap/internal/history"
	"github.com/notional-machines/notional/interp"
)

const (
	// maxParts is the most parts in one response.
	maxParts = 1000
	// groupSize is how many parts, or groups of them, are shown of a value that has more.
	groupSize = 100
)

func (s *session) scopes(a dap.ScopesArguments) (any, error) {
	frame, err := s.frame(a.FrameId)
	if err != nil {
		return nil, err
	}
	var scopes []dap.Scope
	for _, item := range append(frame.Scopes(), s.extraScopes()...) {
		scopes = append(scopes, dap.Scope{Name: item.Name, VariablesReference: s.holdValue(item, false), IndexedVariables: item.Indexed})
	}
	scopes[0].PresentationHint = "locals"
	return dap.ScopesResponseBody{Scopes: scopes}, nil
}

// extraScopes are those that any machine has, when they have something to show.
func (s *session) extraScopes() (scopes []interp.Item) {
	m := s.debugger.Present()
	if reason := m.Stop.Reason; reason == interp.Raised || reason == interp.Uncaught {
		scopes = append(scopes, interp.Item{Name: "Exception", Parts: func() interp.List[interp.Item] {
			exception, causes := m.Exception()
			return interp.ListOf(append([]interp.Item{exception}, causes...))
		}})
	}
	if s.debugger.ByRule {
		scopes = append(scopes, interp.Item{Name: "Last step", Parts: s.lastStep})
	}
	if pending := m.Pending(history.BrowsedWidth); pending.Len > 0 {
		_, final := m.Browsed()
		scopes = append(scopes, interp.Item{Name: "Browser", Parts: func() interp.List[interp.Item] {
			return interp.List[interp.Item]{Len: pending.Len, Slice: func(start, end int) (items []interp.Item) {
				for i, line := range pending.Slice(start, end) {
					items = append(items, interp.Item{Name: strconv.Itoa(final + start + i + 1), Value: line})
				}
				return items
			}}
		}})
	}
	return scopes
}

func (s *session) lastStep() interp.List[interp.Item] {
	p := s.position()
	items := []interp.Item{{Name: "step number", Value: strconv.FormatInt(p.Step, 10)}}
	if rule, thread := s.debugger.Present().LastStep(); rule != "" {
		items = append(items, interp.Item{Name: "rule applied", Value: fmt.Sprintf("%s, in thread %d", rule, thread)})
	}
	if p.NextRule != "" {
		items = append(items, interp.Item{Name: "next rule", Value: fmt.Sprintf("%s, in thread %d", p.NextRule, s.halt.Thread)})
	}
	for _, change := range s.lastChanges() {
		items = append(items, interp.Item{Name: change.Name, Value: change.Value, Type: change.Type})
	}
	return interp.ListOf(items)
}

func (s *session) lastChanges() []interp.Item {
	if s.changes == nil {
		s.changes = new(s.debugger.Changes())
	}
	return *s.changes
}

func (s *session) justChanged(name string) bool {
	return slices.ContainsFunc(s.lastChanges(), func(item interp.Item) bool { return item.Name == name })
}

func (s *session) variables(a dap.VariablesArguments) (any, error) {
	value := s.values[a.VariablesReference]
	if value == nil {
		return nil, errStale
	}
	var items []interp.Item
	switch indexed := value.Indexed > 0; {
	case a.Filter == "named" && indexed, a.Filter == "indexed" && !indexed && a.Count == 0:
	case a.Count > 0 && a.Count <= maxParts:
		items = value.list().Page(a.Start, a.Count)
	case a.Count > 0:
		items = grouped(value.list(), a.Start, a.Count)
	default:
		items = grouped(value.list(), a.Start, value.list().Len)
	}
	if value.shown == nil {
		value.shown = map[string]interp.Item{}
	}
	variables := make([]dap.Variable, len(items))
	for i, item := range items {
		value.shown[item.Name] = item
		variables[i] = dap.Variable{
			Name: item.Name, Value: item.Value, Type: item.Type, EvaluateName: item.Expression,
			VariablesReference: s.holdValue(item, value.stale), IndexedVariables: item.Indexed,
		}
		if value.Store && s.debugger.ByRule && s.justChanged(item.Name) {
			variables[i].Type += ", changed by the last step"
			variables[i].PresentationHint = &dap.VariablePresentationHint{Attributes: []string{"changed"}}
		}
	}
	return dap.VariablesResponseBody{Variables: variables}, nil
}

// grouped returns count parts from start on. If they are too many, all but the
// first are in groups that expand, so that any client can get to each.
func grouped(list interp.List[interp.Item], start, count int) []interp.Item {
	start = min(max(start, 0), list.Len)
	if count = min(count, list.Len-start); count <= maxParts {
		return list.Page(start, count)
	}
	size := groupSize
	for count/size > groupSize {
		size *= groupSize
	}
	items := slices.Clip(list.Page(start, groupSize))
	for from, end := start+groupSize, start+count; from < end; {
		first, after := from, min((from/size+1)*size, end)
		items = append(items, interp.Item{Name: fmt.Sprintf("%d…%d", first+1, after), Value: "…", Parts: func() interp.List[interp.Item] {
			return interp.ListOf(grouped(list, first, after-first))
		}})
		from = after
	}
	return items
}

// itemNamed finds a part of a value that the client holds. With no such value,
// the name is that of a store entry, or else an expression.
func (s *session) itemNamed(reference, frameID int, name string) (interp.Item, error) {
	if reference != 0 {
		value := s.values[reference]
		if value == nil || value.stale {
			return interp.Item{}, errStale
		}
		if item, shown := value.shown[name]; shown {
			return item, nil
		}
		if item, found := find(value.list(), name); found {
			return item, nil
		}
		return interp.Item{}, fmt.Errorf("there is no %s here", name)
	}
	frame, err := s.frame(frameID)
	if err != nil {
		return interp.Item{}, err
	}
	if frameID == 0 {
		frame.Frame = s.debugger.Present().Innermost(s.halt.Thread)
	}
	item, err := frame.Evaluate(name)
	if err != nil || item.Place == nil {
		for _, scope := range frame.Scopes() {
			if !scope.Store {
				continue
			}
			if entry, found := find(scope.Parts(), name); found {
				return entry, nil
			}
		}
	}
	return item, err
}

func find(list interp.List[interp.Item], name string) (interp.Item, bool) {
	for _, item := range list.Page(0, 5*maxParts) {
		if item.Name == name {
			return item, true
		}
	}
	return interp.Item{}, false
}
