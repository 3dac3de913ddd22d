package main

// This file gathers what an archive has besides the binary.

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

type file struct {
	name string // with slashes
	mode fs.FileMode
	data []byte
}

// shipped are the files and folders that are copied from the checkout.
var shipped = []string{"README.md", "docs", "examples", "editors/nvim"}

// completions has each shell with the name under which it looks for a script.
var completions = [][2]string{{"bash", "notional.bash"}, {"zsh", "_notional"}, {"fish", "notional.fish"}, {"powershell", "notional.ps1"}}

// commonFiles are the same for every platform.
func (r release) commonFiles(scratch string) (files []file, err error) {
	checkout := os.DirFS(r.root)
	for _, root := range shipped {
		err := fs.WalkDir(checkout, root, func(name string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() || strings.Contains(name, "/.") {
				return err
			}
			data, err := fs.ReadFile(checkout, name)
			files = append(files, file{name, 0o644, data})
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	notional, err := r.build(platform{runtime.GOOS, runtime.GOARCH}, scratch)
	if err != nil {
		return nil, err
	}
	for _, shell := range completions {
		script, err := r.output(nil, notional, "completion", shell[0])
		if err != nil {
			return nil, err
		}
		files = append(files, file{"completions/" + shell[1], 0o644, []byte(script + "\n")})
	}
	return files, nil
}

// licences has those of Go and of each module in a platform's binary, which ask to be passed on with it.
func (r release) licences(p platform) (file, error) {
	goRoot, err := r.output(nil, "go", "env", "GOROOT")
	if err != nil {
		return file{}, err
	}
	listing, err := r.output(p.environment(), "go", "list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}", commandPackage)
	if err != nil {
		return file{}, err
	}
	modules := append(strings.Split(listing, "\n"), "Go "+goRoot)
	slices.Sort(modules)
	var text []byte
	for _, module := range slices.Compact(modules) {
		name, folder, _ := strings.Cut(module, " ")
		paths, _ := fs.Glob(os.DirFS(folder), "LICEN[CS]E*") // the pattern is well formed
		if paths == nil {
			return file{}, fmt.Errorf("there is no licence of %s in %s", name, folder)
		}
		licence, err := os.ReadFile(filepath.Join(folder, paths[0]))
		if err != nil {
			return file{}, err
		}
		text = fmt.Appendf(text, "=== %s\n\n%s\n", name, licence)
	}
	return file{"THIRD-PARTY.txt", 0o644, text}, nil
}
