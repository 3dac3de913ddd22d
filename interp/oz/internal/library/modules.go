package library

// modules lists the parts of the library that are written in Go.
func modules() []module {
	return append([]module{
		valueModule, comparisons, selections, exceptionModule, errorHelpers,
		numberModule, intModule, floatModule,
		literalModule, atomModule, nameModule, boolModule, unitModule, procedureModule,
		recordModule, recordHelpers, tupleModule, listModule, listHelpers,
		charModule, stringModule, virtualStringModule, byteStringModule,
		cellModule, chunkModule, arrayModule, dictionaryModule, portModule,
		threadModule, timeModule,
		classModule, objectModule, objectHelpers, lockModule, lockHelpers, loopModule,
		functorModule, moduleModule, moduleHelpers,
		systemModule, browserModule, inspectorModule, applicationModule, propertyModule, osModule, openModule, fileHelpers,
	}, unsupportedModules()...)
}
