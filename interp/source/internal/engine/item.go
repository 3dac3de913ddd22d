package engine

// This file has what the machine is made of: items on the agenda, and frames.

import (
	"strconv"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/source/tree"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/source/internal/value"
)

// A rule says what a step does with an item.
type rule uint8

// These rules only put an item's parts on the agenda.
const (
	ruleCombination rule = iota
	ruleSequence
	ruleConditional
	ruleFunction
	ruleAssignment
	ruleApplication
	ruleReturn
	ruleArray
	ruleAccess
	ruleFor
	ruleDebugger
	ruleImport
)

// These do more.
const (
	ruleLiteral rule = iota + ruleImport + 1
	ruleName
	ruleOperator
	rulePop
	ruleBranch
	ruleBlock
	ruleAssign
	ruleLambda
	ruleCall
	ruleReset
	ruleMarker
	ruleRestore
	ruleLoop
	ruleWhile
	ruleCopy
	ruleBreak
	ruleContinue
	ruleCollect
	ruleGet
	ruleSet
)

var ruleNames = [...]string{
	ruleCombination: "combination", ruleSequence: "sequence", ruleConditional: "conditional", ruleFunction: "function",
	ruleAssignment: "assignment", ruleApplication: "application", ruleReturn: "return", ruleArray: "array",
	ruleAccess: "access", ruleFor: "for", ruleDebugger: "debugger", ruleImport: "import",
	ruleLiteral: "literal", ruleName: "name", ruleOperator: "operator", rulePop: "pop", ruleBranch: "branch",
	ruleBlock: "block", ruleAssign: "assign", ruleLambda: "lambda", ruleCall: "call", ruleReset: "reset",
	ruleMarker: "marker", ruleRestore: "restore", ruleLoop: "loop", ruleWhile: "while", ruleCopy: "copy",
	ruleBreak: "break", ruleContinue: "continue", ruleCollect: "collect", ruleGet: "get", ruleSet: "set",
}

// An item is a fragment of a program or an instruction, with the work of
// taking it apart done beforehand. It never changes once it is compiled.
type item struct {
	rule     rule
	operator operator
	kind     interp.StepKind
	// library says that the item is not the student's, and declares that an assign is a declaration's.
	library, declares bool
	// parts go on the agenda, the last first. A branch or a while has them for
	// true, and a branch has otherwise for false.
	parts, otherwise []*item
	// value is that of a literal or a predeclared name.
	value value.Value
	// variable is found hops frames up, by a name or an assign.
	variable *tree.Variable
	hops     int
	// count is the number of values that a call or a collect takes. For a while,
	// it is the number of parts after the body.
	count int
	// spread says which arguments of a call are spread. It is nil if none is.
	spread []bool
	// scope has the names of a block's frame.
	scope    *tree.Scope
	function *function
	// restore is the instruction that follows a block or a call.
	restore *item

	// node is what the item was made from, and span where the machine is said to be.
	node tree.Node
	span analysis.Span
	// label, unless it is empty, is shown in place of the node.
	label string
	site  int
}

// text is the item as it is shown on the agenda.
func (it *item) text() string {
	if it.label != "" {
		return it.label
	}
	style := tree.Style{OneLine: true, Functions: it.rule == ruleAssignment || it.rule == ruleLambda}
	if block, ok := it.node.(*tree.Block); ok && it.rule == ruleSequence {
		if text := style.Text(block); len(block.Statements) > 0 {
			return text[len("{ ") : len(text)-len(" }")]
		}
	}
	return style.Text(it.node)
}

// A function is the code of a lambda.
type function struct {
	*tree.Lambda
	signature *tree.Signature
	// body is what a call puts on the agenda, the last first.
	body    []*item
	library bool
}

// A Closure is a function value: code, and the environment that it was made in.
type Closure struct {
	*function
	Environment *Frame
	// Number counts the closures of a run. It is 0 for a function of the library.
	Number int64
}

// Signature gives the parameters.
func (c *Closure) Signature() *tree.Signature { return c.signature }

// Text is how the function prints.
func (c *Closure) Text() string { return tree.Style{}.Text(c.Lambda) }

// A Frame binds the names of a scope. The global frame has no scope.
type Frame struct {
	Parent *Frame
	Scope  *tree.Scope
	Values []value.Value
	// Number counts the frames of a run. Origin is the same, but for the copy that
	// a pass of a for loop has, where it is that of the first.
	Number, Origin int64
	// depth counts the student's calls that the frame is made in, last calls included.
	depth int
	// blame is, in the library, the student's call that led there.
	blame *item
}

// Name is how a frame is referred to.
func (f *Frame) Name() string {
	if f.Scope == nil {
		return "global"
	}
	return "E" + strconv.FormatInt(f.Number, 10)
}

// InLibrary reports whether the frame is of a call of the library.
func (f *Frame) InLibrary() bool { return f.blame != nil }

// An entry is an item on the agenda.
type entry struct {
	*item
	// saved is the environment that a restore or a while goes back to.
	saved *Frame
	// waiting is, for a restore that ends a call, the environment of that call.
	waiting *Frame
	// handing is the environment of the student's last call into the library, while that runs.
	handing *Frame
	// height is that of the stash under a marker's call or a while's loop.
	height int
}
