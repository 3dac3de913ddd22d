package engine

// This file is how the compiler keeps track of variables.

import (
	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// A home is where a variable's value is found.
type home uint8

const (
	inSlot home = iota
	inClosure
	// inCode is a constant, a library value, or a variable of a `declare`.
	inCode
)

// A variable is an identifier in scope, a constant, or a scratch slot.
type variable struct {
	identifier *kernel.Identifier // nil for a constant or scratch
	outer      *variable

	home  home
	slot  slot  // or, inClosure, the index
	value Value // inCode
	// fresh says that plain code has put nothing in the slot yet: the variable
	// is unbound, and nothing has seen it.
	fresh bool
	// reads has the indices of the instructions that read the slot.
	reads []int32

	// global marks a variable of a `declare`, in the scope of its own block or a later one.
	global bool

	stem *store.Stem
	// named says that the slot of observed code holds a variable, never a bare value.
	named bool
	// declaration is set if this frame's `local` makes the variable.
	declaration *store.Declaration
}

// get returns the variable's value in a frame.
func (v *variable) get(f frame) Value {
	switch v.home {
	case inSlot:
		return *f.at(v.slot)
	case inClosure:
		return *f.at(closureSlot).At(int(v.slot))
	default:
		return v.value
	}
}

// enter brings a variable into scope.
func (c *compiler) enter(v *variable) *variable {
	v.outer, c.scope = c.scope, v
	if v.identifier != nil {
		c.variables[v.identifier] = v
	}
	return v
}

// allocate gives an identifier, or scratch, the next free slot.
func (c *compiler) allocate(identifier *kernel.Identifier) *variable {
	v := c.enter(&variable{identifier: identifier, slot: c.top})
	c.reserve(c.top + slotSize)
	c.top += slotSize
	if c.observed && identifier != nil {
		v.stem = c.m.Store.Stem(identifier.String())
	}
	return v
}

func (c *compiler) reserve(size slot) { c.body.frameSize = max(c.body.frameSize, size) }

// resolve returns the variable for an operand.
func (c *compiler) resolve(operand kernel.Operand) *variable {
	identifier, ok := operand.(*kernel.Identifier)
	if !ok {
		return &variable{home: inCode, value: c.m.constant(operand)}
	}
	if v := c.variables[identifier]; v != nil {
		return v
	}
	if e := c.code.envelope; e != nil && e.variables[identifier] != nil {
		return e.variables[identifier]
	}
	value := c.m.global(identifier)
	if !c.observed {
		value = value.Deref()
	}
	return &variable{identifier: identifier, home: inCode, value: value}
}

// use is resolve for an operand that is about to be read, and so must exist.
func (c *compiler) use(operand kernel.Operand) *variable {
	v := c.resolve(operand)
	c.materialize(v)
	return v
}

func (c *compiler) useAll(operands []kernel.Operand) []*variable {
	variables := make([]*variable, len(operands))
	for i, operand := range operands {
		variables[i] = c.use(operand)
	}
	return variables
}

// materialize makes a store variable for a fresh one.
func (c *compiler) materialize(v *variable) {
	if v.fresh {
		c.emit(instruction{op: opFresh, a: c.fill(v)})
	}
}

// fill returns the slot of a fresh variable, which is about to be written.
func (c *compiler) fill(v *variable) slot {
	v.fresh = false
	c.filled = append(c.filled, v)
	return v.slot
}

// read returns a slot that holds a variable's value, loading it if need be.
func (c *compiler) read(v *variable) slot {
	if v.home != inSlot {
		scratch := c.allocate(nil)
		c.load(scratch.slot, v)
		v = scratch
	}
	c.reading = append(c.reading, v)
	return v.slot
}

// load copies a variable's value into a slot.
func (c *compiler) load(destination slot, v *variable) {
	in := instruction{a: destination, b: v.slot, k: v.value}
	switch v.home {
	case inSlot:
		in.op = opMove
	case inClosure:
		in.op = opCaptured
	case inCode:
		in.op = opConstant
	}
	c.keep(v)
	c.emit(in)
}

// keep notes that the current statement needs a variable, wherever it is.
func (c *compiler) keep(v *variable) {
	switch v.home {
	case inSlot:
		c.reading = append(c.reading, v)
	case inClosure:
		c.reading = append(c.reading, c.closure)
	}
}
