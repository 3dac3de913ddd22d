package tree

// This file writes the constructs that a style may rewrite.

import (
	"strconv"
	"strings"
)

// rewriting is what a printer remembers while it rewrites loops.
type rewriting struct {
	// advance writes the update of the innermost loop, if that is being rewritten.
	advance func()
	// taken has the names in the tree.
	taken map[string]bool
	// final has the statements whose value may be the program's.
	final map[Node]bool
}

func (p *printer) declaration(d *Declaration) {
	if d.Exported {
		p.write("export ")
	}
	switch {
	case d.Keyword != "function":
		p.write(d.Keyword, " ", d.Name, " = ", d.Value, ";")
	case p.Functions:
		p.write("const ", d.Name, " = ", d.Value, ";")
	default:
		p.node(d.Value)
	}
}

func (p *printer) lambda(l *Lambda) {
	parameters := strings.Join(l.Signature().Parameters, ", ")
	if l.Declared && !p.Functions {
		p.write("function ", l.Name, "(", parameters, ") ", l.Body)
		return
	}
	if len(l.Parameters) != 1 || l.Rest {
		parameters = "(" + parameters + ")"
	}
	if l.Declared {
		p.write(parameters, " => ", l.Result())
	} else {
		p.write(parameters, " => ", l.Body)
	}
}

func (p *printer) binary(b *Binary) {
	if !b.Logical() || !p.Logic {
		p.operand(b.Left, Precedence(b.Operator))
		p.write(" ", b.Operator, " ")
		p.operand(b.Right, Precedence(b.Operator)+1)
		return
	}
	if p.operand(b.Left, loosest+1); b.Operator == "&&" {
		p.write(" ? ", b.Right, " : false")
	} else {
		p.write(" ? true : ", b.Right)
	}
}

func (p *printer) command(c *Command) {
	if c.Keyword == "continue" && p.advance != nil {
		p.advance()
		p.newLine()
	}
	p.write(c.Keyword, ";")
}

func (p *printer) inLoop(advance, body func()) {
	outer := p.advance
	p.advance = advance
	body()
	p.advance = outer
}

// forLoop writes a block around a while loop, with no more than it takes to do
// the same: `continue` runs the update, a function made in the body has that
// pass's control variable, and the update does not give the loop its value.
func (p *printer) forLoop(f *For) {
	if !p.Loops {
		p.write("for (", f.Start, " ", f.Test, "; ", f.Update, ") ", f.Body)
		return
	}
	p.survey()
	p.braces(func() {
		p.lines(f.Start)
		var update any = f.Update
		if continues(f.Body) {
			name := p.fresh("update")
			p.line("const ", name, " = () => ", f.Update, ";")
			update = name + "()"
		}
		advance := func() { p.write(update, ";") }
		if p.final[f] {
			advance = func() { p.braces(func() { p.line("const ", p.fresh("updated"), " = ", update, ";") }) }
		}
		p.line("while (", f.Test, ") ")
		p.braces(func() {
			p.inLoop(advance, func() { p.pass(f) })
			p.newLine()
			advance()
		})
	})
}

// pass writes the body of a for loop, keeping its declarations away from the update.
func (p *printer) pass(f *For) {
	if f.Scope == nil || !f.Scope.Variables[0].Captured {
		p.body(f.Body)
		return
	}
	control := f.Scope.Variables[0].Name
	copied := p.fresh("this_" + control)
	p.line("const ", copied, " = ", control, ";")
	p.newLine()
	p.braces(func() {
		p.line("const ", control, " = ", copied, ";")
		p.body(f.Body)
	})
}

func (p *printer) body(b *Block) {
	if b.Scope == nil {
		p.lines(b.Statements...)
	} else {
		p.lines(b)
	}
}

// continues reports whether a loop's body has a `continue` of its own.
func continues(body *Block) (found bool) {
	Inspect(body, func(node Node) bool {
		switch n := node.(type) {
		case *Command:
			found = found || n.Keyword == "continue"
		case *Block, *If:
			return true
		}
		return false
	})
	return found
}

// fresh returns a name that the tree does not have. Loops may share one.
func (p *printer) fresh(stem string) string {
	name := stem
	for i := 2; p.taken[name]; i++ {
		name = stem + strconv.Itoa(i)
	}
	return name
}

func (p *printer) survey() {
	if p.taken != nil {
		return
	}
	p.taken, p.final = map[string]bool{}, map[Node]bool{p.root: p.whole}
	Inspect(p.root, func(node Node) bool {
		switch n := node.(type) {
		case *Name:
			p.taken[n.Text] = true
		case *Block:
			if giver := n.Giver(); giver >= 0 && p.final[n] {
				p.final[n.Statements[giver]] = true
			}
		case *If, *While, *For:
			for _, child := range Children(n) {
				p.final[child] = p.final[n]
			}
		}
		return true
	})
}
