package engine

// This file says which builtins a watch may call. One that is not named here is
// taken to have an effect.

import (
	"slices"
	"strings"
)

var (
	// Of these modules, the functions are harmless, apart from `!!`, which waits.
	harmlessModules = strings.Fields(`Array Atom Bool ByteString Cell Char Chunk Class Dictionary Exception Float
		Int List Literal Name Number Object Procedure Record String Tuple Unit Value VirtualString`)
	// assigningBuiltins change their first argument, and nothing else.
	assigningBuiltins = strings.Fields(`Array.put Cell.assign Dictionary.put Dictionary.remove
		Dictionary.removeAll Object.assign Object.exchange
		Value.catAssign Value.catExchange Value.dotAssign Value.dotExchange`)
	otherHarmlessBuiltins = strings.Fields(`Exception.raise Exception.raiseError Lock.is Port.is Procedure.apply
		Object.allow Object.callAs Object.mismatch Thread.is Value.wait Value.waitQuiet
		Internal.checked Internal.explain Internal.featureAt Internal.fieldAt Internal.newObject Internal.noop
		Internal.notList Internal.tupleOf Internal.typeError`)
)

func isHarmless(b *Builtin, arguments []Value) bool {
	module, _, _ := strings.Cut(b.Name, ".")
	switch {
	case slices.Contains(assigningBuiltins, b.Name):
		// In a method, what is assigned may be a cell and not an attribute.
		return arguments[0].Deref().IsScratch() && (module != "Object" || arguments[1].Deref().IsFeature())
	case b.Function && slices.Contains(harmlessModules, module):
		return b.Name != "Value.!!"
	}
	return slices.Contains(otherHarmlessBuiltins, b.Name)
}
