package engine

// This file finds the variables that are very far out in an environment. To walk
// there each time would make a long chain of lets take quadratic time.

import "slices"

// farDistance is the number of bindings beyond which a variable is far.
const farDistance = 128

// A ladder has the bindings of the last environment that was climbed, the outermost first.
// None is from the arena, where a binding's place is used again.
type ladder []*Environment

// at is [Environment.at] for an environment that has some number of local bindings. It
// walks only as far as that differs from the last.
func (l *ladder) at(env *Environment, height, distance int) Value {
	known := len(*l)
	rungs := slices.Grow(*l, max(height-known, 0))[:max(height, known)]
	for i := height - 1; i >= 0 && (i >= known || rungs[i] != env); i-- {
		rungs = rungs[:height] // those above belong to another environment
		rungs[i], env = env, env.outer
	}
	*l = rungs
	return rungs[height-1-distance].value
}
