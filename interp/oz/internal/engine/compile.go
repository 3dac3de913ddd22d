package engine

// This file compiles procedures, and the statements that only give structure.

import (
	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

type compiler struct {
	m          *Machine
	code       *code
	body       *body
	observed   bool
	convention convention

	variables map[*kernel.Identifier]*variable
	closure   *variable
	result    *variable // the last parameter, under byReturn
	// filled lists the variables that have stopped being fresh on the way here.
	filled []*variable
	// reading lists the variables that the current statement has read so far.
	reading      []*variable
	alternatives map[*kernel.Identifier]*join

	place
	site *site
}

// A place is the context of a statement. Compiling a statement leaves it as it was.
type place struct {
	scope    *variable
	top      slot // the first free slot
	rest     *pending
	handler  *handler
	envelope *envelope
	// last says that the procedure returns after this statement.
	last bool
	// line is that of the source statement before this one.
	line int
}

// newCode returns the code for a procedure. Observed code is compiled at once,
// so that it can have breakpoints.
func (m *Machine) newCode(k *code) *code {
	k.Name, k.Arity = k.source.Name, len(k.source.Parameters)
	if k.source.Role <= kernel.Method && !k.library {
		k.weight = depthUnit
	}
	if m.observed() && !k.library {
		m.bodyOf(k, byUnify)
	}
	return k
}

// bodyOf returns a procedure's code for a convention.
func (m *Machine) bodyOf(k *code, convention convention) *body {
	b := &k.bodies[convention]
	if b.entries[0] != nil {
		return b
	}
	if k.source == nil {
		k.source = k.load()
	}
	c := &compiler{
		m: m, code: k, body: b, convention: convention, observed: m.observed() && !k.library,
		variables: map[*kernel.Identifier]*variable{}, alternatives: map[*kernel.Identifier]*join{},
		place: place{scope: k.inherited, top: firstParameter, last: true, line: k.line},
	}
	c.prologue()
	c.statement(k.source.Body)
	first := &b.instructions[0]
	b.entries, b.accepts = [2]*instruction{first, first}, c.key(k.Arity)
	if c.observed {
		if first.op == opParameters {
			b.entries[1] = first.next()
		}
		b.measureStrides()
		b.foreseeBranches()
	}
	return b
}

// key lets one comparison check a call's arity. In an observed machine it also
// keeps calls between the library and the student's code out of the inner loop.
func (c *compiler) key(arity int) int32 {
	if c.m.observed() && c.code.library {
		return -int32(arity) - 1
	}
	return int32(arity) + 1
}

// prologue builds the environment of a procedure's body: its external
// references, then its parameters.
func (c *compiler) prologue() {
	c.reserve(firstParameter)
	c.closure = c.enter(&variable{slot: closureSlot})
	if c.code.envelope != nil {
		c.open(c.code.envelope)
	}
	captured := 0
	for _, identifier := range c.code.source.Free {
		if captured < len(c.code.captured) && c.code.captured[captured] == identifier {
			c.enter(&variable{identifier: identifier, home: inClosure, slot: slot(captured)})
			captured++
		} else if c.observed {
			c.enter(c.resolve(identifier))
		}
	}
	parameters := c.code.source.Parameters
	if c.convention == byReturn {
		last := len(parameters) - 1
		c.result = c.enter(&variable{identifier: parameters[last], slot: resultSlot, fresh: true})
		parameters = parameters[:last]
	}
	var declared []*variable
	for _, parameter := range parameters {
		declared = append(declared, c.allocate(parameter))
	}
	if c.observed && c.code.source.Target != nil && declared != nil {
		c.nameParameters(declared...)
	}
	if c.observed {
		c.seal(captured, c.code.source.Body)
	}
}

// nameParameters gives variables to any bare values in some consecutive slots.
func (c *compiler) nameParameters(parameters ...*variable) {
	for _, v := range parameters {
		v.named = true
	}
	c.between().operands = parameters
	c.emit(instruction{op: opParameters, a: parameters[0].slot, b: parameters[len(parameters)-1].slot})
}

// emit adds an instruction of the current site, and returns its index.
func (c *compiler) emit(in instruction) int32 {
	index := c.here()
	in.site, c.site.scope = c.site, c.scope
	// An instruction that may have to wait needs all that its statement has read.
	reading := c.reading
	switch in.op {
	case opConstant, opFresh:
		reading = nil
	case opMove, opCaptured:
		reading = reading[len(reading)-1:]
	}
	for _, v := range reading {
		v.reads = append(v.reads, index)
	}
	c.body.instructions = append(c.body.instructions, in)
	return index
}

func (c *compiler) here() int32 { return int32(len(c.body.instructions)) }

// between starts a site for instructions that belong to no statement.
func (c *compiler) between() *site {
	c.site = &site{code: c.code, body: c.body, step: c.here(), rest: c.rest, handler: c.handler}
	c.reading = c.reading[:0]
	return c.site
}

// begin starts the site of a statement, and in observed code its step.
func (c *compiler) begin(rule string, statement kernel.Statement) {
	c.between()
	c.site.statement, c.site.rule = statement, rule
	if !c.observed {
		return
	}
	in := instruction{op: opStep, a: c.m.addStep(c.site)}
	if whole := statement.From().Whole; whole.File != nil {
		in.stops = atStatement
		if line := whole.Line(); line != c.line {
			in.stops, c.line = atStatement|atLine, line
		}
	}
	c.emit(in)
}

// done ends a statement that has no other in it, returning if it is the last.
func (c *compiler) done() {
	if !c.last {
		return
	}
	c.between()
	c.materializeResult()
	if c.observed {
		c.emit(instruction{op: opLeave})
	} else {
		c.emit(instruction{op: opReturn})
	}
}

func (c *compiler) materializeResult() {
	if c.result != nil {
		c.materialize(c.result)
	}
}

func (c *compiler) statement(statement kernel.Statement) {
	outer := c.place
	switch s := statement.(type) {
	case *kernel.Skip:
		c.begin("skip", s)
		c.done()
	case *kernel.Sequence:
		c.sequence(s.Statements)
	case *kernel.Local:
		c.local(s)
	case *kernel.Bind:
		c.bind(s)
	case *kernel.Record:
		c.record(s)
	case *kernel.Procedure:
		c.procedure(s)
	case *kernel.Operator:
		c.operator(s)
	case *kernel.If:
		c.conditional(s)
	case *kernel.Case:
		c.caseOf(s)
	case *kernel.Apply:
		c.apply(s)
	case *kernel.Try:
		c.try(s)
	case *kernel.Raise:
		c.begin("raise", s)
		c.rule(instruction{}, c.use(s.Value))
		c.done()
	case *kernel.Thread:
		c.thread(s)
	}
	if whole := statement.From().Whole; c.observed && whole.File != nil {
		outer.line = whole.Line()
	}
	c.place = outer
}

// rule emits an instruction whose rule may need the operands.
func (c *compiler) rule(in instruction, operands ...*variable) int32 {
	if in.op == opMove {
		in.op = opRule
	}
	c.site.operands = operands
	for _, v := range operands {
		c.keep(v)
	}
	return c.emit(in)
}

func (c *compiler) sequence(statements []kernel.Statement) {
	last, rest := c.last, c.rest
	for ; len(statements) > 1; statements = statements[1:] {
		if len(statements) == 2 && c.fusedTest(statements[0], statements[1]) {
			return
		}
		if c.observed {
			span := statements[0].From().Span.To(statements[len(statements)-1].From().Span)
			c.begin("sequence", &kernel.Sequence{Origin: kernel.Origin{Span: span}, Statements: statements})
			c.rest = &pending{statements: statements[1:], scope: c.scope, next: rest, count: rest.length() + 1}
		}
		c.last = false
		c.statement(statements[0])
		c.last, c.rest = last, rest
	}
	c.statement(statements[0])
}

func (c *compiler) local(s *kernel.Local) {
	if c.alternative(s) {
		return
	}
	if len(s.Identifiers) > 0 {
		c.begin("local", s)
	}
	scope, declared := c.scope, make([]*variable, len(s.Identifiers))
	for i, identifier := range s.Identifiers {
		if s.Global {
			declared[i] = c.enter(c.m.globalVariable(identifier))
		} else {
			declared[i] = c.allocate(identifier)
			declared[i].fresh = !c.observed
		}
	}
	if c.observed && len(declared) > 0 {
		if s.Global {
			c.rule(instruction{}, declared...)
		} else {
			each := make(store.Declarations, len(declared))
			for i, v := range declared {
				each[i].Stem, v.declaration, v.named = v.stem, &each[i], true
			}
			c.emit(instruction{op: opDeclare, declares: &declarations{each, declared[0].slot}})
		}
		if c.site.scope = scope; !s.Global {
			c.seal(len(declared), s.Body)
		}
	}
	c.statement(s.Body)
}
