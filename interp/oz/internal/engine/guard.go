package engine

// This file evaluates a debugger's watches, and leaves the machine as it was.
//
// A watch runs in a second machine, on the first one's own values. That machine
// compiles its own twin of every procedure that it calls, in which each
// instruction that could change something is left to the guard. The guard lets
// it change only what the watch has made itself, and lets nothing wait.

import (
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"

	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

const (
	// watchCalls is how many calls a watch may make.
	watchCalls = 200_000
	// watchMemory is the size of the largest value that it may make, in bytes.
	watchMemory = 4 << 20
)

type guard struct {
	watched *Machine
	twins   map[*code]*code
	sources map[*kernel.Procedure]*code
	refusal error
}

// Evaluate calls a procedure without external references, giving its arguments
// a new variable for the result, which it returns.
func (m *Machine) Evaluate(source *kernel.Procedure, arguments func(result Value) []Value) (Value, error) {
	e := m.evaluator()
	if len(e.guard.sources) > 1000 {
		clear(e.guard.sources)
		clear(e.guard.twins)
	}
	if e.guard.sources[source] == nil {
		e.guard.sources[source] = e.newCode(&code{source: source, library: true})
	}
	e.scheduler, e.stop, e.last, e.guard.refusal = scheduler{dice: e.dice}, nil, nil, nil
	k, result := e.twin(e.guard.sources[source], byUnify), e.Store.Fresh()
	t := e.spawn(k, &site{code: k}, arguments(result)...)
	e.jumpQueue(t)
	e.fuel, e.granted = watchCalls, watchCalls
	e.execute(t)
	switch {
	case e.guard.refusal != nil:
		return result, e.guard.refusal
	case e.stop != nil && e.stop.Diagnostics[0].Code == "arity":
		return result, &ArityError{e.stop.Diagnostics[0].Message}
	// The memory that a message may speak of is the watch's, and not the program's.
	case e.stop != nil && !strings.Contains(e.stop.Diagnostics[0].Message, "--max-memory"):
		return result, errors.New(e.stop.Diagnostics[0].Message)
	case !t.Terminated():
		return result, errors.New("gave up, since this takes too long or too much memory")
	}
	return result, nil
}

// An ArityError is a watch's call with the wrong number of arguments, which may
// mean that it is a statement.
type ArityError struct{ Message string }

func (e *ArityError) Error() string { return e.Message }

// evaluator returns the machine that runs this one's watches.
func (m *Machine) evaluator() *Machine {
	e := Local[Machine](m)
	if e.guard == nil {
		*e = Machine{Config: m.Config, Store: store.Scratch(), locals: map[reflect.Type]any{}}
		e.Host, e.Seed, e.MaxMemory, e.dice = nil, 0, watchMemory, rand.New(rand.NewPCG(0, 0))
		e.guard = &guard{watched: m, twins: map[*code]*code{}, sources: map[*kernel.Procedure]*code{}}
		e.linked, e.globals = maps.Clone(m.linked), m.globals
		e.stepper.reset()
		e.goal, e.stepLimit = interp.Goal{Replay: true}, unlimited
	}
	return e
}

// twin returns the guarded code for a procedure.
func (m *Machine) twin(k *code, convention convention) *code {
	twin := m.guard.twins[k]
	if twin == nil {
		twin = &code{Signature: k.Signature, source: k.source, load: k.load, captured: k.captured, library: true}
		m.guard.twins[k] = twin
	}
	if twin.bodies[convention].entries[0] == nil {
		instructions := m.bodyOf(twin, convention).instructions
		for i := range instructions {
			in := &instructions[i]
			switch in.op {
			case opUnify:
				in.op, in.d = opGuarded, 0
			case opCall, opTailCall, opBuiltin:
				in.op, in.d = opGuarded, 1
			case opRule:
				if in.site.spawns != nil {
					in.op = opGuarded
				}
			}
		}
	}
	return twin
}

// guarded is the rule for an instruction that twin has replaced.
func (m *Machine) guarded(t *Thread) error {
	in := t.next
	switch {
	case in.site.spawns != nil:
		return effect("start a thread")
	case in.d != 0:
		return m.apply(t)
	}
	left, right := *t.frame.at(in.b), *t.frame.at(in.c)
	if isOwnUnbound(right) {
		left, right = right, left
	}
	if !isOwnUnbound(left) {
		// Unifying even values that clash may bind some variables first.
		equal, err := store.Equal(left, right)
		if undecided, ok := errors.AsType[*store.Suspension](err); ok {
			if err := m.mayBind(undecided.Variables...); err != nil {
				return err
			}
		} else if err != nil {
			return err
		} else if !equal {
			return store.Raisef(store.Atom("failure"), "failure", "cannot unify %v with %v", left, right)
		}
	}
	return t.advance(store.Unify(left, right))
}

func isOwnUnbound(v Value) bool { return v.Deref().IsReference() && v.Deref().IsScratch() }

func (m *Machine) mayBind(variables ...Value) error {
	for _, v := range variables {
		if !isOwnUnbound(v) {
			return effect("bind " + m.guard.watched.nameOf(v))
		}
	}
	return nil
}

// admit returns the code to run for a call, unless the call would change something.
func (m *Machine) admit(k *code, arguments []Value, convention convention) (*code, error) {
	b := k.builtin
	switch {
	case b == nil:
		return m.twin(k, convention), nil
	case !isHarmless(b, arguments) && slices.Contains(assigningBuiltins, b.Name):
		return nil, effect("change the content of " + arguments[0].String())
	case !isHarmless(b, arguments):
		return nil, effect("call " + b.Who + ", which has an effect")
	case b.Function && convention == byUnify:
		if target := arguments[len(b.Types)].Deref(); target.IsReference() || target.HasFields() {
			return k, m.mayBind(target)
		}
	}
	return k, nil
}

func effect(what string) error { return &interp.EffectError{Message: "this would " + what} }

// givesUp ends the watch, unless a rule's error is an exception or the end of its time.
func (m *Machine) givesUp(err error) bool {
	var awaited Value
	switch e := err.(type) { //nolint:errorlint // these are signals, and never wrapped
	case *interp.EffectError:
		m.guard.refusal = e
	case *unbound:
		awaited = e.variable
	case *store.Suspension:
		awaited = e.Variables[0]
	default:
		return false
	}
	if m.guard.refusal == nil {
		m.guard.refusal = fmt.Errorf("this would wait for %s", m.guard.watched.nameOf(awaited))
	}
	m.current = nil
	return true
}
