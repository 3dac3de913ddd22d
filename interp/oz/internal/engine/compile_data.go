package engine

// This file compiles the statements that make and bind values.

import (
	"slices"

	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

func (c *compiler) bind(s *kernel.Bind) {
	c.begin("bind", s)
	target, value := c.resolve(s.Target), c.resolve(s.Value)
	if !target.fresh && value.fresh {
		target, value = value, target
	}
	switch c.materialize(value); {
	case !target.fresh:
		c.unify(target, value)
	case target == c.result && c.last:
		c.fill(target)
		c.emit(instruction{op: opReturnValue, b: c.read(value)})
		return
	default:
		c.load(c.fill(target), value)
	}
	c.done()
}

func (c *compiler) unify(left, right *variable) {
	c.emit(instruction{op: opUnify, b: c.read(left), c: c.read(right)})
}

// produce binds a target to the value that build puts in a slot.
func (c *compiler) produce(operand kernel.Operand, build func(destination slot)) {
	target := c.resolve(operand)
	if target.fresh {
		build(c.fill(target))
		return
	}
	scratch := c.allocate(nil)
	c.keep(target)
	build(scratch.slot)
	c.unify(target, scratch)
}

// largestRoom limits what is wasted if a statement that claims room is not reached.
const largestRoom = 8

// claimRoom reports whether the variable of a target has room beside it for a
// value of some size. Only one statement can have that.
func (c *compiler) claimRoom(target kernel.Operand, size int) bool {
	d := c.resolve(target).declaration
	if d == nil || d.Room > 0 || size > largestRoom {
		return false
	}
	d.Room = size
	return true
}

func (c *compiler) record(s *kernel.Record) {
	c.begin("bind", s)
	shape, order := c.m.shapeOf(s.Term)
	if shape == nil {
		operands := c.useAll(termOperands(s.Term, true))
		c.produce(s.Target, func(destination slot) { c.rule(instruction{a: destination}, operands...) })
		c.done()
		return
	}
	// A field can be a fresh variable's only place, unless variables need names.
	mentions := map[kernel.Operand]int{s.Target: 1}
	for _, field := range s.Term.Fields {
		mentions[field.Value]++
	}
	fields := make([]slot, len(order))
	for i, field := range s.Term.Fields {
		if v := c.resolve(field.Value); v.fresh && mentions[field.Value] == 1 && !c.m.observed() {
			fields[order[i]] = ^c.fill(v)
		} else {
			c.materialize(v)
			fields[order[i]] = c.read(v)
		}
	}
	target := c.resolve(s.Target)
	extends := !target.fresh && target.home == inSlot
	c.produce(s.Target, func(destination slot) {
		if shape == store.ConsShape {
			in := instruction{op: opCons, a: destination, b: fields[0], c: fields[1], tail: extends && fields[1] < 0}
			if in.beside = c.claimRoom(s.Target, 2); c.m.Seed == 0 && !s.InString {
				in.d = pairCost
			}
			c.emit(in)
		} else {
			c.emit(instruction{op: opRecord, a: destination, k: pointerTo(shape), slots: fields, beside: c.claimRoom(s.Target, 1+len(fields))})
		}
	})
	c.done()
}

// termOperands lists a term's label, its features, and perhaps its values.
func termOperands(term kernel.Term, values bool) []kernel.Operand {
	operands := []kernel.Operand{term.Label}
	for _, field := range term.Fields {
		operands = append(operands, field.Feature)
	}
	for _, field := range term.Fields {
		if values {
			operands = append(operands, field.Value)
		}
	}
	return operands
}

// shapeOf returns a term's shape, and the index that each of its fields has in
// that. The shape is nil unless the term alone decides it.
func (m *Machine) shapeOf(term kernel.Term) (shape *store.Shape, order []int) {
	literals := make([]Value, 0, len(term.Fields)+1)
	for _, operand := range termOperands(term, false) {
		switch operand.(type) {
		case kernel.Atom, kernel.Name, kernel.Int:
			literals = append(literals, m.constant(operand))
		default:
			return nil, nil
		}
	}
	label, written := literals[0], literals[1:]
	features := slices.SortedFunc(slices.Values(written), store.CompareFeatures)
	features = slices.CompactFunc(features, func(a, b Value) bool { return store.CompareFeatures(a, b) == 0 })
	if term.Open || !label.IsLiteral() || len(features) != len(written) || len(written) == 0 {
		return nil, nil
	}
	shape = store.ShapeOf(label, features).Intern()
	for _, feature := range written {
		order = append(order, shape.Index(feature))
	}
	return shape, order
}

func (c *compiler) procedure(s *kernel.Procedure) {
	c.begin("procedure", s)
	k := &code{source: s, library: c.code.library}
	if s.Role == kernel.Alternative {
		k.line = c.line
	}
	var captured []slot
	for _, identifier := range s.Free {
		v := c.resolve(identifier)
		if v.home == inCode {
			continue
		}
		// A recursive procedure captures its own slot, which is written first.
		if identifier != s.Target {
			c.materialize(v)
		}
		k.captured, captured = append(k.captured, identifier), append(captured, c.read(v))
	}
	c.m.newCode(k)
	c.produce(s.Target, func(destination slot) {
		c.emit(instruction{op: opClosure, a: destination, k: pointerTo(k), slots: captured, beside: c.claimRoom(s.Target, 1+len(captured))})
	})
	c.done()
}
