package lint

// This file checks messages and attributes, for classes whose parents are all known.

import (
	"maps"
	"slices"

	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
)

// A class is what a class definition has, inherited things included.
type class struct {
	// complete is set if there is nothing more: no unknown parent, and no variable name.
	complete   bool
	methods    map[string]*syntax.Method
	attributes map[string]bool
	// used is set if the class has objects of its own, and is not just a parent.
	used bool
}

func (c *class) hasAttribute(name string) bool { return c != nil && c.attributes[name] }

func (l *linter) classBody(n *syntax.Class) {
	const largestParent = 256 // each child copies what it inherits
	c := &class{complete: true, methods: map[string]*syntax.Method{}, attributes: map[string]bool{}}
	for _, expression := range n.Parents {
		definition, _ := l.phrase(expression).node.(*syntax.Class)
		parent := l.classes[definition]
		if c.complete = c.complete && parent != nil && parent.complete && len(parent.methods)+len(parent.attributes) <= largestParent; c.complete {
			maps.Copy(c.methods, parent.methods)
			maps.Copy(c.attributes, parent.attributes)
		}
	}
	for _, member := range n.Attributes {
		if name, ok := member.Name.(*syntax.Atom); ok {
			c.attributes[name.Value] = true
		} else if _, private := member.Name.(*syntax.Variable); !private {
			c.complete = false
		}
	}
	for _, method := range n.Methods {
		if label, ok := method.Label.(*syntax.Atom); ok {
			c.methods[label.Value] = method
		} else if _, private := method.Label.(*syntax.Variable); !private {
			c.complete = false
		}
	}
	l.classes[n] = c
	for _, member := range slices.Concat(n.Attributes, n.Features) {
		l.parts(member)
	}
	for _, property := range n.Properties {
		l.phrase(property)
	}
	outer := l.class
	l.class = c
	for _, method := range n.Methods {
		l.apart(true, func() { l.method(method) })
	}
	l.class = outer
}

func (l *linter) method(n *syntax.Method) {
	l.phrase(n.Label)
	for _, formal := range n.Formals {
		l.phrase(formal.Feature)
		l.pattern(formal.Name)
		l.phrase(formal.Default)
	}
	l.body(n.Body)
}

// A strayAttribute is one that its class lacks, though a class derived from it may not.
type strayAttribute struct {
	name  *syntax.Atom
	class *class
}

func (l *linter) attribute(name *syntax.Atom) {
	if l.class.complete && !l.class.attributes[name.Value] && !l.quiet {
		l.strays = append(l.strays, strayAttribute{name, l.class})
	}
}

func (l *linter) checkAttributes() {
	const mostReports = 100
	reported := map[string]bool{}
	for _, stray := range l.strays {
		name := stray.name
		if !stray.class.used || reported[name.Value] || len(reported) == mostReports {
			continue
		}
		reported[name.Value] = true
		report := l.report(problem.UnknownAttribute, name, "this class has no attribute %s: list it after attr", quote(name))
		if near := diagnose.Nearest(name.Value, slices.Values(slices.Sorted(maps.Keys(stray.class.attributes)))); near != "" {
			report.Help("did you mean %s?", near).Write(near)
		}
	}
}

func (l *linter) checkMessage(definition *syntax.Class, message syntax.Node) {
	c := l.classes[definition]
	if c != nil {
		c.used = true
	}
	label, fields := message, 0
	if record, ok := message.(*syntax.Record); ok {
		label, fields = record.Label, len(record.Fields)
	}
	name, ok := label.(*syntax.Atom)
	if !ok || c == nil || !c.complete || c.methods["otherwise"] != nil || l.quiet {
		return
	}
	method := c.methods[name.Value]
	if method == nil {
		report := l.report(problem.UnknownMethod, name, "the class %s has no method %s", quote(definition.Name), quote(name))
		if l.searches++; l.searches <= mostSearches {
			if near := diagnose.Nearest(name.Value, slices.Values(slices.Sorted(maps.Keys(c.methods)))); near != "" {
				report.Help("did you mean %s?", near).Write(near)
			}
		}
		return
	}
	required := 0
	for _, formal := range method.Formals {
		if formal.Default == nil {
			required++
		}
	}
	if fields < required || fields > len(method.Formals) && !method.Open {
		l.report(problem.UnknownMethod, message, "the method %s has %s, but this message has %d", quote(name), diagnose.Count(len(method.Formals), "field"), fields).
			Note(method.Head.Span(), "%s is defined here", quote(name))
	}
}
