// This file lists the names of a program, and finds those at a cursor.

package analysis

import "slices"

// An Index tells what each name in a program stands for. A language fills it
// in; navigation, renaming, hints and the like are then the same for all.
//
// Its lists cover the included files too, and are in the order of the program:
// outer things before inner ones, an included text where it is included.
type Index struct {
	Occurrences []Occurrence
	Definitions []*Definition
	Calls       []Call
	Scopes      []Scope
	// Inclusions gives, for each included file, the place that includes it.
	Inclusions map[*File]Span
}

// An Occurrence is a name in the text.
type Occurrence struct {
	Span Span
	// Symbol is nil if the name is not declared.
	Symbol *Symbol
	// Writes says that the symbol is declared, bound or assigned here.
	Writes bool
	// Implied says that the name is not written, but follows from another that
	// is, and which has the span.
	Implied bool
	// Before and After go around a new name, where one word stands for two
	// symbols and renaming has to spell both out.
	Before, After string
}

// A Call is a call of a procedure or method.
type Call struct {
	// Inside is where a cursor is at the arguments. If the call is not closed
	// yet, it takes in the white space that follows. It is nowhere if there is
	// no room for an argument.
	Inside Span
	// Name is the callee as it is written, and Callee its symbol or nil.
	Name      Span
	Callee    *Symbol
	Arguments []Argument
	// Caller is the innermost named procedure or method around the call, or nil.
	Caller *Definition
}

// An Argument is a phrase that a call passes.
type Argument struct {
	Span Span
	// Parameter is the argument's place in the callee's signature. It may lie
	// beyond the last parameter.
	Parameter int
	// Hint is the name to show before the argument, if it needs one to be understood.
	Hint string
}

// A Scope is a stretch of text in which some symbols can be named.
type Scope struct {
	Span    Span
	Symbols []*Symbol
}

// OccurrenceAt returns the written name at a cursor, or nil. Between two
// names it takes the one that follows.
func (x *Index) OccurrenceAt(file *File, offset int) *Occurrence {
	var found *Occurrence
	for i := range x.Occurrences {
		if o := &x.Occurrences[i]; o.Span.Touches(file, offset) && !o.Implied {
			if offset < o.Span.End {
				return o
			}
			found = o
		}
	}
	return found
}

// CallAt returns the innermost call whose arguments a cursor is at, or nil.
func (x *Index) CallAt(file *File, offset int) *Call {
	var found *Call
	for i := range x.Calls {
		if call := &x.Calls[i]; call.Inside.Touches(file, offset) && (found == nil || call.Inside.Start > found.Inside.Start) {
			found = call
		}
	}
	return found
}

// DefinitionsAt lists the definitions around a cursor, the innermost first.
func (x *Index) DefinitionsAt(file *File, offset int) []*Definition {
	var found []*Definition
	around := x.around(file, offset)
	for _, definition := range slices.Backward(x.Definitions) {
		if around(definition.Span) {
			found = append(found, definition)
		}
	}
	return found
}

// Visible lists the declared symbols that can be named at a cursor, the
// innermost first, without those that they hide.
func (x *Index) Visible(file *File, offset int) []*Symbol {
	var visible []*Symbol
	taken := map[string]bool{}
	around := x.around(file, offset)
	for _, scope := range slices.Backward(x.Scopes) {
		if !around(scope.Span) {
			continue
		}
		for _, symbol := range scope.Symbols {
			if !taken[symbol.Name] {
				taken[symbol.Name] = true
				visible = append(visible, symbol)
			}
		}
	}
	return visible
}

// around returns a test of whether a span holds a cursor, either itself or
// through the inclusion of the cursor's file.
func (x *Index) around(file *File, offset int) func(Span) bool {
	places := map[*File]int{file: offset}
	for site := x.Inclusions[file]; site.File != nil; site = x.Inclusions[site.File] {
		if _, circular := places[site.File]; circular {
			break
		}
		places[site.File] = site.Start
	}
	return func(span Span) bool {
		place, ok := places[span.File]
		return ok && span.Touches(span.File, place)
	}
}
