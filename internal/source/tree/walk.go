package tree

// This file goes through a tree.

// Children lists the parts of a node in the order of the text.
func Children(node Node) []Node {
	switch n := node.(type) {
	case *Block:
		return n.Statements
	case *Declaration:
		return []Node{n.Name, n.Value}
	case *Evaluation:
		return []Node{n.Expression}
	case *Return:
		return []Node{n.Value}
	case *If:
		if n.Else == nil {
			return []Node{n.Test, n.Then}
		}
		return []Node{n.Test, n.Then, n.Else}
	case *While:
		return []Node{n.Test, n.Body}
	case *For:
		return []Node{n.Start, n.Test, n.Update, n.Body}
	case *Linkage:
		return append(nodes(n.Imported), nodes(n.Exported)...)
	case *Unary:
		return []Node{n.Operand}
	case *Binary:
		return []Node{n.Left, n.Right}
	case *Conditional:
		return []Node{n.Test, n.Then, n.Else}
	case *Lambda:
		return append(nodes(n.Parameters), n.Body)
	case *Call:
		return append([]Node{n.Function}, n.Arguments...)
	case *Spread:
		return []Node{n.Array}
	case *Array:
		return n.Elements
	case *Access:
		return []Node{n.Array, n.Index}
	case *Assignment:
		return []Node{n.Target, n.Value}
	case *Bad:
		return n.Parts
	}
	return nil
}

func nodes(names []*Name) []Node {
	all := make([]Node, len(names))
	for i, name := range names {
		all[i] = name
	}
	return all
}

// Inspect visits a node and, unless visit returns false, what is in it.
func Inspect(node Node, visit func(Node) bool) {
	if visit(node) {
		for _, child := range Children(node) {
			Inspect(child, visit)
		}
	}
}
