// Package sugar writes a program without its abbreviations: each function gets
// one parameter and its own fun, function becomes fun and match, and a list
// becomes :: and [].
//
// It edits the text, so the comments, the layout, the types and the modules stay.
package sugar

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/analysis/ocaml/internal/syntax"
	"github.com/notional-machines/notional/internal/diagnose"
	"github.com/notional-machines/notional/internal/ocaml/operator"
)

// A Rewriting is all the edits to one file.
type Rewriting struct {
	tree *syntax.File
	file *analysis.File
	// argument is the name for the parameter of a function, which the file does not use.
	argument string
	edits    []edit
}

// An edit with a lower rank goes first, among those at one offset.
type edit struct {
	analysis.Edit
	rank int
	// node is the sugar that the edit is for.
	node analysis.Span
}

// New finds the edits.
func New(tree *syntax.File, file *analysis.File) *Rewriting {
	r := &Rewriting{tree: tree, file: file, argument: unusedName(file.Text)}
	for i, node := range tree.Sugar {
		// Inner nodes come first. What closes them goes before what closes outer
		// ones, then come the replacements, and outer ones open before inner ones.
		e := editor{r, node.Span(), i - len(tree.Sugar), len(tree.Sugar) - i}
		switch n := node.(type) {
		case *syntax.Fun:
			e.fun(n)
		case *syntax.Cases:
			e.replace(n.Keyword.Span(), "fun "+r.argument+" -> match "+r.argument+" with")
		case *syntax.List:
			e.list(n)
		}
	}
	slices.SortStableFunc(r.edits, func(a, b edit) int {
		return cmp.Or(a.Span.Start-b.Span.Start, a.Span.End-b.Span.End, a.rank-b.rank)
	})
	return r
}

func unusedName(text string) string {
	used := map[string]bool{}
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return r > 127 || !syntax.IsNameByte(byte(r)) }) {
		used[word] = true
	}
	for _, name := range []string{"x", "v", "arg"} {
		if !used[name] {
			return name
		}
	}
	for i := 1; ; i++ {
		if name := "arg" + strconv.Itoa(i); !used[name] {
			return name
		}
	}
}

// File is the whole translation.
func (r *Rewriting) File() (translation analysis.Translation) {
	var text strings.Builder
	done := 0
	for _, item := range r.tree.Items {
		span := item.Span()
		span.Start = max(span.Start, done)
		text.WriteString(r.file.Text[done:span.Start])
		start := text.Len()
		text.WriteString(r.text(span))
		translation.Links = append(translation.Links, analysis.Link{Start: start, End: text.Len(), Source: span})
		done = span.End
	}
	translation.Text = text.String() + r.file.Text[done:]
	return translation
}

// text is the translation of a phrase.
func (r *Rewriting) text(span analysis.Span) string {
	var text strings.Builder
	done := span.Start
	first, _ := slices.BinarySearchFunc(r.edits, span.Start, func(e edit, start int) int { return e.Span.Start - start })
	for _, e := range r.edits[first:] {
		if e.Span.Start > span.End {
			break
		}
		if span.Contains(e.node) {
			text.WriteString(r.file.Text[done:e.Span.Start] + e.Text)
			done = e.Span.End
		}
	}
	return text.String() + r.file.Text[done:span.End]
}

// An editor makes the edits for one node.
type editor struct {
	*Rewriting
	node             analysis.Span
	closing, opening int
}

func (e editor) replace(span analysis.Span, text string) {
	e.edits = append(e.edits, edit{diagnose.Replace(span, text), 0, e.node})
}

func (e editor) before(span analysis.Span, text string) {
	e.edits = append(e.edits, edit{diagnose.Before(span, text), e.opening, e.node})
}

func (e editor) after(span analysis.Span, text string) {
	e.edits = append(e.edits, edit{diagnose.After(span, text), e.closing, e.node})
}

func (e editor) fun(node *syntax.Fun) {
	first, last := node.Parameters[0].Span(), node.Parameters[len(node.Parameters)-1].Span()
	if node.Name.File != nil {
		e.before(first, spaceBefore(first)+"= fun ")
	}
	for _, parameter := range node.Parameters[1:] {
		e.before(parameter.Span(), spaceBefore(parameter.Span())+"-> fun ")
	}
	if node.Result == nil {
		e.replace(node.Arrow, spaceBefore(node.Arrow)+"->"+spaceAfter(node.Arrow))
		return
	}
	e.replace(diagnose.Between(last, node.Arrow).To(node.Arrow), " ->"+spaceAfter(node.Arrow))
	e.before(node.Body.Span(), "(")
	e.after(node.Body.Span(), " : "+node.Result.Span().Text()+")")
}

func spaceBefore(span analysis.Span) string { return spaceUnless(span.File.Text[span.Start-1]) }
func spaceAfter(span analysis.Span) string  { return spaceUnless(span.File.Text[span.End]) }

func spaceUnless(b byte) string {
	if b <= ' ' {
		return ""
	}
	return " "
}

func (e editor) list(node *syntax.List) {
	if node.Array {
		return
	}
	opener, closer := node.Span(), node.Span()
	opener.End, closer.Start = opener.Start+1, closer.End-1
	e.replace(opener, "(")
	for i, element := range node.Elements {
		if !bindsTighterThanCons(element) {
			e.before(element.Span(), "(")
			e.after(element.Span(), ")")
		}
		if i < len(node.Semicolons) {
			semicolon := node.Semicolons[i]
			e.replace(semicolon, spaceBefore(semicolon)+"::"+spaceAfter(semicolon))
		} else {
			e.after(element.Span(), " :: ")
		}
	}
	e.replace(closer, "[])")
}

func bindsTighterThanCons(node syntax.Node) bool {
	switch n := node.(type) {
	case *syntax.Apply:
		return !operator.Binding(n.Function.Span().Text())
	case *syntax.Construct:
		return n.Name.Last.Text != "::"
	case *syntax.Operation:
		level, _ := operator.Infix(n.Operator.Last.Text)
		return level > operator.Cons && syntax.IsAtom(n.Operands[1])
	case *syntax.Literal:
		return true
	}
	return syntax.IsAtom(node)
}
