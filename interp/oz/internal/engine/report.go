package engine

// This file explains why a thread has stopped for good.

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

// maxTrace is the most frames that a message shows.
const maxTrace = 12

// A callStack has the innermost sites of a thread.
type callStack struct {
	sites []*site
	// deeper says that the thread had more.
	deeper bool
}

func (t *Thread) callStack() (stack callStack) {
	for in := range t.frames() {
		if stack.deeper = len(stack.sites) == maxTrace; stack.deeper {
			break
		}
		stack.sites = append(stack.sites, in.site)
	}
	return stack
}

// uncaught shows an exception at the student's statement that raised it.
func uncaught(t *Thread, e *raised) analysis.Diagnostic {
	d := e.stack.locate(t)
	d.Severity = analysis.Error
	d.Code, d.Message = explain(e.Exception)
	return d
}

// locate returns a diagnostic at the student's innermost statement, with the
// calls that led there as its notes.
func (stack callStack) locate(t *Thread) (d analysis.Diagnostic) {
	repeats := 0
	for i, s := range stack.sites {
		span := s.span()
		if s.statement != nil && span.File != nil {
			span = s.statement.From().Span
		}
		switch {
		case span.File == nil:
			continue
		case d.Span.File == nil:
			d.Span = span
		case i+1 < len(stack.sites) && stack.sites[i+1] == s:
			repeats++
			continue
		}
		note := analysis.Note{Span: span, Message: "in " + s.code.title()}
		if s.code.Name == topLevel {
			note.Message = "at the top level"
		} else if repeats > 0 {
			note.Message += fmt.Sprintf(" (%d times)", repeats+1)
		}
		d.Notes, repeats = append(d.Notes, note), 0
	}
	if stack.deeper {
		d.Notes = append(d.Notes, analysis.Note{Message: "and in more calls before those"})
	}
	if d.Span.File == nil {
		d.Span = t.Origin()
	}
	if t.block && len(d.Notes) == 1 && stack.sites[len(stack.sites)-1].code == t.origin.code {
		d.Notes = nil // the stack would say nothing new
	}
	if !t.block && t.Origin().File != nil {
		d.Notes = append(d.Notes, analysis.Note{Span: t.Origin(), Message: fmt.Sprintf("in thread %d, which was made here", t.id)})
	}
	return d
}

// title is what a call stack calls some code.
func (k *code) title() string { return cmp.Or(k.Name, "an anonymous procedure") }

// explain puts into words the errors that translated code raises.
func explain(e *store.Exception) (code, message string) {
	wrapper := e.Value.Deref()
	if detail, ok := wrapper.Field(store.SmallInt(1)); ok && wrapper.Label() == store.Atom("error") && detail.Deref().HasFields() {
		label, fields := detail.Deref().Label(), detail.Deref().Fields()
		noElse := label == store.Atom("kernel") && fields[0].Deref() == store.Atom("noElse")
		switch {
		case noElse && len(fields) == 1:
			return "no-else", "the condition is false, and this `if` has no `else` to give its value"
		case noElse:
			return "no-match", fmt.Sprintf("no pattern matches %v", fields[len(fields)-1])
		case label == store.Atom("unsupported") && fields[0].Deref().Is(store.KindAtom):
			return "not-supported", "Notional does not support " + fields[0].Deref().Text()
		}
	}
	return e.Code, e.Error()
}

// waiting says what a suspended thread waits for.
func waiting(t *Thread) analysis.Diagnostic {
	d := t.callStack().locate(t)
	d.Severity, d.Code = analysis.Warning, "blocked"
	awaited := "a variable"
	for in, f := range t.frames() {
		if s := in.site; s.span().File != nil && s.statement != nil {
			awaited = cmp.Or(describe(t.awaited.Deref(), s, f), awaited)
			break
		}
	}
	if d.Message = fmt.Sprintf("line %d waits for %s", d.Span.Line(), awaited); t.waitsForNeed() {
		d.Message += " to be needed"
	}
	return d
}

func (t *Thread) waitsForNeed() bool { return len(t.waiters) > 0 && t.waiters[0].Event == store.Needed }

// blocked is waiting, when no thread is left to end the wait.
func blocked(t *Thread) analysis.Diagnostic {
	d, verb := waiting(t), "bind"
	if t.state == parked {
		d.Message, verb = "Thread.suspend has stopped this thread", "resume"
	} else if t.waitsForNeed() {
		verb = "need"
	}
	d.Severity, d.Message = analysis.Error, "the program is blocked: "+d.Message+", and no thread is left to "+verb+" it"
	return d
}

// describe names an unbound variable by the operands of a statement.
func describe(variable Value, s *site, f frame) string {
	operands := s.operands
	if operands == nil { // a binding, which waits only for a read-only variable
		for _, use := range kernel.PartsOf(s.statement).Uses {
			for v := s.scope; v != nil; v = v.outer {
				if v.identifier == *use {
					operands = append(operands, v)
				}
			}
		}
	}
	for _, v := range operands {
		if v.identifier != nil && v.get(f).Deref() == variable {
			return inWords(v.identifier)
		}
	}
	for _, v := range operands {
		if v.identifier != nil && contains(v.get(f), variable) {
			return "an unbound part of " + inWords(v.identifier)
		}
	}
	return ""
}

func inWords(identifier *kernel.Identifier) string {
	switch text := strings.Join(strings.Fields(identifier.Stands.Text()), " "); {
	case !identifier.Generated:
		return identifier.String()
	case text == "":
		return "the value that it matches"
	case len(text) > 60:
		return fmt.Sprintf("the value of the expression on line %d", identifier.Stands.Line())
	default:
		return "the value of " + text
	}
}

// contains looks for a variable in a value, as far as is reasonable for a message.
func contains(v, variable Value) bool {
	pending := []Value{v}
	for i := 0; i < len(pending) && i < 1_000_000; i++ {
		part := pending[i].Deref()
		if part == variable {
			return true
		}
		if len(pending) < 1_000_000 {
			pending = append(pending, part.Fields()...)
		}
	}
	return false
}
