package engine

// This file has the rules: what each instruction means, in every case. A rule
// either moves the thread on, or returns an error and leaves it where it was.

import (
	"errors"

	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// applyRule carries out a thread's next instruction. It reports whether the
// thread goes on running.
func (m *Machine) applyRule(t *Thread) bool {
	var err error
	switch in := t.next; in.op {
	case opStep:
		return m.step(t)
	case opParameters:
		m.nameParameters(in.site.operands, t.frame)
		t.next = in.next()
	case opLeave:
		m.leave(t)
	case opResume:
		t.next, t.resumeAt = t.resumeAt, nil
	case opHalt:
		m.terminate(t)
	case opUnify:
		err = t.advance(store.Unify(*t.frame.at(in.b), *t.frame.at(in.c)))
	case opOutcome:
		err = t.advance(store.Unify(*t.frame.at(in.b), in.k))
	case opCall, opTailCall:
		err = m.apply(t)
	case opBuiltin:
		err = m.builtin(t)
	case opGuarded:
		err = m.guarded(t)
	case opAlternative:
		err = errSliceOver
	default:
		err = m.statementRule(t, in.site)
	}
	if err != nil {
		m.handle(t, err)
	}
	return m.current == t && m.stop == nil && m.last == nil
}

func (m *Machine) statementRule(t *Thread, s *site) error {
	if s.builtin != nil {
		return m.operator(t)
	}
	switch statement := s.statement.(type) {
	case *kernel.Local:
		m.declare(s.operands)
		return t.advance(nil)
	case *kernel.If:
		return m.conditional(t)
	case *kernel.Case:
		return m.caseOf(t, statement.Pattern.Open)
	case *kernel.Record:
		return m.record(t)
	case *kernel.Raise:
		return t.exceptionOf(s.operands[0].get(t.frame), statement.Again)
	default:
		m.thread(t)
		return t.advance(nil)
	}
}

// thread is the rule `thread`. Its last operand is the envelope, if it has one.
func (m *Machine) thread(t *Thread) {
	s, operands := t.next.site, m.operands(t)
	spawned := m.spawn(s.spawns, s, operands[:s.spawns.Arity]...)
	if s.spawns.envelope != nil {
		*spawned.frame.at(closureSlot) = operands[s.spawns.Arity]
	}
}

// handle deals with whatever kept a rule from finishing.
func (m *Machine) handle(t *Thread, err error) {
	if m.guard != nil && m.givesUp(err) {
		return
	}
	switch e := err.(type) { //nolint:errorlint // these are signals, and never wrapped
	case *unbound:
		m.suspendOn(t, e.variable)
	case *store.Suspension:
		m.suspend(t, e)
	case *store.Exception:
		m.raise(t, &raised{Exception: e})
	case *raised:
		m.raise(t, e)
	case *exit:
		m.exit(t, e.status)
	default:
		if errors.Is(err, errSliceOver) {
			m.retry(t)
			m.preempt(t)
		} else {
			m.outOfMemory(t, err)
		}
	}
}

// advance moves on to the next instruction, unless there is an error.
func (t *Thread) advance(err error) error {
	if err == nil {
		t.next = t.next.next()
	}
	return err
}

// operands returns the values that the next instruction's rule reads. They are
// good until the next call.
func (m *Machine) operands(t *Thread) []Value { return m.values(t.next.site.operands, t.frame) }

func (m *Machine) values(variables []*variable, f frame) []Value {
	if len(variables) > cap(m.arguments) {
		m.arguments = make([]Value, len(variables), 2*len(variables))
	}
	values := m.arguments[:len(variables)]
	for i, v := range variables {
		values[i] = v.get(f)
	}
	return values
}

// An unbound is a plain wait for one variable, which takes no allocation.
type unbound struct{ variable Value }

func (*unbound) Error() string { return "waiting for a variable" }

// determined is Value.Determined, for the cases that are most often waited in.
func (m *Machine) determined(v Value) (Value, error) {
	if v = v.Deref(); v.IsReference() {
		m.waiting.variable = v
		return v, &m.waiting
	}
	return v.Determined()
}

// declare is the rule `local`, for a `declare`. Its variables have been made
// already, since the code of later blocks has them as constants.
func (m *Machine) declare(variables []*variable) {
	for _, v := range variables {
		m.Store.Christen(v.value, v.stem)
	}
}

// nameParameters gives a new variable to each argument that is a bare value.
func (m *Machine) nameParameters(parameters []*variable, f frame) {
	for _, v := range parameters {
		if argument := f.at(v.slot); !argument.IsReference() {
			variable := m.Store.NewNamedVariable(v.stem)
			variable.BindQuietly(*argument)
			*argument = variable
		}
	}
}

// operator is the rule for an operator that has an instruction of its own.
func (m *Machine) operator(t *Thread) error {
	in := t.next
	result, err := m.runBuiltin(in.site.builtin, m.operands(t))
	switch {
	case err != nil:
		return err
	case in.op < opLess || in.op > opEqualConstant:
		*t.frame.at(in.a), t.next = result, in.next()
	case (result == store.True) != in.site.negated:
		t.next = in.after(in.a)
	default:
		t.next = in.after(in.d)
	}
	return nil
}

// conditional is the rule `if`, when the condition is not yet or not at all a Boolean.
func (m *Machine) conditional(t *Thread) error {
	condition, err := m.determined(*t.frame.at(t.next.b))
	if err != nil {
		return err
	}
	return store.Raisef(store.KernelError("boolCaseType", condition), "not-boolean",
		"a condition must be true or false, but this one is %v", condition)
}

// caseOf is the rule `case`.
func (m *Machine) caseOf(t *Thread, open bool) error {
	in := t.next
	subject, err := m.determined(*t.frame.at(in.b))
	if err != nil {
		return err
	}
	pattern := m.operands(t)[1:]
	if err := m.determineAll(pattern); err != nil {
		return err
	}
	label, features := pattern[0], pattern[1:]
	matches := subject.IsRecord() && subject.Label() == label && (open || len(subject.Fields()) == len(features))
	if len(features) == 0 && !open {
		matches, _ = store.Equal(subject, label)
	}
	for i := 0; matches && i < len(features); i++ {
		if !features[i].IsFeature() {
			return store.TypeError("a pattern", "an integer or a literal as a feature", features[i])
		}
		*t.frame.at(in.site.fields[i]), matches = subject.Field(features[i])
	}
	if matches {
		t.next = in.next()
	} else {
		t.next = in.after(in.d)
	}
	return nil
}

func (m *Machine) determineAll(values []Value) (err error) {
	for i := 0; err == nil && i < len(values); i++ {
		values[i], err = m.determined(values[i])
	}
	return err
}

// record builds a record whose label or features are variables.
func (m *Machine) record(t *Thread) error {
	operands := m.operands(t)
	width := len(operands) / 2
	if err := m.determineAll(operands[:1+width]); err != nil {
		return err
	}
	label, pairs := operands[0], make([]store.Pair, width)
	if !label.IsLiteral() {
		return store.TypeError("a record", "an atom or a name as its label", label)
	}
	for i := range pairs {
		pairs[i] = store.Pair{Feature: operands[1+i], Value: operands[1+width+i]}
		if !pairs[i].Feature.IsFeature() {
			return store.TypeError("a record", "an integer or a literal as a feature", pairs[i].Feature)
		}
	}
	record, distinct := store.Record(label, pairs...)
	if !distinct {
		return store.Raisef(store.KernelError("recordConstruction", label, store.List(operands[1:1+width]...)),
			"duplicate-feature", "this record has the same feature twice, among %v", store.List(operands[1:1+width]...))
	}
	*t.frame.at(t.next.a) = record
	return t.advance(nil)
}
