package check

// This file reads the other files of a program: siblings, which are modules,
// and those that #use names.

import (
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/problem"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
)

// maxUsedText bounds what #use reads in all, as files that each use the next twice would not.
const maxUsedText = 32 << 20

// A sibling is a file that has been read as a module.
type sibling struct {
	entity *Entity
	// recent says that the last piece read it.
	recent bool
}

// outerModule finds a module that is not in scope: a file, or one that Notional lacks.
func (c *Checker) outerModule(word syntax.Word) *Entity {
	if c.files != nil && c.module.source == nil && word.Text != "" {
		for _, path := range SiblingPaths(word) {
			if entity := c.sibling(word, path); entity != nil {
				return entity
			}
		}
	}
	if _, known := standard()[word.Text]; !known {
		return nil
	}
	c.unsupported(word.Span(), "the module "+word.Text+" is not supported: it is in OCaml's library, but not in Notional's")
	return unknownEntity(word)
}

// SiblingPaths lists the files that a module's name may stand for, which are not its own.
func SiblingPaths(word syntax.Word) (paths []string) {
	own := filepath.Base(word.File.Path)
	for _, name := range []string{diagnose.Uncapitalized(word.Text) + ".ml", word.Text + ".ml"} {
		if !strings.EqualFold(name, own) {
			paths = append(paths, filepath.Join(filepath.Dir(word.File.Path), name))
		}
	}
	return paths
}

func unknownEntity(word syntax.Word) *Entity {
	return &Entity{Space: Modules, Name: word.Text, Module: unknownModule(word.Text)}
}

func (c *Checker) isReading(path string) bool {
	return slices.ContainsFunc(c.reading, func(other string) bool { return filepath.Clean(other) == path })
}

func (c *Checker) sibling(word syntax.Word, path string) *Entity {
	if known := c.siblings[path]; known != nil {
		return known.entity
	}
	file, err := c.files.Open(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil
	case err != nil:
		c.fail(problem.BadFile, word.Span(), "%v", err)
		return unknownEntity(word)
	case c.isReading(path):
		c.fail(problem.BadFile, word.Span(), "%s needs this file, so this file cannot use %s", filepath.Base(path), word.Text)
		return unknownEntity(word)
	}
	entity := &Entity{Space: Modules, Name: word.Text, Span: analysis.Span{File: file}}
	outer, level := c.context, c.solver.Level
	c.reading = append(c.reading, path)
	c.solver.Level = 0
	read := func(file *analysis.File, isInterface bool, check func(*syntax.Item)) *Module {
		c.context = c.newContext(word.Text)
		c.foreign, c.nested, c.until = true, true, file.Whole()
		for _, item := range c.parse(c.until, isInterface).Items {
			check(item)
		}
		c.imported = append(c.imported, c.phrases...)
		return c.module
	}
	entity.Module = read(file, false, c.structureItem)
	if specification, err := c.files.Open(path + "i"); err == nil {
		signature := read(specification, true, c.specification)
		entity.Module = c.ascribe(entity.Module, signature, word.Span(), word.Text)
	}
	c.context, c.solver.Level, c.reading = outer, level, c.reading[:len(c.reading)-1]
	c.siblings[path] = &sibling{entity, true}
	return entity
}

func (c *Checker) directive(node *syntax.Directive) {
	var name string
	if node.Argument != nil {
		name, _ = node.Argument.Value.(string)
	}
	switch {
	case node.Name != "use":
		c.unsupported(node.Span(), "#"+node.Name+" is not supported, and does nothing here")
		if node.Name == "require" || node.Name == "load" {
			c.show(node.End, &Entity{Space: Unread, Name: anyName})
		}
	case name == "":
		c.fail(problem.BadFile, node.Span(), `#use needs the name of a file, as in #use "lists.ml"`)
	case !c.use(node.Argument.Span(), UsedPath(node.File, name)):
		c.show(node.End, &Entity{Space: Unread, Name: anyName})
	}
}

// UsedPath is the file that a name in #use stands for.
func UsedPath(from *analysis.File, name string) string {
	if filepath.IsAbs(name) {
		return filepath.Clean(name)
	}
	return filepath.Join(filepath.Dir(from.Path), name)
}

// use reads a file as if its text stood here.
func (c *Checker) use(span analysis.Span, path string) bool {
	if c.files == nil || c.isReading(path) {
		c.fail(problem.BadFile, span, "%s cannot be used here, since it is being read already", filepath.Base(path))
		return false
	}
	if c.usedText > maxUsedText {
		if !c.said["#use"] {
			c.said["#use"] = true
			c.fail(problem.BadFile, span, "#use has read files too often, or more than %d MiB of them", maxUsedText>>20)
		}
		return false
	}
	file, err := c.files.Open(path)
	if err != nil {
		c.fail(problem.BadFile, span, "%v", err)
		return false
	}
	const costOfOpening = 16 << 10
	c.usedText += len(file.Text) + costOfOpening
	tree := c.parse(file.Whole(), false)
	c.Used = append(c.Used, Use{file, tree, span})
	until, first := c.until, len(c.module.entities)
	c.reading, c.until = append(c.reading, path), file.Whole()
	for _, item := range tree.Items {
		c.structureItem(item)
	}
	c.reading, c.until = c.reading[:len(c.reading)-1], until
	c.Scopes = append(c.Scopes, Scope{Span: analysis.Span{File: span.File, Start: span.End, End: until.End}, Entities: c.module.entities[first:]})
	return true
}
