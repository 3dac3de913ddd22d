package library

// This file has the entries that the translation and the core of the language need.

import (
	"cmp"
	"math"
	"math/big"

	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

func order(who string, x, y value) (int, error) {
	switch {
	case x.IsFloat() && y.IsFloat():
		return cmp.Compare(x.Float(), y.Float()), nil
	case x.IsInt() && y.IsInt(), x.Is(store.KindAtom) && y.Is(store.KindAtom):
		return store.CompareFeatures(x, y), nil
	}
	return 0, store.TypeError(who, "two integers, two floats or two atoms", y)
}

func ordering(name, parameters string, pick func(int, []value) value) entry {
	return fun(name, parameters, "Compares X with Y.", func(_ *machine, args []value) (value, error) {
		o, err := order(name, args[0], args[1])
		return pick(o, args), err
	})
}

func field(r, f value) (value, bool) {
	if s, ok := store.As[store.Selectable](r); ok {
		return s.Select(f)
	}
	return r.Field(f)
}

func catAccess(_ *machine, args []value) (value, error) {
	if !args[0].Is(store.KindCell) {
		return value{}, store.TypeError("`@`", "a cell", args[0])
	}
	return args[0].Cell().Content, nil
}

func catExchange(m *machine, args []value) (value, error) {
	old, err := catAccess(m, args)
	if err == nil {
		args[0].Cell().Content = args[1]
	}
	return old, err
}

func dotExchange(_ *machine, args []value) (value, error) {
	return value{}, store.TypeError("`:=`", "a dictionary or an array", args[0])
}

func discarding(run native) func(*machine, []value) error {
	return func(m *machine, args []value) error {
		_, err := run(m, args)
		return err
	}
}

func pairsOf(r value) (pairs []store.Pair) {
	for i, v := range r.Fields() {
		pairs = append(pairs, store.Pair{Feature: r.Shape().Feature(i), Value: v})
	}
	return pairs
}

func early() []module {
	const two = "X:value Y:value"
	return []module{
		numberModule, intModule,
		{name: "Value", entries: []entry{
			fun("==", "X Y", "", func(_ *machine, a []value) (value, error) {
				e, err := store.Equal(a[0], a[1])
				return store.Bool(e), err
			}),
			fun(`\=`, "X Y", "", func(_ *machine, a []value) (value, error) {
				e, err := store.Equal(a[0], a[1])
				return store.Bool(!e), err
			}),
			ordering("<", two, func(o int, _ []value) value { return store.Bool(o < 0) }),
			ordering("=<", two, func(o int, _ []value) value { return store.Bool(o <= 0) }),
			ordering(">", two, func(o int, _ []value) value { return store.Bool(o > 0) }),
			ordering(">=", two, func(o int, _ []value) value { return store.Bool(o >= 0) }),
			ordering("max Max", two, func(o int, a []value) value { return a[1-max(o, 0)] }),
			ordering("min Min", two, func(o int, a []value) value { return a[max(o, 0)] }),
			fun(".", two, "", func(_ *machine, a []value) (value, error) {
				if v, ok := field(a[0], a[1]); ok {
					return v, nil
				}
				return value{}, store.Raisef(store.KernelError(".", a[0], a[1]), "no-feature", "%v has no feature %v", a[0], a[1])
			}),
			fun("hasFeature HasFeature", two, "", func(_ *machine, a []value) (value, error) { _, ok := field(a[0], a[1]); return store.Bool(ok), nil }),
			fun("!!", "X", "", func(m *machine, a []value) (value, error) { return m.Store.View(a[0]), nil }),
			fun("catAccess", "C:value", "", catAccess),
			proc("catAssign", "C:value X", "", discarding(catExchange)),
			fun("catExchange", "C:value X", "", catExchange),
			proc("dotAssign", "C:value F:value X", "", discarding(dotExchange)),
			fun("dotExchange", "C:value F:value X", "", dotExchange),
			proc("byNeed ByNeed", "P:procedure X", "", func(m *machine, a []value) error { m.ByNeed(a[0], a[1]); return nil }),
			proc("wait Wait", "X:value", "", func(*machine, []value) error { return nil }),
			fun("isDet IsDet", "X", "", func(_ *machine, a []value) (value, error) { return store.Bool(a[0].Deref().IsDetermined()), nil }),
			fun("isNeeded IsNeeded", "X", "", func(_ *machine, a []value) (value, error) { return store.Bool(a[0].IsNeeded()), nil }),
		}},
		{name: "Float", entries: []entry{
			fun("/", "X:float Y:float", "", func(_ *machine, a []value) (value, error) { return store.Float(a[0].Float() / a[1].Float()), nil }),
			fun("toInt FloatToInt", "X:float", "", func(_ *machine, a []value) (value, error) {
				n, _ := big.NewFloat(math.RoundToEven(a[0].Float())).Int(nil)
				return store.BigInt(n), nil
			}),
		}},
		{name: "Exception", entries: []entry{proc("raiseError", "X", "", func(_ *machine, a []value) error { return store.Raise(store.Wrap("error", a[0])) })}},
		{name: "Name", entries: []entry{fun("new NewName", "", "", func(m *machine, _ []value) (value, error) { return m.Store.NewName(), nil })}},
		{name: "Cell", entries: []entry{
			fun("new NewCell", "X", "", func(m *machine, a []value) (value, error) { return m.Store.NewCell(a[0]), nil }),
			fun("access Access", "C:value", "", catAccess),
		}},
		{name: "Procedure", entries: []entry{
			fun("is IsProcedure", "X:value", "", is("procedure")),
			fun("arity", "P:procedure", "", func(_ *machine, a []value) (value, error) { return store.Int(a[0].Signature().Arity), nil }),
		}},
		{name: "System", system: true, entries: []entry{proc("show Show", "X", "", func(m *machine, a []value) error {
			text, err := m.Print(a[0])
			m.Write(interp.Stdout, text+"\n")
			return err
		})}},
		{name: "Browser", system: true, entries: []entry{proc("browse Browse", "X", "", func(m *machine, a []value) error { m.Browse(a[0]); return nil })}},
		{name: "Bool"},
		{name: "List", entries: []entry{fun("toTuple", "L:literal Xs", "", func(m *machine, a []value) (value, error) {
			all, err := elements(m, "List.toTuple", a[1])
			return store.Tuple(a[0], all...), err
		})}},
		{name: "VirtualString", entries: []entry{fun("toAtom", "V:atom", "", func(_ *machine, a []value) (value, error) { return a[0], nil })}},
		{name: "Record", entries: []entry{
			fun("is IsRecord", "X:value", "", is("record")),
			fun("label Label", "R:record", "", func(_ *machine, a []value) (value, error) { return a[0].Label(), nil }),
			fun("width Width", "R:record", "", func(_ *machine, a []value) (value, error) { return store.Int(len(a[0].Fields())), nil }),
			fun("adjoin Adjoin", "R:record S:record", "", func(_ *machine, a []value) (value, error) {
				r, _ := store.Record(a[1].Label(), append(pairsOf(a[0]), pairsOf(a[1])...)...)
				return r, nil
			}),
			fun("adjoinAt AdjoinAt", "R:record F:value X", "", func(_ *machine, a []value) (value, error) {
				r, _ := store.Record(a[0].Label(), append(pairsOf(a[0]), store.Pair{Feature: a[1], Value: a[2]})...)
				return r, nil
			}),
			fun("arity Arity", "R:record", "", func(_ *machine, a []value) (value, error) {
				var features []value
				for _, pair := range pairsOf(a[0]) {
					features = append(features, pair.Feature)
				}
				return store.List(features...), nil
			}),
			proc("waitNeededFirst", "R:record", "", func(_ *machine, a []value) error {
				wait := &store.Suspension{Event: store.Needed}
				for _, v := range a[0].Fields() {
					if v.IsNeeded() {
						return nil
					}
					wait.Variables = append(wait.Variables, v.Deref())
				}
				return wait
			}),
		}},
		{name: internal, entries: []entry{
			proc("typeError", "Who:atom Expected:atom Got", "", func(_ *machine, a []value) error { return store.TypeError(a[0].Text(), a[1].Text(), a[2]) }),
		}},
	}
}
