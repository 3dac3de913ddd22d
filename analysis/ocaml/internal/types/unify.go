package types

// This file makes two types equal.

// A Clash is the innermost pair of parts that cannot be made equal.
type Clash struct {
	Actual, Expected *Type
	// Circular says that one is a variable, which occurs in the other.
	Circular bool
}

// Unify makes two types equal, or changes nothing and says why it cannot.
func (s *Solver) Unify(actual, expected *Type) *Clash {
	length := len(s.trail)
	clash := s.unify(actual, expected)
	if clash != nil {
		s.undo(length)
	}
	if !s.undoable {
		s.trail = s.trail[:0]
	}
	return clash
}

// Fits reports whether two types could be made equal.
func (s *Solver) Fits(actual, expected *Type) bool {
	defer s.undo(len(s.trail))
	return s.unify(actual, expected) == nil
}

func (s *Solver) unify(a, b *Type) *Clash {
	a, b = s.resolve(a), s.resolve(b)
	if a == b || !s.descend() {
		return nil
	}
	defer s.ascend()
	if a.Kind == Variable && b.Kind == Variable || a.Kind == Named && a.Declaration == b.Declaration && len(a.Parts) == 0 {
		s.merge(a, b)
		return nil
	}
	if a.Kind == Variable && s.replace(a, b) || b.Kind == Variable && s.replace(b, a) {
		return nil
	}
	x, y := s.Expand(a), s.Expand(b)
	switch {
	case x == y:
		return nil
	case (x.Kind == Variable || y.Kind == Variable) && (x != a || y != b):
		return s.unify(x, y)
	case x.Kind == Variable || y.Kind == Variable:
		return &Clash{a, b, true}
	case x.Kind != y.Kind || x.Declaration != y.Declaration || len(x.Parts) != len(y.Parts):
		return &Clash{a, b, false}
	}
	for i := range x.Parts {
		if clash := s.unify(x.Parts[i], y.Parts[i]); clash != nil {
			return clash
		}
	}
	// Linking spares a shared part a second visit. As in OCaml, a type takes
	// the name of an abbreviation that it meets.
	switch {
	case x == a && y == b:
		s.merge(s.resolve(a), s.resolve(b))
	case x == a:
		s.replace(s.resolve(a), b)
	case y == b:
		s.replace(s.resolve(b), a)
	}
	return nil
}

// merge links two equal nodes. The older stays, since its origin is the first cause.
func (s *Solver) merge(newer, older *Type) {
	if newer == older {
		return
	}
	if newer.serial < older.serial {
		newer, older = older, newer
	}
	s.save(newer)
	s.lower(older, newer.level)
	if newer.link = older; older.Kind == Variable && older.Name == "" && newer.Name != "" {
		s.save(older)
		older.Name = newer.Name
	}
}

// replace links a node to a type, unless it occurs in that.
func (s *Solver) replace(node, with *Type) bool {
	occurs := false
	s.walk(with, func(t *Type) bool {
		occurs = occurs || t == node
		return t.level >= node.level
	})
	if !occurs {
		s.lower(with, node.level)
		s.save(node)
		node.link = with
	}
	return !occurs
}

// lower makes a type belong to a let at least as far out as a level.
func (s *Solver) lower(t *Type, level int) {
	s.walk(t, func(t *Type) bool {
		if t.level <= level {
			return false
		}
		s.save(t)
		t.level = level
		return true
	})
}
