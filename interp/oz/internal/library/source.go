package library

// This file reads the entries that are written in Oz. Each is a paragraph of a
// file under oz/, with no empty line in it:
//
//	%% Returns the number of elements of Xs.
//	%% Also: Length
//	fun {List.length Xs}
//	   ...
//	end
//
// The `%%` lines are its description and its top-level names. A helper belongs
// to the module Internal. Only the heads are read at start-up; a paragraph is
// translated when it is first called. One can also be `class Open.file ... end`,
// which is made when it is first needed.

import (
	"embed"
	"io/fs"
	"strings"
	"sync"
	"unsafe"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz"
	"github.com/notional-machines/notional/internal/oz/catalog"
	"github.com/notional-machines/notional/internal/oz/kernel"
)

//go:embed oz/*.oz
var sources embed.FS

type paragraph struct {
	module string
	entry  *catalog.Entry
	// name is as the head writes it, and code is the paragraph from its head on.
	name, code string

	once       sync.Once
	translated *kernel.Procedure
}

func paragraphs() (all []*paragraph) {
	paths, _ := fs.Glob(sources, "oz/*.oz")
	for _, path := range paths {
		data, _ := sources.ReadFile(path)
		text := unsafe.String(unsafe.SliceData(data), len(data)) // every command would wait for a second copy
		for block := range strings.SplitSeq(strings.ReplaceAll(text, "\r\n", "\n"), "\n\n") {
			if p := readParagraph(block); p != nil {
				all = append(all, p)
			}
		}
	}
	return all
}

// readParagraph returns nil for a paragraph that is only comments.
func readParagraph(text string) *paragraph {
	entry := &catalog.Entry{}
	for strings.HasPrefix(text, "%") {
		var line string
		line, text, _ = strings.Cut(text, "\n")
		if aliases, ok := strings.CutPrefix(line, "%% Also:"); ok {
			entry.Aliases = strings.Fields(aliases)
		} else if doc, ok := strings.CutPrefix(line, "%% "); ok {
			entry.Doc = strings.TrimSpace(entry.Doc + " " + doc)
		}
	}
	if rest, ok := strings.CutPrefix(text, "class "); ok {
		entry.Kind = catalog.Constant
		return newParagraph(entry, rest[:strings.IndexAny(rest, " \n")], text)
	}
	keyword, rest, ok := strings.Cut(text, "{")
	if !ok {
		return nil
	}
	if strings.HasPrefix(keyword, "fun") {
		entry.Kind = catalog.Function
	}
	head, _, _ := strings.Cut(rest, "}")
	words := strings.Fields(head)
	entry.Parameters = words[1:]
	return newParagraph(entry, words[0], text)
}

func newParagraph(entry *catalog.Entry, name, code string) *paragraph {
	module, field, _ := strings.Cut(name, ".")
	entry.Field = strings.Trim(field, "'")
	return &paragraph{module: module, entry: entry, name: name, code: code}
}

// analyze reads the paragraph as the declaration of a variable with the entry's
// name. For a class, that is a function that makes it.
func (p *paragraph) analyze(language *oz.Language) *oz.Program {
	quoted := "`" + p.name + "`"
	code := strings.Replace(p.code, p.name, quoted, 1)
	if p.entry.Kind == catalog.Constant {
		code = "fun {" + quoted + "} " + code + " in " + quoted + " end"
	}
	code = "declare " + code
	return language.Analyze(analysis.NewFile(p.name, code), nil).(*oz.Program)
}

func (p *paragraph) translator(language *oz.Language) func() *kernel.Procedure {
	return func() *kernel.Procedure {
		p.once.Do(func() {
			declare := p.analyze(language).Kernel(analysis.Book).Blocks[0].Body.(*kernel.Local)
			p.translated = declare.Body.(*kernel.Procedure)
		})
		return p.translated
	}
}
