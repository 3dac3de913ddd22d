package engine

// This file compiles operators. The common ones have instructions of their own,
// whether they are written infix or, at the strict level, as calls.

import (
	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var arithmetic = map[string]opcode{
	"Number.+": opAdd, "Number.-": opSubtract, "Number.*": opMultiply, "Int.div": opDiv, "Int.mod": opMod,
}

// A comparison is written in terms of < or ==.
type comparison struct {
	op               opcode
	swapped, negated bool
}

var comparisons = map[string]comparison{
	"Value.<": {opLess, false, false}, "Value.>": {opLess, true, false},
	"Value.>=": {opLess, false, true}, "Value.=<": {opLess, true, true},
	"Value.==": {opEqual, false, false}, `Value.\=`: {opEqual, false, true},
}

const selection = "Value.."

func (c *compiler) operator(s *kernel.Operator) {
	c.begin("operator", s)
	callee, arguments := c.m.Entry(s.Entry), s.Operands
	if s.Target != nil {
		arguments = append(arguments[:len(arguments):len(arguments)], s.Target)
	}
	c.call(&variable{home: inCode, value: callee}, arguments)
}

// inline compiles a call of an operator's procedure, if it has an instruction.
func (c *compiler) inline(k *code, arguments []kernel.Operand) bool {
	op, isArithmetic := arithmetic[k.builtin.Name]
	_, isComparison := comparisons[k.builtin.Name]
	if !isArithmetic && !isComparison && k.builtin.Name != selection {
		return false
	}
	left, right := c.use(arguments[0]), c.use(arguments[1])
	c.site.builtin = k.builtin
	if isComparison {
		c.truthValue(c.resolve(arguments[2]), left, right)
		c.done()
		return true
	}
	c.produce(arguments[2], func(destination slot) {
		switch {
		case isArithmetic:
			c.arithmetic(op, destination, left, right)
		case right.home == inCode && right.value.IsFeature():
			c.rule(instruction{op: opSelect, a: destination, b: c.read(left), k: right.value}, left, right)
		default:
			c.rule(instruction{a: destination}, left, right)
		}
	})
	c.done()
	return true
}

func (c *compiler) arithmetic(op opcode, destination slot, left, right *variable) {
	in := instruction{op: op, a: destination}
	switch {
	case op == opAdd && left.isSmallInt():
		in.op, in.b, in.k = opAddConstant, c.read(right), left.value
	case op == opAdd && right.isSmallInt():
		in.op, in.b, in.k = opAddConstant, c.read(left), right.value
	case op == opSubtract && right.isSmallInt():
		in.op, in.b, in.k = opAddConstant, c.read(left), store.SmallInt(-right.value.Int())
	default:
		in.b, in.c = c.read(left), c.read(right)
	}
	c.rule(in, left, right)
}

func (v *variable) isSmallInt() bool { return v.home == inCode && v.value.IsSmallInt() }

// compare emits the site's comparison. It goes on if that holds, and jumps to
// where the returned branch lands if not.
func (c *compiler) compare(left, right *variable) branch {
	how := comparisons[c.site.builtin.Name]
	first, second := left, right
	if how.swapped {
		first, second = right, left
	}
	in := instruction{op: how.op}
	switch {
	case how.op == opLess && second.isSmallInt():
		in.op, in.b, in.k = opLessConstant, c.read(first), second.value
	case how.op == opLess && first.isSmallInt(): // k < x is not x < k+1
		in.op, in.b, in.k = opLessConstant, c.read(second), store.SmallInt(first.value.Int()+1)
		how.negated = !how.negated
	case how.op == opEqual && second.home == inCode && isUnique(second.value):
		in.op, in.b, in.k = opEqualConstant, c.read(first), second.value
	default:
		in.b, in.c = c.read(first), c.read(second)
	}
	in.a, in.d, c.site.negated = instructionSize, instructionSize, how.negated
	return branch{c.rule(in, left, right), how.negated}
}

// isUnique reports whether a value is equal only to what is == to it.
func isUnique(v Value) bool { return v.IsSmallInt() || v.IsLiteral() }

// truthValue binds a target to the outcome of the site's comparison.
func (c *compiler) truthValue(target, left, right *variable) {
	fresh := target.fresh
	outcome := func(truth Value) {
		if value := (&variable{home: inCode, value: truth}); fresh {
			c.load(target.slot, value)
		} else if c.observed {
			c.emit(instruction{op: opOutcome, b: c.read(target), k: truth})
		} else {
			c.unify(target, value)
		}
	}
	c.keep(target)
	fails := c.compare(left, right)
	outcome(store.True)
	end := c.jump(opJump)
	c.land(fails)
	outcome(store.False)
	if c.land(end); fresh {
		c.fill(target)
	}
}

// fusedTest compiles `B=(X<Y) if B ...` in plain code without the Boolean. The
// translation uses such a B nowhere else.
func (c *compiler) fusedTest(first, second kernel.Statement) bool {
	operator, isOperator := first.(*kernel.Operator)
	conditional, isConditional := second.(*kernel.If)
	if c.observed || !isOperator || !isConditional || operator.Target != conditional.Condition {
		return false
	}
	builtin := codeOf(c.m.Entry(operator.Entry)).builtin
	truth, isIdentifier := operator.Target.(*kernel.Identifier)
	if _, isComparison := comparisons[builtin.Name]; !isComparison || !isIdentifier || !truth.Generated {
		return false
	}
	outer := c.place
	c.begin("operator", operator)
	c.site.builtin = builtin
	fails := c.compare(c.use(operator.Operands[0]), c.use(operator.Operands[1]))
	c.place = outer
	c.branches(fails, outer, conditional.Then, conditional.Else)
	return true
}
