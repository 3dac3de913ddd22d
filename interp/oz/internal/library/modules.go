package library

// modules lists the parts of the library that are written in Go.
func modules() []module {
	return append(early(), []module{
		classModule, objectModule, objectHelpers, lockModule, lockHelpers, loopModule,
		functorModule, moduleModule, moduleHelpers,
	}...)
}
