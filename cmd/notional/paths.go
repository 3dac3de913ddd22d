package main

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
)

// sourceFiles returns a path itself, or if it is a folder, the source files
// under it. Hidden folders and node_modules are passed over. So are the files that
// may well be in another language, such as .js, if the folder has any that are not.
func (in *input) sourceFiles(root string) (paths []string, err error) {
	if info, err := os.Stat(root); root == "-" || err != nil || !info.IsDir() {
		return []string{root}, nil
	}
	// The final separator follows a root that is a link to a folder.
	err = filepath.WalkDir(root+string(filepath.Separator), func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case filepath.Clean(path) == filepath.Clean(root):
		case entry.IsDir() && (strings.HasPrefix(entry.Name(), ".") || entry.Name() == "node_modules"):
			return filepath.SkipDir
		case !entry.IsDir() && !strings.HasPrefix(entry.Name(), "."):
			if language, err := in.languageOf(path); err == nil && hasExtensionOf(language, path) {
				paths = append(paths, path)
			}
		}
		return nil
	})
	if err == nil && paths == nil {
		err = fmt.Errorf("there are no source files in %s", root)
	}
	if claimed := slices.DeleteFunc(slices.Clone(paths), in.doubtful); len(claimed) > 0 {
		paths = claimed
	}
	return paths, err
}

func (in *input) doubtful(path string) bool {
	language, _ := in.languageOf(path)
	if _, guest := language.(analysis.Guest); !guest || in.language != "" {
		return false
	}
	file, err := analysis.Disk{}.Open(path)
	return err == nil && !analysis.Claims(language, file)
}
