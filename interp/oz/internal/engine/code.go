package engine

// This file defines slot code, and the frames that it runs in.

import (
	"unsafe"

	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// A slot is a place in a frame, as its offset in bytes.
type slot = int32

// The layout of a frame. Local variables follow the parameters.
const (
	slotSize = slot(unsafe.Sizeof(Value{}))

	resultSlot     = 0 * slotSize // the last argument, under byReturn
	linkSlot       = 1 * slotSize // the calling instruction, with the call depth and scrubbedBit
	closureSlot    = 2 * slotSize // the procedure, for the values that it has captured
	firstParameter = 3 * slotSize
)

// The word of a link.
const (
	scrubbedBit = 1 // the frames below have been scrubbed
	depthUnit   = 2
)

// A frame is the address of a frame's first slot.
type frame struct{ base unsafe.Pointer }

func (f frame) at(s slot) *Value { return (*Value)(unsafe.Add(f.base, s)) }

func (f frame) shifted(by slot) frame { return frame{unsafe.Add(f.base, by)} }

// link returns the instruction that made the frame, and the link's word.
func (f frame) link() (*instruction, uint64) {
	call, word := f.at(linkSlot).Unpack()
	return (*instruction)(call), word
}

func (f frame) setLink(call *instruction, word uint64) {
	*f.at(linkSlot) = store.Raw(unsafe.Pointer(call), word)
}

// A convention says how a call passes its last argument.
type convention uint8

const (
	// byUnify passes it like the others.
	byUnify convention = iota
	// byReturn leaves it out, because it is a variable that nothing else has
	// seen. The callee puts its value, or a variable for it, in resultSlot.
	byReturn
)

// A code is a procedure without the values that it captures, or a thread's body.
type code struct {
	store.Signature // first, for codeOf
	// bodies has the code for each convention, compiled when first needed.
	bodies [2]body
	// weight is what a call adds to the depth: depthUnit for the student's own procedures.
	weight uint64

	builtin *Builtin
	source  *kernel.Procedure
	// load gives the source of a library procedure, when it is first called.
	load func() *kernel.Procedure
	// captured lists the free identifiers whose values a closure holds.
	captured []*kernel.Identifier
	// inherited is the part of the environment that needs no capturing.
	inherited *variable
	// envelope, unless it is nil, is the closure of a thread's body.
	envelope *envelope
	library  bool
	// line is the line of the statement before an Alternative's body.
	line int
}

func codeOf(procedure Value) *code { return (*code)(unsafe.Pointer(procedure.Signature())) }

type body struct {
	// entries has the first instruction, and then where a call enters if all its
	// arguments are variables.
	entries [2]*instruction
	// accepts is the key of the calls that may enter without further checks,
	// and 0 while there are none.
	accepts      int32
	frameSize    slot
	instructions []instruction
}

func (b *body) indexOf(in *instruction) int32 {
	return int32((uintptr(unsafe.Pointer(in)) - uintptr(unsafe.Pointer(b.entries[0]))) / uintptr(instructionSize))
}

// An opcode says what an instruction does with its fields. Unless it says
// otherwise, a is the slot written, b and c are the slots read, and a test
// goes on by the distance a if it holds and d if not.
type opcode uint8

const (
	opMove     opcode = iota
	opConstant        // a = k
	opCaptured        // a = the closure's value number b
	opFresh           // a = a new variable
	opUnify           // unify b with c

	// A negative slot ^s among the fields makes that field a variable, and puts it in s.
	opCons    // a = b|c, shortening the time slice by d
	opRecord  // a = a record of shape k with the fields in slots
	opClosure // a = a procedure of code k that captures slots

	opAdd
	opAddConstant // a = b + k
	opSubtract
	opMultiply
	opDiv
	opMod
	opSelect // a = b.k

	opLess
	opLessConstant // b < k
	opEqual
	opEqualConstant // b == k

	opIf           // goes on if b is true, and by d if it is false
	opCaseConstant // goes on if b is k, or else by d
	opCaseCons     // goes on with b's head in a and its tail in c, or else by d
	opCaseRecord   // goes on with b's fields in slots if its shape is k, or else by d
	opJump         // by d
	opAlternative  // by d, counting as a call

	// The callee is in slot b, or is the closure's value number ^b, or is k if b
	// is 0. Its frame starts at c, d is the call's key, and moves pass the arguments.
	opCall
	opTailCall
	opBuiltin // the callee is known to be site.builtin
	opReturn
	opReturnValue // puts b in resultSlot and returns
	opHalt        // ends the thread

	opRule // leaves the statement to its rule

	// A step's stride is k steps, of which the last is the takenStep c. It makes
	// what it declares, and goes on by d.
	opStep       // begins the step of site number a
	opDeclare    // makes the variables of a `local`
	opParameters // gives a variable to each bare value in the slots a to b
	opOutcome    // binds b to the truth value k, and goes on by d, or past an `if` on b by c
	opLeave      // returns from observed code, perhaps into the library
	opResume     // goes on in the library
	opGuarded    // leaves the statement to the machine's guard
)

// An instruction is one operation. The inner loop carries out its usual case,
// and leaves any other to the rule of its site.
type instruction struct {
	op         opcode
	convention convention
	stops      stopFlags
	// tail marks a last call, or a pair that the next instruction binds a list's end to.
	tail bool
	// beside puts a new value in the room of the variable that the next instruction binds.
	beside bool
	// entry is the index of a call's way into the callee.
	entry      uint8
	a, b, c, d int32
	k          Value
	slots      []slot
	moves      []move
	declares   *declarations
	site       *site
}

// declarations are the variables of a `local`, which go in consecutive slots.
type declarations struct {
	each  store.Declarations
	first slot
}

type move struct{ to, from slot }

const instructionSize = int32(unsafe.Sizeof(instruction{}))

// after returns the instruction at a distance in bytes.
func (in *instruction) after(distance int32) *instruction {
	return (*instruction)(unsafe.Add(unsafe.Pointer(in), distance))
}

func (in *instruction) next() *instruction { return in.after(instructionSize) }

// constant returns the shape or code that k points to.
func constant[T any](in *instruction) *T {
	pointer, _ := in.k.Unpack()
	return (*T)(pointer)
}

func pointerTo[T any](object *T) Value { return store.Raw(unsafe.Pointer(object), 0) }

// A site is what the instructions of one statement know about it.
type site struct {
	code *code
	body *body
	// statement is nil for instructions between statements.
	statement kernel.Statement
	// rule names the step, in observed code.
	rule string
	// step is the index of the statement's first instruction.
	step int32
	// scope lists the variables in scope, the innermost first.
	scope *variable
	// rest is the statements that the frame runs after this one, in observed code.
	rest    *pending
	handler *handler

	// operands are what the rule reads. A call's begin with the callee.
	operands []*variable
	builtin  *Builtin
	// negated says that a test's instruction decides the opposite of its operator.
	negated bool
	// fields has the slots of a pattern's fields, in the order of its text.
	fields []slot
	// spawns is the body of a `thread`.
	spawns *code
	dead   []deadSlots
}

// A pending is a statement on the semantic stack, within one frame.
type pending struct {
	// statements is one statement, or what is left of a sequence.
	statements []kernel.Statement
	// marker says that the statement is a Try, of which only the catch is left.
	marker bool
	scope  *variable
	next   *pending
	count  int // of this one and those after it
}

func (p *pending) length() int {
	if p == nil {
		return 0
	}
	return p.count
}

// A handler is the catch of a `try`.
type handler struct {
	caught slot
	index  int32 // of its first instruction
}
