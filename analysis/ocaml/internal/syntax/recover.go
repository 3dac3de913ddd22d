package syntax

// This file reads one item after another, and finds the next after an error.
// Layout is the guide: an item starts a line, no further in than the last did.

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
)

// maxRetries bounds how often items are read twice, to keep parsing linear.
const maxRetries = 20

func startsItem(t token) bool {
	switch t.symbol {
	case "let", "type", "exception", "module", "open", "include", "val", "external", "class", "#":
		return true
	}
	return false
}

// items reads up to the end of the text or, if they are nested, up to their `end`.
func (p *parser) items(specifications, nested bool) (items []*Item) {
	defer func(indent, stray int) { p.itemIndent, p.strayLet = indent, stray }(p.itemIndent, p.strayLet)
	separated := true
	for p.token().kind != endToken && (!nested || !p.is("end")) {
		if p.accept(";;") {
			separated = true
			continue
		}
		first, reports := p.next, len(p.reports)
		item := p.recoveringItem(specifications, nested)
		switch {
		case separated || !IsExpression(item.Node):
		case items[len(items)-1].Broken: // it is probably the rest of that one
			item.Broken, p.reports = true, p.reports[:reports]
		case !item.Broken:
			p.report(problem.MissingSeparator, p.spanOf(p.nth(first)), "an expression cannot follow a definition: put ;; before it, or make it one with let () = ...").
				Fix("Add ;;", diagnose.After(p.spanOf(p.nth(first-1)), ";;"))
		}
		items, separated = append(items, item), false
		p.region(item.Span(), analysis.BranchRegion)
	}
	return items
}

// IsExpression reports whether an item's node is an expression.
func IsExpression(node Node) bool {
	switch node.(type) {
	case *Let, *Types, *Exception, *Value, *Module, *ModuleType, *Open, *Directive:
		return false
	}
	return true
}

func (p *parser) recoveringItem(specification, nested bool) *Item {
	first, reports, tree := p.next, len(p.reports), p.tree
	item := &Item{Doc: p.docBefore(first)}
	if indent := p.token().indent; indent >= 0 {
		p.itemIndent = indent
	}
	p.strayLet, p.height = 0, 0
	item.Node = p.wholeItem(specification, nested)
	if p.stopped && !p.lacking && !p.tooDeep && p.strayLet > first && p.retries < maxRetries {
		// The item is unfinished, and has taken the next for a part of itself.
		fence := p.fence
		p.retries++
		p.next, p.fence, p.stopped, p.reports, p.tree = first, p.strayLet, false, p.reports[:reports], tree
		item.Node = p.wholeItem(specification, nested)
		p.fence = fence
	}
	item.At = p.since(p.spanOf(p.nth(first)))
	if p.tooDeep { // what was read of it is not worth its cost
		item.Node, p.tree = &Bad{item.At}, tree
	}
	if p.stopped && (!nested || !p.tooDeep) {
		p.skipItem(first, nested)
		p.stopped, p.lacking, p.tooDeep, p.tree.Sugar = false, false, false, tree.Sugar
		item.End = max(item.End, p.previous().End)
		item.Broken, item.Unread = true, p.definedNames(first)
	}
	return item
}

// wholeItem reads an item, which must be followed by something that can follow one.
func (p *parser) wholeItem(specification, nested bool) Node {
	node := p.item(specification)
	t := p.token()
	if ends := t.kind == endToken || t.symbol == ";;" || nested && t.symbol == "end"; !ends && !startsItem(t) && (t.indent < 0 || !p.startsExpression()) {
		p.unexpected()
	}
	return node
}

// skipItem moves to the end of the item that starts at an index.
func (p *parser) skipItem(first int, nested bool) {
	for p.next = max(p.next, first+1); p.next < p.fence; p.next++ {
		// Only a text without an error is sure to close what it opens.
		if t, open := p.nth(p.next), p.openBlocks(p.next)-p.openBlocks(first); open <= 0 || !p.lacking && !p.tooDeep {
			outdented := t.indent >= 0 && t.indent <= p.itemIndent
			if t.symbol == ";;" || outdented && startsItem(t) || nested && t.symbol == "end" && (open <= 0 || outdented && t.indent < p.itemIndent) {
				return
			}
		}
	}
}

// openBlocks counts the words before an index that want an `end`, less the `end`s.
func (p *parser) openBlocks(index int) int32 {
	for last := len(p.blocks) - 1; last < index; last++ {
		open := p.blocks[last]
		switch p.nth(last).symbol {
		case "begin", "struct", "sig", "object":
			open++
		case "end":
			open--
		}
		p.blocks = append(p.blocks, open)
	}
	return p.blocks[index]
}

// definedNames guesses what the tokens from an index on were to define. Too
// many names do little harm, but too few give false errors.
func (p *parser) definedNames(first int) (names []string) {
	values := p.nth(first).symbol == "let"
	if !startsItem(p.nth(first)) {
		return nil
	}
	naming, seen := true, map[string]bool{}
	for i := first; i < p.next; i++ {
		switch t := p.nth(i); {
		case t.symbol == "struct" || t.symbol == "sig": // its items speak for themselves
			return names
		case t.symbol == "and":
			naming = true
		case values && t.symbol == "=":
			naming = false
		case naming && (t.kind == lowerToken || t.kind == upperToken):
			if name := p.spanOf(t).Text(); !seen[name] {
				names, seen[name] = append(names, name), true
			}
		}
	}
	return names
}
