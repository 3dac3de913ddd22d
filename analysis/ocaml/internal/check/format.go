package check

// This file finds the type of a format of Printf.

import (
	"slices"

	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/analysis/ocaml/internal/types"
	"github.com/notional-machines/notional/internal/ocaml/format"
)

// formatType is a format6 whose first argument takes what the conversions print.
func (c *Checker) formatType(node syntax.Node, text string) *types.Type {
	origin := &types.Origin{Span: node.Span()}
	arrow := func(from, to *types.Type) *types.Type { return c.solver.New(types.Arrow, origin, from, to) }
	channel, printed, reader, result := c.solver.Fresh(), c.solver.Fresh(), c.solver.Fresh(), c.solver.Fresh()
	var arguments []*types.Type
	takes := func(d *types.Declaration) { arguments = append(arguments, c.solver.Named(d, origin)) }
	pieces, err := format.Parse(text)
	if err != nil {
		c.failFirst(problem.BadFormat, node.Span(), "%v", err)
	}
	for _, piece := range pieces {
		for range piece.Stars() {
			takes(c.basic.int)
		}
		switch piece.Verb {
		case 'd', 'i', 'u', 'x', 'X', 'o':
			takes(c.basic.int)
		case 'f', 'F', 'e', 'E', 'g', 'G', 'h', 'H':
			takes(c.basic.float)
		case 's', 'S':
			takes(c.basic.string)
		case 'c', 'C':
			takes(c.basic.char)
		case 'b', 'B':
			takes(c.basic.bool)
		case 'a':
			value := c.solver.Fresh()
			arguments = append(arguments, arrow(channel, arrow(value, printed)), value)
		case 't':
			arguments = append(arguments, arrow(channel, printed))
		}
	}
	function := result
	for _, argument := range slices.Backward(arguments) {
		function = arrow(argument, function)
	}
	return c.solver.Named(c.basic.format, origin, function, channel, printed, reader, reader, result)
}
