package engine

// This file has the rules that enter and leave functions.

import (
	"cmp"
	"slices"

	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/source/tree"
	"github.com/notional-machines/notional/interp/source/internal/library"
	"github.com/notional-machines/notional/interp/source/internal/value"
)

func (m *Machine) call(it *item) (err error) {
	callee, arguments := m.peek(it.count), m.stash[len(m.stash)-it.count:]
	if it.spread != nil {
		if arguments, err = m.spread(it, arguments); err != nil {
			return err
		}
	}
	switch f := callee.(type) {
	case *Closure:
		if !f.signature.Accepts(len(arguments)) {
			return mismatch(it, f.Name, f.signature, len(arguments))
		}
		m.enter(it, f, arguments)
		return nil
	case *library.Primitive:
		if !f.Signature().Accepts(len(arguments)) {
			return mismatch(it, f.Name, f.Signature(), len(arguments))
		}
		result, err := f.Apply(m, arguments)
		if err == nil {
			m.replace(it.count+1, result)
		}
		return err
	}
	return &library.Fault{Code: "not-a-function", Message: "only a function can be called, but " + calleeOf(it) + " is " + value.Describe(callee)}
}

// calleeOf is the text before a call's arguments.
func calleeOf(call *item) string {
	return diagnose.Excerpt(call.node.(*tree.Call).Function.Span().Text())
}

func mismatch(call *item, name string, signature *tree.Signature, count int) error {
	if call.library {
		return &library.Fault{Code: "arity", Message: "a function that was passed gets " + diagnose.Count(count, "argument") +
			", but has " + diagnose.Count(signature.Least, "parameter")}
	}
	return &library.Fault{Code: "arity", Message: signature.Mismatch(cmp.Or(name, "the function "), count)}
}

func (m *Machine) spread(it *item, written []value.Value) ([]value.Value, error) {
	lists, count := make([][]value.Value, len(written)), int64(0)
	for i, argument := range written {
		if lists[i] = written[i : i+1]; it.spread[i] {
			array, ok := argument.(*value.Array)
			if !ok {
				return nil, library.Needs("...", "an array to spread", argument)
			}
			lists[i] = array.Elements
		}
		count += int64(len(lists[i]))
	}
	const argumentSize = 5 * valueSize // since a call may make a pair of each
	if err := m.Reserve(count * argumentSize); err != nil {
		return nil, err
	}
	return slices.Concat(lists...), nil
}

func (m *Machine) enter(call *item, f *Closure, arguments []value.Value) {
	frame := m.newFrame(f.Environment, f.Scope)
	if copy(frame.Values, arguments); f.Rest {
		last := len(frame.Values) - 1
		frame.Values[last] = m.NewArray(slices.Clone(arguments[last:]))
	}
	if !f.library {
		frame.depth, frame.blame = frame.depth+1, nil
	} else if !call.library {
		frame.blame = call
	}
	m.drop(call.count + 1)
	if len(m.agenda) > 0 && m.agenda[len(m.agenda)-1].rule == ruleReset {
		m.unwind()
	}
	m.await(call, f)
	m.schedule(f.body)
	if marker := &m.agenda[len(m.agenda)-len(f.body)]; marker.rule == ruleMarker {
		marker.height = len(m.stash)
	}
	m.environment = frame
}

// await makes sure of a restore, and notes on it who waits for the call. If
// someone is noted already, this is a last call, and nothing more waits.
func (m *Machine) await(call *item, f *Closure) {
	if m.needsRestore() {
		if len(m.agenda) >= segmentLength {
			m.startSegment()
		}
		m.agenda = append(m.agenda, entry{item: call.restore, saved: m.environment})
	}
	restore := &m.bottom
	if len(m.agenda) > 0 {
		restore = &m.agenda[len(m.agenda)-1]
	}
	switch {
	case restore.waiting == nil:
		restore.item, restore.waiting = call.restore, m.environment
	case !f.library:
		restore.handing = nil
	case !call.library:
		restore.handing = m.environment
	}
}

// unwind drops the agenda through the nearest marker, and what that call has left on the stash.
func (m *Machine) unwind() {
	at := m.nearest(ruleMarker)
	m.agenda, m.stash = m.agenda[:at], m.stash[:m.agenda[at].height]
}

func (m *Machine) reset(result value.Value) {
	m.unwind()
	m.push(result)
}
