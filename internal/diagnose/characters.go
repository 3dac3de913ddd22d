package diagnose

// This file names the characters that get pasted from slides.

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

const punctuation = "()[]{}<>+-*/%=!?|&#@^~$_.,:;"

// Lookalike returns the plain text that a character stands for, if it is one
// that a word processor or a wide keyboard gives. The text may be empty.
func Lookalike(r rune) (plain string, ok bool) {
	like, ok := lookalikeOf(r)
	return like.plain, ok
}

// A lookalike is a character that word processors put for a plain one.
type lookalike struct{ name, plain string }

var lookalikes = map[rune]lookalike{
	'\u00a0': {"non-breaking space", " "}, '\u202f': {"narrow non-breaking space", " "},
	'\u200b': {"zero-width space", ""}, '\ufeff': {"byte order mark", ""}, '\u00ad': {"soft hyphen", ""},
	'“': {"curly quote", `"`}, '”': {"curly quote", `"`}, '„': {"curly quote", `"`}, '«': {"angle quote", `"`}, '»': {"angle quote", `"`},
	'‘': {"curly quote", "'"}, '’': {"curly quote", "'"}, '´': {"acute accent", "'"},
	'−': {"minus sign", "-"}, '–': {"en dash", "-"}, '—': {"em dash", "-"}, '‐': {"hyphen", "-"}, '‑': {"non-breaking hyphen", "-"},
	'×': {"multiplication sign", "*"}, '∗': {"asterisk operator", "*"}, '·': {"middle dot", "*"}, '÷': {"division sign", "/"},
	'≤': {"less-or-equal sign", "<="}, '≥': {"greater-or-equal sign", ">="}, '≠': {"not-equal sign", "!="},
	'˜': {"small tilde", "~"}, '∼': {"tilde operator", "~"}, '…': {"ellipsis", "..."}, '∣': {"divides sign", "|"}, '¦': {"broken bar", "|"},
	'←': {"arrow", "<-"},
}

func lookalikeOf(r rune) (lookalike, bool) {
	like, ok := lookalikes[r]
	switch plain := norm.NFKC.String(string(r)); {
	case ok:
		return like, true
	case unicode.IsSpace(r):
		return lookalike{"typographic space", " "}, true
	case unicode.Is(unicode.Cf, r):
		return lookalike{"invisible character", ""}, true
	case len(plain) == 1 && strings.ContainsAny(plain, punctuation):
		return lookalike{"wide character", plain}, true
	}
	return lookalike{name: "character"}, false
}

// Describe names a character, and shows it if it can be seen.
func Describe(r rune) string {
	like, _ := lookalikeOf(r)
	if 'ﬀ' <= r && r <= 'ﬆ' {
		like.name = "ligature"
	}
	if unicode.IsPrint(r) && !unicode.IsMark(r) {
		return fmt.Sprintf("the %s %c (%U)", like.name, r, r)
	}
	return fmt.Sprintf("the %s %U", like.name, r)
}
