package oz_test

import (
	"fmt"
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

// FuzzRun takes any text through a bounded run of the blocks that have no
// error, in both modes, which must agree.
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
		program := oz.New().Analyze(analysis.NewFile("fuzz.oz", strings.ToValidUTF8(text, "?")), &sealed{})
		var ends []string
		for _, mode := range []interp.Mode{interp.Traced, interp.Plain} {
			world := &sealed{}
			machine := oz.New().Start(program, interp.Options{Mode: mode, Level: level, MaxMemory: 128 << 20, Files: world, Host: world})
			stop := machine.Run(interp.Goal{Step: 2000})
			for turns := 0; turns < 20 && !stop.Reason.Final() && stop.Reason != interp.Reached; turns++ {
				if stop.Reason == interp.Uncaught && len(stop.Diagnostics) == 0 {
					t.Error("an uncaught exception is not explained")
				}
				stop = machine.Run(interp.Goal{Step: 2000})
			}
			if mode == interp.Traced {
				machine.State()
				machine.Summary(50)
				machine.Waits(10)
			}
			if stop.Reason == interp.Finished || stop.Reason == interp.Blocked {
				ends = append(ends, fmt.Sprint(stop.Reason, stop.Status, world.output.String()))
			}
		}
		if len(ends) == 2 && ends[0] != ends[1] {
			t.Errorf("stepping ends with %q, and running with %q", ends[0], ends[1])
		}
	})
}

// sealed is a world with no files and no input.
type sealed struct{ output strings.Builder }

func (*sealed) Open(path string) (*analysis.File, error) {
	return nil, &fs.PathError{Op: "cannot read", Path: path, Err: fs.ErrNotExist}
}
func (s *sealed) Write(_ interp.Stream, text string) { s.output.WriteString(text) }
func (*sealed) ReadLine() (string, error)            { return "", fs.ErrClosed }
func (*sealed) ReadFile(string) ([]byte, error)      { return nil, fs.ErrNotExist }
func (*sealed) WriteFile(string, []byte, bool) error { return fs.ErrPermission }
func (*sealed) Now() time.Time                       { return time.Time{} }
