package tree

// This file makes blocks, and says which statements have values.

import "slices"

// NewBlock returns a block without a scope.
func NewBlock(at At, statements ...Node) *Block {
	b := &Block{At: at}
	b.Add(statements...)
	return b
}

// Add puts statements at the block's end.
func (b *Block) Add(statements ...Node) {
	b.Statements = append(b.Statements, statements...)
	b.hasValue = b.hasValue || slices.ContainsFunc(statements, HasValue)
	b.jumps = b.jumps || slices.ContainsFunc(statements, Jumps)
}

// Giver returns the index of the statement that gives a block its value, or -1
// if it has none. That is the last one with a value before any jump.
func (b *Block) Giver() int {
	end := slices.IndexFunc(b.Statements, Jumps) + 1
	if end == 0 {
		end = len(b.Statements)
	}
	for i, statement := range slices.Backward(b.Statements[:end]) {
		if HasValue(statement) {
			return i
		}
	}
	return -1
}

// HasValue reports whether a statement can be the one that gives a block its value.
func HasValue(statement Node) bool {
	switch s := statement.(type) {
	case *Declaration, *Command, *Linkage:
		return false
	case *Block:
		return s.hasValue
	}
	return true
}

// Jumps reports whether a statement is a `break` or `continue`, or a block with one directly in it.
func Jumps(statement Node) bool {
	switch s := statement.(type) {
	case *Command:
		return s.Keyword != "debugger"
	case *Block:
		return s.jumps
	}
	return false
}
