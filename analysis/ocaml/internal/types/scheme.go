package types

// This file turns types into polymorphic schemes, and schemes into types.

// Generalize makes generic what only the let that has just been left can reach.
func (s *Solver) Generalize(t *Type) {
	s.walk(t, func(t *Type) bool {
		if t.level <= s.Level || t.level == generic {
			return false
		}
		t.level = generic
		return true
	})
}

// Restrict is the relaxed value restriction. In the type of something that had
// to be computed, it keeps from being generalised the variables that a
// reference made on the way might hold: all but the covariant ones.
func (s *Solver) Restrict(t *Type) {
	s.Invariants(t, func(part *Type) { s.lower(part, s.Level) })
}

// Invariants finds the outermost parts of a type that are not in a covariant place.
func (s *Solver) Invariants(t *Type, found func(*Type)) {
	var parts []*Type
	s.mark++
	mark := s.mark
	var visit func(t *Type) bool
	visit = func(t *Type) bool {
		for i, part := range t.Parts {
			if t.Kind == Arrow && i == 0 || t.Kind == Named && !t.Declaration.Covariant[i] {
				parts = append(parts, part)
			} else {
				s.walkMarking(part, mark, visit)
			}
		}
		return false
	}
	s.walkMarking(t, mark, visit)
	for _, part := range parts {
		found(part)
	}
}

// Each visits every node of a type once.
func (s *Solver) Each(t *Type, visit func(*Type)) {
	s.walk(t, func(t *Type) bool {
		visit(t)
		return true
	})
}

// A Copier makes instances of schemes that share their variables.
type Copier struct {
	solver *Solver
	copies map[*Type]*Type
	level  int
	// origin is for the nodes that have none or, if it is forced, for all.
	origin *Origin
	forced bool
}

// Copier starts an instance.
func (s *Solver) Copier(origin *Origin) *Copier {
	return &Copier{solver: s, copies: map[*Type]*Type{}, level: s.Level, origin: origin}
}

// Copy returns a type with new nodes for the generic ones.
func (c *Copier) Copy(t *Type) *Type {
	s := c.solver
	t = s.resolve(t)
	if known := c.copies[t]; known != nil {
		return known
	}
	if t.level != generic {
		return t
	}
	s.exhausted = s.exhausted || len(c.copies) > maxParts
	if !s.descend() {
		return s.Fresh()
	}
	defer s.ascend()
	s.work -= 20 // a node that is made costs more than one that is seen
	twin := s.New(t.Kind, t.Origin, c.CopyAll(t.Parts)...)
	twin.Declaration, twin.level = t.Declaration, c.level
	if t.Kind == Arrow {
		twin.Name = t.Name
	}
	if twin.Origin == nil || c.forced {
		twin.Origin = c.origin
	}
	c.copies[t] = twin
	return twin
}

// CopyAll copies several types.
func (c *Copier) CopyAll(types []*Type) []*Type {
	copies := make([]*Type, len(types))
	for i, t := range types {
		copies[i] = c.Copy(t)
	}
	return copies
}

// Rename returns a scheme with other declarations in place of some.
func (s *Solver) Rename(scheme *Type, renamed map[*Declaration]*Declaration) *Type {
	copies := map[*Type]*Type{}
	var rename func(t *Type) *Type
	rename = func(t *Type) *Type {
		if t = s.resolve(t); t.Kind == Variable || copies[t] == nil && !s.descend() {
			return t
		}
		if copies[t] == nil {
			twin := *t
			twin.Parts = make([]*Type, len(t.Parts))
			for i, part := range t.Parts {
				twin.Parts[i] = rename(part)
			}
			if other := renamed[t.Declaration]; other != nil {
				twin.Declaration = other
			}
			copies[t] = &twin
			s.ascend()
		}
		return copies[t]
	}
	return rename(scheme)
}

// rigid makes a type that equals no other.
func (s *Solver) rigid() *Type { return s.Named(&Declaration{Name: "_"}, nil) }

// Subsumes reports whether one scheme is at least as general as another.
func (s *Solver) Subsumes(general, special *Type) bool {
	copier := s.Copier(nil)
	rigid := map[*Declaration]bool{}
	s.Each(special, func(t *Type) {
		if t.Kind == Variable && t.level == generic {
			copier.copies[t] = s.rigid()
			rigid[copier.copies[t].Declaration] = true
		}
	})
	length := len(s.trail)
	holds := s.unify(s.Copier(nil).Copy(general), copier.Copy(special)) == nil
	// A weak variable can become one type, but not every type.
	s.Each(general, func(t *Type) { holds = holds && !rigid[t.Declaration] })
	if !holds {
		s.undo(length)
	}
	return holds
}

// Equal reports whether two schemes are the same, given their parameters.
func (s *Solver) Equal(a *Type, ofA []*Type, b *Type, ofB []*Type) bool {
	first, second := s.Copier(nil), s.Copier(nil)
	for i := range ofA {
		rigid := s.rigid()
		first.copies[ofA[i].Resolved()], second.copies[ofB[i].Resolved()] = rigid, rigid
	}
	return s.Fits(first.Copy(a), second.Copy(b))
}

// Self is the scheme of a declared type applied to its own parameters.
func (s *Solver) Self(d *Declaration) *Type {
	t := s.Named(d, nil, d.Parameters...)
	t.level = generic
	return t
}
