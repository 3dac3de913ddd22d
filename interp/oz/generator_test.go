package oz_test

// This file generates programs that end. They are mostly well typed, so that
// they get far, but they also fail, block and race. They take their names from
// a small pool with the translation's own in it, to provoke capture.

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"pgregory.net/rapid"
)

type sort int

const (
	anInt sort = iota
	aList
	aRecord
	aFunction // from an integer to an integer
	aCell     // of an integer
)

var namePool = strings.Fields("X Y Z Xs F R R2 U1 U2 B E Else Repeat Number ByNeed Value Exception Loop")

// A generator holds the names in scope.
type generator struct {
	t     *rapid.T
	scope map[string]sort
	depth int
}

func generateProgram(t *rapid.T) string {
	g := generator{t: t, scope: map[string]sort{}, depth: 4}
	var blocks []string
	for range 1 + g.below(3) {
		name, s := g.name(), sort(g.below(5))
		block := fmt.Sprintf("declare\n%s = %s\n", name, g.without(name).expression(s))
		g = g.with(name, s)
		for range 1 + g.below(3) {
			block += fmt.Sprintf("try %s catch Caught then {Show caught({Label Caught})} end\n", g.statement())
		}
		blocks = append(blocks, block)
	}
	return strings.Join(blocks, "")
}

func (g generator) below(n int) int { return rapid.IntRange(0, n-1).Draw(g.t, "") }

func (g generator) oneOf(choices ...string) string { return choices[g.below(len(choices))] }

func (g generator) name() string { return g.oneOf(namePool...) }

func (g generator) twoNames() (string, string) {
	first := g.below(len(namePool))
	return namePool[first], namePool[(first+1+g.below(len(namePool)-1))%len(namePool)]
}

func (g generator) with(name string, s sort) generator {
	g.scope = maps.Clone(g.scope)
	g.scope[name] = s
	return g
}

func (g generator) without(name string) generator { return g.with(name, -1) }

func (g generator) variable(s sort) (string, bool) {
	names := slices.DeleteFunc(slices.Sorted(maps.Keys(g.scope)), func(name string) bool { return g.scope[name] != s })
	if len(names) == 0 {
		return "", false
	}
	return g.oneOf(names...), true
}

// fill replaces each hole in a template: %i, %l, %r, %f and %c with an
// expression of that sort, %b with a condition and %s with a statement.
func (g generator) fill(template string) string {
	parts := strings.Split(template, "%")
	for i, part := range parts[1:] {
		switch part[0] {
		case 'b':
			parts[i+1] = g.condition() + part[1:]
		case 's':
			parts[i+1] = g.statement() + part[1:]
		default:
			parts[i+1] = g.expression(sort(strings.IndexByte("ilrfc", part[0]))) + part[1:]
		}
	}
	return strings.Join(parts, "")
}

var leaves = [...][]string{
	anInt:     {"0", "1", "2", "3", "~1", "4611686018427387903"},
	aList:     {"nil", "[1]", "[2 1 3]", `"ab"`},
	aRecord:   {"leaf", "p(1 2)", "q(a:1 b:[2])", "(3#3)"},
	aFunction: {"Abs", "fun {$ N} N+1 end"},
	aCell:     {"{NewCell 0}"},
}

var compounds = [...][]string{
	anInt: {"(%i+%i)", "(%i-%i)", "(%i*%i)", "(%i div %i)", "(%i mod 3)", "~(%i)", "{%f %i}", "{%f %i $}", "{Length %l}", "(%l).1",
		"@(%c)", "((%c) := %i)", "{FoldL %l fun {$ Sum N} Sum+N end 0}", "for N in %l sum:Add do {Add N} end"},
	aList:     {"(%i|%l)", "[%i %i]", "{Map %l %f}", "{Append %l %l}", "[N+%i suchthat N in %l if %b]"},
	aRecord:   {"p(%i %i)", "q(b:%l a:%i)", "(%i#%i)", "w(%r %i)"},
	aFunction: {"fun {$ 0} 1 end"},
	aCell:     {"{NewCell %i}"},
}

func (g generator) expression(s sort) string {
	if name, ok := g.variable(s); ok && g.below(3) <= 1-min(g.depth, 1) {
		return name
	}
	if g.depth--; g.depth < 0 {
		return g.oneOf(leaves[s]...)
	}
	switch choice := g.below(10); {
	case choice < 5 && s == aFunction:
		parameter := g.name()
		return fmt.Sprintf("fun %s{$ %s} %s end", g.oneOf("", "", "lazy "), parameter, g.with(parameter, anInt).expression(anInt))
	case choice < 5:
		return g.fill(g.oneOf(compounds[s]...))
	default:
		return g.control(func(g generator) string { return g.expression(s) })
	}
}

func (g generator) condition() string {
	if g.depth--; g.depth < 0 {
		return g.oneOf("true", "false")
	}
	return g.fill(g.oneOf("(%i<%i)", "(%i>=%i)", "(2<%i)", "(%i=<1)", "(%i==%i)", `(%l\=%l)`, "(%r==%r)", "(%b andthen %b)", "(%b orelse %b)"))
}

func (g generator) statement() string {
	if g.depth--; g.depth < 0 || g.below(3) == 0 {
		g.depth += min(g.depth+1, 1)
		return g.fill(g.oneOf("{Show %i}", "{Show %l}", "{Browse %r}", "{Show %b}", "(%c) := %i", "{Wait %i}", "_ = %i", "{Delay 1}", "%r = %r"))
	}
	switch x := g.name(); g.below(6) {
	case 0:
		return g.fill("%s %s")
	case 1:
		return fmt.Sprintf("for %s in %s do %s end", x, g.fill(g.oneOf("%l", "1..2", "%l _ in 3..1;~1")), g.with(x, anInt).statement())
	case 2:
		return g.fill("if %b then %s end")
	default:
		return g.control(generator.statement)
	}
}

// control wraps phrases of any one kind in a construct that can hold either kind.
func (g generator) control(phrase func(generator) string) string {
	x, y := g.twoNames()
	ints := g.with(x, anInt).with(y, anInt)
	switch g.below(13) {
	case 0:
		return fmt.Sprintf("if %s then %s elseif %s then %s else %s end", g.condition(), phrase(g), g.condition(), phrase(g), phrase(g))
	case 1:
		s := sort(g.below(5))
		return fmt.Sprintf("local %s = %s in %s end", x, g.without(x).expression(s), phrase(g.with(x, s)))
	case 2:
		return fmt.Sprintf("local %s in thread %s = %s end %s end", x, x, g.without(x).expression(anInt), phrase(g.with(x, anInt)))
	case 3: // variables that only some paths bind, or that are bound late
		h := g.without(x).without(y)
		return fmt.Sprintf("local %[1]s %[2]s in if %[3]s then %[1]s = %[4]s else %[2]s = %[1]s end {Browse %[1]s#%[2]s} %[2]s = 1 %[5]s end",
			x, y, h.condition(), h.expression(anInt), phrase(ints))
	case 4:
		return fmt.Sprintf("case %s of %s|%s andthen %s then %s [] [%s %s] then %s else %s end", g.expression(aList),
			x, y, g.with(x, anInt).with(y, aList).condition(), phrase(g.with(x, anInt).with(y, aList)), y, x, phrase(ints), phrase(g))
	case 5:
		pattern := strings.NewReplacer("X", x, "Y", y).Replace(g.oneOf("p(X Y)", "q(a:X b:Y|_)", "w(p(X _) Y=1)", "w(p(X Y) ...)", "w(X#Y X)"))
		return fmt.Sprintf("case %s of %s then %s [] %s then %s %s end", g.expression(aRecord), pattern, phrase(ints),
			x, phrase(g.with(x, aRecord)), g.oneOf("", "[] leaf then "+phrase(g)))
	case 6:
		return fmt.Sprintf("try %s catch oops(%s) then %s end", phrase(g), x, phrase(g.with(x, anInt)))
	case 7:
		return fmt.Sprintf("try %s finally %s end", phrase(g), g.statement())
	case 8:
		return fmt.Sprintf("if %s then raise oops(%s) end else %s end", g.condition(), g.expression(anInt), phrase(g))
	case 9:
		return fmt.Sprintf("thread %s end", phrase(g))
	case 10: // recursion, with the arguments of a last call changing places
		h := g.without(x)
		return fmt.Sprintf("local fun {%[1]s Ns A C} case Ns of N|Nr then %[2]s else [A C] end end in {Browse {%[1]s %[3]s 1 2}} %[4]s end",
			x, g.oneOf("{"+x+" Nr C A}", "N+A|{"+x+" Nr C N}", "{Append {"+x+" Nr A A} [N]}"), h.expression(aList), phrase(h))
	case 11:
		return fmt.Sprintf("case %s of 1 then %s [] 2 then %s end", g.expression(anInt), phrase(g), phrase(g))
	default:
		return fmt.Sprintf("local skip in %s %s end", g.statement(), phrase(g))
	}
}
