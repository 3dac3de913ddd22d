// Package catalog describes OCaml's library to the front end.
//
// The machine owns the library and lists it here, so that an entry is written
// once and serves the runtime, the type checker, hover and completion.
//
// The front end itself knows the types int, float, char, string, bytes, bool,
// unit, exn, list, array, option, ref and lazy_t, and ('a, 'b, 'c) format with
// its longer forms format4 and format6.
package catalog

// Stdlib is the name of the module that every program opens.
const Stdlib = "Stdlib"

// A Module is a part of the library, such as List.
type Module struct {
	Name string
	Doc  string
	// Declarations are the module's types and exceptions, written in OCaml:
	//
	//	type 'a t = unit -> 'a node and 'a node = Nil | Cons of 'a * 'a t
	//	exception Failure of string
	//
	// Here and in the entries, those of any other module can be named: 'a Seq.t.
	Declarations string
	Entries      []*Entry
}

// An Entry is a value of a module.
//
// Some syntax stands for entries, which must exist: the unary minus for ~- and
// ~-. of Stdlib, and indexing for get and set of Array and String.
type Entry struct {
	// Name has no parentheses: map, +, mod.
	Name string
	// Type is written in OCaml: ('a -> 'b) -> 'a list -> 'b list. It may have
	// labelled parameters, as in prefix:string -> string -> bool. A call then
	// has its arguments in the order of the type, whatever order was written.
	Type string
	// Doc is a description in one sentence.
	Doc string
}
