// Package library is Oz's library.
//
// An entry is written once, with its name, parameters and description: either
// in Go, in the table of its module (see entry.go), or in Oz, as a paragraph of
// a file under oz/ (see source.go). The catalog that analysis uses, the values
// that the machine links, and the reference page all come from there.
//
// Write an entry in Oz if it calls a procedure of the student's or walks a list
// that may be a stream, since it must then be able to wait half-way.
package library

import (
	"cmp"
	"slices"
	"sync"

	"github.com/notional-machines/notional/analysis/oz"
	"github.com/notional-machines/notional/internal/oz/catalog"
	"github.com/notional-machines/notional/interp/oz/internal/engine"
)

// internal is the module of helpers that only the library's own Oz code can see.
const internal = "Internal"

// A module is a library module with the entries that are written in Go. One
// module may be given in several parts, of which one has the description.
type module struct {
	name string
	doc  string
	// system and unsupported are as in catalog.Module.
	system, unsupported bool
	entries             []entry
}

// A Library is all the modules. It is safe for concurrent use.
type Library struct {
	catalog *catalog.Catalog
	// written has the entries that are in Go, and paragraphs those that are in Oz.
	written    []writtenEntry
	paragraphs []*paragraph
	// helpers is the catalog with the module Internal, and language analyses
	// the library's own Oz code against it.
	helpers  *catalog.Catalog
	language *oz.Language
}

type writtenEntry struct {
	*entry
	described *catalog.Entry
}

// Get returns the library.
var Get = sync.OnceValue(build)

// libraryOf is Get for an entry, which cannot refer to what refers to it.
func libraryOf(m *machine) *Library { return m.Library.(*Library) }

// Catalog describes the library to the front end.
func (l *Library) Catalog() *catalog.Catalog { return l.catalog }

// Define tells the machine how to get the value of an entry.
func (l *Library) Define(entry *catalog.Entry) engine.Definition {
	// A program uses few entries, so a search takes less than an index would.
	for _, e := range l.written {
		if e.described == entry {
			return e.define(entry)
		}
	}
	for _, p := range l.paragraphs {
		if p.entry == entry {
			return engine.Definition{Procedure: p.translator(l.language)}
		}
	}
	return engine.Definition{}
}

func build() *Library {
	l := &Library{paragraphs: paragraphs()}
	byName := map[string]*catalog.Module{internal: {Name: internal}}
	var public []*catalog.Module
	for _, part := range modules() {
		m := byName[part.name]
		if m == nil {
			m = &catalog.Module{Name: part.name}
			byName[part.name], public = m, append(public, m)
		}
		m.Doc, m.System, m.Unsupported = cmp.Or(m.Doc, part.doc), m.System || part.system, part.unsupported
		for i := range part.entries {
			e := &part.entries[i]
			described := e.describe()
			m.Entries, l.written = append(m.Entries, described), append(l.written, writtenEntry{e, described})
		}
	}
	for _, p := range l.paragraphs {
		m := byName[p.module]
		m.Entries = append(m.Entries, p.entry)
	}
	slices.SortFunc(public, func(a, b *catalog.Module) int { return cmp.Compare(a.Name, b.Name) })
	l.catalog = catalog.New(public)
	l.helpers = catalog.New(append(slices.Clip(public), byName[internal]))
	l.language = oz.New(l.helpers)
	return l
}
