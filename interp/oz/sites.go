package oz

// This file ties the machine's steps to the source, and to the printed kernel.

import (
	"path/filepath"
	"strings"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/internal/oz/kernel"
	"github.com/notional-machines/notional/interp"
	"github.com/notional-machines/notional/interp/oz/internal/engine"
)

type siteList struct {
	sites []interp.Site
	met   map[*kernel.Procedure]bool
	// pieces has what a top level has been fed, by its file.
	pieces map[*analysis.File]analysis.Span
	// entered has the procedures whose first statement has yet to be found.
	entered []*kernel.Procedure
}

func (m *machine) sites() *siteList {
	list := engine.Local[siteList](m.Machine)
	if list.met == nil {
		list.met, list.pieces = map[*kernel.Procedure]bool{}, map[*analysis.File]analysis.Span{}
	}
	return list
}

func (m *machine) Sites() []interp.Site {
	list := m.sites()
	for number := len(list.sites); number < m.SiteCount(); number++ {
		s := m.Site(number)
		site := interp.Site{Kind: s.Kind, Span: s.Frame.Span(), BeginsLine: s.BeginsLine}
		site.Piece = list.pieces[site.Span.File]
		if !s.Splits {
			site.Translated = func() analysis.Span { return m.translated(s.Frame.Code()) }
		}
		if p := s.Procedure; p != nil && !list.met[p] && p.Role <= kernel.Method && p.Name != "" {
			list.met[p], list.entered = true, append(list.entered, p)
		}
		if s.Kind == interp.Statement {
			for _, p := range list.entered {
				if p.Span.Contains(site.Span) {
					site.Procedures = append(site.Procedures, namesOf(p)...)
				}
			}
			list.entered = nil
		}
		list.sites = append(list.sites, site)
	}
	return list.sites
}

// namesOf names a method both with and without its class.
func namesOf(p *kernel.Procedure) []string {
	if _, label, found := strings.Cut(p.Name, ","); found && p.Role == kernel.Method {
		return []string{p.Name, label}
	}
	return []string{p.Name}
}

// listings has the place of each statement in the printed kernel.
type listings struct {
	spans map[kernel.Statement]analysis.Span
	// blocks and functors count those that are printed.
	blocks, functors int
}

func (l *listings) add(program *kernel.Program) {
	if len(program.Blocks) == 0 {
		return
	}
	listing, path := program.Print(), "program.oz"
	// The last block is not likely to be of an inserted file.
	if file := program.Blocks[len(program.Blocks)-1].Body.From().Span.File; file != nil {
		path = file.Path
	}
	file := analysis.NewFile(strings.TrimSuffix(path, filepath.Ext(path))+".kernel.oz", listing.Text)
	for i, link := range listing.Links {
		l.spans[listing.Statements[i]] = analysis.Span{File: file, Start: link.Start, End: link.End}
	}
}

// translated returns the place of a statement or a sequence in the printed kernel.
func (m *machine) translated(statements []kernel.Statement) analysis.Span {
	l := engine.Local[listings](m.Machine)
	if l.spans == nil {
		l.spans = map[kernel.Statement]analysis.Span{}
	}
	if l.blocks < len(m.Program.Blocks) { // a top level's program grows
		l.blocks = len(m.Program.Blocks)
		l.add(m.Program)
	}
	for ; l.functors < len(m.Functors); l.functors++ {
		l.add(&kernel.Program{Blocks: []*kernel.Block{{Body: m.Functors[l.functors]}}})
	}
	if statements == nil {
		return analysis.Span{}
	}
	return l.spans[statements[0]].To(l.spans[statements[len(statements)-1]])
}

func (c context) Translated() analysis.Span {
	if c.in == nil {
		return analysis.Span{}
	}
	return c.translated(c.at.Code())
}
