// This file lists what a language can offer to an editor. Each interface is
// optional: an editor finds it by a type assertion, and does without otherwise.

package analysis

// A Linker is a [Language] whose files can name other files.
type Linker interface {
	// References finds the names of files in one text, without analysing it.
	References(file *File, files Files) []FileReference
}

// A FileReference is the name of a file, written in another.
type FileReference struct {
	Span Span
	// Path is the source file that is meant. It may not exist.
	Path string
	// Included says that the file's text is read as if it stood here, so that
	// it may make sense nowhere else. Otherwise it is a module of its own.
	Included bool
}

// A Formatter is a [Language] with a standard layout.
type Formatter interface {
	// Format lays a file out, however broken it is. The edits are in the order
	// of the text, change only white space, and each stay within a line. The
	// skipped parts are too broken to tell how they nest.
	Format(file *File) (edits []Edit, skipped []Span)
	// FormatTyped returns the edits to make just after a user has typed the
	// text before offset. They may indent an empty line.
	FormatTyped(file *File, offset int) []Edit
}

// A Prompter is a [Language] that wants an editor to act on certain keys.
type Prompter interface {
	// Triggers lists those keys.
	Triggers() Triggers
}

// Triggers lists the characters after which an editor should ask for a service.
type Triggers struct {
	// Completion need not list the characters of a word.
	Completion []string
	Signature  []string
	// Format need not list the line end.
	Format []string
}

// An Importer returns the analysed program at a path, or nil if there is none.
type Importer func(path string) Program

// An Indexer is a [Program] that knows its names.
type Indexer interface {
	// Index finds the program's names, following its imports through importer.
	Index(importer Importer) *Index
	// CheckName says why a symbol cannot be spelled in a given way, or is nil if it can.
	CheckName(symbol *Symbol, name string) error
}

// A Structurer is a [Program] that knows how its text is nested.
type Structurer interface {
	// Regions lists the phrases and comments of one of the program's files, in
	// any order. The caller may change the list.
	Regions(file *File) []Region
}

// A Region is a piece of text that can be selected as a whole.
type Region struct {
	Span Span
	Kind RegionKind
}

// RegionKind says whether a region can be folded away, and as what.
type RegionKind int

// The kinds of region.
const (
	PhraseRegion  RegionKind = iota // too slight to fold
	BlockRegion                     // its last line closes it, and stays in sight
	BranchRegion                    // it has no closing line
	CommentRegion                   // a comment, or several on consecutive lines
)

// An Explainer is a [Program] that can say what a piece of it means to its machine.
type Explainer interface {
	// TranslateAt translates the innermost statement at an offset or, in the
	// head of a procedure, that procedure.
	TranslateAt(file *File, offset int, level Level) (Excerpt, bool)
	// RuleAt describes, in Markdown, what the keyword at an offset makes the
	// machine do. The span is the keyword's.
	RuleAt(file *File, offset int) (rule string, keyword Span, ok bool)
}

// An Excerpt is the translation of one statement.
type Excerpt struct {
	// Source is the statement, and Text its translation.
	Source Span
	Text   string
	// Heading, unless it is empty, introduces a Text that is not in a kernel language.
	Heading string
	// Head says that the offset was in the head of a procedure, whose external
	// references External then lists.
	Head     bool
	External []string
}

// A Rewriter is a [Program] that can put a statement's translation in its place.
type Rewriter interface {
	// RewriteAt replaces the innermost statement at an offset that can be
	// replaced without changing what the program does.
	RewriteAt(file *File, offset int, level Level) (Edit, bool)
}

// A LastCaller is a [Program] that knows which calls take no stack space.
type LastCaller interface {
	// LastCalls lists the spans of those calls.
	LastCalls() []Span
}

// A Completer is a [Program] that can propose what to type next.
type Completer interface {
	// Complete returns the candidates, the likeliest first, for the word at an
	// offset. The word may be empty. The index is the program's own.
	Complete(index *Index, file *File, offset int) (word Span, candidates []Completion)
}

// A Completion is one proposal: a symbol, a keyword or a snippet.
type Completion struct {
	Label string
	// Symbol is nil for a keyword and for a snippet.
	Symbol *Symbol
	// Snippet is a template in TextMate's notation: `if ${1:X} then $0 end`.
	Snippet string
}
