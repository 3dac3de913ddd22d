package main

// This file compiles the command.

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const commandPackage = "github.com/notional-machines/notional/cmd/notional"

// environment overrides each setting of the user's that would change a binary.
func (p platform) environment() []string {
	return []string{
		"GOOS=" + p.os, "GOARCH=" + p.arch, "GOAMD64=v1", "GOARM64=v8.0", "CGO_ENABLED=0", "GOWORK=off",
		"GOFLAGS=-trimpath -buildvcs=false",
	}
}

// build writes a platform's binary into a folder, and returns its path.
func (r release) build(p platform, folder string) (string, error) {
	path := filepath.Join(folder, "notional")
	if p.os == "windows" {
		path += ".exe"
	}
	_, err := r.output(p.environment(), "go", "build", "-ldflags=-s -w -X main.stampedVersion="+r.version, "-o", path, commandPackage)
	return path, err
}

// output runs a command in the checkout, and returns what it prints without the last line end.
func (r release) output(environment []string, name string, arguments ...string) (string, error) {
	var messages strings.Builder
	command := exec.Command(name, arguments...)
	command.Dir, command.Env, command.Stderr = r.root, append(os.Environ(), environment...), &messages
	printed, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("%s %s: %w\n%s", name, arguments[0], err, &messages)
	}
	return strings.TrimSpace(string(printed)), nil
}
