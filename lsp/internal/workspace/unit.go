// This file analyses programs, and tells when the result is out of date.

package workspace

import (
	"slices"

	"github.com/notional-machines/notional/analysis"
)

// A reading is an [analysis.Files] that remembers what it gave out.
type reading struct {
	workspace *Workspace
	files     map[string]*analysis.File // nil for one that could not be read
}

func (w *Workspace) newReading() *reading {
	return &reading{w, map[string]*analysis.File{}}
}

func (r *reading) Open(path string) (*analysis.File, error) {
	file, err := r.workspace.Open(path)
	r.files[r.workspace.key(path)] = file
	return file, err
}

// current reports whether reading again would give the same.
func (r *reading) current() bool {
	for path, file := range r.files {
		if now, _ := r.workspace.Open(path); now != file {
			return false
		}
	}
	return true
}

// A Unit is an analysed program: a file with those that it includes.
type Unit struct {
	Language analysis.Language
	Program  analysis.Program

	workspace *Workspace
	read      *reading
	index     *analysis.Index
	imports   map[string]*Unit // what index was made from; nil for a missing one
}

func (w *Workspace) unit(path string) (*Unit, error) {
	path = w.key(path)
	if unit := w.units[path]; unit != nil && unit.read.current() {
		return unit, nil
	}
	delete(w.units, path)
	file, language, err := w.Source(path)
	if err != nil {
		return nil, err
	}
	read := w.newReading()
	read.files[path] = file
	w.units[path] = &Unit{Language: language, Program: language.Analyze(file, read), workspace: w, read: read}
	return w.units[path], nil
}

// Index returns the program's index, which is empty if its language has none.
func (u *Unit) Index() *analysis.Index {
	indexer, ok := u.Program.(analysis.Indexer)
	if !ok {
		return &analysis.Index{}
	}
	for path, imported := range u.imports {
		if now, _ := u.workspace.unit(path); now != imported {
			u.index = nil
		}
	}
	if u.index == nil {
		u.imports = map[string]*Unit{}
		u.index = indexer.Index(func(path string) analysis.Program {
			imported, err := u.workspace.unit(path)
			if u.imports[path] = imported; err != nil {
				return nil
			}
			return imported.Program
		})
	}
	return u.index
}

// A View is a file as a part of its program.
type View struct {
	File *analysis.File
	*Unit
}

// View analyses a file: alone or, if others include it, within the first of them.
func (w *Workspace) View(path string) (View, error) {
	file, _, err := w.Source(path)
	if err != nil {
		return View{}, err
	}
	for _, root := range w.roots(file.Path, false) {
		// A file may be named in a part of the text that is never read.
		if unit, err := w.unit(root); err == nil && unit.read.files[file.Path] == file {
			return View{file, unit}, nil
		}
	}
	unit, err := w.unit(path)
	return View{file, unit}, err
}

// users lists the programs that can see what a view declares in a file: its
// own, and those that include or import the file.
func (w *Workspace) users(view View, file *analysis.File) []*Unit {
	units := []*Unit{view.Unit}
	for _, root := range w.roots(file.Path, true) {
		if unit, err := w.unit(root); err == nil && !slices.Contains(units, unit) {
			units = append(units, unit)
		}
	}
	return units
}
