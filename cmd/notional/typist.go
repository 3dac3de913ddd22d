package main

// This file reads the top level's lines: with a line editor from a terminal,
// and as they are from a pipe.

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"sync"

	"golang.org/x/term"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/notional-machines/notional/analysis"
)

const (
	ctrlC = "\x03"
	// eraseLine is the keys that empty the line being edited: Ctrl-E, Ctrl-U.
	eraseLine = "\x05\x15"
)

// A typist sends one line for each that is asked for.
type typist struct {
	lines       chan typedLine
	interrupts  chan struct{}
	completions chan completionRequest
	asking      bool
	// rest is what the program has not read of a line that it asked for.
	rest string

	// out and messages write above the line being edited.
	out      *output
	messages io.Writer
	editor   *term.Terminal // nil for a pipe
	pipe     *bufio.Reader
	begun    bool // something has been read from the pipe
	close    func()
}

type typedLine struct {
	text string // with its line end
	echo string // as it stands on the screen, with its prompt
	last bool
	err  error // why a pipe cannot be read
}

type completionRequest struct {
	text   string // before the cursor
	answer chan string
}

func newTypist() (*typist, error) {
	t := &typist{lines: make(chan typedLine, 1), interrupts: make(chan struct{}, 1), completions: make(chan completionRequest)}
	if !isTerminal(os.Stdin) || !isTerminal(os.Stdout) {
		t.out, t.messages, t.pipe, t.close = stdout, os.Stderr, bufio.NewReader(os.Stdin), func() {}
		return t, nil
	}
	cooked, err := term.MakeRaw(int(os.Stdin.Fd()))
	if err != nil {
		return nil, fmt.Errorf("cannot use the terminal: %w", err)
	}
	keys := make(keyQueue, 1024)
	go t.pump(keys)
	t.editor = term.NewTerminal(struct {
		io.Reader
		io.Writer
	}{keys, os.Stdout}, "")
	t.editor.History, t.editor.AutoCompleteCallback = openHistory(), t.complete
	t.out, t.messages = newOutput(t.editor), t.editor
	t.close = sync.OnceFunc(func() {
		_ = term.Restore(int(os.Stdin.Fd()), cooked)
		fmt.Fprint(os.Stdout, "\r\x1b[K") // the prompt, if there is one
	})
	return t, nil
}

// A keyQueue holds what has been typed ahead, in pieces that a line editor can take whole.
type keyQueue chan []byte

const keyPiece = 64

func (q keyQueue) Read(p []byte) (int, error) {
	keys, open := <-q
	if !open {
		return 0, io.EOF
	}
	return copy(p, keys), nil
}

// pump reads the keyboard all the time, to see a Ctrl-C while no line is asked for.
func (t *typist) pump(keys keyQueue) {
	defer close(keys)
	for {
		typed := make([]byte, keyPiece)
		count, err := os.Stdin.Read(typed)
		if err != nil {
			return
		}
		typed = typed[:count]
		if index := bytes.LastIndex(typed, []byte(ctrlC)); index >= 0 {
			typed = append([]byte(eraseLine), typed[index+1:]...)
			t.interrupt()
		}
		keys <- typed
	}
}

func (t *typist) interrupt() {
	select {
	case t.interrupts <- struct{}{}:
	default: // one is on its way already
	}
}

func (t *typist) ask(prompt string) {
	t.asking = true
	if t.editor == nil {
		go func() { t.lines <- t.readPipe() }()
		return
	}
	t.editor.SetPrompt(prompt)
	_ = t.editor.SetSize(terminalSize()) // it fails only if the screen is gone, as reading then does
	go func() {
		if text, err := t.editor.ReadLine(); err != nil {
			t.lines <- typedLine{last: true}
		} else {
			t.lines <- typedLine{text: text + "\n", echo: prompt + text}
		}
	}()
}

// readPipe reads a line as a file is read: in any of its encodings, and unless it is binary or too long.
func (t *typist) readPipe() typedLine {
	const name = "<stdin>"
	if mark, _ := t.pipe.Peek(1); !t.begun && len(mark) == 1 && mark[0] >= 0xfe {
		t.pipe = bufio.NewReader(transform.NewReader(t.pipe, unicode.BOMOverride(transform.Nop)))
	}
	t.begun = true
	var line []byte
	err := bufio.ErrBufferFull
	for errors.Is(err, bufio.ErrBufferFull) && analysis.CheckSize(name, len(line)) == nil {
		var part []byte
		part, err = t.pipe.ReadSlice('\n')
		line = append(line, part...)
	}
	file, refusal := analysis.Read(name, bytes.NewReader(line))
	if refusal == nil && err != nil && !errors.Is(err, io.EOF) {
		refusal = fmt.Errorf("cannot read %s: %w", name, err)
	}
	if refusal != nil {
		return typedLine{last: true, err: refusal}
	}
	return typedLine{text: file.Text, last: err != nil}
}

// reprompt changes the prompt of the line being edited.
func (t *typist) reprompt(prompt string) {
	if t.editor != nil && t.asking {
		t.editor.SetPrompt(prompt)
		_, _ = t.editor.Write(nil)
	}
}

// complete handles Tab, which indents where there is no word to complete.
func (t *typist) complete(line string, cursor int, key rune) (string, int, bool) {
	if key != '\t' {
		return "", 0, false
	}
	before := line[:cursor] + " "
	if strings.TrimRight(line[:cursor], " ") == line[:cursor] && cursor > 0 {
		request := completionRequest{line[:cursor], make(chan string)}
		t.completions <- request
		before = <-request.answer
	}
	return before + line[cursor:], len(before), true
}
