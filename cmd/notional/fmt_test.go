package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestFmt(t *testing.T) {
	folder := filepath.Dir(buildCommand(t))
	testscript.Run(t, testscript.Params{Dir: "testdata/fmt", Setup: func(env *testscript.Env) error {
		env.Setenv("PATH", folder+string(os.PathListSeparator)+env.Getenv("PATH"))
		return nil
	}})
}
