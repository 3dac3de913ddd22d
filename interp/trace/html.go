package trace

// This file writes a trace as one web page that needs no network. The page has
// the picture's code, and for each step what that changed.

import (
	"bytes"
	"embed"
	"encoding/json"
	"errors"
	"io"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/columns"
	"github.com/notional-machines/notional/internal/lazy"
	"github.com/notional-machines/notional/interp"
)

//go:embed picture/*.js picture/*.css picture/page.html
var picture embed.FS

// HTML returns a writer of a page on which the reader steps through the trace.
func HTML(w io.Writer, language string) Writer {
	return &htmlWriter{out: w, language: language, files: map[*analysis.File]int{}}
}

type htmlWriter struct {
	out      io.Writer
	language string
	started  bool
	files    map[*analysis.File]int
	// before is the last state that was written.
	before interp.State
}

// A pageStep is a line of the page's data. picture/recording.js reads it.
type pageStep struct {
	Language string           `json:"language,omitempty"`
	Rule     string           `json:"rule,omitempty"`
	Thread   int              `json:"thread,omitempty"`
	Output   string           `json:"output,omitempty"`
	Problems []string         `json:"problems,omitempty"`
	Source   *pagePlace       `json:"source,omitempty"`
	Kernel   *pagePlace       `json:"kernel,omitempty"`
	Term     *interp.Term     `json:"term,omitempty"`
	Stacks   patch[pageStack] `json:"stacks"`
	Tables   patch[pageTable] `json:"tables"`
}

// A pagePlace comes with its file's name and text if it is the first in that file.
type pagePlace struct {
	File      int    `json:"file"`
	Name      string `json:"name,omitempty"`
	Text      string `json:"text,omitempty"`
	Line      int    `json:"line"`
	Column    int    `json:"column"`
	EndLine   int    `json:"endLine"`
	EndColumn int    `json:"endColumn"`
}

func (w *htmlWriter) Write(step Step) error {
	line := pageStep{
		Rule: step.Rule, Thread: step.Thread, Output: step.Output, Term: step.Term,
		Source: w.place(step.Source), Kernel: w.place(step.Kernel),
		Stacks: stacksPatch(w.before.Stacks, step.Stacks), Tables: tablesPatch(w.before.Tables, step.Tables),
	}
	for _, problem := range step.Problems {
		line.Problems = append(line.Problems, problem.Message)
	}
	var err error
	if !w.started {
		line.Language, w.started = w.language, true
		_, err = io.WriteString(w.out, pageParts()[0])
	}
	w.before = step.State
	// The encoder escapes <, so no text of the program can end the script element.
	return errors.Join(err, json.NewEncoder(w.out).Encode(line))
}

func (w *htmlWriter) Close() error {
	_, err := io.WriteString(w.out, pageParts()[1])
	return err
}

func (w *htmlWriter) place(span analysis.Span) *pagePlace {
	if span.File == nil {
		return nil
	}
	var place pagePlace
	if w.files[span.File] == 0 {
		w.files[span.File] = len(w.files) + 1
		// The folder stays out of a page that is handed out.
		place.Name, place.Text = filepath.Base(span.File.Path), span.File.Text
	}
	place.File = w.files[span.File]
	place.Line, place.Column = columns.Position(span.File, span.Start)
	place.EndLine, place.EndColumn = columns.Position(span.File, span.End)
	return &place
}

var importLine = lazy.Regexp(`(?m)^import .*\n`)

// pageParts returns the page before its data, and after.
func pageParts() []string {
	read := func(name string) []byte {
		data, _ := picture.ReadFile(name) // it is embedded
		return data
	}
	// page.js is the only module that does anything at once, so it goes last.
	const last = "picture/page.js"
	modules, _ := fs.Glob(picture, "picture/*.js")
	var script bytes.Buffer
	for _, name := range append(slices.DeleteFunc(modules, func(name string) bool { return name == last }), last) {
		script.Write(importLine().ReplaceAll(read(name), nil))
	}
	page := strings.NewReplacer("/* style */", string(read("picture/picture.css")), "/* script */", script.String())
	return strings.Split(page.Replace(string(read("picture/page.html"))), "/* data */")
}
