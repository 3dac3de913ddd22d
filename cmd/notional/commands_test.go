package main

import (
	"errors"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/notional-machines/notional/internal/testbinary"
)

var update = flag.Bool("update", false, "rewrite the expected output in the scripts")

// command is the path of the built command.
var command string

func TestMain(m *testing.M) {
	testbinary.With(func(path string) {
		command = path
		m.Run()
	})
}

// Each file under testdata/commands is a script that uses the built command.
func TestCommands(t *testing.T) {
	folder := filepath.Dir(command)
	testscript.Run(t, testscript.Params{
		Dir: "testdata/commands", UpdateScripts: *update,
		Setup: func(env *testscript.Env) error {
			env.Setenv("PATH", folder+string(os.PathListSeparator)+env.Getenv("PATH"))
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": expectStatus},
	})
}

// expectStatus is `status N COMMAND...`, which runs a command that must exit with N.
func expectStatus(ts *testscript.TestScript, _ bool, args []string) {
	got := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}
