package tree

// This file has what names stand for.

import (
	"fmt"
	"math"
	"strings"

	"github.com/notional-machines/notional/internal/diagnose"
)

// A Scope is the names of one frame of the environment. The nil scope is that
// of the global frame.
type Scope struct {
	Parent *Scope
	// Level counts the scopes from the global one, which has level 0.
	Level     int
	Variables []*Variable
	// Function is the innermost function around the scope, or nil.
	Function *Lambda
	// summary, unless it is nil, has the variables that are visible here, by name.
	summary map[string]*Variable
}

// Summarize makes Find quick in the latest scope of a top level, which has one
// for each input. The summary passes from each to the next.
func (s *Scope) Summarize() {
	if s == nil || s.summary != nil {
		return
	}
	if s.Parent == nil {
		s.summary = map[string]*Variable{}
	} else {
		s.Parent.Summarize()
		s.summary, s.Parent.summary = s.Parent.summary, nil
	}
	for _, variable := range s.Variables {
		s.summary[variable.Name] = variable
	}
}

// Find returns the declared variable that a name stands for, or nil.
func (s *Scope) Find(name string) *Variable {
	for ; s != nil; s = s.Parent {
		if s.summary != nil {
			return s.summary[name]
		}
		for _, variable := range s.Variables {
			if variable.Name == name {
				return variable
			}
		}
	}
	return nil
}

// A Variable is a declared or predeclared name.
type Variable struct {
	Name string
	Role Role
	// Declaration is nil for a predeclared name, and so is Scope.
	Declaration *Name
	Scope       *Scope
	// Index is the variable's place in its scope.
	Index int
	// Doc describes a predeclared name.
	Doc string
	// Signature is nil unless the variable surely holds one function.
	Signature *Signature
	// Captured says that a function inside the variable's scope uses it.
	Captured bool
}

// A Role says how a variable was declared.
type Role int

// The roles.
const (
	Predeclared Role = iota
	Constant
	Function
	Imported
	Let
	Parameter
	Control // of a for loop
)

// A Signature lists a function's parameters. One is written `...name` if it takes
// the remaining arguments, and `name = value` if it may be left out.
type Signature struct {
	Parameters []string
	// Least and Most bound the number of arguments.
	Least, Most int
}

// NewSignature works out how many arguments some parameters take.
func NewSignature(parameters []string) *Signature {
	s := &Signature{Parameters: parameters, Most: len(parameters)}
	for _, parameter := range parameters {
		if strings.HasPrefix(parameter, "...") {
			s.Most = math.MaxInt
		} else if !strings.Contains(parameter, "=") {
			s.Least++
		}
	}
	return s
}

// Signature returns the function's.
func (l *Lambda) Signature() *Signature {
	parameters := make([]string, len(l.Parameters))
	for i, name := range l.Parameters {
		if parameters[i] = name.Text; l.Rest && i == len(parameters)-1 {
			parameters[i] = "..." + name.Text
		}
	}
	return NewSignature(parameters)
}

// Accepts reports whether a call may have a number of arguments.
func (s *Signature) Accepts(count int) bool { return s.Least <= count && count <= s.Most }

// Mismatch says what is wrong with a call of a named function that is not accepted.
func (s *Signature) Mismatch(name string, count int) string {
	takes := diagnose.Count(s.Least, "argument")
	if s.Most == math.MaxInt {
		takes = "at least " + takes
	} else if s.Most > s.Least {
		takes = fmt.Sprintf("%d to %d arguments", s.Least, s.Most)
	}
	const mostShown = 12
	var shown []string
	for _, parameter := range s.Parameters[:min(len(s.Parameters), mostShown)] {
		shown = append(shown, diagnose.Excerpt(parameter))
	}
	if len(s.Parameters) > mostShown {
		shown = append(shown, "...")
	}
	return fmt.Sprintf("%s(%s) takes %s, but this call has %d", name, strings.Join(shown, ", "), takes, count)
}
