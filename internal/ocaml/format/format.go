// Package format reads the formats of Printf. The front end and the library both
// use it, so that a format takes the very arguments that its type promises.
package format

import (
	"errors"
	"fmt"
	"strings"
)

// A Piece is a conversion, such as %-5.2f, or else plain Text.
type Piece struct {
	Text string
	// Width and Precision are digits or *. The latter has its point before it.
	Flags, Width, Precision string
	// Verb is the letter of a conversion, and 0 for plain text.
	Verb byte
}

// Stars counts the integers that a conversion takes before its value.
func (p Piece) Stars() int { return strings.Count(p.Width, "*") + strings.Count(p.Precision, "*") }

// Parse cuts a format into pieces. After an error, it gives those before the mistake.
func Parse(text string) (pieces []Piece, err error) {
	for {
		plain, conversion, found := strings.Cut(text, "%")
		if plain != "" {
			pieces = append(pieces, Piece{Text: plain})
		}
		if !found {
			return pieces, nil
		}
		var p Piece
		p.Flags, text = leading(conversion, "-+ #0")
		if p.Width, text = number(text); strings.HasPrefix(text, ".") {
			digits, rest := number(text[1:])
			p.Precision, text = text[:1+len(digits)], rest
		}
		if text == "" {
			return pieces, errors.New("this format ends in the middle of a conversion: a percent sign is written %%")
		}
		switch verb := text[0]; {
		case strings.IndexByte("diuxXofFeEgGhHsScCbB", verb) >= 0, p.Stars() == 0 && (verb == 'a' || verb == 't'):
			p.Verb = verb
			pieces = append(pieces, p)
		case p.Stars() == 0 && (verb == '%' || verb == '@'):
			pieces = append(pieces, Piece{Text: text[:1]})
		case p.Stars() > 0 || verb != '!' && verb != ',':
			return pieces, fmt.Errorf("%.20q is not a conversion: %%d prints an int, %%f a float, %%s a string, %%c a char and %%b a bool",
				"%"+conversion[:len(conversion)-len(text)+1])
		}
		text = text[1:]
	}
}

func number(text string) (digits, rest string) {
	if strings.HasPrefix(text, "*") {
		return "*", text[1:]
	}
	return leading(text, "0123456789")
}

func leading(text, allowed string) (taken, rest string) {
	rest = strings.TrimLeft(text, allowed)
	return text[:len(text)-len(rest)], rest
}
