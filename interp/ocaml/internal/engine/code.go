package engine

// This file declares the code that the machine runs, and its environments.

import (
	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/ocaml/core"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

// An op says what a node does once its parts have their values.
type op uint8

const (
	opConstant op = iota
	opLocal
	opFar // a local that is found with the ladder
	opGlobal
	opFunction
	opLazy
	opApply    // the parts are the arguments, last first, and then the function
	opInfix    // the same, but the function is the body
	opOperator // the same, but the function is the builtin, which has all its arguments
	opTuple
	opList
	opArray
	opCons
	opConstruct
	opRecord
	opField
	opSetField
	opAnd
	opOr
	opIf
	opSequence
	opLet
	opLetRec
	opMatch
	opTry
	opWhile
	opFor
	opAssert
	opUnsupported
)

// A node is an expression, ready to run.
type node struct {
	op op
	// shortcut, in plain code, says that the node calls no function and has no
	// effect. It is the height of the node's tree, and 0 for any other node.
	shortcut uint8
	// inline is an operator's arithmetic, if the shortcut knows it.
	inline inline
	// library says that the node is the library's, and has no steps of its own.
	library bool
	// leftToRight says that the parts of a tuple are as written.
	leftToRight bool
	// handles says that some of the cases are for an exception from the one part.
	handles bool
	// transient says that the environments which the node makes end with its
	// function's call. Those of a function do if it is given arity arguments.
	transient bool
	arity     int32
	// cost is the fuel that a call of a function takes, or a pass of a loop.
	cost int32
	// height counts the locals that are in scope at a far one.
	height int32
	// site is the index of the node's first step. All its later ones have the next.
	site int32
	// index is how far out a local is, or which field is meant.
	index int
	// parts are evaluated first, in this order.
	parts           []*node
	body, otherwise *node
	cases           []matchCase
	constant        Value
	global          *Value
	builtin         *Builtin
	// variables are those that a `let rec` or a `for` makes.
	variables []int32
	// phrase is set in the `let` that a top-level phrase is. It has no body.
	phrase *core.Phrase

	source core.Expression
	// owner names the function that the node is in.
	owner string
}

func (n *node) span() analysis.Span { return n.source.Span() }

type matchCase struct {
	pattern *pattern
	// variables are those of the pattern, in the order of their slots.
	variables   []int32
	guard, body *node
	exception   bool
	source      core.Case
}

// An Environment is a binding on top of an earlier environment. The library's
// is nil. Code finds a local by how far out it is, and a name of the top level directly.
type Environment struct {
	value    Value
	outer    *Environment
	variable int32 // its index among the machine's
	// number counts the environments that the student's code has made. The
	// variables of one pattern have one number, and so are one update.
	number uint32
}

// at returns the value of the binding that is some way out.
func (e *Environment) at(distance int) Value {
	for range distance {
		e = e.outer
	}
	return e.value
}

// A closure is a function, or the expression of a `lazy`, with its environment.
type closure struct {
	function    *node
	environment *Environment
}

func newClosure(function *node, environment *Environment) Value {
	return value.Box(value.KindClosure, &closure{function, environment})
}

func closureOf(v Value) *closure { return value.Unbox[closure](v, value.KindClosure) }
