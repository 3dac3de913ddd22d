package engine

// This file describes the steps of observed code, and gives them breakpoints.

import (
	"cmp"
	"slices"

	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// A Site is a step of observed code.
type Site struct {
	Kind       interp.StepKind
	BeginsLine bool
	// Frame is at the step. It has code but no values.
	Frame Frame
	// Procedure is the code that the step is in. It is nil in the library.
	Procedure *kernel.Procedure
	// Splits says that the step only splits a sequence or drops a catch marker,
	// and so has no statement of its own.
	Splits bool
}

// SiteCount is the number of steps in the code that is loaded.
func (m *Machine) SiteCount() int { return len(m.sites) }

// Site returns one of those steps.
func (m *Machine) Site(number int) Site {
	in := m.stepNumber(number)
	return Site{
		Kind: in.kind(), BeginsLine: in.stops&atLine != 0, Frame: Frame{in: in, innermost: true},
		Procedure: in.site.code.source, Splits: in.site.rule == "sequence" || in.site.rule == markerRule,
	}
}

func (m *Machine) stepNumber(number int) *instruction {
	s := m.sites[number]
	return &m.bodyAt(s).instructions[s.step]
}

func (m *Machine) bodyAt(s *site) *body { return cmp.Or(s.body, m.resuming) }

// SetBreakpoints replaces the breakpoints, which are numbers of sites.
func (m *Machine) SetBreakpoints(sites []int) {
	changed := map[*body]bool{}
	for _, number := range m.breakpoints {
		m.stepNumber(number).stops &^= atBreakpoint
		changed[m.bodyAt(m.sites[number])] = true
	}
	for _, number := range sites {
		m.stepNumber(number).stops |= atBreakpoint
		changed[m.bodyAt(m.sites[number])] = true
	}
	m.breakpoints = slices.Clone(sites)
	for b := range changed {
		b.measureStrides()
	}
}

// kind says what an opStep means in the source.
func (in *instruction) kind() interp.StepKind {
	if in.stops&atStatement != 0 {
		return interp.Statement
	}
	switch s := in.site.statement.(type) {
	case nil, *kernel.Sequence, *kernel.Local, *kernel.Skip, *kernel.Try:
		return interp.Silent
	default:
		if s.From().Span.File == nil {
			return interp.Silent
		}
		return interp.Action
	}
}

// beginsCall reports whether an opStep's statement counts against the time slice.
func (in *instruction) beginsCall() bool {
	s := in.site
	if s.body == nil {
		return false
	}
	for i := int(s.step); i < len(s.body.instructions) && s.body.instructions[i].site == s; i++ {
		if op := s.body.instructions[i].op; op == opCall || op == opTailCall || op == opBuiltin {
			return true
		}
	}
	return false
}

// NextRule names the rule that the machine is about to try, if it is before a step.
func (m *Machine) NextRule() string {
	t := m.current
	if t == nil || t.next.op != opStep || m.seen != m.moment() {
		return ""
	}
	s := t.next.site
	if s.rule != "apply" {
		return s.rule
	}
	if callee := s.operands; s.builtin != nil || isLibraryProcedure(callee[0].get(t.frame).Deref()) {
		return "builtin"
	}
	return s.rule
}

func isLibraryProcedure(v Value) bool { return v.Is(store.KindProcedure) && codeOf(v).library }
