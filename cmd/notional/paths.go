package main

// This file goes through the files and folders that a command is given.

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/choose"
	"github.com/notional-machines/notional/internal/exit"
)

// eachFile visits the source files at some paths, and says whether the user has
// named each itself. It goes on after one that fails, and returns the worst status.
func (in *input) eachFile(roots []string, visit func(path string, named bool) error) error {
	var worst exit.Status
	for _, root := range roots {
		paths, err := in.sourceFiles(root)
		worst = max(worst, statusOf(err))
		for _, path := range paths {
			failure := guard(func() error { return visit(path, path == root) })
			if err := stdout.Flush(); err != nil {
				return err
			}
			worst = max(worst, statusOf(failure))
		}
	}
	return worst.Err()
}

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
			if language, err := in.languageOf(path); err == nil && choose.HasExtension(language, path) {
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
