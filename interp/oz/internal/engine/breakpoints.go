package engine

// This file marks the statements that have breakpoints.

import (
	"path/filepath"

	"github.com/notional-machines/notional/analysis"
)

type breakpoints struct {
	// statements has the first step of each source statement that begins a line, by path.
	statements map[string][]*instruction
	// lines has the breakpoints asked for, by path.
	lines map[string][]int
}

// addStatements lets a procedure's statements have breakpoints.
func (b *breakpoints) addStatements(code *body) {
	if b.statements == nil {
		b.statements = map[string][]*instruction{}
	}
	for i := range code.instructions {
		if in := &code.instructions[i]; in.stops&atLine != 0 {
			path := filepath.Clean(in.site.span().File.Path)
			b.statements[path] = append(b.statements[path], in)
		}
	}
}

// SetBreakpoints replaces the breakpoints in one file, as interp.Machine describes.
func (b *breakpoints) SetBreakpoints(path string, lines []int) []analysis.Span {
	path = filepath.Clean(path)
	if b.lines == nil {
		b.lines = map[string][]int{}
	}
	b.lines[path] = lines
	spans := make([]analysis.Span, len(lines))
	chosen := map[int]bool{}
	for i, line := range lines {
		for _, in := range b.statements[path] {
			if span := in.site.span(); span.Line() >= line && (spans[i].File == nil || span.Start < spans[i].Start) {
				spans[i] = span
			}
		}
		chosen[spans[i].Line()] = true
	}
	for _, in := range b.statements[path] {
		if in.stops &^= atBreakpoint; chosen[in.site.span().Line()] {
			in.stops |= atBreakpoint
		}
	}
	return spans
}

// renew sets the breakpoints again, after more code has been loaded.
func (b *breakpoints) renew() {
	for path, lines := range b.lines {
		b.SetBreakpoints(path, lines)
	}
}
