package value

// This file prints a value. An array goes on one line if what is between its
// brackets fits, and otherwise has each element on a line of its own.

import (
	"errors"
	"slices"
	"strconv"
	"strings"
)

// A Layout says how a value is printed.
type Layout struct {
	Indent, Width int
	// Lists prints a list as list(1, 2).
	Lists bool
}

// Standard is the layout of display.
var Standard = Layout{Indent: 2, Width: 80}

const (
	// deepest is the most arrays that are shown around another.
	deepest = 100
	// longestText bounds a printed value, which sharing can make exponentially long.
	longestText = 32 << 20
)

// ErrTooLong says that a value cannot be printed.
var ErrTooLong = errors.New("this value is too large to print: its text would pass 32 MiB, which is the limit")

// Print returns a value's text.
func (l Layout) Print(v Value) (string, error) {
	p := &printer{Layout: l}
	if l.Lists {
		p.lists = findLists(v)
	}
	if p.print(v, "\n", l.Lists); len(p.text) > longestText {
		return "", ErrTooLong
	}
	return string(p.text), nil
}

// Raw returns a string's text without quotes, and prints any other value.
func Raw(v Value) (string, error) {
	s, ok := v.(*String)
	if !ok {
		return Standard.Print(v)
	}
	if s.length > longestText {
		return "", ErrTooLong
	}
	return s.Text(), nil
}

// Brief returns a value as one line of about a width at most.
func Brief(v Value, width int) string {
	p := &printer{brief: true, room: width}
	if p.line(v, false) {
		return string(p.text)
	}
	characters := []rune(string(p.text))
	return string(characters[:min(len(characters), width)]) + "…"
}

type printer struct {
	Layout
	text      []byte
	ancestors []*Array
	lists     map[*Array]bool
	// room is what is left of the line that is being tried.
	room int
	// brief puts a function on one line.
	brief bool
}

func (p *printer) write(text string) { p.text = append(p.text, text...) }

// leaf returns the text of a value that is shown without parts, or else its array.
func (p *printer) leaf(v Value, most int) (string, *Array) {
	switch v := v.(type) {
	case float64:
		return FormatNumber(v), nil
	case bool:
		return strconv.FormatBool(v), nil
	case *String:
		return v.quote(most), nil
	case Function:
		if p.brief {
			return strings.Join(strings.Fields(v.Text()), " "), nil
		}
		return v.Text(), nil
	case *Array:
		if slices.Contains(p.ancestors, v) {
			return "...<circular>", nil
		}
		if len(p.ancestors) > deepest {
			return "...<truncated>", nil
		}
		return "", v
	}
	return Type(v), nil
}

// parts goes through what is shown of an array, until visit returns false. Lists
// are recognised only as far as pairs lead.
func (p *printer) parts(array *Array, lists bool, visit func(first bool, part Value, lists bool) bool) bool {
	p.ancestors = append(p.ancestors, array)
	defer func() { p.ancestors = p.ancestors[:len(p.ancestors)-1] }()
	if lists && p.lists[array] {
		for pair := array; pair != nil; pair = AsPair(pair.Elements[1]) {
			if !visit(pair == array, pair.Elements[0], true) {
				return false
			}
		}
		return true
	}
	for i, element := range array.Elements {
		if !visit(i == 0, element, lists && len(array.Elements) == 2) {
			return false
		}
	}
	return true
}

func (p *printer) brackets(array *Array, lists bool) (opening, closing string) {
	if lists && p.lists[array] {
		return "list(", ")"
	}
	return "[", "]"
}

// line writes a value on one line, and gives up when that is full.
func (p *printer) line(v Value, lists bool) (fits bool) {
	put := func(text string) bool {
		p.write(text)
		p.room -= width(text)
		return p.room >= 0 && len(p.text) <= longestText && !strings.Contains(text, "\n")
	}
	text, array := p.leaf(v, p.room)
	if array == nil {
		return put(text)
	}
	opening, closing := p.brackets(array, lists)
	return put(opening) && p.parts(array, lists, func(first bool, part Value, lists bool) bool {
		return (first || put(", ")) && p.line(part, lists)
	}) && put(closing)
}

// print writes a value whose further lines start with newLine.
func (p *printer) print(v Value, newLine string, lists bool) {
	text, array := p.leaf(v, longestText)
	if array == nil {
		p.write(strings.ReplaceAll(text, "\n", newLine))
		return
	}
	opening, closing := p.brackets(array, lists)
	start := len(p.text)
	if p.room = p.Width + len(opening) + len(closing); p.line(v, lists) || len(p.text) > longestText {
		return
	}
	p.text = p.text[:start]
	margin := max(p.Indent, len(opening))
	p.write(opening + strings.Repeat(" ", margin-len(opening)))
	indented := newLine + strings.Repeat(" ", margin)
	further := indented
	if opening == "[" && len(array.Elements) == 2 {
		further = newLine // so that a long list does not drift to the right
	}
	p.parts(array, lists, func(first bool, part Value, lists bool) bool {
		if first {
			p.print(part, indented, lists)
		} else {
			p.write("," + further)
			p.print(part, further, lists)
		}
		return len(p.text) <= longestText
	})
	p.write(closing)
}

// findLists picks the pairs that print as lists. It lists the pairs breadth first,
// and decides from the last to the first. Like js-slang, it thereby leaves some
// pairs as pairs whose tail is also reached by a shorter way.
func findLists(v Value) map[*Array]bool {
	var met []*Array
	seen, lists := map[*Array]bool{}, map[*Array]bool{}
	meet := func(v Value) {
		if pair := AsPair(v); pair != nil {
			met = append(met, pair)
		}
	}
	meet(v)
	for i := 0; i < len(met); i++ {
		if pair := met[i]; !seen[pair] {
			seen[pair] = true
			meet(pair.Elements[0])
			meet(pair.Elements[1])
		}
	}
	for _, pair := range slices.Backward(met) {
		lists[pair] = pair.Elements[1] == Null || lists[AsPair(pair.Elements[1])]
	}
	return lists
}
