package library

var loopModule = module{name: "Loop", doc: "Loops over integers, and what the translation of `for` calls."}
