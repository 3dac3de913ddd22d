package lint

// This file says what can be known of a value without running the program.

import (
	"github.com/notional-machines/notional/analysis/oz/internal/resolve"
	"github.com/notional-machines/notional/analysis/oz/internal/syntax"
)

// A kind is a type of Oz, named as a message names it.
type kind string

const (
	unknown   kind = ""
	integer   kind = "an integer"
	float     kind = "a float"
	atom      kind = "an atom"
	boolean   kind = "a Boolean"
	unit      kind = "a name"
	text      kind = "a string"
	list      kind = "a list"
	record    kind = "a record"
	procedure kind = "a procedure"
	cell      kind = "a cell"
	object    kind = "an object"
	aClass    kind = "a class"
)

func (k kind) isNumber() bool { return k == integer || k == float }

// isCompound holds for the kinds that are all records to the machine.
func (k kind) isCompound() bool { return k == text || k == list || k == record }

// A value is what is certain of an expression.
type value struct {
	kind kind
	// node is the constant, record or definition that gives the value, the
	// class of an object, the first content of a cell, or nil.
	node syntax.Node
}

// constant is the value that a phrase has by its form alone.
func constant(node syntax.Node) value {
	switch n := node.(type) {
	case *syntax.Int:
		return value{integer, n}
	case *syntax.Float:
		return value{float, n}
	case *syntax.Atom:
		return value{atom, n}
	case *syntax.Name:
		if n.Value == "unit" {
			return value{unit, n}
		}
		return value{boolean, n}
	case *syntax.String:
		if n.Value == "" {
			return value{atom, &syntax.Atom{At: n.At, Value: "nil"}}
		}
		return value{text, n}
	case *syntax.List:
		return value{list, n}
	case *syntax.Tuple:
		return recordOf(n, len(n.Elements))
	case *syntax.Record:
		if len(n.Fields) > 0 && !n.Open {
			return recordOf(n, len(n.Fields))
		}
	case *syntax.Procedure:
		return value{procedure, n}
	case *syntax.Class:
		return value{aClass, n}
	}
	return value{}
}

// recordOf forgets the fields of a wide record, since each check reads them all.
func recordOf(node syntax.Node, width int) value {
	const widest = 64
	if width > widest {
		node = nil
	}
	return value{record, node}
}

func (l *linter) valueOf(n *syntax.Variable) value {
	if n.Symbol == nil {
		return value{}
	}
	if v := l.variable(n.Symbol); v.value.kind != unknown {
		return v.value
	}
	if _, known := resolve.SignatureOf(n); known {
		return value{kind: procedure}
	}
	return value{}
}

// clash reports whether unifying two values surely fails.
func clash(a, b value) bool {
	switch {
	case a.kind == unknown || b.kind == unknown:
		return false
	case a.kind.isCompound() && b.kind.isCompound():
		return partsClash(a.node, b.node)
	case a.kind != b.kind:
		return true
	case a.node == nil || b.node == nil || a.kind == object || a.kind == cell:
		return false
	case a.kind == procedure || a.kind == aClass:
		return a.node != b.node
	}
	return shapeOf(a.node) != shapeOf(b.node)
}

// partsClash compares two records as they are written.
func partsClash(a, b syntax.Node) bool {
	first, second := shapeOf(a), shapeOf(b)
	if first == "" || second == "" {
		return false
	}
	if first != second {
		return true
	}
	if x, ok := a.(*syntax.String); ok {
		y, ok := b.(*syntax.String)
		return ok && x.Value != y.Value
	}
	xs, ys, complete := alignedParts(a, b)
	for i := range min(len(xs), len(ys)) {
		if clash(constant(syntax.Unwrap(xs[i])), constant(syntax.Unwrap(ys[i]))) {
			return true
		}
	}
	return !complete && isProperList(a) && isProperList(b)
}

func isProperList(node syntax.Node) bool {
	n, ok := node.(*syntax.List)
	return ok && n.Tail == nil
}
