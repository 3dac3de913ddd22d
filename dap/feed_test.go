package dap_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-dap"
)

// A feeder is the editor of a top level.
type feeder struct {
	*client
	path string
}

func startTopLevel(t *testing.T) feeder {
	f := feeder{start(t).initialize(object{"adapterID": "notional"}), filepath.Join(t.TempDir(), "notes.oz")}
	f.call("launch", object{"toplevel": true})
	f.call("configurationDone", nil)
	return f
}

// feed sends a buffer, of which the lines first to last are fed.
func (f feeder) feed(text string, first, last int) bool {
	lines := object{"line": first, "column": 1, "endLine": last, "endColumn": 999}
	return body[struct{ Fed bool }](f.call("notional/feed", object{"path": f.path, "text": text, "range": lines})).Fed
}

// await passes over events until one has a text in its body. None may be a stop.
func (f feeder) await(event, text string) {
	f.t.Helper()
	for {
		events := f.until(event, "stopped", "terminated")
		last := events[len(events)-1]
		if last.Event != event {
			f.t.Fatalf("got %s %s while waiting for %s with %q", last.Event, last.Body, event, text)
		}
		if strings.Contains(string(last.Body), text) {
			return
		}
	}
}

func TestFeedingKeepsEnvironmentAndThreads(t *testing.T) {
	const text = "declare X Rest\n{Browse X|Rest}\n{Show X+1}\nX = 41\n{Show Y}\nraise oops end\nRest = nil\n"
	f := startTopLevel(t)
	f.call("setExceptionBreakpoints", object{"filters": []string{}})
	f.feed(text, 1, 1)
	f.feed(text, 2, 2)
	f.await("notional/browser", `"_|_"`)
	f.feed(text, 3, 3)
	f.await("notional/problems", `"line 3 waits for X"`)
	f.feed(text, 4, 4)
	f.await("output", `42\n`)
	f.await("notional/problems", `"problems":[]`)
	if f.feed(text, 5, 5) {
		t.Error("a piece with an error was fed")
	}
	f.await("notional/problems", `"undeclared"`)
	f.feed(text, 6, 6)
	f.await("notional/problems", `oops`)
	f.feed(text, 7, 7)
	f.await("notional/browser", `"[41]"`)
}

func TestFeedingStopsAndGoesBack(t *testing.T) {
	const text = "declare K = 2\ndeclare\nfun {Twice N}\n   K*N\nend\n{Show {Twice 4}}\n"
	f := startTopLevel(t)
	f.call("setBreakpoints", object{"source": dap.Source{Path: f.path}, "breakpoints": []object{{"line": 4}}})
	f.feed(text, 1, 1) // the breakpoint must not move to this line
	f.feed(text, 2, 5)
	f.feed(text, 6, 6)
	if !f.halt() || f.stop.Reason != "breakpoint" || f.top().Line != 4 {
		t.Fatalf("stopped with %+v at %+v", f.stop, f.top())
	}
	// The replay is fed the same pieces at the same moments.
	f.move("stepBack", object{})
	if line := f.top().Line; line != 6 {
		t.Errorf("a step back leads to line %d", line)
	}
	f.move("continue", object{})
	product := f.call("evaluate", object{"expression": "K*N", "frameId": f.top().Id})
	if got := body[dap.EvaluateResponseBody](product).Result; got != "8" {
		t.Errorf("K*N is %s", got)
	}
	f.call("continue", object{})
	f.await("output", `8\n`)
	f.call("pause", object{})
	if !f.halt() || f.stop.Reason != "pause" {
		t.Errorf("pausing an idle top level gives %+v", f.stop)
	}
}

func TestFeedingWhileBusy(t *testing.T) {
	const text = "declare proc {Spin} {Spin} end\nthread {Delay 3600000} {Show late} end\n{Spin}\n{Show busy}\n{Show free#Spin}\n"
	f := startTopLevel(t)
	for line := 1; line <= 4; line++ {
		f.feed(text, line, line)
	}
	// An hour has not passed just because a feed has ended the machine's sleep.
	f.await("output", `"busy\n"`)
	f.call("notional/interrupt", object{})
	f.feed(text, 5, 5)
	f.await("output", `free#`)
	if threads := body[struct{ Total int }](f.call("notional/threads", object{})); threads.Total != 0 {
		t.Errorf("%d threads have outlived the interrupt", threads.Total)
	}
}

func TestFeedingRereadsInsertedFiles(t *testing.T) {
	f := startTopLevel(t)
	for _, word := range []string{"old", "new"} {
		must(os.WriteFile(filepath.Join(filepath.Dir(f.path), "part.oz"), []byte("{Show "+word+"}"), 0o666))
		f.feed(`\insert part.oz`, 1, 1)
		f.await("output", word)
	}
}

func TestATopLevelAtRestCanBePausedAndLookedAt(t *testing.T) {
	c := start(t).initialize(nil)
	c.call("launch", object{"toplevel": true})
	c.call("configurationDone", nil)
	c.call("notional/feed", object{"path": buffer, "text": "declare X = 6*7 {Show X}"})
	c.until("output")
	c.move("pause", nil)
	check(t, "the frame, and a value in it", []string{c.top().Name, c.evaluate("X").Result}, []string{"top level", "42"})
}
