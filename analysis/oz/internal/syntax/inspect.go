package syntax

// This file walks a tree.

// Inspect calls visit for a node and, if that returns true, inspects its
// parts. They come in the order of the text, except that a loop, class or
// functor gives them in the order of its fields.
func Inspect(node Node, visit func(Node) bool) {
	if node != nil && visit(node) {
		inspector(visit).parts(node)
	}
}

type inspector func(Node) bool

func (visit inspector) nodes(nodes ...Node) {
	for _, node := range nodes {
		Inspect(node, visit)
	}
}

// each inspects parts of one type, of which any may be nil.
func each[T any, P interface {
	*T
	Node
}](visit inspector, parts ...P) {
	for _, part := range parts {
		if part != nil {
			Inspect(part, visit)
		}
	}
}

func (visit inspector) parts(node Node) {
	switch n := node.(type) {
	case *File:
		each(visit, n.Blocks...)
	case *Block:
		each(visit, n.Body)
	case *Body:
		visit.nodes(n.Declarations...)
		visit.nodes(n.Phrases...)
	case *Escape:
		each(visit, n.Variable)
	case *Record:
		visit.nodes(n.Label)
		each(visit, n.Fields...)
	case *Field:
		visit.nodes(n.Feature, n.Value)
	case *List:
		visit.nodes(n.Elements...)
		visit.nodes(n.Tail)
	case *Tuple:
		visit.nodes(n.Elements...)
	case *Unary:
		visit.nodes(n.Operand)
	case *Binary:
		visit.nodes(n.Left, n.Right)
	case *Paren:
		visit.nodes(n.Inner)
	case *Call:
		visit.nodes(n.Callee)
		visit.nodes(n.Arguments...)
	default:
		visit.controlParts(node)
	}
}

func (visit inspector) controlParts(node Node) {
	switch n := node.(type) {
	case *Local:
		each(visit, n.Body)
	case *Procedure:
		each(visit, n.Flags...)
		visit.nodes(n.Name)
		visit.nodes(n.Parameters...)
		each(visit, n.Body)
	case *If:
		visit.nodes(n.Condition, n.Then, n.Else)
	case *Case:
		each(visit, n.Subject)
		each(visit, n.Clauses...)
		visit.nodes(n.Else)
	case *Clause:
		visit.nodes(n.Pattern)
		each(visit, n.Guard, n.Body)
	case *Thread:
		each(visit, n.Body)
	case *Lock:
		each(visit, n.Lock, n.Body)
	case *Try:
		each(visit, n.Body)
		each(visit, n.Clauses...)
		each(visit, n.Finally)
	case *Raise:
		each(visit, n.Body)
	case *Search:
		each(visit, n.Clauses...)
		each(visit, n.Else)
	default:
		visit.loopParts(node)
	}
}

func (visit inspector) loopParts(node Node) {
	switch n := node.(type) {
	case *For:
		each(visit, n.Generators...)
		each(visit, n.Features...)
		each(visit, n.Body)
	case *LoopFeature:
		visit.nodes(n.Name, n.Value)
	case *Generator:
		visit.nodes(n.Feature, n.Pattern, n.Source, n.Limit, n.Step)
	case *Comprehension:
		each(visit, n.Outputs...)
		each(visit, n.Levels...)
		each(visit, n.Body)
	case *Output:
		visit.nodes(n.Feature, n.Value, n.Condition)
	case *Level:
		each(visit, n.Generators...)
		each(visit, n.Flags...)
		visit.nodes(n.Condition)
	default:
		visit.moduleParts(node)
	}
}

func (visit inspector) moduleParts(node Node) {
	switch n := node.(type) {
	case *Class:
		visit.nodes(n.Name)
		visit.nodes(n.Parents...)
		visit.nodes(n.Properties...)
		each(visit, n.Attributes...)
		each(visit, n.Features...)
		each(visit, n.Methods...)
	case *Member:
		visit.nodes(n.Name, n.Initial)
	case *Method:
		visit.nodes(n.Label)
		each(visit, n.Formals...)
		each(visit, n.Message)
		each(visit, n.Body)
	case *Formal:
		visit.nodes(n.Feature, n.Name, n.Default)
	case *Functor:
		visit.nodes(n.Name)
		each(visit, n.Requires...)
		each(visit, n.Prepare)
		each(visit, n.Imports...)
		each(visit, n.Exports...)
		each(visit, n.Define)
	case *Import:
		each(visit, n.Variable)
		each(visit, n.Fields...)
		each(visit, n.URL)
	case *ImportField:
		visit.nodes(n.Feature)
		each(visit, n.Variable)
	case *Export:
		visit.nodes(n.Feature)
		each(visit, n.Variable)
	}
}
