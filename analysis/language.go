// Package analysis holds what every language's front end has in common: source
// files, spans, diagnostics, symbols and translations.
//
// Analysis speaks in byte offsets, gets files through [Files], never runs the
// user's program, and always gives a result, however broken the text is.
//
// A language must implement [Language] and [Program]. The other interfaces that
// extend those are optional, and are found by a type assertion.
//
// No interface will gain a method: a new service will be a new interface.
// A struct may gain fields, so write its literals with keys, and a list of kinds
// may gain members.
package analysis

import "fmt"

// A Language is the front end of one language.
type Language interface {
	// ID is the name that --language and editors use, such as "oz".
	ID() string
	// Extensions lists the file name extensions, in lower case and with the dot.
	Extensions() []string
	// Analyze reads a program. Other files that it names come from files.
	Analyze(file *File, files Files) Program
}

// A Guest is a [Language] that shares an extension with a better-known one.
type Guest interface {
	// Claims reports whether a file with one of the extensions is surely in this language.
	Claims(file *File) bool
}

// Claims reports whether a file with one of a language's extensions can be taken
// to be in that language without the user's saying so.
func Claims(language Language, file *File) bool {
	guest, ok := language.(Guest)
	return !ok || file != nil && guest.Claims(file)
}

// A Program is an analysed file, together with the files that it includes.
// It never changes, and is safe for concurrent use.
type Program interface {
	// File is the file that was analysed.
	File() *File
	// Diagnostics lists the findings in the order of the text. Each has a span.
	// The list is the program's own, and must not be changed.
	Diagnostics() []Diagnostic
	// Translate rewrites the program into the language that its machine steps.
	Translate(level Level) Translation
}

// A Stager is a [Program] that can show its translation one rewrite at a time.
type Stager interface {
	// Stages returns the source, and then the text after each rewrite: of the
	// procedure around a place, or of the whole program if there is none
	// or the place is nowhere.
	Stages(around Span, level Level) []Stage
}

// A Stage is a text on its way to its translation.
type Stage struct {
	// Name is that of the last rewrite applied.
	Name string
	Text string
}

// A Level says how far a translation goes.
type Level string

// The levels of translation.
const (
	// Book is what a teacher writes on the board.
	Book Level = "book"
	// Strict is the kernel grammar itself.
	Strict Level = "strict"
)

// ParseLevel checks a level that a user wrote. The empty text means [Book].
func ParseLevel(text string) (Level, error) {
	switch level := Level(text); level {
	case "":
		return Book, nil
	case Book, Strict:
		return level, nil
	}
	return "", fmt.Errorf("unknown level %q: write book or strict", text)
}

// A Translation is a program's text after rewriting.
type Translation struct {
	Text string
	// Links has one entry for each statement of Text, outer statements first.
	Links []Link
}

// A Link ties a statement of a translation to the source that it came from.
type Link struct {
	Start, End int // byte offsets in the translation
	Source     Span
}
