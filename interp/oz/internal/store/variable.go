package store

// This file has variables.
//
// An unbound variable is a place that holds a reference to itself. The place
// can be a record's own field, a slot, and then binding it leaves no trace that
// there ever was a variable. A slot becomes a Variable as soon as it needs a
// name or a waiter.

// A Store is the state that a machine's values share. The zero Store is empty.
type Store struct {
	// Named gives a name to every variable that Fresh makes.
	Named bool
	// KeepAll lists all named variables in Variables, and all cells and
	// entities in Entities, reachable or not.
	KeepAll   bool
	Variables []Value
	Entities  []Value
	// Frugal keeps variables from sharing an allocation, all of which one of them can keep alive.
	Frugal bool
	// Made, unless it is nil, is told of each new named variable, cell and entity.
	Made func(Value)

	stems    []*Stem
	byText   map[string]*Stem
	library  *Stem
	names    int64
	entities int
	shared   int // variables in the allocations that Declare is giving out
}

// A Variable is a variable with a name or with waiters.
type Variable struct {
	value   Value // first, so that a Variable can be used as a slot
	waiters *Waiter
	// bits holds the flags, the stem's index, and the number among that stem's names.
	bits uint64
}

const (
	needed = 1 << iota
	readOnly
	stemShift   = iota
	numberShift = 24
)

// IsReference reports whether v is a variable, bound or not. After Deref, it
// means that v is unbound.
func (v Value) IsReference() bool { return v.word>>32 == referenceTag }

// IsDetermined reports whether a dereferenced value is neither unbound nor failed.
func (v Value) IsDetermined() bool { return v.word>>33 != referenceTag>>1 }

// Deref follows references to a value or an unbound variable.
func (v Value) Deref() Value {
	for v.IsReference() {
		next := *(*Value)(v.pointer)
		if !next.IsReference() {
			return next
		}
		if next == v {
			break
		}
		v = next
	}
	return v
}

// Content returns what a reference holds: itself if it is unbound.
func (v Value) Content() Value { return *(*Value)(v.pointer) }

// Unbind makes a place an unbound variable, and returns that.
func Unbind(place *Value) Value {
	*place = tagged(KindSlot, place)
	return *place
}

// NewVariable returns an unbound variable that has no name.
func NewVariable() Value { return new(Variable).reset() }

func (x *Variable) reset() Value {
	x.value = tagged(KindVariable, x)
	return x.value
}

// Fresh returns an unbound variable for the library.
func (s *Store) Fresh() Value {
	if !s.Named {
		return NewVariable()
	}
	if s.library == nil {
		s.library = s.Stem(libraryStem)
	}
	return s.NewNamedVariable(s.library)
}

// NewNamedVariable returns an unbound variable with the next name of a stem.
func (s *Store) NewNamedVariable(stem *Stem) Value {
	v := NewVariable()
	s.Christen(v, stem)
	return v
}

// BindQuietly binds v and reports true if it is an unbound variable that nothing
// waits for. Otherwise it does nothing. The value must be dereferenced, and not a variable.
func (v Value) BindQuietly(value Value) bool {
	if v.IsReference() && *(*Value)(v.pointer) == v && (Kind(v.word) == KindSlot || v.variable().quiet()) {
		*(*Value)(v.pointer) = value
		return true
	}
	return false
}

func (x *Variable) quiet() bool { return x.waiters == nil && x.bits&readOnly == 0 }

func (v Value) variable() *Variable { return (*Variable)(v.pointer) }

// promote returns the Variable that an unbound v is or becomes.
func (v Value) promote() *Variable {
	if v.Is(KindVariable) {
		return v.variable()
	}
	x := new(Variable)
	*(*Value)(v.pointer) = x.reset()
	return x
}

func (v Value) has(flag uint64) bool { return v.Is(KindVariable) && v.variable().bits&flag != 0 }

// IsReadOnly reports whether v is an unbound variable that only its maker can bind.
func (v Value) IsReadOnly() bool { return v.Deref().has(readOnly) }

// IsNeeded reports whether v is determined, or something waits for it to be.
func (v Value) IsNeeded() bool {
	v = v.Deref()
	return !v.IsReference() || v.has(needed)
}

// NewReadOnly returns an unbound variable that only Fulfil can bind.
func (s *Store) NewReadOnly() Value { return s.Fresh().MakeReadOnly() }

// MakeReadOnly is NewReadOnly for a dereferenced variable that exists already.
func (v Value) MakeReadOnly() Value {
	x := v.promote()
	x.bits |= readOnly
	return x.value
}

// Fulfil binds a variable from NewReadOnly to anything but a variable.
func (v Value) Fulfil(value Value) { v.bind(value) }

// View returns a read-only view of a value: `!!source`.
func (s *Store) View(source Value) Value {
	if source = source.Deref(); !source.IsReference() || source.has(readOnly) {
		return source
	}
	view := s.NewReadOnly()
	source.Await(&Waiter{Event: Bound, Waker: wakerFunc(func() { view.Fulfil(source.Deref()) })})
	view.Await(&Waiter{Event: Needed, Waker: wakerFunc(source.Need)})
	return view
}

// Failed returns a value that raises an exception in whatever needs it.
func Failed(exception Value) Value { return FailedWith(Raise(exception)) }

// FailedWith is Failed for an exception that is already explained.
func FailedWith(exception error) Value { return tagged(KindFailed, &exception) }

// Determined dereferences v. The error is a [*Suspension] if v is unbound, and
// an [*Exception] if it is a failed value.
func (v Value) Determined() (Value, error) {
	switch v = v.Deref(); {
	case v.IsReference():
		return v, WaitFor(v)
	case v.Is(KindFailed):
		return v, *(*error)(v.pointer)
	}
	return v, nil
}
