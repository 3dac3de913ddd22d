package engine

// This file says what the steps mean to someone who reads the source. OCaml has
// no statements, so a debugger stops at what stands where they would: the body
// of a function, a `let` or a loop, a branch, a part of a sequence, a phrase.

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/ocaml/core"
	"github.com/notional-machines/notional/interp"
)

// librarySite is the site of the steps with which the library goes on.
const librarySite = 0

func (m *Machine) addSites(n *node) {
	n.site = int32(len(m.sites))
	site := interp.Site{Kind: interp.Action, Span: head(n.source)}
	if n.op == opSequence {
		site.Kind = interp.Silent
	}
	m.sites = append(m.sites, site, site)
}

// head is an expression up to the statements inside it.
func head(e core.Expression) analysis.Span {
	span := e.Span()
	through := func(last core.Expression) analysis.Span {
		return analysis.Span{File: span.File, Start: span.Start, End: span.Start}.To(last.Span())
	}
	switch e := e.(type) {
	case *core.Let:
		return through(e.Bindings[len(e.Bindings)-1].Value)
	case *core.If:
		return through(e.Condition)
	case *core.Match:
		return through(e.Subject)
	case *core.While:
		return through(e.Condition)
	case *core.For:
		return through(e.Limit)
	}
	return span
}

// statement compiles an expression that a debugger stops at. Before is the
// statement that it follows, if any.
func (c *compiler) statement(e core.Expression, before analysis.Span) *node {
	n := c.expression(e)
	c.markStatement(n, before)
	return n
}

func (c *compiler) markStatement(n *node, before analysis.Span) {
	if site := c.firstSite(n); site != nil {
		site.Kind, site.BeginsLine = interp.Statement, site.Span.Line() != before.Line()
	}
}

// nameEntry lets a breakpoint on a function's name stop at its body.
func (c *compiler) nameEntry(body *node, name string) {
	if site := c.firstSite(body); site != nil && name != "" {
		site.Procedures = []string{name}
	}
}

// firstSite returns nil for a `fun`, which has nothing to stop for.
func (c *compiler) firstSite(n *node) *interp.Site {
	for n.op == opSequence {
		n = n.parts[0]
	}
	if !c.stepped || n.op == opFunction {
		return nil
	}
	return &c.m.sites[n.site]
}

// Sites lists the steps of the code that is loaded.
func (m *Machine) Sites() []interp.Site { return m.sites }
