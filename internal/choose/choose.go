// Package choose finds the language of a file, in the same way for the command
// line and for both servers.
package choose

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/notional-machines/notional/analysis"
)

// Language goes by an ID or, if that is empty, by the extension of a path. The
// error for an unknown extension tells the user to give option, such as "--language".
func Language[L analysis.Language](languages []L, id, path, option string) (L, error) {
	if id != "" {
		language, ok := ByID(languages, id)
		if !ok {
			return language, fmt.Errorf("unknown language %q: the languages are %s", id, strings.Join(IDs(languages), ", "))
		}
		return language, nil
	}
	language, ok := ByExtension(languages, path)
	if !ok {
		return language, fmt.Errorf("cannot tell the language of %s from its extension: give %s (%s)", path, option, strings.Join(IDs(languages), ", "))
	}
	return language, nil
}

// ByID finds the language that has an ID.
func ByID[L analysis.Language](languages []L, id string) (L, bool) {
	return first(languages, func(language L) bool { return language.ID() == id })
}

// ByExtension finds the language that has a path's extension.
func ByExtension[L analysis.Language](languages []L, path string) (L, bool) {
	return first(languages, func(language L) bool { return HasExtension(language, path) })
}

// HasExtension reports whether a path ends in one of a language's extensions, in any case.
func HasExtension(language analysis.Language, path string) bool {
	return slices.Contains(language.Extensions(), strings.ToLower(filepath.Ext(path)))
}

// IDs lists the languages by their IDs.
func IDs[L analysis.Language](languages []L) []string {
	ids := make([]string, len(languages))
	for i, language := range languages {
		ids[i] = language.ID()
	}
	return ids
}

func first[L any](languages []L, fits func(L) bool) (found L, ok bool) {
	if i := slices.IndexFunc(languages, fits); i >= 0 {
		return languages[i], true
	}
	return found, false
}
