// Package source is the front end of Source §3, the subset of JavaScript that
// courses on SICP JS use.
package source

import (
	"path/filepath"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/source/internal/problem"
	"github.com/notional-machines/notional/analysis/source/internal/resolve"
	"github.com/notional-machines/notional/analysis/source/internal/syntax"
	"github.com/notional-machines/notional/internal/lazy"
	"github.com/notional-machines/notional/internal/source/tree"
)

// A Language is the front end for one library.
type Language struct{ library func() []*tree.Variable }

// New returns the front end. It asks for the predeclared names when it needs them.
func New(library func() []*tree.Variable) *Language { return &Language{library} }

// ID is "source".
func (*Language) ID() string { return "source" }

// Extensions has .js too, which Source shares with JavaScript.
func (*Language) Extensions() []string { return []string{".sjs", ".js"} }

var chapterLine = lazy.Regexp(`^//.*\bchapter\s*=\s*[1-3]\b`)

// Claims leaves a .js file to JavaScript, unless its first line is like `// chapter=3`.
func (*Language) Claims(file *analysis.File) bool {
	return !strings.EqualFold(filepath.Ext(file.Path), ".js") || chapterLine().MatchString(file.Line(1).Text())
}

// Analyze reads a program. It names no other files.
func (l *Language) Analyze(file *analysis.File, _ analysis.Files) analysis.Program {
	return l.analyze(file.Whole(), nil, false)
}

// Fragment reads a text that is typed at a prompt, in the scope of what has run
// so far. It may lack its last semicolon.
func (l *Language) Fragment(piece analysis.Span, scope *tree.Scope) *Program {
	return l.analyze(piece, scope, true)
}

// Unfinished reports whether some lines typed at a prompt are to be continued.
func (*Language) Unfinished(lines string) bool { return syntax.Unfinished(lines) }

func (l *Language) analyze(piece analysis.Span, scope *tree.Scope, typed bool) *Program {
	var problems problem.List
	p := &Program{file: piece.File, library: l.library(), tree: syntax.Parse(piece, typed, &problems)}
	resolve.Program(p.tree, p.library, scope, &problems)
	p.diagnostics = problems.Diagnostics()
	return p
}

// A Program is an analysed file.
type Program struct {
	file        *analysis.File
	library     []*tree.Variable
	tree        *tree.Program
	diagnostics []analysis.Diagnostic
}

// File is the file that was analysed.
func (p *Program) File() *analysis.File { return p.file }

// Diagnostics lists the findings in the order of the text.
func (p *Program) Diagnostics() []analysis.Diagnostic { return p.diagnostics }

// Tree is what the machine steps.
func (p *Program) Tree() *tree.Program { return p.tree }

// Translate rewrites function declarations, `for`, `&&` and `||`. The levels do not differ.
func (p *Program) Translate(analysis.Level) analysis.Translation { return desugared.Translate(p.tree) }

var desugared = tree.Style{Functions: true, Loops: true, Logic: true}
