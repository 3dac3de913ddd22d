package library

import "github.com/notional-machines/notional/interp/oz/internal/store"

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
