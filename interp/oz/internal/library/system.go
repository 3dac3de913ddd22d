package library

// This file shows values and text, and ends a program.

import (
	"strings"

	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/engine"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var systemModule = module{name: "System", doc: "Printing on standard output and standard error.", system: true, entries: []entry{
	proc("show Show", "X", "Prints X as it is now, with _ for what is unbound, and ends the line.", showing("\n")),
	proc("print Print", "X", "Prints X as it is now, and does not end the line.", showing("")),
	proc("showInfo", "V", "Prints the text of the virtual string V, and ends the line.", writing("System.showInfo", interp.Stdout, "\n")),
	proc("printInfo", "V", "Prints the text of the virtual string V, and does not end the line.", writing("System.printInfo", interp.Stdout, "")),
	proc("showError", "V", "Is System.showInfo for standard error.", writing("System.showError", interp.Stderr, "\n")),
	proc("printError", "V", "Is System.printInfo for standard error.", writing("System.printError", interp.Stderr, "")),
	fun("printName", "X:value", "Returns the name of a procedure or a class, an atom itself, or '' for what has no name.", printName),
	fun("eq", "X Y", "Tests whether X and Y are the very same thing in the store, without waiting.",
		func(_ *machine, args []value) (value, error) {
			return store.Bool(args[0].Deref() == args[1].Deref()), nil
		}),
	fun("onToplevel", "", "Tests whether the thread is outside all computation spaces, as it always is in Notional.",
		func(*machine, []value) (value, error) { return store.True, nil }),
	proc("gcDo", "", "Does nothing, since Notional frees memory whenever it needs to.", nothing),
	missing("postmortem"),
}}

var browserModule = module{name: "Browser", doc: "Showing values that may still grow.", system: true, entries: []entry{
	proc("browse Browse", "X", "Shows X on a line of its own, which is filled in as the variables in X are bound.", browse),
	proc("close", "", "Does nothing, since Notional's browser has no window.", nothing),
	missing("class"), missing("object"),
}}

var inspectorModule = module{name: "Inspector", doc: "Mozart's other viewer of values, which in Notional is the browser.", system: true, entries: append([]entry{
	proc("inspect Inspect", "X", "Shows X as Browse does.", browse),
	proc("inspectN", "Pane:int X", "Shows X as Browse does, whatever Pane is.", func(m *machine, args []value) error { return browse(m, args[1:]) }),
	proc("configure", "Option Setting", "Does nothing, since Notional's browser has no options.", nothing),
	proc("configureN", "Pane Option Setting", "Does nothing, since Notional's browser has no options.", nothing),
	proc("close", "", "Does nothing, since Notional's browser has no window.", nothing),
}, allMissing("new nodes object reflect unreflect")...)}

var applicationModule = module{name: "Application", doc: "A program's command line and its end.", system: true, entries: append([]entry{
	proc("exit", "Status:int", "Ends the program at once, with all its threads; Status 0 says that all went well.",
		func(_ *machine, args []value) error { return engine.Exit(int(clamped(args[0]) & 255)) }),
}, allMissing("getCgiArgs getGuiArgs processCgiString")...)}

func showing(end string) func(*machine, []value) error {
	return func(m *machine, args []value) error {
		text, err := m.Print(args[0])
		if err == nil {
			m.Write(interp.Stdout, text+end)
		}
		return err
	}
}

func writing(who string, stream interp.Stream, end string) func(*machine, []value) error {
	return func(m *machine, args []value) error {
		text, err := textOf(m, who, args[0])
		if err == nil {
			m.Write(stream, text+end)
		}
		return err
	}
}

func browse(m *machine, args []value) error {
	m.Browse(args[0])
	return nil
}

func printName(_ *machine, args []value) (value, error) {
	switch x := args[0]; {
	case x.Is(store.KindAtom):
		return x, nil
	case x.Is(store.KindProcedure):
		return store.Atom(x.Signature().Name), nil
	case isEntity[*class](x):
		return store.Atom(entity[*class](x).name), nil
	case x.Is(store.KindName) && !strings.HasPrefix(x.String(), "<"):
		return store.Atom(x.String()), nil
	}
	return store.Atom(""), nil
}
