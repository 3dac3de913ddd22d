package oz_test

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz"
)

// FuzzRun takes any text through translation, its stages, and a bounded run of
// the blocks that have no error, in both modes.
func FuzzRun(f *testing.F) {
	paths, _ := filepath.Glob("../../testdata/oz/*/*.oz")
	for _, path := range paths {
		if text, err := os.ReadFile(path); err == nil && len(text) < 1500 {
			f.Add(string(text), false)
		}
	}
	f.Fuzz(func(t *testing.T, text string, strict bool) {
		level := analysis.Book
		if strict {
			level = analysis.Strict
		}
		program := oz.New().Analyze(analysis.NewFile("fuzz.oz", strings.ToValidUTF8(text, "?")), sealed{})
		program.Translate(level)
		program.(analysis.Stager).Stages(analysis.Span{}, level)
		for _, mode := range []interp.Mode{interp.Plain, interp.Traced} {
			machine := oz.New().Start(program, interp.Options{Mode: mode, Level: level, MaxMemory: 256 << 20, Files: sealed{}, Host: sealed{}})
			for turns := 0; turns < 20; turns++ {
				stop := machine.Run(interp.Goal{Step: 1000})
				if stop.Reason == interp.Uncaught && len(stop.Diagnostics) == 0 {
					t.Error("an uncaught exception is not explained")
				}
				if stop.Reason.Final() || stop.Reason == interp.Reached {
					break
				}
			}
			if mode == interp.Traced {
				machine.State()
			}
		}
	})
}

// sealed is a world with no files and no input.
type sealed struct{}

func (sealed) Open(path string) (*analysis.File, error) {
	return nil, &fs.PathError{Op: "cannot read", Path: path, Err: fs.ErrNotExist}
}
func (sealed) Write(interp.Stream, string)          {}
func (sealed) ReadLine() (string, error)            { return "", fs.ErrClosed }
func (sealed) ReadFile(string) ([]byte, error)      { return nil, fs.ErrNotExist }
func (sealed) WriteFile(string, []byte, bool) error { return fs.ErrPermission }
func (sealed) Now() time.Time                       { return time.Time{} }
