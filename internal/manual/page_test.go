package manual_test

// This file reads a page of Markdown into its fences, links and anchors.

import (
	"bytes"
	"fmt"
	"io/fs"
	"regexp"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	tables "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"
)

type page struct {
	path    string // from the project's root
	text    []byte
	fences  []fence // without those that are generated
	links   []link
	anchors map[string]bool
}

type fence struct {
	place      string // for messages
	language   string
	text       string
	start, end int    // of the lines inside, in the page
	indent     string // of those lines, in a list
	file       string // the name to save it under, if any
	excuse     string // why it is not run, if it is not
}

type link struct {
	target  string
	inTable bool
}

var (
	fileName    = regexp.MustCompile("`([\\w./-]+\\.\\w+)`:\\s*$")
	notRun      = regexp.MustCompile(`(?s)^\s*<!-- not run: (.+) -->`)
	notInAnchor = regexp.MustCompile(`[^\pL\pN_ -]`)
)

func readManual(t *testing.T, files fs.FS) []*page {
	paths, err := fs.Glob(files, "docs/*.md")
	must(t, err)
	pages := []*page{readPage(t, files, "README.md")}
	for _, path := range paths {
		pages = append(pages, readPage(t, files, path))
	}
	return pages
}

func readPage(t *testing.T, files fs.FS, path string) *page {
	source, err := fs.ReadFile(files, path)
	must(t, err)
	p := &page{path: path, text: source, anchors: map[string]bool{}}
	tree := goldmark.New(goldmark.WithExtensions(extension.Table)).Parser().Parse(text.NewReader(source))
	generated, inTable := false, false
	must(t, ast.Walk(tree, func(node ast.Node, entering bool) (ast.WalkStatus, error) {
		if node.Kind() == tables.KindTable {
			inTable = entering
		}
		if !entering {
			return ast.WalkContinue, nil
		}
		switch node := node.(type) {
		case *ast.Heading:
			p.addAnchor(p.words(node))
		case *ast.Link:
			p.links = append(p.links, link{string(node.Destination), inTable})
		case *ast.Image:
			p.links = append(p.links, link{string(node.Destination), inTable})
		case *ast.HTMLBlock:
			generated = generated || strings.HasPrefix(p.lines(node), "<!-- Generated")
		case *ast.FencedCodeBlock:
			if !generated && node.Lines().Len() > 0 {
				p.addFence(node)
			}
		}
		return ast.WalkContinue, nil
	}))
	return p
}

func (p *page) addFence(node *ast.FencedCodeBlock) {
	first, last := node.Lines().At(0), node.Lines().At(node.Lines().Len()-1)
	start := bytes.LastIndexByte(p.text[:first.Start], '\n') + 1
	f := fence{
		place:    fmt.Sprintf("%s:%d", p.path, bytes.Count(p.text[:start], []byte("\n"))),
		language: string(node.Language(p.text)), text: p.lines(node),
		start: start, end: last.Stop, indent: string(p.text[start:first.Start]),
	}
	if above := node.PreviousSibling(); above != nil {
		if match := notRun.FindStringSubmatch(p.lines(above)); match != nil {
			f.excuse = match[1]
		} else if match := fileName.FindStringSubmatch(p.lines(above)); match != nil {
			f.file = match[1]
		}
	}
	p.fences = append(p.fences, f)
}

// addAnchor names a heading as GitHub does.
func (p *page) addAnchor(heading string) {
	name := strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(heading), ""), " ", "-")
	anchor := name
	for n := 1; p.anchors[anchor]; n++ {
		anchor = fmt.Sprintf("%s-%d", name, n)
	}
	p.anchors[anchor] = true
}

func (p *page) lines(block ast.Node) string { return string(block.Lines().Value(p.text)) }

// words is a node's text without its markup.
func (p *page) words(node ast.Node) string {
	if leaf, ok := node.(*ast.Text); ok {
		return string(leaf.Value(p.text))
	}
	var words strings.Builder
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		words.WriteString(p.words(child))
	}
	return words.String()
}
