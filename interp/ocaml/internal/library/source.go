package library

// This file reads the entries that are written in OCaml. Each is a paragraph of
// its module's file under ml/: a comment with its type and its description, and
// the definition of one function.
//
//	(* 'a list -> 'a
//	   The first element. *)
//	let hd = function ...
//
// Only the comments and names are read at start-up.

import (
	"embed"
	"strings"
)

//go:embed ml/*.ml
var sources embed.FS

func written(module string) (entries []entry) {
	text, err := sources.ReadFile("ml/" + module + ".ml")
	if err != nil {
		return nil // all of the module is written in Go
	}
	for paragraph := range strings.SplitSeq(strings.ReplaceAll(string(text), "\r\n", "\n"), "\n\n") {
		comment, code, _ := strings.Cut(strings.TrimPrefix(paragraph, "(* "), " *)\n")
		typ, doc, _ := strings.Cut(comment, "\n   ")
		head := strings.TrimPrefix(strings.TrimPrefix(strings.TrimPrefix(code, "let "), "rec "), "( ")
		name, _, _ := strings.Cut(head, " ")
		entries = append(entries, entry{Entry: described(name, typ, doc), code: code})
	}
	return entries
}
