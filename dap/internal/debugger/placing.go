package debugger

// This file finds the steps that breakpoints stop at.

import (
	"cmp"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"weak"

	"github.com/notional-machines/notional/analysis"
	"github.com/notional-machines/notional/dap/internal/history"
	"github.com/notional-machines/notional/internal/columns"
	"github.com/notional-machines/notional/interp"
)

// SamePath reports whether two paths name one file. Editors differ on the case
// of letters, so that counts only where it tells two files apart.
func SamePath(a, b string) bool {
	a, b = filepath.Clean(a), filepath.Clean(b)
	if a == b {
		return true
	}
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	if errA == nil && errB == nil {
		return os.SameFile(first, second)
	}
	return strings.EqualFold(a, b)
}

// A Spot is a step at which a breakpoint in a file can stop.
type Spot struct {
	Span       analysis.Span
	site       int
	beginsLine bool
	piece      analysis.Span // as in a Site
}

// SpotsIn lists those of a source file or a translation, in the order of its text.
func SpotsIn(sites []interp.Site, path string, translated bool) (spots []Spot) {
	matches := map[*analysis.File]bool{nil: false}
	for i, site := range sites {
		spot := Spot{site: i, beginsLine: site.BeginsLine || translated}
		if translated && site.Translated != nil {
			spot.Span = site.Translated()
		} else if !translated && site.Kind == interp.Statement {
			spot.Span, spot.piece = site.Span, site.Piece
		}
		if _, known := matches[spot.Span.File]; !known {
			matches[spot.Span.File] = SamePath(spot.Span.File.Path, path)
		}
		if matches[spot.Span.File] {
			spots = append(spots, spot)
		}
	}
	slices.SortStableFunc(spots, func(a, b Spot) int { return cmp.Or(a.Span.Line()-b.Span.Line(), a.Span.Start-b.Span.Start) })
	return spots
}

// nearest returns the spots for a line and a column: those that begin the line,
// or the one at the column. A line with none has the plain statement that it is
// inside, or else the next statement, or else the last.
func nearest(spots []Spot, line, column int) []Spot {
	byLine := func(spot Spot, line int) int { return spot.Span.Line() - line }
	first, found := slices.BinarySearchFunc(spots, line, byLine)
	if !found {
		if first == len(spots) || first > 0 && encloses(spots[first-1].Span, line) && !spots[first-1].Span.Contains(spots[first].Span) {
			first--
		}
		line, column = spots[first].Span.Line(), 0
		first, _ = slices.BinarySearchFunc(spots, line, byLine)
	}
	end, _ := slices.BinarySearchFunc(spots, line+1, byLine)
	onLine := slices.Clone(spots[first:end])
	chosen := onLine[0].Span
	if column > 0 {
		text := chosen.File.Line(line)
		offset := text.Start + columns.Offset(text.Text(), column)
		for _, spot := range onLine {
			if spot.Span.Start <= offset {
				chosen = spot.Span
			}
		}
	}
	return slices.DeleteFunc(onLine, func(spot Spot) bool { return spot.Span.Start != chosen.Start && (column > 0 || !spot.beginsLine) })
}

// fedWith leaves out the spots of pieces that a top level was fed without a line.
func fedWith(spots []Spot, line int) []Spot {
	return slices.DeleteFunc(slices.Clone(spots), func(spot Spot) bool {
		return spot.piece.File != nil && (line < spot.piece.Line() || !encloses(spot.piece, line))
	})
}

func encloses(span analysis.Span, line int) bool { return span.File.LineOf(span.End) >= line }

// Place finds each breakpoint's steps among some sites, and says where it is.
// Moved is told of the breakpoints for which that is news.
func Place(breakpoints []*Breakpoint, sites []interp.Site, moved func(*Breakpoint)) map[int][]*Breakpoint {
	bySite, inFile := map[int][]*Breakpoint{}, map[string][]Spot{}
	for _, b := range breakpoints {
		var spots []Spot
		var problem string
		switch {
		case b.invalid || b.Place.Key != nil:
			continue
		case b.Path == "":
			problem = fmt.Sprintf("No procedure called %s is loaded", b.Procedure)
			for i, site := range sites {
				if slices.Contains(site.Procedures, b.Procedure) {
					spots = append(spots, Spot{Span: site.Span, site: i})
				}
			}
		default:
			if _, known := inFile[b.Path]; !known {
				inFile[b.Path] = SpotsIn(sites, b.Path, b.Translated)
			}
			if problem = "No code of this file is loaded"; inFile[b.Path] != nil {
				problem = "This line has not been fed"
			}
			if fed := fedWith(inFile[b.Path], b.Line); len(fed) > 0 {
				spots = nearest(fed, b.Line, b.Column)
			}
		}
		for _, spot := range spots {
			bySite[spot.site] = append(bySite[spot.site], b)
		}
		// In the past, a file may not be loaded yet. The breakpoint keeps its place.
		switch old := b.Span; {
		case spots == nil && old.File == nil:
			b.Problem = problem
		case spots != nil:
			if b.Span, b.Problem = spots[0].Span, ""; old.File == nil || old.Start != b.Span.Start || old.Line() != b.Span.Line() {
				moved(b)
			}
		}
	}
	return bySite
}

// An arming is the breakpoints as one replica has them.
type arming struct {
	replica        weak.Pointer[history.Replica]
	version, sites int
	bySite         map[int][]*Breakpoint
	watches        []interp.Place
}

// arm gives a replica the breakpoints, unless it has them as they are.
func (d *Debugger) arm(r *history.Replica) {
	if d.Options.Mode == interp.Plain {
		return
	}
	sites := r.Sites()
	if a := d.armed; a.replica.Value() == r && a.version == d.Breakpoints.version && a.sites == len(sites) {
		return
	}
	d.armed = arming{replica: weak.Make(r), version: d.Breakpoints.version, sites: len(sites), bySite: Place(d.Breakpoints.all(), sites, d.Editor.Placed)}
	stops := slices.Collect(maps.Keys(d.armed.bySite))
	for i, site := range sites {
		if site.Pauses {
			stops = append(stops, i)
		}
	}
	r.SetBreakpoints(stops)
	for _, b := range d.Breakpoints.data {
		if !b.invalid && !slices.Contains(d.armed.watches, b.Place) {
			d.armed.watches = append(d.armed.watches, b.Place)
		}
	}
}

// goal is a move's own goal, with all else that may stop a replica.
func (d *Debugger) goal(r *history.Replica, goal interp.Goal) interp.Goal {
	d.arm(r)
	goal.Watches, goal.Raises = d.armed.watches, d.Breakpoints.Raises
	goal.Suspensions = goal.Suspensions || d.Breakpoints.Suspensions
	return goal
}
