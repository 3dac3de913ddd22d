package engine

// This file turns expressions into nodes. The order of each node's parts is the
// order in which OCaml's own compiler evaluates them.

import (
	"cmp"
	"slices"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/ocaml/core"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

// A compiler compiles one phrase, or one entry of the library.
type compiler struct {
	m *Machine
	// stepped says that the code is to take every step of the derivation.
	stepped, library bool
	// levels says how many locals were in scope before each one.
	levels map[*core.Variable]int
	height int
	owner  string
	// nodes has those of the functions that are being compiled.
	nodes []*node
	// weight counts the nodes, fields and variables of the function or loop so far.
	weight int
}

func (m *Machine) newCompiler(stepped bool) *compiler {
	return &compiler{m: m, stepped: stepped, levels: map[*core.Variable]int{}}
}

// declare brings variables into scope, until the height is set back.
func (c *compiler) declare(variables ...*core.Variable) (indices []int32) {
	for _, v := range variables {
		c.levels[v] = c.height
		c.height++
		c.weight++
		indices = append(indices, int32(len(c.m.variables)))
		c.m.variables = append(c.m.variables, v)
	}
	return indices
}

func (c *compiler) expression(e core.Expression) *node {
	n := c.newNode(e)
	c.fill(n)
	return c.complete(n)
}

func (c *compiler) newNode(source core.Expression) *node {
	c.weight++
	return &node{source: source, library: c.library, owner: c.owner}
}

func (c *compiler) complete(n *node) *node {
	if c.stepped {
		c.m.addSites(n)
	} else {
		n.findShortcut()
		c.nodes = append(c.nodes, n)
	}
	return n
}

// weigh gives a function or a loop the cost of what is compiled until it is done.
func (c *compiler) weigh(n *node) (done func()) {
	around := c.weight
	c.weight = 0
	return func() { n.cost, c.weight = int32(1+c.weight/nodesPerCall), around }
}

func (c *compiler) inOrder(expressions ...core.Expression) (parts []*node) {
	for _, e := range expressions {
		if e != nil {
			parts = append(parts, c.expression(e))
		}
	}
	return parts
}

func (c *compiler) rightToLeft(expressions ...core.Expression) []*node {
	parts := c.inOrder(expressions...)
	slices.Reverse(parts)
	return parts
}

func (c *compiler) fill(n *node) {
	switch e := n.source.(type) {
	case *core.Constant:
		n.op, n.constant = opConstant, value.Constant(e)
	case *core.Use:
		c.use(n, e.Variable)
	case *core.Function:
		c.function(n, e)
	case *core.Lazy:
		defer c.weigh(n)()
		n.op, n.cases = opLazy, c.cases(analysis.Span{}, []core.Case{{Pattern: &core.Wildcard{}, Body: e.Body}}, nil)
	case *core.Apply:
		c.apply(n, e)
	case *core.Tuple:
		n.op, n.parts = opTuple, c.rightToLeft(e.Elements...)
	case *core.List:
		n.op, n.parts = opList, c.rightToLeft(e.Elements...)
	case *core.Array:
		n.op, n.parts = opArray, c.rightToLeft(e.Elements...)
	case *core.Construct:
		if n.op, n.parts = opConstruct, c.rightToLeft(e.Arguments...); e.Constructor == core.Cons {
			n.op = opCons
		} else if len(n.parts) == 0 {
			n.op, n.constant = opConstant, value.Construct(e.Constructor)
		}
	case *core.Record:
		c.weight += len(e.Fields)
		n.op, n.parts = opRecord, append(c.inOrder(e.Base), c.rightToLeft(e.Fields...)...)
	case *core.Field:
		if n.op, n.index, n.parts = opField, e.Index, c.rightToLeft(e.Record, e.Value); e.Value != nil {
			n.op = opSetField
		}
	case *core.Assert:
		n.op, n.parts = opAssert, c.inOrder(e.Condition)
	case *core.Unsupported:
		n.op, n.constant = opUnsupported, value.String(e.Message)
	default:
		c.control(n)
	}
}

func (c *compiler) use(n *node, v *core.Variable) {
	if level, local := c.levels[v]; local {
		if n.op, n.index = opLocal, c.height-1-level; n.index > farDistance {
			n.op, n.height = opFar, int32(c.height)
		}
	} else {
		n.op, n.global = opGlobal, c.m.global(v)
	}
}

func (c *compiler) function(n *node, e *core.Function) {
	defer c.weigh(n)()
	around, first := c.owner, len(c.nodes)
	if !c.library {
		c.owner = cmp.Or(e.Name, "fun")
	}
	n.op, n.cases = opFunction, c.cases(analysis.Span{}, e.Cases, nil)
	if c.owner = around; c.library || !c.m.observed() { // or else a debugger may look at the environments
		n.markTransient(c.nodes[first:])
		c.nodes = c.nodes[:first]
	}
	for _, k := range n.cases {
		c.nameEntry(k.body, e.Name)
	}
}

func (c *compiler) apply(n *node, e *core.Apply) {
	var name string // in Stdlib
	var builtin *Builtin
	if use, named := e.Function.(*core.Use); named && use.Variable.Entry != nil {
		if builtin = c.m.Library.Define(use.Variable.Entry).Builtin; use.Variable.Module == "" {
			name = use.Variable.Name
		}
	}
	written, last := e.Notation != core.Juxtaposed, len(e.Arguments)-1
	switch {
	case name == "|>" && e.Notation == core.Infix:
		n.op, n.parts = opApply, c.inOrder(e.Arguments...)
	case name == "@@" && e.Notation == core.Infix:
		n.op, n.parts = opApply, c.rightToLeft(e.Arguments...)
	case builtin != nil && builtin.Arity == len(e.Arguments) && (written || !c.stepped):
		n.op, n.parts, n.builtin, n.inline = opOperator, c.rightToLeft(e.Arguments...), builtin, inlined[name]
	case written:
		n.op, n.parts, n.body = opInfix, c.rightToLeft(e.Arguments...), c.newNode(e.Function)
		c.fill(n.body)
		c.nodes = append(c.nodes, n.body)
	case c.stepped && last > 0: // f a b is (f a) b
		inner := &core.Apply{At: core.At(e.Function.Span().To(e.Arguments[last-1].Span())), Function: e.Function, Arguments: e.Arguments[:last]}
		n.op, n.parts = opApply, c.rightToLeft(inner, e.Arguments[last])
	default:
		n.op, n.parts = opApply, append(c.rightToLeft(e.Arguments...), c.expression(e.Function))
	}
}

// global returns where the value of a name of the top level or the library is.
func (m *Machine) global(v *core.Variable) *Value {
	var key any = v
	if v.Entry != nil {
		key = v.Entry
	}
	place := m.globals[key]
	if place == nil {
		place = new(value.Unmade)
		if m.globals[key] = place; v.Entry != nil {
			*place = m.link(m.Library.Define(v.Entry))
		}
	}
	return place
}

// link makes the value of an entry of the library.
func (m *Machine) link(d Definition) Value {
	switch {
	case d.Builtin != nil:
		return d.Builtin.Value()
	case d.Source == nil:
		return d.Constant(m)
	}
	c, definition := m.newCompiler(false), d.Source()
	c.library, c.owner = true, d.Name
	binding := definition.Bindings[0]
	if !definition.Recursive {
		return newClosure(c.expression(binding.Value), nil)
	}
	self := &Environment{variable: c.declare(binding.Pattern.(*core.Bind).Variable)[0]}
	self.value = newClosure(c.expression(binding.Value), self)
	return self.value
}
