package store

// This file has atoms and names, and the order of features.

import (
	"cmp"
	"math"
	"strings"
	"sync"
	"unique"
	"unsafe"
)

// The first atoms stay for good, which is quick. Only a program that computes
// atoms makes more, and those go when nothing refers to them.
const lastingAtoms = 1 << 18

var atoms = struct {
	sync.Mutex
	lasting map[string]*string
}{lasting: map[string]*string{}}

// Atom returns the atom with a text.
func Atom(text string) Value {
	atoms.Lock()
	defer atoms.Unlock()
	atom := atoms.lasting[text]
	switch {
	case atom != nil:
	case len(atoms.lasting) < lastingAtoms:
		atom = new(strings.Clone(text))
		atoms.lasting[*atom] = atom
	default:
		handle := unique.Make(text) // which is a pointer to the one copy of the text
		atom = *(**string)(unsafe.Pointer(&handle))
	}
	return tagged(KindAtom, atom)
}

// Text returns the text of an atom.
func (v Value) Text() string { return *(*string)(v.pointer) }

type name struct {
	serial  int64
	keyword string
}

var (
	falseName = name{math.MinInt64, "false"}
	trueName  = name{math.MinInt64 + 1, "true"}
	unitName  = name{math.MinInt64 + 2, "unit"}
)

// The literals that the language itself relies on.
var (
	False = tagged(KindName, &falseName)
	True  = tagged(KindName, &trueName)
	Unit  = tagged(KindName, &unitName)
	Nil   = Atom("nil")
	Bar   = Atom("|")
	Hash  = Atom("#")
)

// Bool returns true or false.
func Bool(b bool) Value {
	if b {
		return tagged(KindName, &trueName)
	}
	return tagged(KindName, &falseName)
}

// NewName returns a name that is different from all others.
func (s *Store) NewName() Value {
	s.names++
	return tagged(KindName, &name{serial: s.names})
}

// IsLiteral reports whether v is an atom or a name.
func (v Value) IsLiteral() bool { return v.Is(KindAtom) || v.Is(KindName) }

// IsFeature reports whether v is an integer or a literal.
func (v Value) IsFeature() bool { return v.IsInt() || v.IsLiteral() }

// CompareFeatures gives the order of an arity: integers, then atoms, then names.
func CompareFeatures(a, b Value) int {
	switch {
	case a.IsSmallInt() && b.IsSmallInt():
		return cmp.Compare(a.Int(), b.Int())
	case a.IsInt() && b.IsInt():
		return a.BigInt().Cmp(b.BigInt())
	case a.Kind() != b.Kind():
		return cmp.Compare(a.Kind(), b.Kind())
	case a.Is(KindAtom):
		return strings.Compare(a.Text(), b.Text())
	}
	return cmp.Compare((*name)(a.pointer).serial, (*name)(b.pointer).serial)
}
