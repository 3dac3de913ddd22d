package types

// This file writes types as the top level does.

import (
	"strconv"
	"strings"
)

// maxPrinted is the most nodes that are shown of one type. The rest is "...".
const maxPrinted = 2000

// A Printer writes types that share the names of their variables.
type Printer struct {
	// Within is the module whose path goes without saying.
	Within string
	// Weak, if set, numbers the variables that are not generic, as '_weak1.
	Weak map[*Type]int

	names  map[*Type]string
	taken  map[string]bool
	unused int // how many of 'a, 'b, ... have been tried
	left   int
}

// Text writes a type alone.
func Text(t *Type) string { return new(Printer).Type(t) }

// Type writes a type.
func (p *Printer) Type(t *Type) string { return p.at(t, Arrow) }

// Parameter writes what is to the left of an arrow.
func (p *Printer) Parameter(arrow *Type) string {
	if arrow.Name != "" {
		return arrow.Name + ":" + p.at(arrow.Parts[0], Tuple)
	}
	return p.at(arrow.Parts[0], Tuple)
}

// at writes a type where nothing that binds less tightly than a kind may stand bare.
func (p *Printer) at(t *Type, loosest Kind) string {
	if p.names == nil {
		p.names, p.taken = map[*Type]string{}, map[string]bool{}
	}
	p.left = maxPrinted
	p.reserve(t)
	p.left = maxPrinted
	var text strings.Builder
	p.write(&text, t, loosest)
	return text.String()
}

// reserve keeps for the variables of annotations the names that they were given.
func (p *Printer) reserve(t *Type) {
	if t = t.Resolved(); t.Kind == Variable && t.Name != "" && p.names[t] == "" && !p.taken["'"+t.Name] && !p.isWeak(t) {
		p.names[t], p.taken["'"+t.Name] = "'"+t.Name, true
	}
	for _, part := range t.Parts {
		if p.left--; p.left < 0 {
			return
		}
		p.reserve(part)
	}
}

func (p *Printer) isWeak(t *Type) bool { return p.Weak != nil && t.level != generic }

func (p *Printer) variable(t *Type) string {
	if p.isWeak(t) {
		if p.Weak[t] == 0 {
			p.Weak[t] = len(p.Weak) + 1
		}
		return "'_weak" + strconv.Itoa(p.Weak[t])
	}
	for ; p.names[t] == ""; p.unused++ {
		name := "'" + string(rune('a'+p.unused%26))
		if p.unused >= 26 {
			name += strconv.Itoa(p.unused / 26)
		}
		if !p.taken[name] {
			p.names[t], p.taken[name] = name, true
		}
	}
	return p.names[t]
}

func (p *Printer) write(text *strings.Builder, t *Type, loosest Kind) {
	t = t.Resolved()
	if p.left--; p.left < 0 {
		text.WriteString("...")
		return
	}
	if t.Kind != Variable && t.Kind < loosest {
		text.WriteByte('(')
		defer text.WriteString(")")
	}
	switch t.Kind {
	case Variable:
		text.WriteString(p.variable(t))
	case Arrow:
		if t.Name != "" {
			text.WriteString(t.Name + ":")
		}
		p.write(text, t.Parts[0], Tuple)
		text.WriteString(" -> ")
		p.write(text, t.Parts[1], Arrow)
	case Tuple:
		p.join(text, t.Parts, " * ", Named)
	case Named:
		if len(t.Parts) == 1 {
			p.write(text, t.Parts[0], Named)
			text.WriteByte(' ')
		} else if len(t.Parts) > 1 {
			text.WriteByte('(')
			p.join(text, t.Parts, ", ", Arrow)
			text.WriteString(") ")
		}
		text.WriteString(p.path(t.Declaration))
	}
}

func (p *Printer) join(text *strings.Builder, parts []*Type, separator string, loosest Kind) {
	for i, part := range parts {
		if i > 0 {
			text.WriteString(separator)
		}
		if p.write(text, part, loosest); p.left < 0 && i > 0 {
			return
		}
	}
}

func (p *Printer) path(d *Declaration) string {
	path := Qualified(d.Module, d.Name)
	for within := p.Within; within != ""; within = within[:max(strings.LastIndexByte(within, '.'), 0)] {
		if rest, ok := strings.CutPrefix(path, within+"."); ok {
			return rest
		}
	}
	return path
}

// Declaration writes what follows the word type.
func (p *Printer) Declaration(d *Declaration) string {
	parameters := make([]string, len(d.Parameters))
	for i, parameter := range d.Parameters {
		if parameters[i] = p.Type(parameter); d.Abstract() && d.Covariant[i] {
			parameters[i] = "+" + parameters[i]
		}
	}
	text := d.Name
	if len(parameters) == 1 {
		text = parameters[0] + " " + text
	} else if len(parameters) > 1 {
		text = "(" + strings.Join(parameters, ", ") + ") " + text
	}
	if d.Manifest != nil {
		text += " = " + p.Type(d.Manifest)
	}
	if d.Fields != nil {
		text += " = " + p.fields(d)
	}
	if d.Constructors != nil {
		cases := make([]string, len(d.Constructors))
		for i, constructor := range d.Constructors {
			cases[i] = p.Constructor(constructor)
		}
		text += " = " + strings.Join(cases, " | ")
	}
	return text
}

// Constructor writes a constructor as it is declared.
func (p *Printer) Constructor(c *Constructor) string {
	name := strings.Replace(c.Name, "::", "(::)", 1)
	if len(c.Arguments) == 0 {
		return name
	}
	if d := c.Arguments[0].Resolved().Declaration; d != nil && d.Inline {
		return name + " of " + p.fields(d)
	}
	arguments := make([]string, len(c.Arguments))
	for i, argument := range c.Arguments {
		arguments[i] = p.at(argument, Named)
	}
	return name + " of " + strings.Join(arguments, " * ")
}

func (p *Printer) fields(d *Declaration) string {
	var text strings.Builder
	for _, field := range d.Fields {
		if field.Mutable {
			text.WriteString("mutable ")
		}
		text.WriteString(field.Name + " : " + p.Type(field.Type) + "; ")
	}
	return "{ " + text.String() + "}"
}
