package library

// This file reads and makes lists for builtins.
//
// A builtin that has to wait starts again when it wakes. One that reads a lazy
// list would then take quadratic time, so its thread keeps how far it had got.

import "github.com/notional-machines/notional/interp/oz/internal/store"

// What one element costs, for Machine.Reserve.
const (
	valueBytes    = 16
	consBytes     = 2 * valueBytes
	variableBytes = 32
)

// walk follows a list for as long as it is bound and its elements pass a test, if
// there is one. It returns how many pairs it passed, and what comes after them,
// which is a pair only if an element failed or the list is cyclic.
func walk(list value, passes func(element value) bool) (count int, rest value) {
	var mark value
	for rest = list.Deref(); rest.Is(store.KindCons) && rest != mark; rest = rest.Cons().Tail.Deref() {
		if passes != nil && !passes(rest.Cons().Head) {
			break
		}
		if count++; count&(count-1) == 0 {
			mark = rest // a cyclic list comes back to one of the marks
		}
	}
	return count, rest
}

// A bookmark is the state of a builtin that waits for more of an argument.
type bookmark struct {
	who      string
	argument value
	state    any
}

func leaveBookmark(m *machine, who string, argument value, state any) {
	notesOf(m.Current()).bookmark = bookmark{who, argument.Deref(), state}
}

// takeBookmark returns the state that was left for an argument, or else a first one.
func takeBookmark[State any](m *machine, who string, argument value, first State) State {
	if notes, ok := m.Current().Library.(*threadNotes); ok && notes.bookmark.who == who && notes.bookmark.argument == argument.Deref() {
		if state, ok := notes.bookmark.state.(State); ok {
			notes.bookmark = bookmark{}
			return state
		}
	}
	return first
}

// gather converts each element of a list, waiting until that can be done. Who
// says what needs the list.
func gather[T any](m *machine, who string, list value, convert func(element value) (T, error)) ([]T, error) {
	type progress struct {
		done []T
		rest value
	}
	var err error
	p := takeBookmark(m, who, list, progress{rest: list})
	count, rest := walk(p.rest, func(element value) bool {
		var next T
		if next, err = convert(element); err == nil {
			p.done = append(p.done, next)
		}
		return err == nil
	})
	if p.rest = rest; err == nil {
		_, err = rest.Determined()
	}
	switch {
	case mustWait(err):
		leaveBookmark(m, who, list, p)
		return nil, err
	case err != nil:
		return nil, err
	case rest != store.Nil:
		return nil, store.TypeError(who, "a list", list)
	}
	return p.done, m.Reserve(int64(count) * valueBytes)
}

// elements returns the elements of a list, which may be unbound.
func elements(m *machine, who string, list value) ([]value, error) {
	return gather(m, who, list, func(element value) (value, error) { return element, nil })
}

func featuresIn(m *machine, who string, list value) ([]value, error) {
	return gather(m, who, list, func(element value) (value, error) { return checked(who, "feature", element) })
}

// pairsIn reads a list of Feature#Value.
func pairsIn(m *machine, who string, list value) ([]store.Pair, error) {
	return gather(m, who, list, func(element value) (store.Pair, error) {
		element, err := element.Determined()
		if err != nil {
			return store.Pair{}, err
		}
		if !isPair(element) {
			return store.Pair{}, store.TypeError(who, "a list of pairs Feature#Value", list)
		}
		feature, err := checked(who, "feature", element.Fields()[0])
		return store.Pair{Feature: feature, Value: element.Fields()[1]}, err
	})
}

// newList returns the list of element(0) to element(count-1).
func newList(m *machine, count int, element func(index int) value) (value, error) {
	if err := m.Reserve(int64(count) * consBytes); err != nil {
		return value{}, err
	}
	list := store.Nil
	for i := count - 1; i >= 0; i-- {
		list = store.NewCons(element(i), list)
	}
	return list, nil
}
