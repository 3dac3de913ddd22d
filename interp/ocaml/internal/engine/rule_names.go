package engine

// This file names the steps. One that marks a part with Eval is named after the
// part, and one that combines values after the construct.

import "github.com/notional-machines/notional/interp/ocaml/internal/value"

var ruleNames = [...]struct{ mark, combine string }{
	opConstant:    {combine: "constant"},
	opLocal:       {combine: "variable"},
	opFar:         {combine: "variable"},
	opGlobal:      {combine: "variable"},
	opFunction:    {combine: "closure"},
	opLazy:        {combine: "lazy"},
	opApply:       {"argument", "apply"},
	opInfix:       {"operand", "apply"},
	opOperator:    {"operand", "operator"},
	opTuple:       {"element", "tuple"},
	opList:        {"element", "list"},
	opArray:       {"element", "array"},
	opCons:        {"operand", "constructor"},
	opConstruct:   {"argument", "constructor"},
	opRecord:      {"element", "record"},
	opField:       {"operand", "field"},
	opSetField:    {"operand", "assign"},
	opAnd:         {"operand", "operator"},
	opOr:          {"operand", "operator"},
	opIf:          {"condition", "if"},
	opSequence:    {"first", "sequence"},
	opLet:         {"definition", "let"},
	opLetRec:      {"definition", "let-rec"},
	opMatch:       {"subject", "match"},
	opTry:         {"body", "try"},
	opWhile:       {"condition", "while"},
	opFor:         {"bound", "for"},
	opAssert:      {"condition", "assert"},
	opUnsupported: {combine: "builtin"},
}

// NextRule names the rule that the machine is about to apply, if it is before a step.
func (m *Machine) NextRule() string {
	if m.seen != m.moment || m.focus == resting {
		return ""
	}
	return m.nextRule(m.nextSite())
}

func (m *Machine) nextRule(site int) string {
	switch {
	case m.focus == evaluating && site != librarySite:
		return m.advancing(m.node, 0)
	case m.focus == raising && m.fault.handler < len(m.frames)-1:
		return "raise"
	case site == librarySite:
		return "builtin"
	case m.focus == raising:
		return "handle"
	}
	switch f := &m.frames[len(m.frames)-1]; f.hole {
	case inBody:
		return "repeat"
	case inGuard:
		return "guard"
	case inPattern:
		return "match"
	case inFunction:
		return applying(m.value)
	case inLazy:
		return "forced"
	default:
		return m.advancing(f.node, int(f.hole)+1)
	}
}

// advancing names the step of a node that has evaluated some of its parts.
func (m *Machine) advancing(n *node, done int) string {
	switch {
	case n.op == opApply && done == len(n.parts):
		return applying(m.value)
	case n.op == opApply && done == len(n.parts)-1:
		return "function"
	case done < len(n.parts):
		return ruleNames[n.op].mark
	case n.op == opInfix && n.body.op == opGlobal:
		return applying(*n.body.global)
	case n.phrase != nil && !n.binds():
		return "phrase"
	case n.phrase != nil:
		return "define"
	}
	return ruleNames[n.op].combine
}

func applying(function Value) string {
	if function.Kind() == value.KindClosure && !closureOf(function).function.library {
		return "apply"
	}
	return "builtin"
}
