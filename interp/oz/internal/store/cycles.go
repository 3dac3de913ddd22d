package store

// This file finds where a value contains itself, so that it can be printed.

// smallValue is the number of records up to which a value is simply unrolled,
// which is much quicker than remembering each record.
const smallValue = 512

// findCycles returns the records at which cycles close, going no further into
// the value than can be printed.
func (w *writer) findCycles(root Value) map[Value]int {
	budget := min(smallValue, w.Limit)
	if w.endsWithin(root, &budget) {
		return nil
	}
	cycles := map[Value]int{}
	inside := map[Value]bool{} // false once all of a record has been seen
	path := []openRecord{}
	enter := func(v Value) {
		if v, _ = w.resolve(v); !v.HasFields() {
			return
		}
		if open, seen := inside[v]; open {
			cycles[v] = 0
		} else if !seen {
			inside[v], path = true, append(path, openRecord{record: v})
		}
	}
	for enter(root); len(path) > 0 && len(inside) <= w.Limit; {
		r := &path[len(path)-1]
		if fields := r.record.Fields(); r.next < len(fields) {
			r.next++
			enter(fields[r.next-1])
		} else {
			inside[r.record], path = false, path[:len(path)-1]
		}
	}
	return cycles
}

func (w *writer) endsWithin(v Value, budget *int) bool {
	if v, _ = w.resolve(v); !v.HasFields() {
		return true
	}
	if *budget--; *budget < 0 {
		return false
	}
	for _, field := range v.Fields() {
		if !w.endsWithin(field, budget) {
			return false
		}
	}
	return true
}
