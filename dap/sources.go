package dap

// This file names sources and places as the client does, and serves the
// translations that machine stepping points into.

import (
	"cmp"
	"errors"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/google/go-dap"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/dap/internal/debugger"
	"github.com/notional-machines/notional/internal/columns"
)

type sources struct {
	// translations has those that the client has been told of. A source
	// reference is an index in it, from 1.
	translations []*analysis.File
}

// A place is a span as the client counts.
type place struct {
	Source    *dap.Source `json:"source"`
	Line      int         `json:"line"`
	Column    int         `json:"column"`
	EndLine   int         `json:"endLine"`
	EndColumn int         `json:"endColumn"`
}

// lineShift and columnShift are what turns the client's numbers into ours, which count from 1.
func (s *session) lineShift() int   { return shift(s.client.LinesStartAt1) }
func (s *session) columnShift() int { return shift(s.client.ColumnsStartAt1) }

func shift(startsAt1 bool) int {
	if startsAt1 {
		return 0
	}
	return 1
}

// place converts a span of a source or of a translation. It is nil for nowhere.
func (s *session) place(span analysis.Span, translated bool) *place {
	if span.File == nil {
		return nil
	}
	p := &place{Source: &dap.Source{Name: filepath.Base(span.File.Path)}}
	if translated {
		p.Source.SourceReference, p.Source.Origin = s.referenceTo(span.File), "the translation that the machine steps"
	} else {
		p.Source.Path = s.clientPath(span.File.Path)
	}
	p.Line, p.Column = columns.Position(span.File, span.Start)
	p.EndLine, p.EndColumn = columns.Position(span.File, span.End)
	p.Line, p.EndLine = p.Line-s.lineShift(), p.EndLine-s.lineShift()
	p.Column, p.EndColumn = p.Column-s.columnShift(), p.EndColumn-s.columnShift()
	return p
}

// referenceTo is the same for every replay's copy of a translation, so that the
// client keeps its editor.
func (s *sources) referenceTo(file *analysis.File) int {
	index := slices.IndexFunc(s.translations, func(f *analysis.File) bool { return f == file || f.Path == file.Path && f.Text == file.Text })
	if index < 0 {
		index, s.translations = len(s.translations), append(s.translations, nil)
	}
	s.translations[index] = file
	return index + 1
}

func (s *sources) translation(reference int) *analysis.File {
	if reference < 1 || reference > len(s.translations) {
		return nil
	}
	return s.translations[reference-1]
}

// pathIn returns the path of a source that the client names. It is never empty.
func (s *session) pathIn(source dap.Source) (path string, translated bool) {
	if file := s.translation(source.SourceReference); file != nil {
		return file.Path, true
	}
	return cmp.Or(pathOf(source.Path), source.Name, "?"), false
}

// pathOf reads a path, or the URI of a file.
func pathOf(text string) string {
	uri, err := url.Parse(text)
	if err != nil || uri.Scheme != "file" {
		return text
	}
	if rest := strings.TrimPrefix(uri.Path, "/"); filepath.VolumeName(rest) != "" {
		return filepath.FromSlash(rest)
	}
	return filepath.FromSlash(uri.Path)
}

func (s *session) clientPath(path string) string {
	if s.client.PathFormat != "uri" || !filepath.IsAbs(path) {
		return path
	}
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}).String()
}

// source serves a translation, or the text of a file as the program has it.
func (s *session) source(a dap.SourceArguments) (any, error) {
	if a.Source == nil {
		a.Source = &dap.Source{}
	}
	if file := s.translation(cmp.Or(a.Source.SourceReference, a.SourceReference)); file != nil {
		return dap.SourceResponseBody{Content: file.Text}, nil
	}
	if s.debugger != nil {
		if spots := debugger.SpotsIn(s.debugger.Present().Sites(), pathOf(a.Source.Path), false); spots != nil {
			return dap.SourceResponseBody{Content: spots[0].Span.File.Text}, nil
		}
	}
	return nil, errors.New("this source is not part of the program")
}
