package syntax

// This file reads the values of numbers, characters and quotations.

import (
	"math/big"
	"strconv"
	"strings"
	"unicode/utf8"
)

func digitsLength(text, digits string) int { return len(text) - len(strings.TrimLeft(text, digits)) }

const (
	octal       = "01234567"
	decimal     = "0123456789"
	hexadecimal = "0123456789abcdefABCDEF"
)

// numberLength measures the number that starts a text. A leading zero means octal.
func numberLength(text string, mayBeFloat bool) (int, TokenKind) {
	number := strings.TrimPrefix(text, "~")
	sign, whole := len(text)-len(number), digitsLength(number, decimal)
	if rest := number[whole:]; mayBeFloat && strings.HasPrefix(rest, ".") && !strings.HasPrefix(rest, "..") {
		length := sign + whole + 1 + digitsLength(rest[1:], decimal)
		return length + exponentLength(text[length:]), FloatToken
	}
	if number[0] != '0' || len(number) == 1 {
		return sign + whole, IntToken
	}
	digits := ""
	switch number[1] {
	case 'x', 'X':
		digits = hexadecimal
	case 'b', 'B':
		digits = "01"
	}
	if length := digitsLength(number[2:], digits); length > 0 {
		return sign + 2 + length, IntToken
	}
	return sign + digitsLength(number, octal), IntToken
}

func exponentLength(text string) int {
	if text == "" || text[0] != 'e' && text[0] != 'E' {
		return 0
	}
	exponent := strings.TrimPrefix(text[1:], "~")
	if length := digitsLength(exponent, decimal); length > 0 {
		return len(text) - len(exponent) + length
	}
	return 0
}

// maxDigits bounds an integer in the text, since the time to read one grows as the square of its length.
const maxDigits = 100_000

func intValue(text string) *big.Int {
	text = strings.Replace(text, "~", "-", 1)
	if small, err := strconv.ParseInt(text, 0, 64); err == nil {
		return big.NewInt(small)
	}
	value, _ := new(big.Int).SetString(text, 0)
	return value
}

// floatValue gives an infinity for a number that is too large.
func floatValue(text string) float64 {
	value, _ := strconv.ParseFloat(strings.ReplaceAll(text, "~", "-"), 64)
	return value
}

// decodeCharacter reads one character or escape. After a backslash that starts
// no escape it gives just the backslash. A line end is a line feed, however the
// file was saved.
func decodeCharacter(text string) (r rune, length int, ok bool) {
	if rest, found := strings.CutPrefix(text, "\r"); found {
		return '\n', len(text) - len(strings.TrimPrefix(rest, "\n")), true
	}
	if !strings.HasPrefix(text, `\`) {
		r, length = utf8.DecodeRuneInString(text)
		return r, length, true
	}
	if len(text) >= 4 {
		digits, base := text[1:4], 8
		if text[1] == 'x' || text[1] == 'X' {
			digits, base = text[2:4], 16
		}
		if code, err := strconv.ParseUint(digits, base, 16); err == nil {
			return rune(code), 4, true
		}
	}
	if len(text) >= 2 {
		if i := strings.IndexByte("abfnrtv\\'\"`&", text[1]); i >= 0 {
			return rune("\a\b\f\n\r\t\v\\'\"`&"[i]), 2, true
		}
	}
	return '\\', 1, false
}

// unquote decodes a quotation, which may lack its closing quote.
func unquote(text string) string {
	text = strings.TrimSuffix(text[1:], text[:1])
	if !strings.ContainsAny(text, "\\\r") {
		return text
	}
	var decoded strings.Builder
	for text != "" {
		r, length, _ := decodeCharacter(text)
		decoded.WriteRune(r)
		text = text[length:]
	}
	return decoded.String()
}
