package store

// This file finds where a value contains itself, so that it can be printed.

import "math/bits"

// mostUnrolled is the number of records up to which a value is simply unrolled,
// which is much quicker than remembering each record.
const mostUnrolled = 1 << 25

// findCycles returns the records at which cycles close, going no further into
// the value than can be printed.
func (w *writer) findCycles(root Value) map[Value]int {
	if w.ends(root, min(mostUnrolled, w.Limit)) {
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

// ends reports whether unrolling a value ends within a number of records. A path
// that never ends comes back to the record at its last depth that is a power of two.
func (w *writer) ends(root Value, budget int) bool {
	type branch struct {
		parts []Value
		depth uint
	}
	var marks [bits.UintSize]Value
	for branches := []branch{{parts: []Value{root}}}; len(branches) > 0; {
		b := &branches[len(branches)-1]
		v, _ := w.resolve(b.parts[0])
		depth := b.depth + 1
		if b.parts = b.parts[1:]; len(b.parts) == 0 {
			branches = branches[:len(branches)-1]
		}
		if !v.HasFields() {
			continue
		}
		if budget--; budget < 0 || v == marks[bits.Len(depth-1)] {
			return false
		}
		if depth&(depth-1) == 0 {
			marks[bits.Len(depth)] = v
		}
		branches = append(branches, branch{v.Fields(), depth})
	}
	return true
}
