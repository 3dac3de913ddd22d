// This file renames a symbol. It knows no rule of scope: it makes the change
// on a copy, analyses that, and refuses unless every name in every program
// concerned still stands for what it stood for.

package workspace

import (
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"

	"github.com/notional-machines/notional/analysis"
)

// Renamable returns the name at a cursor, or says why it cannot be renamed.
func (v View) Renamable(offset int) (*analysis.Occurrence, error) {
	occurrence := v.Index().OccurrenceAt(v.File, offset)
	switch {
	case occurrence == nil:
		return nil, errors.New("there is no name to rename here")
	case occurrence.Symbol == nil:
		return nil, fmt.Errorf("cannot rename %s: it is not declared", occurrence.Span.Text())
	case occurrence.Symbol.InLibrary():
		return nil, fmt.Errorf("cannot rename %s: it belongs to the library", occurrence.Symbol.Name)
	case occurrence.Symbol.Fixed != "":
		return nil, fmt.Errorf("cannot rename %s: %s", occurrence.Symbol.Name, occurrence.Symbol.Fixed)
	}
	return occurrence, nil
}

// Rename returns the edits that give a new name to the symbol at a cursor.
func (w *Workspace) Rename(view View, offset int, name string) ([]analysis.Edit, error) {
	occurrence, err := view.Renamable(offset)
	if err != nil || occurrence.Symbol.Name == name {
		return nil, err
	}
	symbol := occurrence.Symbol
	if err := view.Program.(analysis.Indexer).CheckName(symbol, name); err != nil {
		return nil, err
	}

	var edits []analysis.Edit
	for _, index := range w.Indexes(view, symbol) {
		for _, o := range index.Occurrences {
			if symbol.Same(o.Symbol) {
				edits = append(edits, analysis.Edit{Span: o.Span, Text: o.Before + name + o.After})
			}
		}
	}
	slices.SortFunc(edits, func(a, b analysis.Edit) int { return compareSpans(a.Span, b.Span) })
	edits = slices.Compact(edits)

	if err := w.verify(view, edits); err != nil {
		return nil, fmt.Errorf("cannot rename %s to %s: %w", symbol.Name, name, err)
	}
	return edits, nil
}

// verify checks that edits leave every name with its meaning.
func (w *Workspace) verify(view View, edits []analysis.Edit) error {
	byFile := map[*analysis.File][]analysis.Edit{}
	var units []*Unit
	for _, edit := range edits {
		file := edit.Span.File
		if byFile[file] == nil {
			units = append(units, w.users(view, file)...)
		}
		byFile[file] = append(byFile[file], edit)
	}

	trial := New(w.languages)
	trial.buffers, trial.disk = maps.Clone(w.buffers), maps.Clone(w.disk)
	for file, edits := range byFile {
		trial.SetBuffer(file.Apply(edits), view.Language.ID())
	}

	checked := map[*Unit]bool{}
	for _, before := range units {
		if checked[before] {
			continue
		}
		checked[before] = true
		after, err := trial.unit(before.Program.File().Path)
		if err != nil {
			return err
		}
		err = sameMeanings(before.Index().Occurrences, after.Index().Occurrences)
		if err != nil && before.Program.File() != view.File {
			return fmt.Errorf("in the program %s, %w", filepath.Base(before.Program.File().Path), err)
		} else if err != nil {
			return err
		}
	}
	return nil
}

// sameMeanings checks that the symbols of two versions of a program correspond
// one to one.
func sameMeanings(before, after []analysis.Occurrence) error {
	became, was := map[*analysis.Symbol]*analysis.Symbol{}, map[*analysis.Symbol]*analysis.Symbol{}
	for i := range min(len(before), len(after)) {
		old, now := before[i].Symbol, after[i].Symbol
		if old == nil && now == nil {
			continue
		}
		where := before[i].Span
		switch {
		case now == nil:
			return fmt.Errorf("%s %s would no longer be declared", where.Text(), place(where))
		case was[now] != nil && was[now] != old:
			return fmt.Errorf("%s %s would then mean %s", where.Text(), place(where), describe(was[now]))
		case old == nil, became[old] != nil && became[old] != now, old.InLibrary() != now.InLibrary():
			return fmt.Errorf("%s %s would then mean %s", where.Text(), place(where), describe(now))
		}
		became[old], was[now] = now, old
	}
	if len(before) != len(after) {
		return errors.New("the program would be read differently")
	}
	return nil
}

func describe(symbol *analysis.Symbol) string {
	if symbol.InLibrary() {
		return "the library's " + symbol.Name
	}
	return fmt.Sprintf("the %s declared %s", symbol.Name, place(symbol.Declaration))
}

func place(span analysis.Span) string {
	return fmt.Sprintf("on line %d of %s", span.Line(), filepath.Base(span.File.Path))
}
