package dap_test

import (
	"os"
	"regexp"
	"strings"
	"testing"
)

// The manual's programs, and what it quotes of the debugger, come from sessions that are tested.
func TestTheManualQuotesSessions(t *testing.T) {
	read := func(path string) string {
		text, err := os.ReadFile(path)
		must(err)
		return string(text)
	}
	sessions := read("testdata/sessions/deadlock.txtar") + read("testdata/sessions/race.txtar")
	blocks := regexp.MustCompile("(?s)```(oz|text)\n(.*?)```").FindAllStringSubmatch(read("../docs/debugging.md"), -1)
	if len(blocks) == 0 {
		t.Fatal("the manual quotes nothing")
	}
	for _, block := range blocks {
		quotes := []string{block[2]}
		if block[1] == "text" {
			quotes = strings.Split(strings.TrimSpace(block[2]), "\n")
		}
		for _, quote := range quotes {
			if !strings.Contains(sessions, quote) {
				t.Errorf("no session has:\n%s", quote)
			}
		}
	}
}
