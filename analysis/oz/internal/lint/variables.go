package lint

// This file follows variables: which are used, which might get bound, and
// which are waited for although nothing can bind them.

import (
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
)

// A variable is what the walk has found out about a symbol so far.
type variable struct {
	symbol *syntax.Symbol
	// flow is where it is created unbound; nil if it comes from elsewhere, as a parameter does.
	flow  *flow
	value value
	// boundAt is the statement that gave it its value.
	boundAt syntax.Node

	// depth counts the branches around a parameter's declaration. needs is the
	// kind of number that the operation at neededAt takes it for.
	depth    int
	needs    kind
	neededAt syntax.Node

	uses int // the occurrences apart from its declaration
	// touch is the first occurrence that might bind it or pass it on, and
	// lastBlock is where the last one is.
	touch     *syntax.Variable
	lastBlock *syntax.Block
	// settled is set when there is nothing more to say of it.
	settled bool
}

func (l *linter) variable(symbol *syntax.Symbol) *variable {
	v := l.variables[symbol]
	if v == nil {
		v = &variable{symbol: symbol, settled: l.block.Faulty}
		l.variables[symbol], l.order = v, append(l.order, v)
	}
	return v
}

// use notes an occurrence, and returns its variable or nil.
func (l *linter) use(n *syntax.Variable) *variable {
	if n.Symbol == nil {
		return nil
	}
	v := l.variable(n.Symbol)
	if !n.Declares {
		v.uses++
	}
	return v
}

func (l *linter) touch(n *syntax.Variable) {
	if v := l.use(n); v != nil {
		if v.lastBlock = l.block; v.touch == nil {
			v.touch = n
		}
	}
}

// read walks an expression whose value is looked at, but not bound or kept.
func (l *linter) read(node syntax.Node) value {
	n, ok := syntax.Unwrap(node).(*syntax.Variable)
	if !ok {
		return l.phrase(node)
	}
	l.use(n)
	return l.valueOf(n)
}

// A wait is a place that needs the value of a variable that nothing has touched yet.
type wait struct {
	at       *syntax.Variable
	variable *variable
	flow     *flow
	block    *syntax.Block
}

// wait walks an expression whose value is needed.
func (l *linter) wait(node syntax.Node) value {
	if n, ok := syntax.Unwrap(node).(*syntax.Variable); ok && n.Symbol != nil && !l.quiet {
		if v := l.variable(n.Symbol); v.flow != nil && v.touch == nil {
			l.waits = append(l.waits, wait{n, v, l.flow, l.block})
		}
	}
	return l.read(node)
}

func (l *linter) checkWaits() {
	for _, w := range l.waits {
		v, name := w.variable, quote(w.at)
		// Another block is another thread, and whatever is fed next may bind a global.
		global := v.symbol.Kind == syntax.Global
		inOrder := w.flow == v.flow || global && w.flow.topLevel
		switch {
		case v.settled, w.flow.blocked, global && w.flow.inProcedure:
			continue
		case v.touch == nil:
			l.report(problem.NeverBound, w.at, "this waits for %s forever: nothing binds it", name).
				Note(v.symbol.Declaration.Span(), "%s is declared here, without a value", name)
		case inOrder && v.lastBlock == w.block:
			l.report(problem.BoundTooLate, w.at, "this waits for %s forever: only a later statement of the same thread could bind it", name).
				Note(v.touch.Span(), "bind %s first, or put what waits in thread ... end", name)
		default:
			continue
		}
		v.settled, w.flow.blocked = true, true
	}
}

// A hider is a declaration `X = ...` of a name that is already in scope.
type hider struct {
	at     *syntax.Variable
	hidden *variable
}

func (l *linter) declaration(node syntax.Node) {
	binding, ok := node.(*syntax.Binary)
	if !ok || binding.Operator != "=" || l.quiet {
		return
	}
	switch left := binding.Left.(type) {
	case *syntax.Variable:
		if left.Declares && left.Symbol.Hides != nil {
			l.hiders = append(l.hiders, hider{left, l.variable(left.Symbol.Hides)})
		}
	case *syntax.Atom:
		l.lowercase(left, "so this declares nothing")
	}
}

func (l *linter) checkHiding() {
	for _, h := range l.hiders {
		v, name := h.hidden, quote(h.at)
		var report *diagnose.Report
		switch symbol := v.symbol; {
		case v.settled || v.touch != nil:
			continue
		case symbol.Kind == syntax.Global && h.at.Symbol.Kind == syntax.Global:
			report = l.report(problem.HidesUnbound, h.at, "after declare, this introduces a new %s, and the earlier %[1]s stays unbound", name)
		case symbol.Kind == syntax.Parameter && v.uses == 0, v.flow != nil && v.uses > 0:
			report = l.report(problem.HidesUnbound, h.at, "before in, this declares a new %s, and does not bind the outer %[1]s", name)
		default:
			continue
		}
		v.settled = true
		report.Note(v.symbol.Declaration.Span(), "to bind this %s, write !%[1]s there, or move that line after an in", name).
			Fix("Bind the earlier "+name, diagnose.Before(h.at.Span(), "!"))
	}
}

func (l *linter) checkUnused() {
	for _, v := range l.order {
		if v.uses > 0 || v.settled {
			continue
		}
		switch at := v.symbol.Declaration; v.symbol.Kind {
		case syntax.Parameter, syntax.PatternVariable:
			l.report(problem.Unused, at, "%s is never used: _ would say so", quote(at)).Write("_")
		case syntax.LocalVariable, syntax.Imported:
			l.report(problem.Unused, at, "%s is never used", quote(at))
		default:
		}
	}
}
