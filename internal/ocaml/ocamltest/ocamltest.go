// Package ocamltest gives tests OCaml's front end with a small library of its
// own, so that their snapshots do not change when the real one grows.
package ocamltest

import (
	"strings"

	"github.com/notional-machines/notional/analysis/ocaml"
	"github.com/notional-machines/notional/internal/ocaml/catalog"
)

// Language returns a new front end.
func Language() *ocaml.Language {
	modules := []*catalog.Module{
		module(catalog.Stdlib, "type out_channel exception Not_found exception Exit exception Failure of string", `
			+ - * / mod : int -> int -> int
			~- succ abs : int -> int
			+. -. *. /. ** : float -> float -> float
			~-. : float -> float
			= <> < > <= >= : 'a -> 'a -> bool
			max : 'a -> 'a -> 'a
			not : bool -> bool
			^ : string -> string -> string
			@ : 'a list -> 'a list -> 'a list
			ref : 'a -> 'a ref
			! : 'a ref -> 'a
			:= : 'a ref -> 'a -> unit
			raise : exn -> 'a
			failwith : string -> 'a
			ignore : 'a -> unit
			print_int : int -> unit
			print_string : string -> unit`),
		module("List", "", `
			length : 'a list -> int
			hd : 'a list -> 'a
			cons : 'a -> 'a list -> 'a list
			rev : 'a list -> 'a list
			map : ('a -> 'b) -> 'a list -> 'b list
			fold_left : ('a -> 'b -> 'a) -> 'a -> 'b list -> 'a`),
		module("Array", "", `
			get : 'a array -> int -> 'a
			set : 'a array -> int -> 'a -> unit`),
		module("String", "", `
			get : string -> int -> char
			starts_with : prefix:string -> string -> bool`),
		module("Seq", "type 'a t = unit -> 'a node and 'a node = Nil | Cons of 'a * 'a t", "empty : 'a t"),
		module("Printf", "", `
			printf : ('a, out_channel, unit) format -> 'a
			sprintf : ('a, unit, string) format -> 'a`),
	}
	return ocaml.New(func() []*catalog.Module { return modules })
}

// module reads lines of names with their type.
func module(name, declarations, entries string) *catalog.Module {
	m := &catalog.Module{Name: name, Doc: "The module's description.", Declarations: declarations}
	for line := range strings.Lines(entries) {
		names, t, _ := strings.Cut(line, " : ")
		for name := range strings.FieldsSeq(names) {
			m.Entries = append(m.Entries, &catalog.Entry{Name: name, Type: t, Doc: "The entry's description."})
		}
	}
	return m
}
