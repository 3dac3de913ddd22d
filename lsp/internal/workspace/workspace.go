// Package workspace keeps the texts that an editor works on, and the programs
// that they make up. It speaks in paths and byte offsets.
//
// A text comes from the editor's buffer if there is one, and otherwise from the
// disk. A program remembers the texts that it was made from, and is analysed
// afresh, whole, when it is wanted and one of them has changed. Nothing here
// is safe for concurrent use.
package workspace

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/choose"
)

// A Workspace is a set of folders and of buffers.
type Workspace struct {
	// Folders is where to look for the files that refer to a file.
	Folders []string

	languages []analysis.Language
	buffers   map[string]*source
	disk      map[string]*source
	units     map[string]*Unit

	surveyed  []string
	referrers map[string][]referrer // among the surveyed; nil until wanted
}

// A source is one version of a file.
type source struct {
	file     *analysis.File
	err      error
	language analysis.Language // nil if unknown
	info     fs.FileInfo       // nil for a buffer

	references []analysis.FileReference
	scanned    *reading // what references was made from; nil until wanted
}

// New returns a workspace without folders or buffers.
func New(languages []analysis.Language) *Workspace {
	return &Workspace{
		languages: languages,
		buffers:   map[string]*source{},
		disk:      map[string]*source{},
		units:     map[string]*Unit{},
	}
}

// SetBuffer makes a text stand for the file at its path. Its language is the
// one with the given identifier, or else goes by the extension.
func (w *Workspace) SetBuffer(file *analysis.File, languageID string) {
	buffer := &source{file: file, language: w.claimant(file.Path, file), err: analysis.CheckSize(file.Path, len(file.Text))}
	if language, ok := choose.ByID(w.languages, languageID); ok {
		buffer.language = language
	}
	w.buffers[file.Path] = buffer
}

// DropBuffer lets the disk speak for a path again.
func (w *Workspace) DropBuffer(path string) {
	delete(w.buffers, path)
	delete(w.units, path)
}

// Open implements [analysis.Files].
func (w *Workspace) Open(path string) (*analysis.File, error) {
	source := w.source(path)
	if source.err != nil {
		return nil, source.err
	}
	return source.file, nil
}

// ErrUnknownLanguage is the cause when a file is in none of the languages.
var ErrUnknownLanguage = errors.New("it is not in a language that Notional knows")

// Source returns the text of a file and its language, without analysing it.
func (w *Workspace) Source(path string) (*analysis.File, analysis.Language, error) {
	source := w.source(path)
	switch {
	case source.language == nil:
		return nil, nil, fmt.Errorf("cannot analyse %s: %w", path, ErrUnknownLanguage)
	case source.err != nil:
		return nil, nil, source.err
	}
	return source.file, source.language, nil
}

// source returns the same value for as long as the file stays the same.
func (w *Workspace) source(path string) *source {
	path = w.key(path)
	if buffer := w.buffers[path]; buffer != nil {
		return buffer
	}
	info, err := os.Stat(path)
	if known := w.disk[path]; known != nil && err == nil && unchanged(known.info, info) {
		return known
	}
	read := &source{info: info}
	read.file, read.err = analysis.Disk{}.Open(path)
	read.language = w.claimant(path, read.file)
	if err == nil {
		w.disk[path] = read
	} else {
		delete(w.disk, path) // or each name tried while typing would be kept
	}
	return read
}

// key is the one spelling of a path. That of a buffer without a file is not a
// real path, and stays as it is.
func (w *Workspace) key(path string) string {
	if w.buffers[path] != nil {
		return path
	}
	if absolute, err := filepath.Abs(path); err == nil {
		return absolute
	}
	return path
}

func unchanged(before, now fs.FileInfo) bool {
	return os.SameFile(before, now) && before.Size() == now.Size() &&
		before.Mode() == now.Mode() && before.ModTime().Equal(now.ModTime())
}

// claimant is the language of a file that the user has not named one for, or nil.
func (w *Workspace) claimant(path string, file *analysis.File) analysis.Language {
	if language, ok := choose.ByExtension(w.languages, path); ok && analysis.Claims(language, file) {
		return language
	}
	return nil
}
