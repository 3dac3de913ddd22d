package syntax

// This file has the nodes of classes and functors.

// A Class is `class Name from Parents prop ... attr ... feat ... Methods end`.
type Class struct {
	At
	Head       At   // the keyword and the name
	Name       Node // a *Dollar, perhaps of no width, if anonymous
	Parents    []Node
	Properties []Node
	Attributes []*Member
	Features   []*Member
	Methods    []*Method
	// Private lists the identifiers that name a member or a method, each of
	// which stands for a new name throughout the class. Resolution sets it.
	Private []*Symbol
}

// A Member is `Name:Initial` after `attr` or `feat`.
type Member struct {
	At
	Name    Node // *Atom, *Name, *Int, *Variable or *Escape
	Initial Node // may be nil
}

// A Method is `meth Label(Formals ...)=Message Body end`.
type Method struct {
	At
	Head    At   // from `meth` to the end of Message
	Label   Node // *Atom, *Name, *Variable or *Escape
	Formals []*Formal
	Open    bool
	Message *Variable // may be nil
	Body    *Body
}

// A Formal is `Feature:Name <= Default` in a method's head.
type Formal struct {
	At
	Feature Node // may be nil
	Name    Node // *Variable, *Wildcard, or a *Dollar that makes the body an expression
	Default Node // may be nil
}

// A Functor is `functor Name require ... prepare ... import ... export ... define ... end`.
//
// Requires and Prepare are in scope in Define, and so are Imports. Like the
// body of a `declare`, Prepare and Define have only Declarations if they have
// no `in`.
type Functor struct {
	At
	Head     At   // the keyword and the name
	Name     Node // a *Dollar, perhaps of no width, if anonymous
	Requires []*Import
	Prepare  *Body // empty if left out
	Imports  []*Import
	Exports  []*Export
	Define   *Body // empty if left out
}

// An Import is `Variable(Fields) at URL`.
type Import struct {
	At
	Variable *Variable
	Fields   []*ImportField
	URL      *Atom // may be nil
}

// An ImportField is `Feature:Variable` in an import.
type ImportField struct {
	At
	Feature  Node
	Variable *Variable // may be nil
}

// An Export is `Feature:Variable`.
type Export struct {
	At
	Feature  Node // nil if it is the variable's name with a small first letter
	Variable *Variable
}
