package library

// This file has the operators `.`, `@` and `:=`, which work on several types.

import (
	"strings"

	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var selections = module{name: "Value", entries: []entry{
	fun(".", "R:value F:feature", "Returns R.F: a field of a record, chunk or object, or what an array or dictionary has at F.", dot),
	fun("hasFeature HasFeature", "R:value F:feature", "Tests whether R has the feature F.", func(_ *machine, args []value) (value, error) {
		_, found, err := lookUpFeature("HasFeature", args[0], args[1])
		return store.Bool(found), err
	}),
	fun("condSelect CondSelect", "R:value F:feature Default", "Returns R.F, or Default if R has no feature F.", selectOrDefault),
	proc("dotAssign", "D:value F:feature X", "Puts X at F in an array or a dictionary; `D.F := X` stands for it.", dotAssign),
	fun("dotExchange", "D:value F:feature X", "Is like Value.dotAssign, and returns what was there before.", dotExchange),
	fun("catAccess", "C:value", "Returns @C: the content of a cell, or for a pair D#F, what an array or dictionary has at F.", catAccess),
	proc("catAssign", "C:value X", "Makes X the content of a cell or of a pair D#F; `C := X` stands for it.", catAssign),
	fun("catExchange", "C:value X", "Is like Value.catAssign, and returns the old content.", catExchange),
}}

func lookUpFeature(who string, r, feature value) (field value, found bool, err error) {
	if r.IsRecord() {
		field, found = r.Field(feature)
	} else if selectable, ok := store.As[store.Selectable](r); ok {
		field, found = selectable.Select(feature)
	} else if !isChunk(r) {
		err = store.TypeError(who, "a record", r)
	}
	return field, found, err
}

func dot(_ *machine, args []value) (value, error) {
	r, feature := args[0], args[1]
	field, found, err := lookUpFeature("`.`", r, feature)
	if found || err != nil {
		return field, err
	}
	if isEntity[*dictionary](r) {
		return value{}, missingKey(r, feature)
	}
	exception := store.KernelError(".", r, feature)
	switch {
	case isEntity[*array](r):
		return value{}, entity[*array](r).outOfRange(exception, feature)
	case r == store.Nil && (feature == one || feature == store.SmallInt(2)):
		return value{}, store.Raisef(exception, "no-feature", "nil has no feature %v: the empty list has neither head nor tail", feature)
	case r.Is(store.KindCons) && feature.IsInt():
		return value{}, store.Raisef(exception, "no-feature",
			"%v has no feature %v: a list has only its head at 1 and its tail at 2, and Nth gives other elements", r, feature)
	case r.HasFields() && !r.Shape().IsTuple():
		return value{}, store.Raisef(exception, "no-feature", "%v has no feature %v; it has %v", r, feature, featuresOf{r})
	}
	return value{}, store.Raisef(exception, "no-feature", "%v has no feature %v", r, feature)
}

// featuresOf prints the first few features of a record.
type featuresOf struct{ record value }

func (f featuresOf) String() string {
	var names []string
	for i := range f.record.Fields() {
		if i == 8 {
			return strings.Join(names, ", ") + " and more"
		}
		names = append(names, f.record.Shape().Feature(i).String())
	}
	return strings.Join(names, ", ")
}

func selectOrDefault(_ *machine, args []value) (value, error) {
	field, found, err := lookUpFeature("CondSelect", args[0], args[1])
	if !found {
		field = args[2]
	}
	return field, err
}

func dotAssign(m *machine, args []value) error {
	if isEntity[*dictionary](args[0]) {
		return putKey(m, args)
	}
	_, err := dotExchange(m, args)
	return err
}

func dotExchange(m *machine, args []value) (value, error) {
	const expected = "an array or a dictionary"
	switch target := args[0]; {
	case isEntity[*array](target):
		return exchangeIndex(m, args)
	case isEntity[*dictionary](target):
		return exchangeKey(m, args)
	case target.IsRecord():
		return value{}, store.Raisef(store.TypeError("`:=`", expected, target).Value, "type-error",
			"%v is a record, whose fields cannot change: AdjoinAt makes a changed copy, and (R.F) := X assigns a cell that is in a field", target)
	}
	return value{}, store.TypeError("`:=` after `.`", expected, args[0])
}

// placeIn returns the array or dictionary and the feature of a pair D#F.
func placeIn(who string, pair value) (container, feature value, err error) {
	if isPair(pair) {
		if container, err = pair.Fields()[0].Determined(); err != nil {
			return container, feature, err
		}
		if isEntity[*array](container) || isEntity[*dictionary](container) {
			feature, err = checked(who, "feature", pair.Fields()[1])
			return container, feature, err
		}
	}
	return container, feature, store.TypeError(who, "a cell", pair)
}

func catAccess(m *machine, args []value) (value, error) {
	if args[0].Is(store.KindCell) {
		return args[0].Cell().Content, nil
	}
	container, feature, err := placeIn("`@`", args[0])
	if err != nil {
		return value{}, err
	}
	return dot(m, []value{container, feature})
}

func catAssign(m *machine, args []value) error {
	if args[0].Is(store.KindCell) {
		args[0].Cell().Content = args[1]
		return nil
	}
	container, feature, err := placeIn("`:=`", args[0])
	if err != nil {
		return err
	}
	return dotAssign(m, []value{container, feature, args[1]})
}

func catExchange(m *machine, args []value) (value, error) {
	if args[0].Is(store.KindCell) {
		return exchangeContent(m, args)
	}
	container, feature, err := placeIn("`:=`", args[0])
	if err != nil {
		return value{}, err
	}
	return dotExchange(m, []value{container, feature, args[1]})
}
