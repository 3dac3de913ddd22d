// This file reads source files, in the encodings that people save them in.

package analysis

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// maxFileSize is the size of the largest source file, in bytes.
const maxFileSize = 16 << 20

// Files finds the source files that a program names.
type Files interface {
	// Open returns the file at a path. An error is an [*fs.PathError].
	Open(path string) (*File, error)
}

// Disk is the [Files] of the operating system.
type Disk struct{}

// Open reads a regular file. It refuses devices and pipes, which may never end.
func (Disk) Open(path string) (*File, error) {
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil, unreadable(path, err)
	case info.IsDir():
		return nil, unreadable(path, errors.New("it is a folder"))
	case !info.Mode().IsRegular():
		return nil, unreadable(path, errors.New("it is not a regular file"))
	}
	reader, err := os.Open(path)
	if err != nil {
		return nil, unreadable(path, err)
	}
	defer func() { _ = reader.Close() }()
	return Read(path, reader)
}

// Read reads a source file in UTF-8, UTF-16 or, failing those, Windows-1252,
// which includes Latin-1. An error is an [*fs.PathError].
func Read(path string, reader io.Reader) (*File, error) {
	data, err := io.ReadAll(io.LimitReader(reader, maxFileSize+1))
	if err != nil {
		return nil, unreadable(path, err)
	}
	if err := CheckSize(path, len(data)); err != nil {
		return nil, err
	}
	if data, err = encodingOf(data).NewDecoder().Bytes(data); err != nil {
		return nil, unreadable(path, err)
	}
	text := strings.TrimPrefix(string(data), "\ufeff")
	if strings.ContainsRune(text, 0) {
		return nil, unreadable(path, errors.New("it is a binary file, not text"))
	}
	return NewFile(path, text), nil
}

// CheckSize refuses a source file of too many bytes, with an [*fs.PathError].
func CheckSize(path string, size int) error {
	if size > maxFileSize {
		return unreadable(path, fmt.Errorf("a source file may have at most %d MiB", maxFileSize>>20))
	}
	return nil
}

// encodingOf goes by the byte order mark, or by the zero byte that UTF-16 puts
// beside an ASCII character.
func encodingOf(data []byte) encoding.Encoding {
	pairs := len(data) >= 2 && len(data)%2 == 0
	switch {
	case bytes.HasPrefix(data, []byte{0xff, 0xfe}), pairs && data[0] != 0 && data[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(data, []byte{0xfe, 0xff}), pairs && data[0] == 0 && data[1] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case utf8.Valid(data):
		return encoding.Nop
	}
	return charmap.Windows1252
}

func unreadable(path string, cause error) error {
	if inner, ok := errors.AsType[*fs.PathError](cause); ok {
		cause = inner.Err
	}
	return &fs.PathError{Op: "cannot read", Path: path, Err: cause}
}
