package dap

// This file keeps a program to regular files. A named pipe could hold the
// session up for ever, and /dev/stdin and /dev/stdout are the protocol's.

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/notional-machines/notional/interp"
)

type host struct{ interp.System }

func (h host) ReadFile(path string) ([]byte, error) {
	if err := h.admit(path); err != nil {
		return nil, err
	}
	return h.System.ReadFile(path)
}

func (h host) WriteFile(path string, data []byte, appending bool) error {
	if err := h.admit(path); err != nil {
		return err
	}
	return h.System.WriteFile(path, data, appending)
}

// admit leaves it to the system to refuse a folder, or a file that is missing.
func (h host) admit(path string) error {
	if !filepath.IsAbs(path) {
		path = filepath.Join(h.Folder, path)
	}
	if info, err := os.Stat(path); err != nil || info.Mode().IsRegular() || info.IsDir() || path == os.DevNull {
		return nil
	}
	return &fs.PathError{Op: "open", Path: path, Err: errors.New("in an editor, a program can use only regular files")}
}
