package engine

// This file saves plain code most of its allocation. A function that makes no
// closure cannot let its environments outlive its call, so those are taken from
// a stack, and each frame remembers how much of that was in use.

const chunkLength = 128

type arena struct {
	chunks []*[chunkLength]Environment
	used   uint32
}

func (a *arena) allocate() *Environment {
	chunk, index := int(a.used/chunkLength), a.used%chunkLength
	if a.used++; chunk == len(a.chunks) {
		a.chunks = append(a.chunks, new([chunkLength]Environment))
	}
	return &a.chunks[chunk][index]
}

// trim lets go of what the environments that are not in use still hold.
func (a *arena) trim() {
	if chunk := int(a.used / chunkLength); chunk < len(a.chunks) {
		clear(a.chunks[chunk][a.used%chunkLength:])
		clear(a.chunks[chunk+1:])
		a.chunks = a.chunks[:chunk+1]
	}
}

// release frees the environments that no frame needs, as a call begins.
func (m *Machine) release() {
	if m.arena.used = 0; len(m.frames) > 0 {
		m.arena.used = m.frames[len(m.frames)-1].used
	}
}

// markTransient is for a function that has just been compiled, with all the nodes in it.
func (f *node) markTransient(inner []*node) {
	if k := &f.cases[0]; k.isVariable() && k.body.op == opFunction {
		if k.body.arity > 0 {
			f.arity = k.body.arity + 1
		}
		return
	}
	for _, n := range inner {
		if n.op == opFunction || n.op == opLazy || n.op == opLetRec || n.op == opFar {
			return
		}
	}
	f.transient, f.arity = true, 1
	for _, n := range inner {
		n.transient = true
	}
}

// isVariable reports whether a case only gives any value a name.
func (k *matchCase) isVariable() bool {
	return k.guard == nil && k.pattern != nil && k.pattern.test == anything
}
