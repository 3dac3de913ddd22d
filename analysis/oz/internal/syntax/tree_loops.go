package syntax

// This file has the nodes of loops and list comprehensions.

// A For is `for Generators Features do Body end`.
type For struct {
	At
	Head       At // from `for` to `do`
	Generators []*Generator
	Features   []*LoopFeature
	Body       *Body
}

// A LoopFeature is `break:B`, `while:E`, the flag `lazy`, and the like.
//
// The values of `while` and `until` are in the scope of the loop's variables,
// and that of `default` is outside it. Any other value is an identifier that
// the feature declares.
type LoopFeature struct {
	At
	Name  *Atom
	Value Node // nil for a flag
}

// GeneratorKind tells the forms of a generator apart.
type GeneratorKind int

// The forms of a generator.
const (
	OverList   GeneratorKind = iota // Pattern in Source
	OverRange                       // Pattern in Source..Limit;Step
	OverSteps                       // Pattern in Source;Limit;Step, where Limit is a condition
	OverCalls                       // Pattern from Source
	OverRecord                      // Feature:Pattern in Source, in a comprehension only
)

// A Generator gives the values of a loop variable. Only the Limit and Step of
// OverSteps are in the scope of the loop's variables.
type Generator struct {
	At
	Kind    GeneratorKind
	Feature Node // nil but for OverRecord
	Pattern Node
	Source  Node
	Limit   Node // nil if the form has none; OverSteps may leave it out
	Step    Node // nil if the form has none; OverRange may leave it out
}

// A Comprehension is `[Outputs suchthat Levels do Body]`.
type Comprehension struct {
	At
	Outputs []*Output
	Levels  []*Level
	Body    *Body // may be nil
}

// An Output is `Feature:Value if Condition`: one of a comprehension's lists.
type Output struct {
	At
	Feature   Node // may be nil
	Value     Node
	Condition Node // may be nil
}

// A Level is `suchthat Generators if Condition`, nested in the level before it.
type Level struct {
	At
	Generators []*Generator
	Flags      []*Atom
	Condition  Node // may be nil
}
