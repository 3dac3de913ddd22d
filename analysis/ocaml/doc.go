// Package ocaml is the front end of core OCaml: it parses a program, resolves
// its names, infers its types, and translates it to the language of package core.
package ocaml
