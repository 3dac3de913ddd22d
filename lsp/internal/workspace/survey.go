// This file finds the source files on the disk, and which of them names which.

package workspace

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/choose"
)

// maxEntries bounds a survey, for a folder may be someone's whole home.
const maxEntries = 20_000

// Survey lists the source files anew: those beside each buffer and one folder
// up, and those under the workspace's folders, the nearest first. It forgets
// any other file that none of them needs.
func (w *Workspace) Survey() {
	type folder struct {
		path string
		deep bool
	}
	var queue []folder
	for _, path := range slices.Sorted(maps.Keys(w.buffers)) {
		if beside := filepath.Dir(path); filepath.IsAbs(path) {
			queue = append(queue, folder{beside, false}, folder{filepath.Dir(beside), false})
		}
	}
	for _, path := range w.Folders {
		queue = append(queue, folder{path, true})
	}

	found, listed := map[string]bool{}, map[folder]bool{}
	for seen := 0; len(queue) > 0 && seen < maxEntries; queue = queue[1:] {
		next := queue[0]
		if listed[next] {
			continue
		}
		listed[next] = true
		entries, _ := os.ReadDir(next.path) // a folder that cannot be read offers nothing
		seen += len(entries)
		for _, entry := range entries {
			switch path := filepath.Join(next.path, entry.Name()); {
			case strings.HasPrefix(entry.Name(), "."), entry.Name() == "node_modules":
			case !entry.IsDir() && w.hasKnownExtension(path):
				found[path] = true
			case entry.IsDir() && next.deep:
				queue = append(queue, folder{path, true})
			}
		}
	}

	w.surveyed = slices.Sorted(maps.Keys(found))
	w.referrers = nil
	maps.DeleteFunc(w.units, func(path string, _ *Unit) bool { return !found[path] && w.buffers[path] == nil })
	for _, unit := range w.units {
		for path := range unit.read.files {
			found[path] = true
		}
	}
	maps.DeleteFunc(w.disk, func(path string, _ *source) bool { return !found[path] })
}

func (w *Workspace) hasKnownExtension(path string) bool {
	_, known := choose.ByExtension(w.languages, path)
	return known
}

// Paths lists the buffers, and then the other files of the last survey.
func (w *Workspace) Paths() []string {
	paths := slices.Sorted(maps.Keys(w.buffers))
	for _, path := range w.surveyed {
		if w.buffers[path] == nil {
			paths = append(paths, path)
		}
	}
	return paths
}

// FileReferences lists the files that a file names.
func (w *Workspace) FileReferences(path string) []analysis.FileReference {
	source := w.source(path)
	linker, ok := source.language.(analysis.Linker)
	if !ok || source.err != nil {
		return nil
	}
	// What a name means may depend on which files exist.
	if source.scanned == nil || !source.scanned.current() {
		source.scanned = w.newReading()
		source.references = linker.References(source.file, source.scanned)
		for i := range source.references {
			source.references[i].Path = w.key(source.references[i].Path)
		}
	}
	return source.references
}

// A referrer is a file that names another.
type referrer struct {
	path     string
	includes bool
}

// referrersOf lists the files that name a file, buffers first. For the others
// it goes by the last survey, so that a keystroke need not visit the disk.
func (w *Workspace) referrersOf(path string) []referrer {
	if w.referrers == nil {
		w.referrers = map[string][]referrer{}
		for _, from := range w.surveyed {
			for _, reference := range w.FileReferences(from) {
				w.referrers[reference.Path] = append(w.referrers[reference.Path], referrer{from, reference.Included})
			}
		}
	}
	var found []referrer
	for _, from := range slices.Sorted(maps.Keys(w.buffers)) {
		for _, reference := range w.FileReferences(from) {
			if reference.Path == path {
				found = append(found, referrer{from, reference.Included})
			}
		}
	}
	for _, from := range w.referrers[path] {
		if w.buffers[from.path] == nil {
			found = append(found, from)
		}
	}
	return found
}

// roots lists the files that no other includes, and that are or include the
// file at a path. With imports, it follows imports as it does inclusions.
// Files that only include each other have no root.
func (w *Workspace) roots(path string, imports bool) []string {
	var roots []string
	seen := map[string]bool{path: true}
	for queue := []string{path}; len(queue) > 0; queue = queue[1:] {
		included := false
		for _, from := range w.referrersOf(queue[0]) {
			included = included || from.includes && from.path != queue[0]
			if (from.includes || imports) && !seen[from.path] {
				seen[from.path] = true
				queue = append(queue, from.path)
			}
		}
		if !included {
			roots = append(roots, queue[0])
		}
	}
	return roots
}
