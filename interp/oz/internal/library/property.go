package library

// This file has properties: named settings, and facts about the run. Those whose
// names begin alike, as print.depth and print.width do, are also one record, print.

import (
	"runtime"
	"strings"

	"github.com/notional-machines/notional/interp/oz/internal/engine"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var propertyModule = module{name: "Property", doc: "Settings and facts by name, such as 'time.total' and 'application.args'. No setting changes how Notional behaves.", system: true, entries: []entry{
	fun("get", "Name:feature", "Returns the value of a property.", func(m *machine, args []value) (value, error) {
		v, found := property(m, args[0])
		if !found {
			detail := store.Tuple(store.Atom("system"), store.Atom("getProperty"), args[0])
			return value{}, store.Raisef(store.Wrap("system", detail), "no-key", "there is no property %v", args[0])
		}
		return v, nil
	}),
	fun("condGet", "Name:feature Default", "Returns the value of a property, or Default if there is no such property.",
		func(m *machine, args []value) (value, error) {
			if v, found := property(m, args[0]); found {
				return v, nil
			}
			return args[1], nil
		}),
	proc("put", "Name:feature X", "Sets a property, which may be a new one.", putProperty),
	missing("register"), missing("registerAggregate"),
}}

// settings has the properties that the program has put.
type settings struct{ dictionary }

var builtInProperties = map[string]func(m *machine) value{
	"application.args": func(m *machine) value {
		arguments := make([]value, len(m.Args))
		for i, argument := range m.Args {
			arguments[i] = store.Atom(argument)
		}
		return store.List(arguments...)
	},
	"application.gui":   always(store.False),
	"errors.debug":      always(store.True),
	"errors.depth":      always(store.SmallInt(10)),
	"errors.width":      always(store.SmallInt(20)),
	"limits.int.max":    always(store.SmallInt(1<<62 - 1)),
	"limits.int.min":    always(store.SmallInt(-1 << 62)),
	"oz.version":        always(store.Atom("2.0.1")),
	"platform.arch":     always(store.Atom(runtime.GOARCH)),
	"platform.name":     always(store.Atom(runtime.GOOS + "-" + runtime.GOARCH)),
	"platform.os":       always(store.Atom(runtime.GOOS)),
	"print.depth":       always(store.SmallInt(10)),
	"print.width":       always(store.SmallInt(20)),
	"priorities.high":   always(store.SmallInt(10)),
	"priorities.medium": always(store.SmallInt(10)),
	"time.gc":           always(zero),
	"time.run":          milliseconds,
	"time.system":       always(zero),
	"time.total":        milliseconds,
	"time.user":         milliseconds,
}

func always(v value) func(*machine) value { return func(*machine) value { return v } }

func milliseconds(m *machine) value { return store.Int(m.Elapsed().Milliseconds()) }

// membersOf returns what follows the name of a group in the names of its properties, in any order.
func membersOf(group value) (members []string) {
	for name := range builtInProperties {
		if first, rest, _ := strings.Cut(name, "."); group.Is(store.KindAtom) && first == group.Text() {
			members = append(members, rest)
		}
	}
	return members
}

func property(m *machine, name value) (value, bool) {
	if v, found := engine.Local[settings](m).Select(name); found || !name.Is(store.KindAtom) {
		return v, found
	}
	if get := builtInProperties[name.Text()]; get != nil {
		return get(m), true
	}
	var fields []store.Pair
	for _, member := range membersOf(name) {
		v, _ := property(m, store.Atom(name.Text()+"."+member))
		fields = append(fields, field(member, v))
	}
	return recordOf(name, fields...), fields != nil
}

func putProperty(m *machine, args []value) error {
	put := engine.Local[settings](m).put
	if membersOf(args[0]) == nil {
		put(args[0], args[1])
		return nil
	}
	group, err := checked("Property.put", "record", args[1])
	if err != nil {
		return err
	}
	for _, pair := range pairsOf(group) {
		if pair.Feature.Is(store.KindAtom) {
			put(store.Atom(args[0].Text()+"."+pair.Feature.Text()), pair.Value)
		}
	}
	return nil
}
