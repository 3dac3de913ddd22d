package check

// This file finds the type of a format of Printf.

import (
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/analysis/ocaml/internal/types"
)

// formatType is a format6 whose first argument takes what the conversions print.
func (c *Checker) formatType(node syntax.Node, text string) *types.Type {
	origin := &types.Origin{Span: node.Span()}
	arrow := func(from, to *types.Type) *types.Type { return c.solver.New(types.Arrow, origin, from, to) }
	channel, printed, reader, result := c.solver.Fresh(), c.solver.Fresh(), c.solver.Fresh(), c.solver.Fresh()
	var arguments []*types.Type
	takes := func(d *types.Declaration) { arguments = append(arguments, c.solver.Named(d, origin)) }
	for {
		_, rest, found := strings.Cut(text, "%")
		if !found {
			break
		}
		conversion := strings.TrimLeft(rest, "-+ #0123456789.*")
		for range strings.Count(rest[:len(rest)-len(conversion)], "*") {
			takes(c.basic.int)
		}
		if conversion == "" {
			c.failFirst(problem.BadFormat, node.Span(), "this format ends in the middle of a conversion: a percent sign is written %%%%")
			break
		}
		switch letter := conversion[0]; letter {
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
		case '%', '!', '@', ',':
		default:
			c.failFirst(problem.BadFormat, node.Span(), "%q is not a conversion: %%d prints an int, %%f a float, %%s a string, %%c a char and %%b a bool", "%"+conversion[:1])
		}
		text = conversion[1:]
	}
	function := result
	for _, argument := range slices.Backward(arguments) {
		function = arrow(argument, function)
	}
	return c.solver.Named(c.basic.format, origin, function, channel, printed, reader, reader, result)
}
