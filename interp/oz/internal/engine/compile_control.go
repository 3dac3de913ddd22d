package engine

// This file compiles the statements that choose what runs next.

import (
	"slices"

	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// A branch is a jump whose destination is not yet known. All jumps go forward.
type branch struct {
	index int32
	inA   bool // the distance goes in field a, not d
}

func (c *compiler) jump(op opcode) branch { return branch{index: c.emit(instruction{op: op})} }

// land makes a branch go to the next instruction emitted.
func (c *compiler) land(b branch) {
	in, distance := &c.body.instructions[b.index], (c.here()-b.index)*instructionSize
	if b.inA {
		in.a = distance
	} else {
		in.d = distance
	}
}

// A join is a place that several paths lead to. A variable that one of them has
// filled must exist on all of them.
type join struct {
	mark  int  // the length of c.filled where the paths part
	top   slot // the variables below it outlive the paths
	edges []edge
}

type edge struct {
	branch
	filled []*variable
}

func (c *compiler) newJoin(top slot) *join { return &join{mark: len(c.filled), top: top} }

// goTo adds a path to a join.
func (c *compiler) goTo(j *join, op opcode) {
	filled := slices.DeleteFunc(slices.Clone(c.filled[j.mark:]), func(v *variable) bool { return v.slot >= j.top })
	j.edges = append(j.edges, edge{c.jump(op), filled})
}

// leave ends one of the paths that part at a join, and goes back to the fork.
func (c *compiler) leave(j *join) {
	if !c.last {
		c.between()
		c.goTo(j, opJump)
	}
	for _, v := range c.filled[j.mark:] {
		v.fresh = true
	}
	c.filled = c.filled[:j.mark]
}

// arrive continues at a join, making on each path the variables that it lacks.
func (c *compiler) arrive(j *join) {
	for _, e := range j.edges {
		for _, v := range e.filled {
			if v.fresh {
				c.fill(v)
			}
		}
	}
	c.between()
	all := c.filled[j.mark:]
	var arriving []branch
	for _, e := range j.edges {
		if len(e.filled) < len(all) {
			c.land(e.branch)
			for _, v := range all {
				if !slices.Contains(e.filled, v) {
					c.emit(instruction{op: opFresh, a: v.slot})
				}
			}
			e.branch = c.jump(opJump)
		}
		arriving = append(arriving, e.branch)
	}
	for _, b := range arriving {
		if b.index == c.here()-1 && c.body.instructions[b.index].op == opJump {
			c.body.instructions = c.body.instructions[:b.index] // a jump to the next instruction
			break
		}
	}
	for _, b := range arriving {
		if b.index < c.here() {
			c.land(b)
		}
	}
}

// branches compiles what follows a test. The second branch is in the place outer.
func (c *compiler) branches(fails branch, outer place, first, second kernel.Statement) {
	j := c.newJoin(outer.top)
	outer.line = c.line
	c.statement(first)
	c.place = outer
	c.leave(j)
	c.land(fails)
	c.statement(second)
	c.leave(j)
	c.arrive(j)
}

func (c *compiler) conditional(s *kernel.If) {
	c.begin("if", s)
	outer, condition := c.place, c.use(s.Condition)
	test := c.rule(instruction{op: opIf, b: c.read(condition)}, condition)
	c.branches(branch{index: test}, outer, s.Then, s.Else)
}

func (c *compiler) caseOf(s *kernel.Case) {
	c.begin("case", s)
	outer, subject := c.place, c.use(s.Subject)
	operands := append([]*variable{subject}, c.useAll(termOperands(s.Pattern, false))...)
	in := instruction{b: c.read(subject)}
	before, fields := c.scope, make([]slot, len(s.Pattern.Fields))
	for i, field := range s.Pattern.Fields {
		identifier, _ := field.Value.(*kernel.Identifier)
		fields[i] = c.allocate(identifier).slot
	}
	switch shape, order := c.m.shapeOf(s.Pattern); {
	case shape == store.ConsShape:
		in.op, in.a, in.c = opCaseCons, fields[order[0]], fields[order[1]]
	case shape != nil:
		in.op, in.k, in.slots = opCaseRecord, pointerTo(shape), make([]slot, len(fields))
		for i, index := range order {
			in.slots[index] = fields[i]
		}
	case len(fields) == 0 && !s.Pattern.Open && operands[1].home == inCode && isUnique(operands[1].value):
		in.op, in.k = opCaseConstant, operands[1].value
	}
	c.site.fields = fields
	test := c.rule(in, operands...)
	c.site.scope = before
	c.branches(branch{index: test}, outer, s.Then, s.Else)
}

// alternative compiles a shared `else` in plain code as a place to jump to.
func (c *compiler) alternative(s *kernel.Local) bool {
	sequence, ok := s.Body.(*kernel.Sequence)
	if c.observed || !ok {
		return false
	}
	shared, ok := sequence.Statements[0].(*kernel.Procedure)
	if !ok || shared.Role != kernel.Alternative || len(s.Identifiers) != 1 || shared.Target != s.Identifiers[0] {
		return false
	}
	end, otherwise := c.newJoin(c.top), c.newJoin(c.top)
	c.alternatives[s.Identifiers[0]] = otherwise
	c.sequence(sequence.Statements[1:])
	c.leave(end)
	c.arrive(otherwise)
	c.statement(shared.Body)
	c.leave(end)
	c.arrive(end)
	return true
}

func (c *compiler) try(s *kernel.Try) {
	c.begin("try", s)
	// The body can stop anywhere, so whatever it might fill must exist before.
	kernel.Walk(s.Body, func(statement kernel.Statement) {
		for _, use := range kernel.PartsOf(statement).Uses {
			if identifier, ok := (*use).(*kernel.Identifier); ok && c.variables[identifier] != nil {
				c.materialize(c.variables[identifier])
			}
		}
	})
	outer, j, h := c.place, c.newJoin(c.top), &handler{caught: c.top}
	c.handler, c.last = h, false
	c.rest = &pending{statements: []kernel.Statement{s}, marker: true, scope: c.scope, next: c.rest, count: c.rest.length() + 1}
	c.statement(s.Body)
	c.place = outer
	if c.observed {
		c.between()
		c.site.statement, c.site.rule = s, markerRule
		c.emit(instruction{op: opStep, a: c.m.addStep(c.site)})
	}
	c.done()
	c.leave(j)

	h.index = c.here()
	if caught := c.allocate(s.Caught); c.observed {
		c.nameParameters(caught)
	}
	c.statement(s.Handler)
	c.place = outer
	c.leave(j)
	c.arrive(j)
}

const markerRule = "catch"
