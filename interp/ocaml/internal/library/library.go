// Package library is OCaml's standard library, as far as courses use it. An
// entry is written once, in Go (entry.go) or in OCaml (source.go), with its
// type and its description.
package library

import (
	"iter"
	"slices"
	"strings"
	"sync"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml"
	"github.com/notional-machines/notional/internal/ocaml/catalog"
	"github.com/notional-machines/notional/internal/ocaml/core"
	"github.com/notional-machines/notional/interp/ocaml/internal/engine"
	"github.com/notional-machines/notional/interp/ocaml/internal/value"
)

// A module has the entries that are written in Go. Its file under ml/ has any others.
type module struct {
	name, doc, declarations string
	entries                 []entry
}

func modules() []module {
	return []module{
		stdlibModule(), listModule(), arrayModule(), stringModule(), charModule(), bytesModule(), bufferModule(),
		intModule(), floatModule(), boolModule(),
		{"Option", "Values that may be missing.", "type 'a t = 'a option", []entry{constant("none", "'a option", "The option `None`.", value.None)}},
		{"Result", "Outcomes that are a value or an error.", "type ('a, 'e) t = ('a, 'e) result", nil},
		{"Either", "Values of one type or another.", "type ('a, 'b) t = Left of 'a | Right of 'b", nil},
		{"Fun", "Functions on functions.", "", nil},
		seqModule(), lazyModule(), hashtblModule(), queueModule(), stackModule(),
		printfModule(), printexcModule(), randomModule(), sysModule(),
	}
}

// A Library is the entries.
type Library struct {
	catalog     []*catalog.Module
	definitions map[*catalog.Entry]engine.Definition
	// constructors maps a name to its *core.Constructor, once that is asked for.
	constructors sync.Map
}

var shared struct {
	sync.Once
	Library
}

var frontEnd struct {
	sync.Once
	*ocaml.Language
}

// Language returns the library's front end, without building the library. It reads
// programs and the library's own code, so that both mean the same exceptions.
func Language() *ocaml.Language {
	frontEnd.Do(func() { frontEnd.Language = ocaml.New(func() []*catalog.Module { return Get().catalog }) })
	return frontEnd.Language
}

// Get returns the library, which all machines share.
func Get() *Library {
	shared.Do(shared.build)
	return &shared.Library
}

func (l *Library) build() {
	l.definitions = map[*catalog.Entry]engine.Definition{}
	byName, all := map[string]*entry{}, modules()
	for i := range all {
		m := &all[i]
		m.entries = append(m.entries, written(m.name)...)
		for j := range m.entries {
			byName[qualified(m.name, m.entries[j].Name)] = &m.entries[j]
		}
	}
	for _, m := range all {
		described := &catalog.Module{Name: m.name, Doc: m.doc, Declarations: m.declarations}
		for _, e := range m.entries {
			if e.original != "" {
				e = e.resolve(*byName[e.original])
			}
			described.Entries = append(described.Entries, &e.Entry)
			l.definitions[&e.Entry] = define(qualified(m.name, e.Name), e)
		}
		l.catalog = append(l.catalog, described)
	}
}

func qualified(module, name string) string {
	return strings.TrimPrefix(module+"."+name, catalog.Stdlib+".")
}

// spelled puts an operator in parentheses.
func spelled(name string) string {
	return core.PatternText(&core.Bind{Variable: &core.Variable{Name: name}})
}

func define(name string, e entry) engine.Definition {
	d := engine.Definition{Name: name, Constant: e.constant}
	if e.run != nil {
		d.Builtin = &engine.Builtin{Name: name, Arity: arity(e.Type), Effect: e.effect, Run: e.run}
	} else if e.code != "" {
		d.Source = sync.OnceValue(func() *core.Definition { return read(name, e.code).Definition })
	}
	return d
}

// read analyses one phrase of the library's own.
func read(name, code string) *core.Phrase {
	program := Language().Analyze(analysis.NewFile(name, code), nil).(*ocaml.Program)
	if i := slices.IndexFunc(program.Diagnostics(), func(d analysis.Diagnostic) bool { return d.Severity == analysis.Error }); i >= 0 {
		panic("library: " + name + ": " + program.Diagnostics()[i].Message)
	}
	return program.Phrases()[0]
}

// Define returns an entry's definition.
func (l *Library) Define(entry *catalog.Entry) engine.Definition { return l.definitions[entry] }

// Constructor returns one of the library's by its name.
func (l *Library) Constructor(name string) *core.Constructor {
	known, ok := l.constructors.Load(name)
	if !ok {
		known = read(name, "function "+name+" _ -> ()").Expression.(*core.Function).Cases[0].Pattern.(*core.ConstructPattern).Constructor
		l.constructors.Store(name, known)
	}
	return known.(*core.Constructor)
}

// recordType returns the type of the library that has a field.
func recordType(field string) *core.RecordType {
	return read(field, "let get record = record."+field).Definition.Bindings[0].Value.(*core.Function).Cases[0].Body.(*core.Field).Type
}

// Names yields the name of each entry as a program writes it, with its type.
func (l *Library) Names() iter.Seq2[string, string] {
	return func(yield func(string, string) bool) {
		for _, m := range l.catalog {
			for _, e := range m.Entries {
				if !yield(qualified(m.Name, spelled(e.Name)), e.Type) {
					return
				}
			}
		}
	}
}
