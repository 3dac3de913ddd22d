package library

import (
	"github.com/notional-machines/notional/interp/oz/internal/engine"
	"github.com/notional-machines/notional/interp/oz/internal/store"
)

var procedureModule = module{name: "Procedure", doc: "Procedures. A function is a procedure whose last argument is its result.", entries: []entry{
	fun("is IsProcedure", "X:value", "Tests whether X is a procedure.", is("procedure")),
	fun("arity ProcedureArity", "P:procedure", "Returns the number of arguments of P, counting a function's result.",
		func(_ *machine, args []value) (value, error) { return store.Int(args[0].Signature().Arity), nil }),
	proc("apply", "P:value Arguments", "Calls P with the elements of the list Arguments.", func(m *machine, args []value) error {
		arguments, err := elements(m, "Procedure.apply", args[1])
		if err != nil {
			return err
		}
		return engine.Call(args[0], arguments...)
	}),
}}
