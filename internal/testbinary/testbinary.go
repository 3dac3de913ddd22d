// Package testbinary builds the command for tests that use it from outside.
package testbinary

import (
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"slices"
)

// Racing reports whether the tests run with the race detector. The command then has it too.
func Racing() bool {
	info, ok := debug.ReadBuildInfo()
	return ok && slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"})
}

// With builds the command, and calls use with its path. It is for a TestMain.
func With(use func(path string)) {
	folder, err := os.MkdirTemp("", "notional")
	if err != nil {
		panic(err)
	}
	defer func() { _ = os.RemoveAll(folder) }()
	path := filepath.Join(folder, "notional")
	if runtime.GOOS == "windows" {
		path += ".exe"
	}
	build := exec.Command("go", "build", fmt.Sprint("-race=", Racing()), "-o", path, "github.com/notional-machines/notional/cmd/notional")
	if output, err := build.CombinedOutput(); err != nil {
		panic(fmt.Sprintf("%v\n%s", err, output))
	}
	_ = os.Setenv("GORACE", "atexit_sleep_ms=0") // or each process lingers for a second
	// A shell's background job ignores Ctrl-C, and the command would inherit that. It inherits no handler.
	if signal.Ignored(os.Interrupt) {
		signal.Notify(make(chan os.Signal, 1), os.Interrupt)
	}
	use(path)
}
