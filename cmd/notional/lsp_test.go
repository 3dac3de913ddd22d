package main

import (
	"errors"
	"os/exec"
	"strings"
	"testing"

	"go.lsp.dev/protocol"

	"github.com/notional-machines/notional/internal/lsptest"
)

func TestLanguageServer(t *testing.T) {
	t.Run("session", testServerSession)
	t.Run("exit without shutdown", testServerExitsWithoutShutdown)
	t.Run("end of input", testServerEndsWithItsInput)
	t.Run("end of the editor", testServerEndsWithItsEditor)
}

// languageServer starts the command, and returns a function that waits for its status.
func languageServer(t *testing.T, arguments ...string) (*lsptest.Client, func() int) {
	server := exec.CommandContext(t.Context(), command, append([]string{"lsp"}, arguments...)...)
	in, err := server.StdinPipe()
	if err != nil {
		t.Fatal(err)
	}
	out, err := server.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := server.Start(); err != nil {
		t.Fatal(err)
	}
	return lsptest.New(t, out, in), func() int {
		_ = server.Wait() // the status says it all
		return server.ProcessState.ExitCode()
	}
}

func testServerSession(t *testing.T) {
	const document = "untitled:Untitled-1"
	editor, status := languageServer(t, "--stdio", "--clientProcessId=1")
	editor.Initialize(nil)
	editor.Open(document, "oz", "declare\nK = 'é😀'\nfun {Pair X} K#Y end\n{Browse {Pair 1}}\n")
	if got := editor.Published(document); len(got) == 0 || got[len(got)-1].Range != lsptest.Range(2, 15, 2, 16) {
		t.Errorf("diagnostics: %+v", got)
	}
	editor.Change(document, 2, lsptest.Replace(lsptest.Range(2, 15, 2, 16), "X"))
	if got := editor.Published(document); len(got) != 0 {
		t.Errorf("diagnostics after the repair: %+v", got)
	}

	hover := lsptest.Call[protocol.Hover](editor, protocol.MethodTextDocumentHover, lsptest.At(document, 2, 5))
	for _, want := range []string{"Pair is a function, declared on line 3.", "External references: `K`.", "```oz\nproc {Pair X R}\n   R=K#X\nend\n```"} {
		if got := hover.Contents.(*protocol.MarkupContent).Value; !strings.Contains(got, want) {
			t.Errorf("the hover lacks %q:\n%s", want, got)
		}
	}
	for method, want := range map[string]int{protocol.MethodTextDocumentDefinition: 2, protocol.MethodTextDocumentReferences: 3} {
		if got := lsptest.Call[[]protocol.Location](editor, method, lsptest.At(document, 3, 9)); len(got) != 1 || int(got[0].Range.Start.Line) != want {
			t.Errorf("%s: %v", method, got)
		}
	}

	lsptest.Call[any](editor, protocol.MethodShutdown, nil)
	editor.Notify(protocol.MethodExit, nil)
	if got := status(); got != 0 {
		t.Errorf("status %d", got)
	}
}

func testServerExitsWithoutShutdown(t *testing.T) {
	editor, status := languageServer(t)
	editor.Initialize(nil)
	editor.Notify(protocol.MethodExit, nil)
	if got := status(); got != 1 {
		t.Errorf("status %d", got)
	}
}

func testServerEndsWithItsInput(t *testing.T) {
	editor, status := languageServer(t)
	editor.Initialize(nil)
	editor.Write("Content-Length: 100\r\n\r\n{")
	editor.Close()
	if got := status(); got != 0 {
		t.Errorf("status %d", got)
	}
}

func testServerEndsWithItsEditor(t *testing.T) {
	// Any process will do for the editor: this one waits for its input.
	process := exec.CommandContext(t.Context(), command, "lsp")
	input, err := process.StdinPipe()
	if err != nil {
		t.Fatal(err)
	}
	if err := process.Start(); err != nil {
		t.Fatal(err)
	}
	editor, status := languageServer(t)
	editor.Initialize(lsptest.Object{"processId": process.Process.Pid})
	if err := errors.Join(input.Close(), process.Wait()); err != nil {
		t.Fatal(err)
	}
	if got := status(); got != 1 {
		t.Errorf("status %d", got)
	}
}
