package main

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/notional-machines/notional/internal/exit"
)

func TestAPanicInOneFileSparesTheOthers(t *testing.T) {
	t.Setenv("GOTRACEBACK", "")
	messages, err := os.Create(filepath.Join(t.TempDir(), "messages"))
	if err != nil {
		t.Fatal(err)
	}
	defer func(old *os.File) { os.Stderr, _ = old, messages.Close() }(os.Stderr)
	os.Stderr = messages

	var visited []string
	err = new(input).eachFile([]string{"a.oz", "b.oz"}, func(path string, _ bool) error {
		if visited = append(visited, path); path == "a.oz" {
			panic("oops")
		}
		return exit.Failed
	})
	said, _ := os.ReadFile(messages.Name())
	if !errors.Is(err, exit.Fault) || len(visited) != 2 || !strings.Contains(string(said), "a fault in Notional itself") || strings.Count(string(said), "\n") != 1 {
		t.Errorf("it visits %v, ends with %v, and says %q", visited, err, said)
	}
}
