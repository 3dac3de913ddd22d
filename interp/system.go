package interp

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"time"
)

// maxRead is the most that a program can read from one file, in bytes.
const maxRead = 256 << 20

// System is the [Host] that uses the real files and clock.
type System struct {
	// Output gets what the program writes.
	Output func(stream Stream, text string)
	// Input is the program's standard input. If it is nil there is none.
	Input *bufio.Reader
	// Folder is where relative paths start from. Empty means the current folder.
	Folder string
}

func (s System) Write(stream Stream, text string) { s.Output(stream, text) }

// ReadLine gives a last line even if it has no line end.
func (s System) ReadLine() (string, error) {
	if s.Input == nil {
		return "", io.EOF
	}
	line, err := s.Input.ReadString('\n')
	if line != "" {
		return line, nil
	}
	return "", err
}

// ReadFile reads a whole file, unless it is too large or never ends.
func (s System) ReadFile(path string) ([]byte, error) {
	file, err := os.Open(s.locate(path))
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(io.LimitReader(file, maxRead+1))
	if len(data) > maxRead {
		return nil, fmt.Errorf("%s has more than %d MiB", path, maxRead>>20)
	}
	return data, err
}

// WriteFile writes at once, so that nothing is lost if the program is stopped.
func (s System) WriteFile(path string, data []byte, appending bool) error {
	mode := os.O_TRUNC
	if appending {
		mode = os.O_APPEND
	}
	file, err := os.OpenFile(s.locate(path), os.O_WRONLY|os.O_CREATE|mode, 0o666)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	return errors.Join(err, file.Close())
}

// Now is the real time.
func (System) Now() time.Time { return time.Now() }

func (s System) locate(path string) string {
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(s.Folder, path)
}
