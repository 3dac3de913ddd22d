// This file writes a source file back as it was saved.

package analysis

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Replace writes a new text over a file that [Disk.Open] has read. It keeps the
// encoding, any byte order mark and the mode, and follows a symbolic link. The
// file is replaced whole or not at all. An error is an [*fs.PathError].
func (Disk) Replace(old *File, text string) error {
	err := replace(old, text)
	if inner, ok := errors.AsType[*fs.PathError](err); ok {
		err = inner.Err
	}
	if err != nil {
		return &fs.PathError{Op: "cannot write", Path: old.Path, Err: err}
	}
	return nil
}

func replace(old *File, text string) error {
	path, err := filepath.EvalSymlinks(old.Path)
	if err != nil {
		return err
	}
	// Opening it for writing respects a file that is read-only, as renaming would not.
	original, err := os.OpenFile(path, os.O_RDWR, 0)
	if err != nil {
		return err
	}
	info, statErr := original.Stat()
	data, readErr := io.ReadAll(io.LimitReader(original, maxFileSize+1))
	if err := errors.Join(statErr, readErr, original.Close()); err != nil {
		return err
	}
	if data, err = encodeLike(data, old.Text, text); err != nil {
		return err
	}

	temporary, err := os.CreateTemp(filepath.Dir(path), ".notional-*")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(temporary.Name()) }()
	_, err = temporary.Write(data)
	if err := errors.Join(err, temporary.Chmod(info.Mode()), temporary.Sync(), temporary.Close()); err != nil {
		return err
	}
	return os.Rename(temporary.Name(), path)
}

// encodeLike encodes a text in the way that turns the old text into data.
func encodeLike(data []byte, old, text string) ([]byte, error) {
	encoding := encodingOf(data)
	decoded, err := encoding.NewDecoder().Bytes(data)
	mark, same := strings.CutSuffix(string(decoded), old)
	if err != nil || !same || mark != "" && mark != "\ufeff" {
		return nil, errors.New("it has changed since it was read")
	}
	if again, err := encoding.NewEncoder().Bytes(decoded); err != nil || !bytes.Equal(again, data) {
		return nil, errors.New("some of its bytes are not text in its encoding, and would be lost")
	}
	return encoding.NewEncoder().Bytes([]byte(mark + text))
}
