package store

// This file names variables after the identifiers that introduce them: xs, then
// xs2, xs3. A stem that ends in a digit goes on with u1_2. A name is never
// given twice, so the second X is x3 if there has been an X2.

import (
	"strconv"
	"strings"
)

// libraryStem numbers the variables that the library makes: _1, _2.
const libraryStem = "_"

// A Stem is what the names of one identifier's variables begin with.
type Stem struct {
	text   string
	prefix string // what comes before the number
	index  uint64
	count  uint64 // the number of the last name given
	// rivals are the stems whose own text is one of this stem's numbered names.
	rivals    map[uint64]*Stem
	lastRival uint64
}

// Stem returns the stem for an identifier.
func (s *Store) Stem(identifier string) *Stem {
	text := strings.ToLower(identifier)
	if stem := s.byText[text]; stem != nil {
		return stem
	}
	if s.byText == nil {
		s.byText, s.stems = map[string]*Stem{}, []*Stem{nil}
	}
	stem := &Stem{text: text, prefix: text, index: uint64(len(s.stems))}
	s.byText[text], s.stems = stem, append(s.stems, stem)
	before := strings.TrimRight(text, "0123456789")
	if before == text {
		return stem
	}
	stem.prefix += "_"
	number, err := strconv.ParseUint(text[len(before):], 10, 32)
	if err != nil || number < 2 {
		return stem
	}
	owner := s.Stem(before)
	if shorter := strings.TrimSuffix(before, "_"); shorter != before && s.Stem(shorter).prefix == before {
		owner = s.Stem(shorter)
	}
	owner.addRival(number, stem)
	return stem
}

func (stem *Stem) addRival(number uint64, rival *Stem) {
	if stem.rivals == nil {
		stem.rivals = map[uint64]*Stem{}
	}
	stem.rivals[number], stem.lastRival = rival, max(stem.lastRival, number)
	if stem.count >= number {
		rival.count = 1
	}
}

// Christen gives an unnamed variable from NewVariable the next name of a stem.
func (s *Store) Christen(v Value, stem *Stem) {
	if stem.count < stem.lastRival {
		stem.avoidRivals()
	}
	v.variable().bits |= stem.next()
	if s.KeepAll {
		s.Variables = append(s.Variables, v)
	}
	if s.Made != nil {
		s.Made(v)
	}
}

// next takes the next number, and returns the bits of a variable with that name.
func (stem *Stem) next() uint64 {
	stem.count++
	return stem.index<<stemShift | stem.count<<numberShift
}

// avoidRivals skips the numbers whose names are taken, and keeps rivals from the next.
func (stem *Stem) avoidRivals() {
	for rival := stem.rivals[stem.count+1]; rival != nil; rival = stem.rivals[stem.count+1] {
		if rival.count == 0 {
			rival.count = 1
			return
		}
		stem.count++
	}
}

// NameOf returns the name of a variable, bound or not. It is empty if v is
// anything else, or has no name.
func (s *Store) NameOf(v Value) string {
	if !v.Is(KindVariable) {
		return ""
	}
	bits := v.variable().bits
	number := bits >> numberShift
	if number == 0 || v.IsScratch() {
		return ""
	}
	stem := s.stems[bits&(1<<numberShift-1)>>stemShift]
	if number == 1 && stem.text != libraryStem {
		return stem.text
	}
	return stem.prefix + strconv.FormatUint(number, 10)
}

// IsName reports whether some variable's first name is text, so that an atom
// with that text could be mistaken for it.
func (s *Store) IsName(text string) bool {
	stem := s.byText[text]
	return stem != nil && stem.count > 0
}
