package syntax

// This file obeys the directives: it splices in the tokens of inserted files
// and leaves out those that `\ifdef` excludes.

import (
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/oz/internal/problem"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/oz/lexicon"
)

// Files that insert each other twice over would grow without these bounds.
const (
	maxInserts      = 10_000
	maxInsertedSize = 16 << 20
)

type preprocessor struct {
	*reporter
	files   analysis.Files
	tokens  []token
	inserts []Insert

	defined      map[string]bool
	conditions   []condition
	reading      []string // the paths of the files being read, outermost first
	insertedSize int
}

// A condition is an `\ifdef` or `\ifndef` that awaits its `\endif`.
type condition struct {
	span           analysis.Span
	holds, ignored bool
}

func (p *preprocessor) skipping() bool {
	last := len(p.conditions) - 1
	return last >= 0 && (p.conditions[last].ignored || !p.conditions[last].holds)
}

func (p *preprocessor) read(part analysis.Span) {
	p.reading = append(p.reading, filepath.Clean(part.File.Path))
	tokens := scanPart(part)
	p.tokens = slices.Grow(p.tokens, len(tokens)+1)
	var prose proseFinder
	for i := 0; i < len(tokens); i++ {
		t, kept, mistakes := tokens[i], len(p.tokens), p.mistakes
		if t.Kind == DirectiveToken {
			p.directive(t.Span)
		} else if p.skipping() {
			continue
		} else if length := prose.length(tokens[i:]); length > 0 {
			p.reportProse(tokens[i : i+length])
			i += length - 1
		} else if checked, keep := p.check(t); keep {
			prose.pass(t)
			p.tokens = append(p.tokens, checked)
		}
		if p.mistakes > mistakes && len(p.tokens) == kept {
			p.spoil(p.tokens)
		}
	}
	for p.skipping() {
		p.report(problem.BadDirective, p.conditions[len(p.conditions)-1].span, `this directive has no \endif`)
		p.spoil(p.tokens)
		p.conditions = p.conditions[:len(p.conditions)-1]
	}
	p.reading = p.reading[:len(p.reading)-1]
}

func (p *preprocessor) directive(span analysis.Span) {
	text := span.Text()[1:]
	name := text[:prefixLength(text, unicode.IsLetter)]
	argument := span
	argument.Start = span.End - len(strings.TrimLeft(text[len(name):], " \t"))
	if p.conditional(name, span, argument) || p.skipping() {
		return
	}
	switch name {
	case "insert":
		p.insert(span, argument)
	case "define", "undef":
		p.defined[p.flag(span, argument)] = name == "define"
	case "switch", "line", "showSwitches", "pushSwitches", "popSwitches", "localSwitches":
	default:
		p.report(problem.BadDirective, span, `Oz has no directive \%s`, diagnose.Excerpt(name)).
			Help(`a backslash starts \insert, \define, \ifdef and their like, or the operator \=`)
	}
}

// conditional obeys the directives that count even in excluded text.
func (p *preprocessor) conditional(name string, span, argument analysis.Span) bool {
	last := len(p.conditions) - 1
	switch name {
	case "ifdef", "ifndef":
		p.conditions = append(p.conditions, condition{span, p.defined[p.flag(span, argument)] == (name == "ifdef"), p.skipping()})
	case "else":
		if last < 0 {
			p.conditions = append(p.conditions, condition{span: span})
		} else {
			p.conditions[last].holds = !p.conditions[last].holds
		}
	case "endif":
		p.conditions = p.conditions[:max(last, 0)]
	default:
		return false
	}
	return true
}

func (p *preprocessor) flag(directive, argument analysis.Span) string {
	name := argument.Text()
	if strings.IndexFunc(name, lexicon.IsUpper) != 0 || prefixLength(name, lexicon.IsAlphanumeric) < len(name) {
		p.report(problem.BadDirective, directive, "this directive takes one name with a capital letter, such as DEBUG")
	}
	return name
}

func (p *preprocessor) insert(directive, argument analysis.Span) {
	name := argument.Text()
	if name == "" {
		p.report(problem.BadDirective, directive, `\insert needs the name of a file, as in \insert 'List.oz'`)
		return
	}
	if name[0] == '"' || name[0] == '\'' {
		name = unquote(name)
	}
	if argument.Text()[0] == '"' {
		p.report(problem.BadDirective, argument, `\insert takes its file name in single quotes`).Write("'" + name + "'")
		p.spoil(p.tokens)
	}
	file := p.open(name, argument)
	p.inserts = append(p.inserts, Insert{argument, file})
	if file != nil {
		p.read(file.Whole())
	}
}

// open finds an inserted file, or reports why it cannot be had.
func (p *preprocessor) open(name string, at analysis.Span) *analysis.File {
	if len(p.inserts) >= maxInserts || p.insertedSize > maxInsertedSize {
		p.report(problem.InsertLimit, at, "too much is inserted: the limit is %d files and %d MiB in all", maxInserts, maxInsertedSize>>20)
		return nil
	}
	path := filepath.Clean(filepath.FromSlash(name))
	if !filepath.IsAbs(path) {
		path = filepath.Join(filepath.Dir(at.File.Path), path)
	}
	file, err := p.files.Open(path)
	if err != nil {
		if other, otherErr := p.files.Open(path + ".oz"); otherErr == nil {
			file, err = other, nil
		}
	}
	switch cause, isPathError := errors.AsType[*fs.PathError](err); {
	case errors.Is(err, fs.ErrNotExist):
		p.report(problem.MissingFile, at, "cannot insert %s: there is no such file", name).
			Help("the name is relative to the folder of the file that inserts it")
	case isPathError:
		p.report(problem.MissingFile, at, "cannot insert %s: %v", name, cause.Err)
	case err != nil:
		p.report(problem.MissingFile, at, "cannot insert %s: %v", name, err)
	case slices.Contains(p.reading, filepath.Clean(file.Path)):
		p.report(problem.InsertCycle, at, "%s would be inserted into itself, without end", name)
	default:
		p.insertedSize += len(file.Text)
		return file
	}
	return nil
}
