package engine

// This file has the rules `apply` and `builtin`.

import (
	"errors"
	"fmt"
	"slices"

	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// errSliceOver says that a call has to wait for the thread's next time slice.
var errSliceOver = errors.New("the time slice is over")

// A Receiver is an entity that can be applied to one argument: an object.
type Receiver interface {
	// Receive returns the procedure that handles a determined message, and the
	// message to give it. The procedure takes the receiver and the message.
	Receive(message Value) (method, delivered Value, err error)
}

func (m *Machine) apply(t *Thread) error {
	if m.fuel <= 0 {
		return errSliceOver
	}
	m.fuel--
	operands := m.operands(t)
	return m.call(t, operands[0], operands[1:], t.next.convention)
}

// builtin is apply for a callee that is known to be a builtin of the right arity.
func (m *Machine) builtin(t *Thread) error {
	if m.fuel <= 0 {
		return errSliceOver
	}
	m.fuel--
	s := t.next.site
	return m.callBuiltin(t, s.builtin, m.values(s.operands[1:], t.frame), t.next.convention)
}

// call makes the thread's next instruction a call of any callee.
func (m *Machine) call(t *Thread, callee Value, arguments []Value, convention convention) error {
	callee, err := m.determined(callee)
	if err != nil {
		return err
	}
	if !callee.Is(store.KindProcedure) {
		return m.send(t, callee, arguments, convention)
	}
	k := codeOf(callee)
	if k.Arity != len(arguments)+int(convention) {
		return m.arityError(t, callee, arguments, convention)
	}
	if m.guard != nil {
		if k, err = m.admit(k, arguments, convention); err != nil {
			return err
		}
	}
	if k.builtin != nil {
		m.countAsBuiltin(t)
		return m.callBuiltin(t, k.builtin, arguments, convention)
	}
	if k.library {
		m.countAsBuiltin(t)
	} else if m.observed() {
		arguments, convention = m.passResult(t, arguments, convention), byUnify
	}
	return m.enter(t, callee, k, arguments, convention)
}

// passResult adds the argument that a call under byReturn leaves out.
func (m *Machine) passResult(t *Thread, arguments []Value, convention convention) []Value {
	if convention == byUnify {
		return arguments
	}
	// The variable goes where the callee would have put the result, and where
	// its return would have moved that.
	in, result := t.next, m.Store.Fresh()
	*t.frame.at(in.c + resultSlot), *t.frame.at(in.a) = result, result
	return append(arguments, result)
}

// enter pushes a frame for a procedure, or for a last call, reuses the current one.
func (m *Machine) enter(t *Thread, closure Value, k *code, arguments []Value, convention convention) error {
	in, b := t.next, m.bodyOf(k, convention)
	offset := in.c
	if in.tail {
		offset = 0
	}
	if err := m.makeRoom(t, offset+b.frameSize); err != nil {
		return err
	}
	f := t.frame.shifted(offset)
	if _, depth := t.frame.link(); !in.tail {
		f.setLink(in, depth&^scrubbedBit)
	}
	f.at(linkSlot).AddToWord(k.weight)
	*f.at(closureSlot) = closure
	for i, argument := range arguments {
		*f.at(firstParameter + slot(i)*slotSize) = argument
	}
	t.next, t.frame = b.entries[0], f
	return nil
}

// send applies what is not a procedure, which is right for an object.
func (m *Machine) send(t *Thread, object Value, arguments []Value, convention convention) error {
	receiver, ok := store.As[Receiver](object)
	if !ok {
		value := store.KernelError("type", store.Unit, store.List(object), store.Atom("Procedure or Object"), store.SmallInt(1), store.Nil)
		return store.Raisef(value, "not-procedure", "only a procedure or an object can be called, but this is %v", object)
	}
	if len(arguments) != 1 || convention != byUnify {
		return store.Raisef(store.KernelError("arity", object, store.List(m.passResult(t, arguments, convention)...)), "arity",
			"an object takes exactly one argument, its message; a result is marked in that, as in {Object get($)}")
	}
	message, err := m.determined(arguments[0])
	if err != nil {
		return err
	}
	method, delivered, err := receiver.Receive(message)
	if err != nil {
		return err
	}
	if delivered == message {
		delivered = arguments[0] // keep its variable, and so its name
	}
	// The object's variable too, if the call has one.
	if written := t.next.site.operands[0].get(t.frame); written.Deref() == object {
		object = written
	}
	m.arguments = append(m.arguments[:0], object, delivered)
	return m.call(t, method, m.arguments, byUnify)
}

// arityError counts only the arguments that the student wrote.
func (m *Machine) arityError(t *Thread, callee Value, arguments []Value, convention convention) error {
	arguments = slices.Clone(m.passResult(t, arguments, convention))
	value := store.KernelError("arity", callee, store.List(arguments...))
	k, name := codeOf(callee), "this procedure"
	if k.Name != "" {
		name = k.Name
	}
	if t.next.site.code.library && !k.library {
		name = "the procedure passed here"
		if k.Name != "" {
			name = k.Name + ", which is passed here,"
		}
	}
	function := k.builtin != nil && k.builtin.Function || k.source != nil && k.source.Role == kernel.Function
	apply, _ := t.next.site.statement.(*kernel.Apply)
	nested, takes, given := apply != nil && apply.Nested, k.Arity, len(arguments)
	switch {
	case nested && takes == given-1 && !function:
		return store.Raisef(value, "arity", "%s gives no result, but it is called where a value is needed", name)
	case !nested && takes == given+1 && function:
		return store.Raisef(value, "arity", "%s gives a result, but this call does not use it", name)
	case nested && takes == 0:
		given--
	case nested:
		takes, given = takes-1, given-1
	}
	return store.Raisef(value, "arity", "%s takes %s, but is given %d", name, plural(takes, "argument"), given)
}

func plural(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", count, noun)
}

// callBuiltin is the rule `builtin`.
func (m *Machine) callBuiltin(t *Thread, b *Builtin, arguments []Value, convention convention) error {
	in := t.next
	if !b.Function && convention == byReturn {
		arguments = m.passResult(t, arguments, convention)
	}
	result, err := m.runBuiltin(b, arguments[:len(b.Types)])
	switch {
	case err != nil:
		if next, ok := err.(*redirection); ok { //nolint:errorlint // a signal, never wrapped
			return m.redirect(t, b, next, arguments, convention)
		}
		return err
	case !b.Function:
	case convention == byReturn:
		*t.frame.at(in.a) = result
	default:
		target := arguments[len(b.Types)]
		if !result.IsReference() && target.BindQuietly(result) {
			break
		}
		if err := store.Unify(target, result); err != nil {
			if _, waits := errors.AsType[*store.Suspension](err); waits {
				// The builtin has had its effect, so only the binding may be tried again.
				return m.enter(t, Value{}, m.unifyingCode(), []Value{target, result}, byUnify)
			}
			return err
		}
	}
	t.next = in.next()
	if t.pausing {
		m.pause(t)
	}
	return nil
}

// redirect makes the call that a builtin has asked for in its own place. A
// function passes its result on as the last argument.
func (m *Machine) redirect(t *Thread, b *Builtin, next *redirection, arguments []Value, convention convention) error {
	if !b.Function {
		return m.call(t, next.callee, next.arguments, byUnify)
	}
	return m.call(t, next.callee, append(next.arguments, arguments[len(b.Types):]...), convention)
}
