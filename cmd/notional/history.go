package main

import (
	"os"
	"path/filepath"
	"strings"
)

const historyLength = 1000

// A history is the lines typed at the top level, the oldest first. It is kept
// in a text file, if that can be done: the top level works without.
type history struct {
	path  string
	lines []string
}

func openHistory() *history {
	folder, err := os.UserCacheDir()
	if err != nil {
		return &history{}
	}
	h := &history{path: filepath.Join(folder, "notional", "history")}
	_ = os.MkdirAll(filepath.Dir(h.path), 0o700)
	text, _ := os.ReadFile(h.path)
	h.lines = strings.FieldsFunc(string(text), func(r rune) bool { return r == '\n' })
	if len(h.lines) > 2*historyLength {
		h.lines = h.lines[len(h.lines)-historyLength:]
		_ = os.WriteFile(h.path, []byte(strings.Join(h.lines, "\n")+"\n"), 0o600)
	}
	return h
}

func (h *history) Len() int { return len(h.lines) }

func (h *history) At(age int) string { return h.lines[len(h.lines)-1-age] }

func (h *history) Add(line string) {
	if strings.TrimSpace(line) == "" || h.Len() > 0 && h.At(0) == line {
		return
	}
	h.lines = append(h.lines, line)
	if file, err := os.OpenFile(h.path, os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600); err == nil {
		_, _ = file.WriteString(line + "\n")
		_ = file.Close()
	}
}
