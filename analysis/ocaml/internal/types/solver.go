package types

// This file makes types, and keeps the work on them bounded and undoable.

const (
	// maxParts bounds the size of one copy of a type, and the depth of any.
	maxParts = 200_000
	// The work allowed is a fixed amount, and some for each byte of the program.
	baseWork, workPerByte = 40_000_000, 100
)

// A Solver holds the state of inference.
type Solver struct {
	// Level counts the lets whose definitions are being checked.
	Level int

	serial, mark int
	work, depth  int
	exhausted    bool
	trail        []change
	// undoable says that the trail is kept for longer than one unification.
	undoable bool
}

// A change remembers a node as it was.
type change struct {
	node, link *Type
	level      int
	name       string
}

// Begin renews the allowance of work, and makes all changes so far final. It is
// told whether [Solver.Undo] may follow.
func (s *Solver) Begin(undoable bool) {
	s.work, s.exhausted, s.trail, s.undoable = baseWork, false, nil, undoable
}

// Allow adds to the allowance for a text of some size.
func (s *Solver) Allow(bytes int) { s.work += workPerByte * bytes }

// Exhausted reports whether a limit was reached. From then on all types unify.
func (s *Solver) Exhausted() bool { return s.exhausted }

// descend counts a step into a type. If it allows it, the caller ascends later.
func (s *Solver) descend() bool {
	if s.work--; s.work < 0 || s.depth > maxParts {
		s.exhausted = true
	}
	if !s.exhausted {
		s.depth++
	}
	return !s.exhausted
}

func (s *Solver) ascend() { s.depth-- }

func (s *Solver) save(t *Type) { s.trail = append(s.trail, change{t, t.link, t.level, t.Name}) }

// Undo takes back everything since [Solver.Begin].
func (s *Solver) Undo() { s.undo(0) }

func (s *Solver) undo(length int) {
	for len(s.trail) > length {
		c := s.trail[len(s.trail)-1]
		c.node.link, c.node.level, c.node.Name, s.trail = c.link, c.level, c.name, s.trail[:len(s.trail)-1]
	}
}

// resolve also shortens the way for the next time.
func (s *Solver) resolve(t *Type) *Type {
	end := t.Resolved()
	for t != end && t.link != end {
		s.save(t)
		t.link, t = end, t.link
	}
	return end
}

// New makes a type at the current level.
func (s *Solver) New(kind Kind, origin *Origin, parts ...*Type) *Type {
	s.serial++
	return &Type{Kind: kind, Parts: parts, Origin: origin, level: s.Level, serial: s.serial}
}

// Fresh makes a variable.
func (s *Solver) Fresh() *Type { return s.New(Variable, nil) }

// FreshAt makes a named variable that belongs to a let further out.
func (s *Solver) FreshAt(level int, name string) *Type {
	t := s.Fresh()
	t.level, t.Name = level, name
	return t
}

// Named applies a declared type to arguments.
func (s *Solver) Named(declaration *Declaration, origin *Origin, arguments ...*Type) *Type {
	t := s.New(Named, origin, arguments...)
	t.Declaration = declaration
	return t
}

// Expand looks through abbreviations to what a type is made with.
func (s *Solver) Expand(t *Type) *Type {
	for t = s.resolve(t); t.Kind == Named && t.Declaration.Manifest != nil && s.descend(); {
		copier := s.Copier(t.Origin)
		copier.level, copier.forced = t.level, true
		for i, parameter := range t.Declaration.Parameters {
			copier.copies[parameter.Resolved()] = t.Parts[i]
		}
		t = s.resolve(copier.Copy(t.Declaration.Manifest))
		s.ascend()
	}
	return t
}

// Is reports whether a type is known to be a declared one.
func (s *Solver) Is(t *Type, declaration *Declaration) bool {
	return s.Expand(t).Declaration == declaration
}

// walk visits each node of a type once, and the parts of those for which visit says so.
func (s *Solver) walk(t *Type, visit func(*Type) bool) {
	s.mark++
	s.walkMarking(t, s.mark, visit)
}

func (s *Solver) walkMarking(t *Type, mark int, visit func(*Type) bool) {
	if t = s.resolve(t); t.mark == mark || !s.descend() {
		return
	}
	if t.mark = mark; visit(t) {
		for _, part := range t.Parts {
			s.walkMarking(part, mark, visit)
		}
	}
	s.ascend()
}

// Write counts the text of a type that is kept.
func (s *Solver) Write(text string) { s.work -= len(text) }

// Spend counts things that are made elsewhere, and reports whether there is allowance left.
func (s *Solver) Spend(count int) bool {
	s.work -= 100 * (count + 1)
	s.exhausted = s.exhausted || s.work < 0
	return !s.exhausted
}
